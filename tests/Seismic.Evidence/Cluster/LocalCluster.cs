using System.Globalization;
using Grpc.Core;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Evidence.Cluster;

/// <summary>A cluster of its own, run by deploy/local-cluster in a temporary folder.</summary>
internal sealed class LocalCluster : IAsyncDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("seismic-cluster-");
    private readonly List<Connection> _connections = [];

    /// <param name="programs">The output of deploy/publish; null to have the script publish them.</param>
    public LocalCluster(string programs) =>
        Environment = new() { ["SEISMIC_CLUSTER_DIR"] = _folder.FullName, ["SEISMIC_CLUSTER_BIN"] = programs ?? "" };

    /// <summary>Given to everything that it starts.</summary>
    public Dictionary<string, string> Environment { get; }

    /// <summary>Its passwords, token and first key, by the script's names for them.</summary>
    public Dictionary<string, string> Secrets =>
        File.ReadLines(PathOf("settings"))
            .Select(line => line.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    public string PathOf(params string[] parts) => Path.Combine([_folder.FullName, .. parts]);

    public int Port(string name) =>
        int.Parse(File.ReadAllText(PathOf("run", $"{name}.port")), CultureInfo.InvariantCulture);

    /// <param name="name">Such as gateway.grpc or pushover-2.operations.</param>
    public Uri Address(string name) => new($"http://127.0.0.1:{Port(name)}");

    public string Log(string name) => File.ReadAllText(PathOf("logs", $"{name}.log"));

    public async Task<string> RunAsync(string[] arguments, params (string Name, string Value)[] settings) =>
        (
            await Shell.RunAsync(
                Repository.PathOf("deploy", "local-cluster"),
                arguments,
                [.. Environment, .. settings.Select(setting => KeyValuePair.Create(setting.Name, setting.Value))]
            )
        ).Succeeded();

    /// <summary>Starts a service afresh, with other settings.</summary>
    public async Task RestartAsync(string name, params (string Name, string Value)[] settings)
    {
        await RunAsync(["stop", name]);
        await RunAsync(["start", name], settings);
    }

    /// <param name="key">Null for the administrator's, empty for none.</param>
    public Connection Connect(string service = "gateway", string key = null)
    {
        var connection = new Connection(
            Address($"{service}.grpc"),
            key is "" ? null : key ?? Secrets["admin_key"],
            new CallPolicy(120, 120, TimeSpan.FromMinutes(2)),
            new Settings(Environment)
        );
        lock (_connections)
        {
            _connections.Add(connection);
        }

        return connection;
    }

    /// <summary>Submits a job and waits for its end.</summary>
    public static async Task<Job> RunJobAsync(Connection gateway, JobInput input)
    {
        var jobs = new JobService.JobServiceClient(gateway.Calls);
        Job job = (await jobs.SubmitJobAsync(new SubmitJobRequest { Input = input })).Job;
        using AsyncServerStreamingCall<WatchJobResponse> watch = jobs.WatchJob(new WatchJobRequest { Id = job.Id });
        return (await watch.ResponseStream.ReadAllAsync().LastAsync()).Job;
    }

    public async ValueTask DisposeAsync()
    {
        _connections.ForEach(connection => connection.Dispose());
        await RunAsync(["down"]);
        _folder.Delete(recursive: true);
    }
}
