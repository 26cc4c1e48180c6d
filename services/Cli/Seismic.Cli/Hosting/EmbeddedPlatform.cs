using System.Net;
using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core;
using Seismic.Gateway;
using Seismic.Hazard.Service;
using Seismic.LocalMechanisms.Service;
using Seismic.Pushover.Service;
using Seismic.Reporting.Service;
using Seismic.Screening.Service;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Hosting;

internal enum EmbeddedRole
{
    /// <summary>The Hazard service alone, which starts faster.</summary>
    Hazard,

    /// <summary>Every service, working on the jobs submitted to it.</summary>
    Jobs,

    /// <summary>Every service, also resuming the jobs of processes that have died.</summary>
    Server,
}

/// <summary>The services in this process: gRPC on a loopback port, and the bus in memory.</summary>
internal sealed class EmbeddedPlatform : IServiceChannels, IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly TaskCompletionSource<GrpcChannel> _channel = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private EmbeddedPlatform(SeismicHome home, EmbeddedRole role, int port)
    {
        // The empty builder reads no settings from the environment or the working folder.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port, listener => listener.Protocols = HttpProtocols.Http2));
        builder.Logging.SetMinimumLevel(LogLevel.Warning).AddFilter("Microsoft", LogLevel.None).AddFilter("MassTransit", LogLevel.Error)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        IServiceCollection services = builder.Services;
        services.AddSingleton(home).AddSingleton<IServiceChannels>(this).AddSingleton<IHostLifetime, CommandLifetime>().AddRouting();
        services.AddSeismicGrpc();
        services.AddHazard();
        if (role != EmbeddedRole.Hazard)
        {
            services.AddJobStore(home);
            services.AddEmbeddedBus(bus =>
            {
                GatewayHost.AddConsumersTo(bus);
                bus.AddWorker<MechanismsConsumer>(WorkerKind.LocalMechanisms);
                bus.AddWorker<PushoverConsumer>(WorkerKind.Pushover);
                bus.AddWorker<ScreeningConsumer>(WorkerKind.Screening);
                bus.AddWorker<ReportConsumer>(WorkerKind.Reporting);
            });
            services.AddJobs(home, resumesJobs: role == EmbeddedRole.Server);
        }

        _app = builder.Build();
        _app.MapHazard();
        if (role != EmbeddedRole.Hazard)
        {
            _app.MapGateway();
        }
    }

    public Uri Address => new(_app.Urls.Single());

    // A resumed job can reach its report before the port is open, and then waits for it.
    public ChannelBase Gateway => _channel.Task.GetAwaiter().GetResult();

    public ChannelBase Hazard => Gateway;

    /// <param name="port">0 for any free one.</param>
    public static async Task<EmbeddedPlatform> StartAsync(SeismicHome home, EmbeddedRole role, int port, CancellationToken cancellation)
    {
        var platform = new EmbeddedPlatform(home, role, port);
        try
        {
            await platform._app.StartAsync(cancellation);
            platform._channel.SetResult(RpcSetup.Connect(platform.Address));
            return platform;
        }
        catch
        {
            // Stopping first tells a task that waits for the port not to report a failure.
            platform._app.Lifetime.StopApplication();
            platform._channel.SetCanceled(CancellationToken.None);
            await platform.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        _app.Lifetime.StopApplication();
        if (_channel.Task.IsCompletedSuccessfully)
        {
            (await _channel.Task).Dispose();
        }

        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    /// <summary>The command, not the host, decides what Ctrl+C does.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
