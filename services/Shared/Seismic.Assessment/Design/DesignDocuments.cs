using Seismic.Core.Input;
using Seismic.Files.Yaml;

namespace Seismic.Assessment.Design;

/// <summary>The files of a design, which give its problems their lines.</summary>
internal sealed class DesignDocuments(InputDocument building, InputDocument? brief, InputDocument? prices)
{
    public static bool IsBrief(InputDocument document) =>
        document.HasTopKey(key => key is "target" or "offer" or "forbid" or "require" or "effort" or "upgrade_case");

    public static bool IsPriceList(InputDocument document) => document.HasTopKey(key => key == "prices");

    /// <param name="added">From a command line or a form. Its target replaces the file's, and its lists add to the file's.</param>
    /// <exception cref="InvalidInputException">With every problem of the first input that has any.</exception>
    public DesignJob Read(DesignBrief added, ReportOptions? report)
    {
        // What was added has no file, so it is checked apart, under any target.
        var apart = new DesignBrief(added) { Target = added.Target ?? new DesignTarget { ZetaE = 1 } };
        BuildingInput input = building.Read<BuildingInput>(read => DesignFile.ReadBuilding(read));
        DesignFile.Read(new DesignJob { Building = input, Brief = apart });

        var job = new DesignJob
        {
            Building = input,
            Brief = brief?.Read<DesignBrief>(_ => { }) ?? new DesignBrief(),
            PriceList = prices?.Read<PriceList>(_ => { }),
            Report = report,
        };
        job.Brief.MergeFrom(added);
        try
        {
            DesignFile.Read(job);
            return job;
        }
        catch (InvalidInputException fault)
        {
            throw Locate(fault.Problems);
        }
    }

    public InvalidInputException Locate(IEnumerable<Problem> problems) =>
        new(
            problems.SelectMany(problem =>
                Within(problem, DesignFile.BriefPath, brief)
                ?? Within(problem, DesignFile.PricesPath, prices)
                ?? building.Locate([problem]).Problems
            )
        );

    private static IReadOnlyList<Problem>? Within(Problem problem, string root, InputDocument? document) =>
        !problem.Path.StartsWith($"{root}.", StringComparison.Ordinal)
            ? null
            : document?.Locate([new Problem(problem) { Path = problem.Path[(root.Length + 1)..] }]).Problems
                ?? [problem];
}
