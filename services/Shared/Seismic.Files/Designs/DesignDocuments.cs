using Seismic.Core.Input;
using Seismic.Files.Yaml;

namespace Seismic.Files.Designs;

/// <summary>The files of a design, which give its problems their lines.</summary>
internal sealed class DesignDocuments(InputDocument building, InputDocument? brief, InputDocument? prices)
{
    // The job's fields, at which the paths of these files' problems start.
    private const string BriefPath = "brief.";
    private const string PricesPath = "price_list.";

    public static bool IsBrief(InputDocument document) =>
        document.HasTopKey(key => key is "target" or "offer" or "forbid" or "require" or "effort" or "upgrade_case");

    public static bool IsPriceList(InputDocument document) => document.HasTopKey(key => key == "prices");

    /// <param name="added">
    /// From a command line or a form. Its target replaces the file's, and its lists add to the file's.
    /// </param>
    /// <param name="checkBuilding">Throws for a building that cannot be designed.</param>
    /// <param name="checkJob">Throws for a job with problems.</param>
    /// <exception cref="InvalidInputException">With every problem of the first input that has any.</exception>
    public DesignJob Read(
        DesignBrief added,
        ReportOptions? report,
        Action<BuildingInput> checkBuilding,
        Action<DesignJob> checkJob
    )
    {
        // What was added has no file, so it is checked apart, under any target.
        var apart = new DesignBrief(added) { Target = added.Target ?? new DesignTarget { ZetaE = 1 } };
        BuildingInput input = building.Read(checkBuilding);
        checkJob(new DesignJob { Building = input, Brief = apart });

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
            checkJob(job);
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
                Within(problem, BriefPath, brief)
                ?? Within(problem, PricesPath, prices)
                ?? building.Locate([problem]).Problems
            )
        );

    /// <returns>Null for a problem of another file.</returns>
    private static IReadOnlyList<Problem>? Within(Problem problem, string root, InputDocument? document)
    {
        if (!problem.Path.StartsWith(root, StringComparison.Ordinal))
        {
            return null;
        }

        var inFile = new Problem(problem) { Path = problem.Path[root.Length..] };
        return document?.Locate([inFile]).Problems ?? [problem];
    }
}
