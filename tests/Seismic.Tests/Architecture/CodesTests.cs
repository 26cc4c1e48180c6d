using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Seismic.Tests.Architecture;

/// <summary>The formulas read no input, write no sentence, and say where they are printed.</summary>
public sealed partial class CodesTests
{
    private static readonly ModuleDefinition Codes = Project.Named(Project.Codes).Module;

    [Fact]
    public void Of_the_contracts_they_know_only_the_enums()
    {
        IEnumerable<Type> known = Codes
            .GetTypeReferences()
            .Where(type => type.Scope.Name == "Seismic.Contracts")
            .Select(type => typeof(Warning).Assembly.GetType(type.FullName.Replace('/', '+'), throwOnError: true));

        Assert.NotEmpty(known);
        Assert.DoesNotContain(known, type => !type.IsEnum);
    }

    [Fact]
    public void They_write_no_sentence()
    {
        IEnumerable<string> texts = Codes
            .GetTypes()
            .SelectMany(Project.CodeOf)
            .Where(step => !IsMessageOfException(step))
            .Select(step => step.Operand)
            .OfType<string>();

        Assert.Contains("NTC ", texts);
        Assert.DoesNotContain(texts, Sentence().IsMatch);
    }

    [Fact]
    public void Each_class_of_formulas_cites_its_clause()
    {
        List<TypeDefinition> classes = [.. Codes.Types.Where(IsClassOfFormulas)];

        Assert.NotEmpty(classes);
        Assert.Empty(
            classes
                .Where(type => !Project.NamedBy(type).Any(named => named.Name == "Clause"))
                .Select(type => type.FullName)
        );
    }

    // That is for programmers.
    private static bool IsMessageOfException(Instruction step) =>
        step.Next?.Operand is MethodReference { Name: ".ctor" } made
        && made.DeclaringType.Name.EndsWith("Exception", StringComparison.Ordinal);

    // A static class in the folder of a source document.
    private static bool IsClassOfFormulas(TypeDefinition type) =>
        type is { IsAbstract: true, IsSealed: true }
        && type.Namespace.StartsWith("Seismic.Codes.", StringComparison.Ordinal);

    [GeneratedRegex(@"\b[a-z]{2,} [a-z]{2,}\b")]
    private static partial Regex Sentence();
}
