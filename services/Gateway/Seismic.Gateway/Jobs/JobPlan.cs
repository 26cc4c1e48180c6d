using Google.Protobuf;
using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Core.Verdict;

namespace Seismic.Gateway.Jobs;

/// <summary>What a checked input needs done, and how its tasks' outputs become its result.</summary>
/// <param name="SitePath">Where the site stands in the input.</param>
internal abstract record JobPlan(JobKind Kind, string Name, SiteInput? Site, string SitePath, ReportOptions? Report)
{
    /// <exception cref="InvalidInputException">With every problem of the input.</exception>
    public static JobPlan For(JobInput? input) => input switch
    {
        not null when input.CalculateSize() > InputLimits.FileBytes => throw InvalidInputException.At("input", $"is over the limit of {InputLimits.FileMegabytes} MB."),
        { Assessment.Building: not null } => AssessmentPlan.Of(input.Assessment),
        { Check.Check: { } check } => new CheckPlan(check, CheckFile.Read(check), input.Check.Report?.Formats.Count > 0 ? input.Check.Report : null),
        _ => throw InvalidInputException.At("input", "needs assessment.building or check.check."),
    };

    /// <summary>Each task's key, with the command that starts it.</summary>
    public abstract IEnumerable<(string Key, IMessage Command)> Tasks(string job, SiteHazard site);

    public abstract JobResult Assemble(SiteHazard site, IReadOnlyDictionary<string, TaskOutput> outputs);
}

internal sealed record AssessmentPlan(AssessmentJob Job, BuildingFile File)
    : JobPlan(JobKind.Assessment, File.Name, Job.Building.Site, "site", Job.Report?.Formats.Count > 0 ? Job.Report : null)
{
    // A task should last under a minute. Each repeats the meshing, so a frame is split only when it is large.
    private const int MembersPerTask = 1000, MostParts = 8;

    public static AssessmentPlan Of(AssessmentJob job)
    {
        var options = new Fields(job, "input.assessment", new Findings());
        options.Choice("scope", AssessmentScope.Unspecified);
        options.Child("report").Choices<ReportFormat>("formats");
        options.Findings.ThrowIfAny();
        return new AssessmentPlan(job, BuildingFile.Read(job.Building));
    }

    public override IEnumerable<(string Key, IMessage Command)> Tasks(string job, SiteHazard site)
    {
        int parts = (int)Math.Clamp(BuildingFile.EstimateMembers(Job.Building) / MembersPerTask + 1, 1, MostParts);
        for (int state = 0; state < File.States.Count; state++)
        {
            if (Job.Scope != AssessmentScope.Global)
            {
                var task = new TaskId { Job = job, Key = $"{state}/local" };
                yield return (task.Key, new AssessMechanisms { Task = task, Building = Job.Building, Site = site, State = state });
            }

            for (int part = 0; part < parts && Job.Scope != AssessmentScope.Local; part++)
            {
                var task = new TaskId { Job = job, Key = $"{state}/global/{part}" };
                yield return (task.Key, new RunPushovers { Task = task, Building = Job.Building, Site = site, State = state, Part = part, Parts = parts });
            }
        }
    }

    public override JobResult Assemble(SiteHazard site, IReadOnlyDictionary<string, TaskOutput> outputs) => new()
    {
        Assessment = AssessmentAssembler.Assemble(Job.Building, File, site, Job.Scope, state =>
            outputs.Where(output => output.Key.StartsWith($"{state}/", StringComparison.Ordinal)).OrderBy(output => output.Key, StringComparer.Ordinal).Select(output => output.Value)),
    };
}

internal sealed record CheckPlan(CheckInput Input, CheckFile File, ReportOptions? Report) : JobPlan(JobKind.Check, File.Name, File.Site, File.SitePath, Report)
{
    private const string Key = "check";

    public override IEnumerable<(string Key, IMessage Command)> Tasks(string job, SiteHazard site)
    {
        var task = new TaskId { Job = job, Key = Key };
        yield return (Key, new RunCheck { Task = task, Check = Input, Site = Site is null ? null : site });
    }

    public override JobResult Assemble(SiteHazard site, IReadOnlyDictionary<string, TaskOutput> outputs)
    {
        CalculationSheet sheet = outputs[Key].Sheet;
        sheet.Title = Name.Length > 0 ? $"{sheet.Title}: {Name}" : sheet.Title;
        (sheet.Site, sheet.Software) = (Site is null ? null : site, Product.Software);
        sheet.Assumptions.Add(File.Findings.Assumptions);
        sheet.Warnings.Add(site.Warnings.Concat(File.Findings.Warnings));
        return new JobResult { Check = sheet };
    }
}
