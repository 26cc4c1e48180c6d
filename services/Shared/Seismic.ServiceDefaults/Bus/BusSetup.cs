using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace Seismic.ServiceDefaults.Bus;

internal static class BusSetup
{
    public static void AddWorker<T>(this IBusRegistrationConfigurator bus, Core.WorkerKind worker) where T : class, IConsumer =>
        bus.AddConsumer<T>().Endpoint(endpoint => (endpoint.Name, endpoint.ConcurrentMessageLimit) = (Queues.Tasks(worker), 1));

    /// <summary>The in-memory bus of the embedded mode, with the same serializer that a broker would need.</summary>
    public static void AddEmbeddedBus(this IServiceCollection services, Action<IBusRegistrationConfigurator> addConsumers)
    {
        // MassTransit reports to its vendor by default. The variable overrides the code, so both are set.
        Environment.SetEnvironmentVariable("MASSTRANSIT_USAGE_TELEMETRY", "false");
        services.AddSingleton<TaskRunner>();
        services.Configure<MassTransitHostOptions>(host => (host.WaitUntilStarted, host.StopTimeout) = (true, TimeSpan.FromSeconds(10)));
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.SetKebabCaseEndpointNameFormatter();
            bus.AddConsumer<StopJobConsumer>();
            addConsumers(bus);

            // A fault would have to travel as JSON; a task reports its own failure instead.
            bus.AddConfigureEndpointsCallback((_, endpoint) => endpoint.PublishFaults = false);
            bus.UsingInMemory((context, memory) =>
            {
                var protobuf = new ProtobufSerializer();
                memory.ClearSerialization();
                memory.AddSerializer(protobuf);
                memory.AddDeserializer(protobuf, isDefault: true);
                memory.ConfigureEndpoints(context);
            });
        });
    }
}
