using Google.Protobuf.Reflection;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Checks;

/// <summary>A check file once it has been checked.</summary>
/// <param name="Worker">The service that computes it.</param>
/// <param name="Site">Null for a calculation that needs no Italian hazard.</param>
/// <param name="SitePath">Where its site stands in the input.</param>
internal sealed record CheckFile(string Name, WorkerKind Worker, SiteInput? Site, string SitePath, Findings Findings)
{
    private static IEnumerable<FieldDescriptor> Calculations => CheckInput.Descriptor.Oneofs[0].Fields;

    public static bool IsTopKey(string key) => Calculations.Any(field => field.Name == key || field.JsonName == key);

    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static CheckFile Read(CheckInput input)
    {
        var findings = new Findings();
        var file = new Fields(input, "", findings);
        file.CheckFormatVersion();
        string name = file.Text("name");
        if (input.CalculationCase == CheckInput.CalculationOneofCase.None)
        {
            string keys = string.Join(", ", Calculations.Select(field => field.Name));
            file.Problem("", Words.Of("check.no_top_key", $"a check file needs one of the top keys {keys}."));
            throw new InvalidInputException(findings.Problems);
        }

        CheckKind kind = CheckKinds.Of(input.CalculationCase);
        kind.Examine(input, file);
        findings.ThrowIfAny();
        return new CheckFile(name, kind.Worker, kind.SiteOf(input), $"{kind.Key}.site", findings);
    }
}
