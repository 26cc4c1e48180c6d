using System.Net;
using System.Security.Cryptography;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Gateway;
using Seismic.Gateway.Dashboard;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Store;
using Seismic.Hazard.Service;
using Seismic.LocalMechanisms.Service;
using Seismic.Pushover.Service;
using Seismic.Reporting.Service;
using Seismic.Screening.Service;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Hosting;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Hosting;

internal enum EmbeddedRole
{
    /// <summary>The Hazard service alone, which starts faster.</summary>
    Hazard,

    /// <summary>The API keys alone: those of the cluster's database if one is named.</summary>
    Keys,

    /// <summary>Every service, working on the jobs submitted to it.</summary>
    Jobs,

    /// <summary>Every service, also resuming the jobs of processes that have died.</summary>
    Resuming,

    /// <summary>The same, with ports for other programs.</summary>
    Server,
}

/// <summary>
/// The services in this process: gRPC on a loopback port, under a token that only this process knows, and the bus in
/// memory.
/// </summary>
internal sealed class EmbeddedPlatform : IServiceChannels, IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly string _token = RandomNumberGenerator.GetHexString(64);
    private readonly TaskCompletionSource<Connection> _connection = new(
        TaskCreationOptions.RunContinuationsAsynchronously
    );

    private EmbeddedPlatform(Settings settings, EmbeddedRole role)
    {
        settings = settings.With(Settings.ServiceTokenVariable, _token);
        Listeners =
            role == EmbeddedRole.Server
                ? Listeners.From(
                    settings,
                    ClusterChannels.GatewayPort,
                    GatewayHost.HttpPort,
                    operations: null,
                    hasInnerPort: true
                )
                : new Listeners(IPAddress.Loopback, null) { HasInnerPort = true };
        WebApplicationBuilder builder = ServiceHost.CreateBuilder("embedded", settings, Listeners, LogLevel.Warning);
        IServiceCollection services = builder
            .Services.AddSingleton<IServiceChannels>(this)
            .AddSingleton<IHostLifetime, CommandLifetime>();
        services.AddHazard();
        if (role == EmbeddedRole.Keys && settings.Text(PostgresStore.Variable) is not null)
        {
            services.AddStore<PostgresStore>();
        }
        else if (role >= EmbeddedRole.Keys)
        {
            services.AddStore<SqliteStore>();
        }

        if (role >= EmbeddedRole.Jobs)
        {
            // SQLite has one writer, so events are taken one at a time.
            services.AddBus(
                settings,
                null,
                [MechanismsConsumer.Role, PushoverConsumer.Role, ScreeningConsumer.Role, ReportConsumer.Role],
                GatewayHost.Events(atOnce: 1)
            );
            services.AddJobs(() => new ProcessOwner(settings.Home, adoptsOrphans: role >= EmbeddedRole.Resuming));
            services.AddStorageLimits();
        }

        if (role == EmbeddedRole.Server)
        {
            services.AddJsonApi();
        }

        _app = builder.BuildService();
        if (role == EmbeddedRole.Server)
        {
            _app.UseUploads();
        }

        _app.MapHazard();
        if (role is EmbeddedRole.Keys or EmbeddedRole.Server)
        {
            _app.MapKeys();
        }

        if (role >= EmbeddedRole.Jobs)
        {
            _app.MapJobs();
        }

        if (role == EmbeddedRole.Server)
        {
            _app.MapDashboard();
        }
    }

    public Listeners Listeners { get; }

    public Uri? Address => Listeners.Grpc;

    // A resumed job can reach its report before the port is open, and then waits for it.
    public Connection Connection => _connection.Task.GetAwaiter().GetResult();

    public CallInvoker Gateway => Connection.Calls;

    public CallInvoker Hazard => Connection.Calls;

    public static async Task<EmbeddedPlatform> StartAsync(
        Settings settings,
        EmbeddedRole role,
        CancellationToken cancellation
    )
    {
        var platform = new EmbeddedPlatform(settings, role);
        try
        {
            await platform._app.StartAsync(cancellation);
            Uri address = platform.Listeners.Inner
                ?? throw new InvalidOperationException("The inner port is not open.");
            platform._connection.SetResult(
                new Connection(
                    address,
                    platform._token,
                    new CallPolicy(CallPolicy.Brief, CallPolicy.Brief, TimeSpan.FromHours(1)),
                    settings
                )
            );
            return platform;
        }
        catch
        {
            // Stopping first tells a task that waits for the port not to report a failure.
            platform._app.Lifetime.StopApplication();
            platform._connection.SetCanceled(CancellationToken.None);
            await platform.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        if (_connection.Task.IsCompletedSuccessfully)
        {
            Connection.Dispose();
        }

        await _app.DisposeAsync();
    }

    /// <summary>The command, not the host, decides what Ctrl+C does.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
