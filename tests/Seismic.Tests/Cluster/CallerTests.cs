using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Reflection.V1;
using Seismic.Core.Records;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>The cluster as other programs and its operators see it.</summary>
public sealed class CallerTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Fact]
    public async Task Health_and_reflection_need_no_key()
    {
        CallInvoker anonymous = Cluster.Connect(key: "").Calls;
        using var reflection = new ServerReflection.ServerReflectionClient(anonymous).ServerReflectionInfo(
            cancellationToken: Cancellation
        );
        await reflection.RequestStream.WriteAsync(new ServerReflectionRequest { ListServices = "" }, Cancellation);
        await reflection.ResponseStream.MoveNext(Cancellation);

        Assert.Equal(
            HealthCheckResponse.Types.ServingStatus.Serving,
            (
                await new Health.HealthClient(anonymous).CheckAsync(
                    new HealthCheckRequest(),
                    cancellationToken: Cancellation
                )
            ).Status
        );
        Assert.Superset(
            new HashSet<string> { "seismic.v1.JobService", "seismic.v1.HazardService", "seismic.v1.KeyService" },
            reflection.ResponseStream.Current.ListServicesResponse.Service.Select(service => service.Name).ToHashSet()
        );
    }

    [Fact]
    public async Task The_same_API_answers_as_JSON()
    {
        using HttpClient http = Http(),
            anonymous = new();
        BuildingInput thick = Build.Box();
        thick.Walls[1].ThicknessM = 30;

        string id = SubmitJobResponse
            .Parser.ParseJson(await (await Post(http, Build.Box())).Content.ReadAsStringAsync(Cancellation))
            .Job.Id;
        string[] updates = (await http.GetStringAsync($"/v1/jobs/{id}/watch", Cancellation)).Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries
        );
        using HttpResponseMessage refused = await Post(http, thick);

        JobResult expected = await Fixture.EmbeddedResult(Assess(Build.Box()));
        Assert.Equal(JobState.Succeeded, WatchJobResponse.Parser.ParseJson(updates[^1]).Job.State);
        Assert.Equal(
            expected,
            GetJobResponse
                .Parser.ParseJson(await http.GetStringAsync($"/v1/jobs/{id}?include_result=true", Cancellation))
                .Result
        );
        Assert.Equal(
            expected.Assessment,
            AssessmentResult.Parser.ParseJson(
                await http.GetStringAsync($"/v1/jobs/{id}/files/result.json", Cancellation)
            )
        );
        Assert.Equal(
            id,
            Assert
                .Single(
                    ListJobsResponse
                        .Parser.ParseJson(await http.GetStringAsync("/v1/jobs?page_size=1", Cancellation))
                        .Jobs
                )
                .Id
        );
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        Assert.Equal(
            "walls[1].thickness_m",
            (string)
                JsonNode.Parse(await refused.Content.ReadAsStringAsync(Cancellation))["details"][1]["fieldViolations"][
                    0
                ]["field"]
        );
        Assert.Equal(
            HttpStatusCode.Unauthorized,
            (await anonymous.GetAsync(new Uri(http.BaseAddress, "/v1/jobs"), Cancellation)).StatusCode
        );
        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync("/metrics", Cancellation)).StatusCode);
    }

    [Fact]
    public async Task The_Node_client_gets_the_verdict()
    {
        Assert.SkipUnless(
            Directory.Exists(Example("node-client/node_modules")),
            "This needs the Node client's packages: tests/run installs them."
        );

        JsonNode printed = JsonNode.Parse(
            (await Shell.RunAsync("node", [Example("node-client/assess.js")], Scratch.Environment)).Succeeded()
        );

        StateResult state = (await Platform.Result((string)printed["job"])).Assessment.States[0];
        Assert.Equal(
            (state.LifeSafety().ZetaE, state.RiskClass.Grade),
            ((double)printed["zeta_e"], (string)printed["risk_class"])
        );
    }

    [Fact]
    public async Task The_hazard_tables_are_imported_and_read_through_the_gateway()
    {
        Assert.Contains(
            "imported 4 nodes",
            (
                await Scratch.Run(
                    "hazard",
                    "import",
                    Repository.PathOf("tests", "Seismic.Tests", "Fixtures", "grid.csv")
                )
            ).Succeeded()
        );
        Assert.Equal(
            (2, true),
            await Scratch.Run("spectrum", "--lat", "10", "--lon", "10") is var ran
                ? (ran.ExitCode, ran.Error.Contains("outside the national grid"))
                : default
        );
    }

    [Fact]
    public async Task A_job_is_one_trace_across_gRPC_and_the_bus()
    {
        string trace = ActivityTraceId.CreateRandom().ToHexString();
        using HttpClient http = Http();
        http.DefaultRequestHeaders.Add("traceparent", $"00-{trace}-{ActivitySpanId.CreateRandom()}-01");

        await Platform.Result(
            SubmitJobResponse
                .Parser.ParseJson(await (await Post(http, Build.Box())).Content.ReadAsStringAsync(Cancellation))
                .Job.Id
        );

        string[] services =
        [
            "seismic-gateway",
            "seismic-hazard",
            "seismic-local-mechanisms",
            "seismic-pushover",
            "seismic-reporting",
        ];
        IEnumerable<TraceSpan> spans = Fixture.Collector.Spans.Where(span => span.Trace == trace);
        await Until(() =>
            !services.Except(spans.Select(span => span.Service)).Any()
            && spans.Any(span => span is { Service: "seismic-gateway" } && span.Name.Contains("StoreFile"))
        );
        Assert.Equal(2, spans.Count(span => span.Name == "plan"));
    }

    [Fact]
    public async Task The_dashboard_and_the_rules_use_only_metrics_that_the_services_emit()
    {
        Assert.SkipUnless(Shell.Has("promtool"), "This needs promtool: tests/run installs it.");
        await Platform.Result(await Platform.Submit(Build.Box()));
        using var http = new HttpClient();
        string[] scrapes = await Task.WhenAll(
            ((string[])["gateway", "pushover"]).Select(service =>
                http.GetStringAsync(new Uri(Cluster.Address($"{service}.operations"), "/metrics"), Cancellation)
            )
        );

        HashSet<string> emitted =
        [
            .. scrapes
                .SelectMany(scrape => Regex.Matches(scrape, @"^seismic_\w+", RegexOptions.Multiline))
                .Select(name => name.Value),
        ];
        HashSet<string> used =
        [
            .. ((string[])["grafana/seismic.json", "prometheus/rules.yml"])
                .SelectMany(file => Regex.Matches(File.ReadAllText(Repository.PathOf("deploy", file)), @"seismic_\w+"))
                .Select(name => name.Value),
        ];

        Assert.Contains("seismic_tasks_waiting", used);
        Assert.Subset(emitted, used);
        await Assert.AllAsync(scrapes, async scrape =>
            (await Shell.RunAsync("promtool", ["check", "metrics"], input: scrape)).Succeeded()
        );
        await Until(() =>
            Fixture.Collector.Metrics.ContainsKey("seismic.tasks.waiting")
            && Fixture.Collector.Metrics.ContainsKey("seismic.task.duration")
        );
    }

    private static async Task<HttpResponseMessage> Post(HttpClient http, BuildingInput building)
    {
        using var body = new StringContent(
            new SubmitJobRequest { Input = Assess(building) }.ToString(),
            Encoding.UTF8,
            "application/json"
        );
        return await http.PostAsync("/v1/jobs", body, Cancellation);
    }

    private HttpClient Http() =>
        new()
        {
            BaseAddress = Cluster.Address("gateway.http"),
            DefaultRequestHeaders = { { "Authorization", $"Bearer {Scratch.Environment["SEISMIC_API_KEY"]}" } },
        };
}
