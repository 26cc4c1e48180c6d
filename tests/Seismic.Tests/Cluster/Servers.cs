using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Docker.DotNet.Models;
using DotNet.Testcontainers.Builders;
using DotNet.Testcontainers.Containers;
using Testcontainers.PostgreSql;
using Testcontainers.RabbitMq;

namespace Seismic.Tests.Cluster;

/// <summary>
/// The real broker and database of a test cluster: in containers where an engine answers, and otherwise Debian's.
/// </summary>
internal abstract class Servers : IAsyncDisposable
{
    public abstract string Broker { get; }

    public abstract string Database { get; }

    public static async Task<Servers> ChooseAsync(LocalCluster cluster) =>
        Shell.Has("docker") && (await Shell.RunAsync("docker", ["info"])).ExitCode == 0 ? new InContainers(cluster)
        : File.Exists("/usr/lib/rabbitmq/bin/rabbitmq-server") && Directory.Exists("/usr/lib/postgresql")
            ? new FromDebian(cluster)
        : null;

    /// <param name="name">broker or database.</param>
    public abstract Task StartAsync(string name);

    public abstract Task KillAsync(string name);

    public abstract Task<string> RabbitMqCtlAsync(params string[] arguments);

    public abstract ValueTask DisposeAsync();

    private sealed class FromDebian(LocalCluster cluster) : Servers
    {
        public override string Broker =>
            $"amqp://seismic:{cluster.Secrets["broker_password"]}@127.0.0.1:{cluster.Port("broker")}/";

        public override string Database =>
            $"Host=127.0.0.1;Port={cluster.Port("database")};Database=seismic;Username=seismic;Password={cluster.Secrets["database_password"]}";

        public override Task StartAsync(string name) => cluster.RunAsync(["start", name]);

        public override Task KillAsync(string name) => cluster.RunAsync(["kill", name]);

        public override Task<string> RabbitMqCtlAsync(params string[] arguments) =>
            cluster.RunAsync(["rabbitmqctl", .. arguments]);

        public override ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }

    private sealed class InContainers : Servers
    {
        private readonly Dictionary<string, IContainer> _containers;

        // Each keeps one loopback port, so that it is found again after a restart.
        public InContainers(LocalCluster cluster)
        {
            string password = RandomNumberGenerator.GetHexString(32);
            int broker = FreePort();
            int database = FreePort();
            cluster.Environment["SEISMIC_BROKER"] = Broker = $"amqp://seismic:{password}@127.0.0.1:{broker}/";
            cluster.Environment["SEISMIC_DATABASE"] = Database =
                $"Host=127.0.0.1;Port={database};Database=seismic;Username=seismic;Password={password}";
            _containers = new()
            {
                ["broker"] = new RabbitMqBuilder("rabbitmq:4.4")
                    .WithUsername("seismic")
                    .WithPassword(password)
                    .WithResourceMapping(
                        File.ReadAllBytes(Repository.PathOf("k8s", "rabbitmq.conf")),
                        FilePath.Of("/etc/rabbitmq/conf.d/20-seismic.conf")
                    )
                    .WithPortBinding(broker, RabbitMqBuilder.RabbitMqPort)
                    .WithCreateParameterModifier(OnLoopback)
                    .Build(),
                ["database"] = new PostgreSqlBuilder("postgres:15")
                    .WithDatabase("seismic")
                    .WithUsername("seismic")
                    .WithPassword(password)
                    .WithPortBinding(database, PostgreSqlBuilder.PostgreSqlPort)
                    .WithCreateParameterModifier(OnLoopback)
                    .Build(),
            };
        }

        public override string Broker { get; }

        public override string Database { get; }

        public override Task StartAsync(string name) => _containers[name].StartAsync();

        public override async Task KillAsync(string name)
        {
            (await Shell.RunAsync("docker", ["kill", _containers[name].Id])).Succeeded();
            await _containers[name].StopAsync();
        }

        public override async Task<string> RabbitMqCtlAsync(params string[] arguments) =>
            await _containers["broker"].ExecAsync(["rabbitmqctl", .. arguments]) is var ran && ran.ExitCode == 0
                ? ran.Stdout
                : throw new InvalidOperationException(ran.Stderr);

        public override async ValueTask DisposeAsync() =>
            await Task.WhenAll(_containers.Values.Select(container => container.DisposeAsync().AsTask()));

        private static void OnLoopback(CreateContainerParameters container) =>
            container
                .HostConfig.PortBindings.Values.SelectMany(bindings => bindings)
                .ToList()
                .ForEach(binding => binding.HostIP = "127.0.0.1");

        private static int FreePort()
        {
            using var probe = new TcpListener(IPAddress.Loopback, 0);
            probe.Start();
            return ((IPEndPoint)probe.LocalEndpoint).Port;
        }
    }
}
