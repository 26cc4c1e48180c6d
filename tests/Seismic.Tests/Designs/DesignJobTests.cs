using System.Globalization;
using System.Text;
using Google.Protobuf;
using Seismic.Cli.Hosting;
using Seismic.Core.Records;
using Seismic.Evidence.Designs;
using Seismic.Files.Yaml;
using Seismic.Gateway.Plans;
using Seismic.Tests.Reports;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Designs;

/// <summary>A design as a command and as a job, with the real services on the embedded bus.</summary>
public sealed class DesignJobTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_command_writes_a_design_that_assess_confirms()
    {
        string file = _scratch.Write("cottage.yaml", YamlWriter.Write(Cottage.Building));

        Ran designed = await _scratch.Run(
            "design",
            file,
            "--target",
            "1.4",
            "--effort",
            "4",
            "--forbid",
            "grouting,repointing,transverse_connectors",
            "--out",
            Out,
            "--report",
            "html,pdf,docx"
        );
        Ran assessed = await _scratch.Run(
            "assess",
            Path.Combine(Out, "retrofitted.yaml"),
            "--out",
            _scratch.PathOf("again"),
            "--report",
            "none",
            "--json"
        );

        DesignResult design = DesignResult.Parser.ParseJson(
            await File.ReadAllTextAsync(Path.Combine(Out, "result.json"), Cancellation)
        );
        Assert.Equal(Cottage.Design, design);
        Assert.Contains($"Reached for € {design.CostEur:0}, at illustrative prices.", designed.Succeeded());
        Assert.Equal(design.Assessment, AssessmentResult.Parser.ParseJson(assessed.Succeeded()));
        Assert.True(design.Assessment.States[1].LifeSafety().ZetaE >= 1.4);
        IEnumerable<string[]> bill = (await File.ReadAllLinesAsync(Path.Combine(Out, "bill.csv"), Cancellation))
            .Skip(1)
            .Select(line => line.Split(','));
        Assert.Equal(
            design.CostEur,
            bill.Sum(cells => double.Parse(cells[^2], CultureInfo.InvariantCulture)),
            tolerance: 0.005
        );
        Assert.Equal(
            await File.ReadAllTextAsync(Example("prices.yaml"), Cancellation),
            await File.ReadAllTextAsync(Path.Combine(Out, "illustrative-prices.yaml"), Cancellation)
        );
        Assert.All((string[])["report.html", "report.pdf", "report.docx"], name =>
            Assert.Contains(ReadBack.Lines(name, File.ReadAllBytes(Path.Combine(Out, name))), line =>
                line.Contains("Floor tying: length of wall", StringComparison.Ordinal)
            )
        );
    }

    [Theory]
    [InlineData("", "--target: is required")]
    [InlineData("--target 0,8", "--target: '0,8' is not one of")]
    [InlineData("--target 9-classes", "--target: 9 is outside the range")]
    [InlineData("--target upgrade --listed sud", "--listed: there is no wall 'sud'")]
    [InlineData("--target 0.8 --forbid ties,glue", "--forbid: there is no intervention 'glue'")]
    [InlineData("--brief BRIEF", "brief.yaml:3: forbid[0].storeys: there is no storey 3")]
    public async Task A_bad_flag_or_brief_is_named(string flags, string message)
    {
        string brief = _scratch.Write("brief.yaml", "target: {zeta_e: 0.8}\nforbid:\n  - {storeys: [3]}\n");

        Ran ran = await _scratch.Run([
            "design",
            Example("house.yaml"),
            "--out",
            Out,
            .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(flag => flag == "BRIEF" ? brief : flag),
        ]);

        Assert.Equal(2, ran.ExitCode);
        Assert.Contains(message, ran.Error);
    }

    [Fact]
    public async Task Another_server_goes_on_with_a_design_sent_as_JSON_and_one_can_be_cancelled()
    {
        string id;
        await using (EmbeddedPlatform first = await _scratch.Serve())
        {
            var client = new PlatformClient(first.Connection, null);
            string endless = await client.Submit(
                new JobInput { Design = Cottage.Job("{target: {zeta_e: 3}, effort: 2000}") }
            );
            await Until(async () => (await client.Get(endless)).Job.Progress > 0);
            Assert.Equal(JobState.Cancelled, (await client.Cancel(endless)).State);

            using var http = new HttpClient { BaseAddress = first.Listeners.Http };
            using var body = new StringContent(
                JsonFormatter.Default.Format(new SubmitJobRequest { Input = new JobInput { Design = Cottage.Job() } }),
                Encoding.UTF8,
                "application/json"
            );
            id = SubmitJobResponse
                .Parser.ParseJson(
                    await (await http.PostAsync("/v1/jobs", body, Cancellation)).Content.ReadAsStringAsync(Cancellation)
                )
                .Job.Id;
            await Until(async () => (await client.Get(id)).Job.Progress > 0);
        }

        await using EmbeddedPlatform second = await _scratch.Serve();
        Assert.Equal(Cottage.Design, (await new PlatformClient(second.Connection, null).Result(id)).Design);
    }

    [Fact]
    public async Task More_workers_share_the_same_trials_in_the_same_order()
    {
        DesignJob job = Cottage.Job("target: {zeta_e: 3}");
        SiteHazard site = Examples.Hazard(job.Building.Site);
        TrialOutcomes[] asIs =
        [
            new() { Outcomes = { new TrialOutcome() } },
            new() { Outcomes = { Designed.Pushovers(job.Building, site, [new Trial()]) } },
        ];
        Task<Stage> Next(int before, Stage last, int workers) =>
            new DesignPlan(job).NextAsync(
                new StageInput(
                    "job",
                    before,
                    site,
                    last?.Notes.ToByteArray(),
                    asIs.Select(each => new TaskOutput { Trials = each }).ToAsyncEnumerable(),
                    () => Task.FromResult(workers),
                    null
                ),
                Cancellation
            );
        static IEnumerable<Trial> Trials(Stage stage) =>
            stage.Tasks.SelectMany(task => TryRetrofits.Parser.ParseFrom(task.Command).Trials);

        Stage start = await Next(0, null, 1);
        Stage alone = await Next(1, start, 1);
        Stage shared = await Next(1, start, 100);

        Assert.Single(alone.Tasks);
        Assert.InRange(shared.Tasks.Count, 2, 100);
        Assert.Equal(Trials(alone), Trials(shared));
        Assert.Equal(alone.Notes, shared.Notes);
    }
}
