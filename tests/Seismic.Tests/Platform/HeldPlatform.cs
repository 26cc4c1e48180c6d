using System.Threading.Channels;
using Grpc.AspNetCore.Server;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Seismic.Gateway;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Store;
using Seismic.Hazard.Service;
using Seismic.LocalMechanisms.Service;
using Seismic.Reporting.Service;
using Seismic.Screening.Service;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Hosting;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>
/// A server whose Hazard service holds back the sites of marked portfolios, and with them their planning.
/// </summary>
internal sealed class HeldPlatform : IServiceChannels, IAsyncDisposable
{
    private const int MarkedLife = 77;

    private readonly string _token = $"{Guid.NewGuid():N}{Guid.NewGuid():N}";
    private readonly Channel<bool> _arrivals = System.Threading.Channels.Channel.CreateUnbounded<bool>();
    private readonly TaskCompletionSource _released = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Listeners _listeners;
    private readonly WebApplication _app;
    private Connection _connection;

    private HeldPlatform(Settings settings)
    {
        settings = settings
            .With(Settings.ServiceTokenVariable, _token)
            .With(Listeners.GrpcVariable, "0")
            .With(Listeners.HttpVariable, "0");
        _listeners = Listeners.From(settings, 0, 0, operations: null, hasInnerPort: true);
        WebApplicationBuilder builder = ServiceHost.CreateBuilder("held", settings, _listeners, LogLevel.Warning);
        IServiceCollection services = builder
            .Services.AddSingleton<IServiceChannels>(this)
            .AddSingleton(new Gate(this));
        services.Configure<GrpcServiceOptions>(grpc => grpc.Interceptors.Add<Gate>());
        services.AddHazard();
        services.AddStore<SqliteStore>();
        services.AddBus(
            settings,
            null,
            [MechanismsConsumer.Role, ScreeningConsumer.Role, ReportConsumer.Role],
            GatewayHost.Events(atOnce: 1)
        );
        services.AddJobs(() => new ProcessOwner(settings.Home, adoptsOrphans: false));
        services.AddStorageLimits();
        services.AddJsonApi();
        _app = builder.BuildService();
        _app.UseUploads();
        _app.MapHazard();
        _app.MapJobs();
    }

    public Uri Address => _listeners.Grpc;

    public CallInvoker Gateway => _connection.Calls;

    public CallInvoker Hazard => _connection.Calls;

    public static async Task<HeldPlatform> StartAsync(Settings settings)
    {
        var platform = new HeldPlatform(settings);
        await platform._app.StartAsync(Cancellation);
        var policy = new CallPolicy(CallPolicy.Brief, CallPolicy.Brief, TimeSpan.FromHours(1));
        platform._connection = new Connection(platform._listeners.Inner, platform._token, policy, settings);
        return platform;
    }

    public static JobInput Marked(JobInput input)
    {
        input.Portfolio.Site = new SiteInput(input.Portfolio.Site) { NominalLifeYears = MarkedLife };
        return input;
    }

    /// <summary>Ends when one more planning is held.</summary>
    public async Task NextHeldAsync() => await _arrivals.Reader.ReadAsync(Cancellation);

    public void Release() => _released.TrySetResult();

    public async ValueTask DisposeAsync()
    {
        Release();
        await _app.StopAsync();
        _connection.Dispose();
        await _app.DisposeAsync();
    }

    private sealed class Gate(HeldPlatform platform) : Interceptor
    {
        public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
            TRequest request,
            ServerCallContext context,
            UnaryServerMethod<TRequest, TResponse> continuation
        )
        {
            if (request is BatchGetSiteHazardsRequest { Sites: [{ NominalLifeYears: MarkedLife }, ..] })
            {
                platform._arrivals.Writer.TryWrite(true);
                await platform._released.Task;
            }

            return await continuation(request, context);
        }
    }
}
