using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Gateway.Api;
using Seismic.Gateway.Api.Json;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Keys;
using Seismic.Gateway.Operations;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Gateway;

internal static class GatewayHost
{
    public const int HttpPort = 8080;

    /// <summary>
    /// Call this before the bus is added, so that the database is ready when the first message comes.
    /// </summary>
    public static void AddStore<TStore>(this IServiceCollection services)
        where TStore : JobStore
    {
        services
            .AddSingleton<JobStore, TStore>()
            .AddSingleton<KeyRing>()
            .AddSingleton<IKeyRing>(provider => provider.GetRequiredService<KeyRing>())
            .AddHostedService<GatewayStart>();
        services.AddHealthChecks().AddCheck<StoreHealth>("database");
    }

    /// <param name="atOnce">How many events are stored side by side.</param>
    public static Subscription Events(int atOnce) => new(Queues.Events, typeof(TaskEventsConsumer), atOnce);

    /// <summary>Call this after the bus is added, so that no command is sent before its consumer listens.</summary>
    public static void AddJobs(this IServiceCollection services, Func<IJobOwner> owner)
    {
        services
            .AddSingleton(_ => owner())
            .AddSingleton<JobSettings>()
            .AddSingleton<Signals>()
            .AddSingleton<JobReader>()
            .AddSingleton<LoadReader>()
            .AddSingleton<StageReader>();
        services.AddSingleton<JobMetrics>().AddSingleton<JobIntake>().AddSingleton<JobCoordinator>();
        services.AddHostedService<StagePlanner>().AddHostedService<OutboxDispatcher>().AddHostedService<Watchdog>();
        services.AddHostedService<DatabaseMetrics>();
    }

    public static void AddJsonApi(this IServiceCollection services) => JsonApi.AddTo(services);

    /// <summary>For a cluster's Gateway, whose broker and Hazard service are other processes.</summary>
    public static void AddDependencyWatch(this IServiceCollection services) => DependencyWatch.AddTo(services);

    public static void MapKeys(this IEndpointRouteBuilder routes) =>
        routes.MapGrpcService<KeyEndpoint>().Needs(Role.OrganisationAdmin);

    public static void MapJobs(this WebApplication routes)
    {
        if (routes.Services.GetRequiredService<Listeners>().ServesHttp)
        {
            JsonApi.UseIn(routes);
        }

        // A bad limit is refused at the start, not at the first job.
        routes.Services.GetRequiredService<JobIntake>();
        routes.MapGrpcService<JobEndpoint>();
        routes.MapGrpcService<PortfolioEndpoint>();
        routes.MapGrpcService<WorkerEndpoint>().Needs(Role.Platform);
        routes.MapJobFiles();
    }
}
