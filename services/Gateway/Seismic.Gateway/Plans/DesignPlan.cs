using Seismic.Assessment.Design;
using Seismic.Assessment.Design.Searching;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Designs;
using Seismic.Files.Yaml;

namespace Seismic.Gateway.Plans;

/// <summary>A stage for each round of the search; then a whole assessment of the design that it has found.</summary>
internal sealed class DesignPlan(DesignJob job) : JobPlan(JobKind.Design, job.Report)
{
    private const double Searched = 0.9;
    private const string Yaml = "application/yaml";

    // The members of all of a task's candidates, which keeps it between a tenth of a second and a minute.
    private const int MembersForMechanisms = 1500;
    private const int MembersForPushovers = 4000;

    protected override bool AlwaysReports => true;

    public override CheckedInput Check()
    {
        CheckSize(job);
        CheckReport(new Fields(job, "input.design", new Findings()).Child("report"));
        DesignFile file = DesignInput.Read(job);
        int choices = file.Offer.Open.Count;
        Words summary =
            choices == 1
                ? Words.Of("design.summary_one", $"a design, from {choices} possible work")
                : Words.Of("design.summary_many", $"a design, from {choices} possible works");
        return new CheckedInput(
            file.Building.Name,
            job.Building.Site,
            "site",
            file.Building.Findings.Warnings,
            summary
        );
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Design = new DesignJob(job) { Report = options } };

    public override async Task<Stage> NextAsync(StageInput input, CancellationToken cancellation)
    {
        SiteHazard site = input.Site ?? throw new InvalidOperationException("A design is stored with its site.");
        DesignNotes? notes = input.Notes is null ? null : DesignNotes.Parser.ParseFrom(input.Notes);
        if (notes is { Confirming: false })
        {
            List<TaskOutput> outputs = await input.Outputs.ToListAsync(cancellation);
            notes.Outcomes.Add(outputs.SelectMany(output => output.Trials.Outcomes));
        }

        DesignFile file = DesignInput.Read(job);
        var designer = new Designer(file, site, notes);
        if (designer.Awaited is { } round)
        {
            return new Stage(
                TasksOf(round, input, file.AsIs, await input.PushoverWorkers()),
                Searched * designer.Progress
            )
            {
                IsBulk = true,
                Notes = designer.Notes,
            };
        }

        // The same two stages as `seismic assess` would run on the file.
        var confirmation = new AssessmentPlan(new AssessmentJob { Building = designer.Retrofitted() });
        Stage next = await confirmation.NextAsync(
            input with
            {
                Before = designer.Notes.Confirming ? 1 : 0,
            },
            cancellation
        );
        return next.Result is { } assessed
            ? Conclude(input, new JobResult { Design = designer.Conclude(assessed.Assessment) })
            : next with
            {
                IsBulk = true,
                Notes = new DesignNotes(designer.Notes) { Confirming = true },
            };
    }

    protected override IEnumerable<StageFile> FilesOf(JobResult result) =>
        [
            StageFile.OfText("retrofitted.yaml", Yaml, YamlWriter.Write(result.Design.Retrofitted)),
            .. job.PriceList is null
                ? [StageFile.OfText("illustrative-prices.yaml", Yaml, DesignDefaults.IllustrativePricesText)]
                : Array.Empty<StageFile>(),
        ];

    // Each task takes a run of candidates, so that the outputs come back in the order of the round however it is split.
    private static List<PlannedTask> TasksOf(Round round, StageInput input, BuildingInput building, int pushoverWorkers)
    {
        int members = (int)Math.Max(1, BuildingFile.EstimateMembers(building));
        IEnumerable<PlannedTask> Split(IReadOnlyList<Trial> trials, WorkerKind worker, string name, int perTask) =>
            trials
                .Chunk(Math.Max(1, perTask))
                .Select(
                    (batch, part) => input.Task($"round-{input.Before}/{name}/{part}", worker, task => new TryRetrofits
                        {
                            Task = task,
                            Building = building,
                            Site = input.Site,
                            Trials = { batch },
                        })
                );
        int evenShare = (int)Math.Ceiling((double)round.Pushovers.Count / Math.Max(1, pushoverWorkers));
        return
        [
            .. Split(round.Mechanisms, WorkerKind.LocalMechanisms, "local", MembersForMechanisms / members),
            .. Split(
                round.Pushovers,
                WorkerKind.Pushover,
                "global",
                Math.Min(evenShare, MembersForPushovers / members)
            ),
        ];
    }
}
