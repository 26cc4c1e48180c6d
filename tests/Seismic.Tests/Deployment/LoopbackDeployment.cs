using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Npgsql;
using Seismic.Tests.Cluster;

namespace Seismic.Tests.Deployment;

/// <summary>
/// Runs a deployment's own containers on this machine. Each listens on a loopback address of its own, so the files'
/// ports stay as written. The test cluster's servers stand in for its broker and database, under a name of their own.
/// </summary>
internal sealed class LoopbackDeployment(IDeployment files, Servers servers, string programs) : IAsyncDisposable
{
    private static readonly int[] ExposedPorts = [50051, 50052, 8080, 9464];

    private readonly Dictionary<string, Container> _containers = files.Containers.ToDictionary(each => each.Name);
    private readonly Dictionary<string, Sandbox> _running = [];
    private readonly string _name = $"deployed_{RandomNumberGenerator.GetHexString(8, lowercase: true)}";
    private readonly string _subnet = $"127.{Random.Shared.Next(1, 255)}.{Random.Shared.Next(1, 255)}";

    public string AdminKey => _containers["gateway"].Environment["SEISMIC_ADMIN_KEY"];

    /// <summary>The names of the containers that run our image.</summary>
    public List<string> Services =>
        [.. _containers.Values.Where(each => each.Image == Image.Name).Select(each => each.Name)];

    public async Task StartAsync()
    {
        await using var database = NpgsqlDataSource.Create(servers.Database);
        await using NpgsqlCommand create = database.CreateCommand($"CREATE DATABASE {_name}");
        await create.ExecuteNonQueryAsync();
        await servers.RabbitMqCtlAsync("add_vhost", _name);
        await servers.RabbitMqCtlAsync("set_permissions", "--vhost", _name, "seismic", ".*", ".*", ".*");
        foreach (string service in Services)
        {
            RequireFreePorts(service);
            _running[service] = new Sandbox(_containers[service], EnvironmentOf(service), programs);
        }
    }

    public Uri Address(string service, int port, string path = "") => new($"http://{HostOf(service)}:{port}{path}");

    /// <summary>Where an address of the deployment leads here.</summary>
    public Uri Map(string address)
    {
        var written = new Uri(address);
        (string service, int port) = files.Resolve(written.Host, written.Port);
        return Address(service, port, written.PathAndQuery);
    }

    /// <summary>Waits for a probe to pass, and fails with the log of any service that has ended.</summary>
    public async Task AwaitAsync(Uri probe)
    {
        using var http = new HttpClient();
        await Calls.Until(async () =>
        {
            foreach ((string service, Sandbox sandbox) in _running.Where(each => each.Value.HasEnded))
            {
                Assert.Fail($"{service} has ended: {await sandbox.Log}");
            }

            try
            {
                using HttpResponseMessage answer = await http.GetAsync(probe, Scratch.Cancellation);
                return answer.IsSuccessStatusCode;
            }
            catch (HttpRequestException)
            {
                return false;
            }
        });
    }

    public async ValueTask DisposeAsync()
    {
        foreach (Sandbox sandbox in _running.Values)
        {
            await sandbox.DisposeAsync();
        }
    }

    private string HostOf(string service)
    {
        Assert.Contains(service, Services);
        return $"{_subnet}.{Services.IndexOf(service) + 1}";
    }

    // A program that listens on every address would get the calls that are meant for this service.
    private void RequireFreePorts(string service)
    {
        foreach (int port in ExposedPorts)
        {
            using var probe = new TcpListener(IPAddress.Parse(HostOf(service)), port);
            probe.Start();
        }
    }

    private Dictionary<string, string> EnvironmentOf(string service)
    {
        Dictionary<string, string> written = Image.Environment;
        foreach ((string name, string value) in _containers[service].Environment)
        {
            written[name] = value;
        }

        // Their defaults are on loopback, where one container does not find another.
        Assert.Equal("0.0.0.0", written["SEISMIC_BIND"]);
        Assert.Contains("SEISMIC_GATEWAY_ADDRESS", written);
        Assert.Contains("SEISMIC_HAZARD_ADDRESS", written);
        return written.ToDictionary(
            variable => variable.Key,
            variable =>
                variable switch
                {
                    { Key: "SEISMIC_BIND" } => HostOf(service),
                    { Key: "SEISMIC_BROKER" } => MapBroker(new Uri(variable.Value)),
                    { Key: "SEISMIC_DATABASE" } => MapDatabase(new NpgsqlConnectionStringBuilder(variable.Value)),
                    _ when variable.Key.EndsWith("_ADDRESS") || variable.Value.Contains("://") =>
                        $"{Map(variable.Value)}",
                    _ => variable.Value,
                }
        );
    }

    // The address must be one that the deployment's own server would accept.
    private string MapBroker(Uri written)
    {
        Dictionary<string, string> server = _containers["broker"].Environment;
        Assert.Equal(("broker", 5672), files.Resolve(written.Host, written.Port));
        Assert.Equal($"{server["RABBITMQ_DEFAULT_USER"]}:{server["RABBITMQ_DEFAULT_PASS"]}", written.UserInfo);
        Assert.Equal("/", written.AbsolutePath);
        return servers.Broker + _name;
    }

    private string MapDatabase(NpgsqlConnectionStringBuilder written)
    {
        Dictionary<string, string> server = _containers["database"].Environment;
        Assert.Equal(("database", 5432), files.Resolve(written.Host, written.Port));
        Assert.Equal(server["POSTGRES_USER"], written.Username);
        Assert.Equal(server["POSTGRES_PASSWORD"], written.Password);

        // PostgreSQL's image names the database after its user.
        Assert.Equal(server["POSTGRES_USER"], written.Database);
        return new NpgsqlConnectionStringBuilder(servers.Database) { Database = _name }.ToString();
    }
}
