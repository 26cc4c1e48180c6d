using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Seismic.Core;

namespace Seismic.ServiceDefaults.Hosting;

/// <summary>
/// Traces by OTLP, and metrics by OTLP and Prometheus. Nothing leaves the process unless OTEL_EXPORTER_OTLP_ENDPOINT is
/// set.
/// </summary>
internal static class Telemetry
{
    public static void AddTelemetry(
        this WebApplicationBuilder builder,
        string service,
        Settings settings,
        bool isScraped
    )
    {
        builder.Services.AddMetrics();
        bool exports = settings.Text("OTEL_EXPORTER_OTLP_ENDPOINT") is not null;
        if (!exports && !isScraped)
        {
            return;
        }

        builder.Configuration.AddInMemoryCollection(
            settings
                .All.Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal))
                .Select(variable => KeyValuePair.Create(variable.Key, (string?)variable.Value))
        );
        OpenTelemetryBuilder telemetry = builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService($"seismic-{service}", serviceVersion: Product.Version))
            .WithMetrics(metrics =>
                metrics
                    .AddMeter(Instruments.Name)
                    .AddPrometheusExporter(prometheus => prometheus.ScrapeResponseCacheDurationMilliseconds = 0)
            );
        if (exports)
        {
            telemetry
                .UseOtlpExporter()
                .WithTracing(traces =>
                    traces
                        .AddSource(Instruments.Name, "MassTransit")
                        .SetSampler(new ParentBasedSampler(new CallsOnly()))
                        .AddAspNetCoreInstrumentation(server =>
                            server.Filter = context => context.Features.Get<OperationsPort>() is null
                        )
                        .AddHttpClientInstrumentation()
                );
        }
    }

    /// <summary>A trace starts at a call from outside, never at a heartbeat.</summary>
    private sealed class CallsOnly : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(samplingParameters.Kind == ActivityKind.Server);
    }
}
