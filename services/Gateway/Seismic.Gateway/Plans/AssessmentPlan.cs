using Seismic.Assessment.Verdicts;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using static Seismic.Core.Messages.Figures;

namespace Seismic.Gateway.Plans;

/// <summary>For each state of the building, its mechanisms and its pushovers, or P100-3 for a Romanian site; then the verdict.</summary>
internal sealed class AssessmentPlan(AssessmentJob job) : JobPlan(JobKind.Assessment, job.Report)
{
    // A task should last from a tenth of a second to a minute. Each repeats the meshing, so a frame is split no finer than the workers can use.
    private const int LeastMembersPerPart = 60,
        MostMembersPerPart = 2000,
        MostParts = 16;

    private int States => job.Building.Retrofits.Count + 1;

    private bool IsRomanian => RomanianBuildingFile.Describes(job.Building);

    public override CheckedInput Check()
    {
        CheckSize(job.Building);
        var options = new Fields(job, "input.assessment", new Findings());
        if (options.Choice("scope", AssessmentScope.Unspecified) != AssessmentScope.Unspecified && IsRomanian)
        {
            options.Problem(
                "scope",
                Words.Of(
                    "job.p100_no_local_global",
                    "P100-3 has no local and global halves: assess a Romanian building whole, with no --only."
                )
            );
        }

        CheckReport(options.Child("report"));
        var file = BuildingFile.ReadInAnyCountry(job.Building);
        string summary =
            $"{Count(job.Building.Storeys.Count, "storey")}, {Count(job.Building.Walls.Count, "wall")}, {Count(States - 1, "retrofit")}";
        return new CheckedInput(
            file.Name,
            IsRomanian ? null : job.Building.Site,
            "site",
            file.Findings.Warnings,
            summary
        );
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Assessment = new AssessmentJob(job) { Report = options } };

    public override Task<Stage> NextAsync(StageInput input, CancellationToken cancellation) =>
        IsRomanian ? ByP100Async(input, cancellation) : ByNtcAsync(input, cancellation);

    private async Task<Stage> ByP100Async(StageInput input, CancellationToken cancellation)
    {
        PlannedTask TaskOf(int state) => input.Task($"{state}/p100", WorkerKind.Screening, task => new AssessByP100
            {
                Task = task,
                Building = job.Building,
                State = state,
            });
        if (input.Before == 0)
        {
            return new Stage([.. Enumerable.Range(0, States).Select(TaskOf)], Analysed);
        }

        List<TaskOutput> outputs = await input.Outputs.ToListAsync(cancellation);
        return Conclude(
            input,
            new JobResult
            {
                Assessment = RomanianAssembler.Assemble(job.Building, outputs.Select(output => output.State)),
            }
        );
    }

    private async Task<Stage> ByNtcAsync(StageInput input, CancellationToken cancellation)
    {
        SiteHazard site = input.Site ?? throw new InvalidOperationException("An assessment is stored with its site.");
        if (input.Before == 0)
        {
            long members = BuildingFile.EstimateMembers(job.Building);
            long useful =
                members < 2 * LeastMembersPerPart
                    ? 1
                    : Math.Min(await input.PushoverWorkers(), members / LeastMembersPerPart);
            int parts = (int)Math.Min(Math.Max(members / MostMembersPerPart + 1, useful), MostParts);
            return new Stage(
                [.. Enumerable.Range(0, States).SelectMany(state => TasksOf(input, site, state, parts))],
                Analysed
            );
        }

        List<TaskOutput> outputs = await input.Outputs.ToListAsync(cancellation);
        TaskOutput[][] ofState = [.. outputs.Chunk(outputs.Count / States)];
        return Conclude(
            input,
            new JobResult
            {
                Assessment = AssessmentAssembler.Assemble(
                    job.Building,
                    BuildingFile.Read(job.Building),
                    site,
                    job.Scope,
                    state => ofState[state]
                ),
            }
        );
    }

    private IEnumerable<PlannedTask> TasksOf(StageInput input, SiteHazard site, int state, int parts)
    {
        if (job.Scope != AssessmentScope.Global)
        {
            yield return input.Task($"{state}/local", WorkerKind.LocalMechanisms, task => new AssessMechanisms
            {
                Task = task,
                Building = job.Building,
                Site = site,
                State = state,
            });
        }

        foreach (int part in Enumerable.Range(0, job.Scope == AssessmentScope.Local ? 0 : parts))
        {
            yield return input.Task($"{state}/global/{part}", WorkerKind.Pushover, task => new RunPushovers
            {
                Task = task,
                Building = job.Building,
                Site = site,
                State = state,
                Part = part,
                Parts = parts,
            });
        }
    }
}
