using Google.Protobuf;
using Google.Protobuf.Reflection;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Choices;

/// <summary>What a design must know of each kind of intervention.</summary>
internal static class Kinds
{
    public static IEnumerable<string> Keys => Intervention.Descriptor.Oneofs[0].Fields.Select(kind => kind.Name);

    public static string Key(this Kind kind) => Field(kind).Name;

    public static IMessage Body(this Intervention intervention) =>
        (IMessage)Field(intervention.KindCase).Accessor.GetValue(intervention);

    /// <summary>The key of its list of walls or members; null for one on floors, and for braces.</summary>
    public static string? ListKey(this Kind kind) =>
        kind switch
        {
            Kind.FloorTying or Kind.FloorStiffening or Kind.Braces => null,
            Kind.JointPlates or Kind.SteelJackets or Kind.ConcreteJackets => "columns",
            Kind.FibreWraps => "beams",
            Kind.InfillMeshes => "infills",
            _ => "walls",
        };

    /// <summary>Its list under a key; an empty one when it has no such key.</summary>
    public static IList<T> List<T>(this Intervention intervention, string? key) =>
        key is not null && intervention.Body() is var body && body.Descriptor.FindFieldByName(key) is { } list
            ? (IList<T>)list.Accessor.GetValue(body)
            : [];

    /// <summary>Tying a floor or a gable holds the walls out of their plane, which the frame leaves out.</summary>
    public static bool ChangesFrame(this Kind kind) => kind is not (Kind.FloorTying or Kind.GableTying);

    /// <summary>These add no weight to the walls, and do not hold them.</summary>
    public static bool ChangesMechanisms(this Kind kind) =>
        kind is not (Kind.JointPlates or Kind.SteelJackets or Kind.FibreWraps or Kind.Braces);

    /// <summary>Its values come from tests or a system's qualification, so it has no default size.</summary>
    public static bool NeedsEngineer(this Kind kind) => kind is Kind.Resisto or Kind.Composite or Kind.FibreWraps;

    /// <summary>A place takes one intervention of each family.</summary>
    public static Kind Family(this Kind kind) =>
        kind switch
        {
            Kind.Repointing => Kind.Plaster,
            Kind.ConcreteJackets => Kind.SteelJackets,
            _ => kind,
        };

    private static FieldDescriptor Field(Kind kind) => Intervention.Descriptor.FindFieldByNumber((int)kind);
}
