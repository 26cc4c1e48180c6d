using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Seismic.Cli.Hosting;

namespace Seismic.Tests.Cluster;

[CollectionDefinition]
public sealed class OneCluster : ICollectionFixture<ClusterFixture>;

/// <summary>
/// The cluster that these tests share. It starts in the worst order: the services first, and their servers last.
/// </summary>
public sealed class ClusterFixture : IAsyncLifetime
{
    private static readonly string[] Services =
    [
        "reporting",
        "screening",
        "pushover",
        "local-mechanisms",
        "gateway",
        "hazard",
    ];

    private readonly Scratch _embeddedHome = new();
    private readonly ConcurrentDictionary<JobInput, Task<JobResult>> _embeddedResults = [];
    private readonly Scratch _published = new();
    private PlatformClient _embedded;

    public ClusterFixture() => Cluster = new LocalCluster(Programs);

    /// <summary>The folder that the image has as /app, from which the services run.</summary>
    internal string Programs => _published.PathOf("app");

    internal LocalCluster Cluster { get; }

    internal Servers Servers { get; private set; }

    internal Collector Collector { get; } = new();

    public async ValueTask InitializeAsync()
    {
        if (!OperatingSystem.IsLinux() || (Servers = await Servers.ChooseAsync(Cluster)) is null)
        {
            return;
        }

        // The build of these tests has just compiled the services.
        (await Shell.RunAsync(Repository.PathOf("deploy", "publish"), [Programs, "--no-build"])).Succeeded();
        Cluster.Environment["SEISMIC_HEARTBEAT_SECONDS"] = "2";
        Cluster.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = await Collector.StartAsync();
        Cluster.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        Cluster.Environment["OTEL_BSP_SCHEDULE_DELAY"] = "1000";
        Cluster.Environment["OTEL_METRIC_EXPORT_INTERVAL"] = "5000";
        foreach (string service in Services)
        {
            await Cluster.RunAsync(["start", service]);
        }

        await Calls.Until(() => Cluster.Log("gateway").Contains("Waiting for the database"));
        await Task.WhenAll(Servers.StartAsync("database"), Servers.StartAsync("broker"));
        Assert.DoesNotContain("is down", await Cluster.RunAsync(["status"]));
        await Cluster.RunAsync(["up"]);
        _embedded = await PlatformClient.OpenAsync(_embeddedHome.Settings, EmbeddedRole.Jobs, CancellationToken.None);
    }

    public async ValueTask DisposeAsync()
    {
        if (Servers is not null)
        {
            await (_embedded?.DisposeAsync() ?? ValueTask.CompletedTask);
            await Cluster.DisposeAsync();
            await Servers.DisposeAsync();
        }

        await Collector.DisposeAsync();
        _embeddedHome.Dispose();
        _published.Dispose();
    }

    /// <summary>What the embedded mode makes of an input.</summary>
    internal Task<JobResult> EmbeddedResult(JobInput input) =>
        _embeddedResults.GetOrAdd(input, async _ => await _embedded.Result(await _embedded.Submit(input)));
}

/// <summary>Gives a test the cluster, and puts back afterwards whatever it changed.</summary>
[Collection(typeof(OneCluster))]
public abstract class ClusterTest(ClusterFixture fixture) : IAsyncLifetime
{
    private readonly HashSet<string> _changed = [];

    internal LocalCluster Cluster => fixture.Cluster;

    internal Servers Servers => fixture.Servers;

    internal ClusterFixture Fixture => fixture;

    internal Scratch Scratch { get; } = new();

    /// <summary>With the administrator's key.</summary>
    internal PlatformClient Platform { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Assert.SkipWhen(
            Servers is null,
            "This needs Linux with a container engine, or Debian's rabbitmq-server and postgresql: tests/run "
                + "installs them."
        );
        Platform = Client();
        foreach (
            string[] setting in (await Cluster.RunAsync(["env"]))
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split('=', 2))
        )
        {
            Scratch.Environment[setting[0]] = setting[1];
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(
            _changed.Select(name =>
                name.EndsWith("-2", StringComparison.Ordinal)
                    ? Cluster.RunAsync(["stop", name])
                    : Cluster.RestartAsync(name)
            )
        );
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    internal PlatformClient Client(string gateway = "gateway", string key = null) =>
        new(Cluster.Connect(gateway, key), null);

    /// <summary>Runs a service with other settings, or one more of it, until the test ends.</summary>
    internal Task Change(string name, params (string Name, string Value)[] settings)
    {
        _changed.Add(name);
        return Cluster.RestartAsync(name, settings);
    }

    internal Task Stop(string name)
    {
        _changed.Add(name);
        return Cluster.RunAsync(["stop", name]);
    }

    /// <summary>How often a worker has logged that a task of a job started, completed, stopped and so on.</summary>
    internal int Logged(string worker, string job, string what) =>
        Regex.Count(Cluster.Log(worker), $"of job {job} {what}");
}
