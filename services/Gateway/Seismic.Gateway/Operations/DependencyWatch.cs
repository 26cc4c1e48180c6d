using System.Diagnostics.Metrics;
using Grpc.Core;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Hosting;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Operations;

/// <summary>
/// Shows whether a cluster's Gateway reaches the broker and the Hazard service. It stays ready without them: it still
/// serves results, and every other Gateway would lack them too.
/// </summary>
internal sealed partial class DependencyWatch(
    IServiceChannels channels,
    IBusControl bus,
    Settings settings,
    IMeterFactory meters,
    ILogger<DependencyWatch> logger
) : BackgroundService
{
    private const string Broker = "broker";
    private const string Hazard = "hazard";
    private const string NotAsked = "has not answered yet";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <summary>Null while it answers.</summary>
    private volatile string? _hazardFault = NotAsked;

    private bool BrokerIsUp => bus.CheckHealth().Status == BusHealthStatus.Healthy;

    public static void AddTo(IServiceCollection services)
    {
        services.AddSingleton<DependencyWatch>();
        services.AddHostedService(provider => provider.GetRequiredService<DependencyWatch>());
        services.PostConfigure<HealthCheckServiceOptions>(health =>
        {
            // MassTransit's own check would fail /readyz.
            health.Registrations.Remove(health.Registrations.Single(check => check.Tags.Contains("masstransit")));
            health.Registrations.Add(Advisory(Broker, watch => watch.BrokerFault()));
            health.Registrations.Add(Advisory(Hazard, watch => watch.HazardFault()));
        });
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        meters
            .Meter()
            .CreateObservableGauge(
                "seismic.dependency.up",
                Measure,
                description: "1 while this Gateway reaches the dependency, else 0."
            );
        while (true)
        {
            string? fault = await AskHazardAsync(stoppingToken);
            if (fault is not null && fault != _hazardFault)
            {
                LogHazardDown(fault);
            }
            else if (fault is null && _hazardFault is not (null or NotAsked))
            {
                LogHazardUp();
            }

            _hazardFault = fault;
            await Task.Delay(settings.Heartbeat, stoppingToken);
        }
    }

    private static HealthCheckRegistration Advisory(string name, Func<DependencyWatch, string?> fault) =>
        new(
            name,
            provider => new Check(fault(provider.GetRequiredService<DependencyWatch>())),
            HealthStatus.Degraded,
            [Readiness.Advisory]
        );

    private static Measurement<int> Up(string dependency, bool isUp) =>
        new(isUp ? 1 : 0, new KeyValuePair<string, object?>("dependency", dependency));

    private IEnumerable<Measurement<int>> Measure() => [Up(Broker, BrokerIsUp), Up(Hazard, _hazardFault is null)];

    private string? BrokerFault() => BrokerIsUp ? null : "is not connected, so jobs are accepted and wait.";

    private string? HazardFault() => _hazardFault is { } fault ? $"{fault}, so no building is accepted." : null;

    // An empty batch costs nothing and, unlike a health check, proves the service token too.
    private async Task<string?> AskHazardAsync(CancellationToken stopping)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        limit.CancelAfter(Patience);
        try
        {
            var hazard = new HazardService.HazardServiceClient(channels.Hazard);
            await hazard.BatchGetSiteHazardsAsync(new BatchGetSiteHazardsRequest(), cancellationToken: limit.Token);
            return null;
        }
        catch (RpcException fault)
        {
            return $"does not answer ({fault.StatusCode})";
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            return $"does not answer within {Patience.TotalSeconds} s";
        }
    }

    [LoggerMessage(LogLevel.Warning, "The Hazard service {Fault}, so no building is accepted")]
    private partial void LogHazardDown(string fault);

    [LoggerMessage(LogLevel.Information, "The Hazard service answers again")]
    private partial void LogHazardUp();

    private sealed class Check(string? fault) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken
        ) => Task.FromResult(fault is null ? HealthCheckResult.Healthy() : HealthCheckResult.Degraded(fault));
    }
}
