using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Seismic.Core.Input;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.ServiceDefaults.Hosting;

/// <summary>What every process of the platform has: its ports, access check, logging, health and telemetry.</summary>
internal static class ServiceHost
{
    /// <param name="name">For telemetry.</param>
    /// <param name="detail">The least level of the platform's own messages that is logged.</param>
    public static WebApplicationBuilder CreateBuilder(
        string name,
        Settings settings,
        Listeners listeners,
        LogLevel detail
    )
    {
        // The empty builder reads no settings from the working folder, and none from the environment but ours.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(listeners.Open);
        builder
            .Logging.SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Seismic", detail)
            .AddFilter("Microsoft", LogLevel.None)
            .AddFilter("Grpc", LogLevel.Error)
            .AddFilter("MassTransit", detail < LogLevel.Warning ? LogLevel.Warning : LogLevel.Error)
            .AddSimpleConsole(format =>
            {
                format.SingleLine = true;
                format.UseUtcTimestamp = true;
                format.TimestampFormat = "yyyy-MM-ddTHH:mm:ss.fffZ ";
            })
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        builder
            .Services.AddSingleton(settings)
            .AddSingleton(settings.Home)
            .AddSingleton(listeners)
            .AddSingleton(TimeProvider.System)
            .AddRouting();
        builder.Services.AddSingleton(
            new ServiceToken(
                settings.Secret(Settings.ServiceTokenVariable) ?? settings.Required(Settings.ServiceTokenVariable)
            )
        );
        builder.Services.AddSeismicGrpc();
        builder.Services.AddHealthChecks();
        if (listeners.ServesGrpc)
        {
            builder.Services.AddGrpcReflection().AddGrpcHealthChecks();
        }

        builder.AddTelemetry(name, settings, listeners.ServesOperations);
        return builder;
    }

    public static WebApplication BuildService(this WebApplicationBuilder builder)
    {
        WebApplication app = builder.Build();
        Listeners listeners = app.Services.GetRequiredService<Listeners>();
        app.UseWhen(
            context => context.Features.Get<OperationsPort>() is not null,
            operations =>
            {
                operations.UseHealthChecks("/healthz", new HealthCheckOptions { Predicate = _ => false });
                operations.UseHealthChecks("/readyz", new HealthCheckOptions { ResponseWriter = Readiness.WriteAsync });
                if (listeners.ServesOperations)
                {
                    operations.UseOpenTelemetryPrometheusScrapingEndpoint();
                }

                operations.Run(context => Microsoft.AspNetCore.Http.Results.NotFound().ExecuteAsync(context));
            }
        );
        app.UseRouting();
        app.UseMiddleware<RequestMetrics>();
        app.UseMiddleware<AccessCheck>();
        if (listeners.ServesGrpc)
        {
            app.MapGrpcHealthChecksService().Needs(Role.Anyone);
            app.MapGrpcReflectionService().Needs(Role.Anyone);
        }

        return app;
    }

    /// <summary>Runs one service of the cluster until it is told to stop.</summary>
    /// <returns>2 for a bad setting, 1 for a port or store that cannot be opened.</returns>
    public static async Task<int> RunAsync(
        string name,
        int? grpcPort,
        int? httpPort,
        Action<IServiceCollection, Settings> add,
        Action<WebApplication> map
    )
    {
        try
        {
            var settings = Settings.FromEnvironment();
            var listeners = Listeners.From(settings, grpcPort, httpPort, operations: 0);
            WebApplicationBuilder builder = CreateBuilder(name, settings, listeners, LogLevel.Information);
            builder.Services.AddSingleton<IServiceChannels, ClusterChannels>();
            add(builder.Services, settings);
            await using WebApplication app = builder.BuildService();
            map(app);
            await app.RunAsync();
            return 0;
        }
        catch (OperationCanceledException)
        {
            return 0;
        }
        catch (Exception fault) when (fault is InvalidInputException or IOException)
        {
            await Console.Error.WriteLineAsync(fault.Message);
            return fault is IOException ? 1 : 2;
        }
    }

    public static Task<int> RunWorkerAsync(WorkerRole worker) =>
        RunAsync(
            Queues.NameOf(worker.Kind),
            null,
            null,
            (services, settings) => services.AddBus(settings, Broker.From(settings), [worker]),
            _ => { }
        );
}
