using Seismic.Assessment.Verdicts;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Gateway.Plans;

/// <summary>
/// For each state of the building, its mechanisms and its pushovers, or P100-3 for a Romanian site; then the verdict.
/// </summary>
internal sealed class AssessmentPlan(AssessmentJob job) : JobPlan(JobKind.Assessment, job.Report)
{
    // A task should last from a tenth of a second to a minute. Each repeats the meshing, so a frame is split no finer
    // than the workers can use.
    private const int LeastMembersPerPart = 60;
    private const int MostMembersPerPart = 2000;
    private const int MostParts = 16;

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
                    "job.p100_has_no_scope",
                    "P100-3 has no local and global halves: assess a Romanian building whole, with no --only."
                )
            );
        }

        CheckReport(options.Child("report"));
        var file = BuildingFile.ReadInAnyCountry(job.Building);
        SiteInput? site = IsRomanian ? null : job.Building.Site;
        return new CheckedInput(file.Name, site, "site", file.Findings.Warnings, Summarise(job.Building));
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Assessment = new AssessmentJob(job) { Report = options } };

    public override Task<Stage> NextAsync(StageInput input, CancellationToken cancellation) =>
        IsRomanian ? ByP100Async(input, cancellation) : ByNtcAsync(input, cancellation);

    private static Words Summarise(BuildingInput building)
    {
        int storeys = building.Storeys.Count;
        int walls = building.Walls.Count;
        int retrofits = building.Retrofits.Count;
        return Words.Join(
            ", ",
            storeys == 1 ? Words.Of("job.one_storey", "1 storey") : Words.Of("job.storeys", $"{storeys} storeys"),
            walls == 1 ? Words.Of("job.one_wall", "1 wall") : Words.Of("job.walls", $"{walls} walls"),
            retrofits == 1
                ? Words.Of("job.one_retrofit", "1 retrofit")
                : Words.Of("job.retrofits", $"{retrofits} retrofits")
        );
    }

    /// <summary>Into how many tasks the pushovers of each state are split.</summary>
    private async Task<int> CountPartsAsync(StageInput input)
    {
        long members = BuildingFile.EstimateMembers(job.Building);
        long needed = members / MostMembersPerPart + 1;
        long possible = members / LeastMembersPerPart;
        long useful = possible < 2 ? 1 : Math.Min(await input.PushoverWorkers(), possible);
        return (int)Math.Min(Math.Max(needed, useful), MostParts);
    }

    private async Task<Stage> ByP100Async(StageInput input, CancellationToken cancellation)
    {
        PlannedTask TaskOf(int state)
        {
            AssessByP100 Command(TaskId task) =>
                new()
                {
                    Task = task,
                    Building = job.Building,
                    State = state,
                };
            return input.Task($"{state}/p100", WorkerKind.Screening, Command);
        }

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
            int parts = await CountPartsAsync(input);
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
