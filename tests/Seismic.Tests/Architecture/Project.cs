using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Seismic.Tests.Architecture;

/// <summary>One project of the product, as it was compiled.</summary>
/// <param name="Tier">A project may use only those of a lower tier.</param>
internal sealed record Project(string Name, int Tier)
{
    public const string Codes = "Seismic.Codes";
    public const string Core = "Seismic.Core";
    public const string Gateway = "Seismic.Gateway";

    public static readonly string[] Engines =
    [
        "Seismic.Hazard",
        "Seismic.LocalMechanisms",
        "Seismic.Pushover",
        "Seismic.Reporting",
        "Seismic.Screening",
    ];

    public static readonly Project[] All =
    [
        new(Codes, 1),
        new(Core, 2),
        new("Seismic.Files", 3),
        new("Seismic.Assessment", 3),
        new("Seismic.ServiceDefaults", 3),
        .. Engines.Select(engine => new Project(engine, 3)),
        .. Engines.Select(engine => new Project($"{engine}.Service", 4)),
        new(Gateway, 4),
        new("seismic", 5),
    ];

    public ModuleDefinition Module { get; } =
        ModuleDefinition.ReadModule(
            new MemoryStream(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, $"{Name}.dll")))
        );

    public IEnumerable<string> References => Module.AssemblyReferences.Select(reference => reference.Name);

    public IEnumerable<Project> Used => All.Where(other => References.Contains(other.Name));

    public IEnumerable<string> Friends =>
        Module
            .Assembly.CustomAttributes.Where(attribute => attribute.AttributeType.Name == "InternalsVisibleToAttribute")
            .Select(attribute => (string)attribute.ConstructorArguments[0].Value);

    public static Project Named(string name) => All.Single(project => project.Name == name);

    /// <summary>The namespace of a type, which is its folder. A nested type has that of the type round it.</summary>
    public static string FolderOf(TypeReference type) =>
        type.DeclaringType is { } outer ? FolderOf(outer) : type.Namespace;

    public static IEnumerable<Instruction> CodeOf(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);

    /// <summary>The types that a type's members and code name.</summary>
    public static IEnumerable<TypeReference> NamedBy(TypeDefinition type)
    {
        IEnumerable<MemberReference> members =
        [
            .. type.Fields,
            .. type.Methods,
            .. CodeOf(type).Select(step => step.Operand).OfType<MemberReference>(),
        ];
        IEnumerable<TypeReference> named =
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. members.SelectMany(TypesOf),
        ];
        return named.Where(each => each is not null).SelectMany(Parts);
    }

    private static IEnumerable<TypeReference> TypesOf(MemberReference member) =>
        member switch
        {
            TypeReference type => [type],
            FieldReference field => [field.DeclaringType, field.FieldType],
            GenericInstanceMethod method => [.. TypesOf(method.ElementMethod), .. method.GenericArguments],
            MethodReference method =>
            [
                method.DeclaringType,
                method.ReturnType,
                .. method.Parameters.Select(each => each.ParameterType),
            ],
            _ => [],
        };

    private static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
            TypeSpecification wrapped => Parts(wrapped.ElementType),
            _ => [type],
        };
}
