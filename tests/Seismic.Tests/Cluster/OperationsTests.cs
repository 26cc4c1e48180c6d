using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Grpc.Core;
using Grpc.Health.V1;
using Npgsql;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>What an operator's probes and metrics show, and what the services ask of the broker.</summary>
public sealed class OperationsTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    private const string Requests = "seismic_request_duration_seconds_count";

    [Fact]
    public async Task Without_the_broker_a_gateway_stays_ready_says_so_and_takes_jobs()
    {
        string id;
        await Servers.KillAsync("broker");
        try
        {
            await Until(async () => await Metric("seismic_dependency_up{dependency=\"broker\"}") == 0);
            await Until(async () => (await Readiness("pushover")).Status == HttpStatusCode.ServiceUnavailable);
            (HttpStatusCode status, string text) = await Readiness("gateway");
            var health = new Health.HealthClient(Cluster.Connect(key: "").Calls);
            id = await Platform.Submit(Build.Box());

            Assert.Equal(HttpStatusCode.OK, status);
            Assert.StartsWith("Degraded\nbroker: is not connected, so jobs are accepted and wait.\n", text);
            Assert.Equal(
                HealthCheckResponse.Types.ServingStatus.Serving,
                (await health.CheckAsync(new HealthCheckRequest(), cancellationToken: Cancellation)).Status
            );
        }
        finally
        {
            await Servers.StartAsync("broker");
            await Cluster.RunAsync(["up"]);
        }

        Assert.Equal(await Fixture.EmbeddedResult(Assess(Build.Box())), await Platform.Result(id));
        await Until(async () => await Metric("seismic_dependency_up{dependency=\"broker\"}") == 1);
    }

    [Fact]
    public async Task Without_the_Hazard_service_the_probe_the_metrics_and_the_log_say_so()
    {
        const string Up = "seismic_dependency_up{dependency=\"hazard\"}";
        const string Failed = $"{Requests}{{route=\"/v1/jobs\", status=\"503\", outcome=\"failed\"}}";
        using HttpClient http = Http();
        await Until(async () => await Metric(Up) == 1);
        double failedBefore = await Metric(Failed);
        int loggedBefore = Cluster.Log("gateway").Length;

        await Cluster.RunAsync(["stop", "hazard"]);
        try
        {
            using HttpResponseMessage refused = await http.PostJson(
                "/v1/jobs",
                $"{new SubmitJobRequest { Input = Assess(Build.Box()) }}"
            );
            await Until(async () => await Metric(Up) == 0);

            Assert.Equal(HttpStatusCode.ServiceUnavailable, refused.StatusCode);
            Assert.Equal(
                (HttpStatusCode.OK, "Degraded\nhazard: does not answer (Unavailable), so no building is accepted.\n"),
                await Readiness("gateway")
            );
            await Until(async () => await Metric(Failed) == failedBefore + 1);
            await Until(() => Cluster.Log("gateway")[loggedBefore..].Contains("The Hazard service does not answer"));
        }
        finally
        {
            await Cluster.RunAsync(["start", "hazard"]);
        }

        await Until(async () => await Metric(Up) == 1);
        Assert.Equal((HttpStatusCode.OK, "Healthy\n"), await Readiness("gateway"));
    }

    [Fact]
    public async Task Requests_are_counted_by_route_and_by_their_own_protocols_status()
    {
        string[] series =
        [
            $"{Requests}{{route=\"/seismic.v1.JobService/GetLoad\", status=\"OK\", outcome=\"ok\"}}",
            $"{Requests}{{route=\"/seismic.v1.JobService/GetJob\", status=\"NotFound\", outcome=\"refused\"}}",
            $"{Requests}{{route=\"/seismic.v1.JobService/GetJob\", status=\"Unauthenticated\", outcome=\"refused\"}}",
            $"{Requests}{{route=\"/v1/jobs/{{id}}\", method=\"GET\", status=\"404\", outcome=\"refused\"}}",
        ];
        using HttpClient http = Http();
        double[] before = await Task.WhenAll(series.Select(Metric));

        await Platform.Jobs.GetLoadAsync(new GetLoadRequest(), cancellationToken: Cancellation);
        await Assert.ThrowsAsync<RpcException>(() => Platform.Get("none"));
        await Assert.ThrowsAsync<RpcException>(() => Client(key: "").Get("none"));
        (await http.GetAsync("/v1/jobs/none", Cancellation)).Dispose();

        // A request is counted just after its answer has gone.
        foreach ((string selector, double count) in series.Zip(before))
        {
            await Until(async () => await Metric(selector) > count);
        }
    }

    [Fact]
    public async Task The_databases_size_follows_what_it_holds()
    {
        const int Ballast = 50_000_000;
        await using var database = NpgsqlDataSource.Create(Servers.Database);
        await using NpgsqlCommand fill = database.CreateCommand(
            $"CREATE UNLOGGED TABLE ballast AS SELECT repeat('x', 1000) FROM generate_series(1, {Ballast / 1000})"
        );
        await using NpgsqlCommand drop = database.CreateCommand("DROP TABLE ballast");
        await fill.ExecuteNonQueryAsync(Cancellation);

        double full = await Metric("seismic_database_size_bytes");
        await drop.ExecuteNonQueryAsync(Cancellation);
        double emptied = await Metric("seismic_database_size_bytes");

        // Seven such rows fit in a page of 8,192 bytes.
        Assert.InRange(full - emptied, Ballast, 1.3 * Ballast);
    }

    // RabbitMQ 4.3 refuses a queue that is neither durable nor exclusive, x-queue-mode, x-queue-version 1,
    // x-queue-master-locator and a prefetch for a whole channel. Debian's broker is older, and would take them all.
    [Fact]
    public async Task The_services_ask_nothing_of_the_broker_that_RabbitMQ_4_refuses()
    {
        await Platform.Result(await Platform.Submit(Build.Box()));

        JsonArray queues = await Listed("list_queues", "name", "durable", "exclusive", "arguments");
        JsonArray channels = await Listed("list_channels", "global_prefetch_count");

        Assert.All(queues, queue =>
            Assert.True($"{queue["durable"]}" == "true" || $"{queue["exclusive"]}" == "true", $"{queue}")
        );
        Assert.Equal(
            ["x-delivery-limit", "x-expires", "x-queue-type"],
            queues
                .SelectMany(queue => Regex.Matches($"{queue["arguments"]}", "x-[a-z-]+"))
                .Select(name => name.Value)
                .Distinct()
                .Order()
        );
        Assert.Equal([0], channels.Select(channel => (int)channel["global_prefetch_count"]).Distinct());
    }

    [Fact]
    public async Task The_broker_runs_with_the_deployments_absolute_memory_threshold()
    {
        string threshold = await Servers.RabbitMqCtlAsync("eval", "vm_memory_monitor:get_vm_memory_high_watermark().");

        Assert.Equal("{absolute,1200000000}", threshold.Trim());
    }

    private async Task<JsonArray> Listed(params string[] command) =>
        JsonNode.Parse(await Servers.RabbitMqCtlAsync([.. command, "--silent", "--formatter", "json"])).AsArray();

    private async Task<double> Metric(string selector) =>
        (await Scrape.ReadAsync(new Uri(Cluster.Address("gateway.operations"), "/metrics"))).Values(selector).Sum();

    private async Task<(HttpStatusCode Status, string Text)> Readiness(string service)
    {
        using var http = new HttpClient { BaseAddress = Cluster.Address($"{service}.operations") };
        using HttpResponseMessage answer = await http.GetAsync("/readyz", Cancellation);
        return (answer.StatusCode, await answer.Content.ReadAsStringAsync(Cancellation));
    }

    private HttpClient Http() => JsonCalls.Client(Cluster);
}
