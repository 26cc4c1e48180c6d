using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Seismic.Core;

namespace Seismic.ServiceDefaults.Bus;

/// <param name="Consumer">Takes this service's commands.</param>
/// <param name="TaskUsesAllThreads">
/// If so it runs one task at a time from each queue; otherwise one for each thread.
/// </param>
internal sealed record WorkerRole(WorkerKind Kind, Type Consumer, bool TaskUsesAllThreads);

/// <param name="Slots">How many of its messages this process takes at once.</param>
internal sealed record Subscription(string Queue, Type Consumer, int Slots);

/// <summary>
/// The one place where a bus is made: on RabbitMQ, or in memory with the same consumers and serializer.
/// </summary>
internal static class BusSetup
{
    // The Gateway ends a task that keeps killing its worker well before this. The limit then clears it from the queue.
    private const int MostDeliveries = 12;

    /// <param name="broker">Null for the bus in memory.</param>
    /// <param name="events">The Gateway's subscription, if it runs in this process.</param>
    public static void AddBus(
        this IServiceCollection services,
        Settings settings,
        Broker? broker,
        IReadOnlyList<WorkerRole> workers,
        Subscription? events = null
    )
    {
        // MassTransit reports to its vendor by default. The variable overrides the code, so both are set.
        Environment.SetEnvironmentVariable("MASSTRANSIT_USAGE_TELEMETRY", "false");
        List<Subscription> tasks =
        [
            .. workers.SelectMany(
                _ => (bool[])[false, true],
                (worker, bulk) =>
                    new Subscription(
                        Queues.Tasks(worker.Kind, bulk),
                        worker.Consumer,
                        worker.TaskUsesAllThreads ? 1 : settings.Threads
                    )
            ),
        ];
        List<Subscription> all = events is null ? tasks : [.. tasks, events];

        // A service starts while the broker is down, and connects later. On stopping it hands its tasks back at once.
        services.Configure<MassTransitHostOptions>(host =>
        {
            host.WaitUntilStarted = broker is null;
            host.ConsumerStopTimeout = TimeSpan.FromMilliseconds(50);
            host.StopTimeout = TimeSpan.FromSeconds(10);
        });
        services.AddSingleton<MessageSender>();
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            foreach (
                Type consumer in all.Select(subscription => subscription.Consumer)
                    .Concat(tasks.Count > 0 ? [typeof(StopJobConsumer)] : [])
                    .Distinct()
            )
            {
                bus.AddConsumer(consumer);
            }

            if (broker is null)
            {
                bus.UsingInMemory(
                    (context, memory) => Configure(context, memory, all, tasks.Count > 0 ? Queues.Stops : null)
                );
                return;
            }

            bus.UsingRabbitMq(
                (context, rabbit) =>
                {
                    broker.Configure(rabbit);
                    Configure(context, rabbit, all, tasks.Count > 0 ? $"{Queues.Stops}-{Guid.NewGuid():N}" : null);
                }
            );
        });
        if (tasks.Count > 0)
        {
            services.AddSingleton(new TaskSlots(tasks)).AddSingleton<TaskRunner>().AddHostedService<WorkerHeartbeat>();
        }
    }

    /// <summary>
    /// The bus in memory stops only once it has delivered all that it has taken from its queues, and does not cancel
    /// those deliveries. They need no work: the next owner of their jobs sends the tasks again.
    /// </summary>
    public static bool IsLeftOver(this ConsumeContext message, IHostApplicationLifetime lifetime) =>
        lifetime.ApplicationStopping.IsCancellationRequested
        && message.ReceiveContext.InputAddress.Scheme == "loopback";

    private static void Configure(
        IBusRegistrationContext context,
        IBusFactoryConfigurator bus,
        List<Subscription> subscriptions,
        string? stopQueue
    )
    {
        var protobuf = new ProtobufSerializer();
        bus.ClearSerialization();
        bus.AddSerializer(protobuf);
        bus.AddDeserializer(protobuf, isDefault: true);
        foreach (Subscription subscription in subscriptions)
        {
            bus.ReceiveEndpoint(subscription.Queue, endpoint =>
            {
                if (endpoint is IRabbitMqReceiveEndpointConfigurator rabbit)
                {
                    rabbit.SetQuorumQueue();
                    rabbit.SetQueueArgument("x-delivery-limit", MostDeliveries);
                }

                Subscribe(context, endpoint, subscription);
            });
        }

        if (stopQueue is not null)
        {
            bus.ReceiveEndpoint(stopQueue, endpoint =>
            {
                if (endpoint is IRabbitMqReceiveEndpointConfigurator rabbit)
                {
                    // RabbitMQ 4.3 and later refuse a queue that is neither durable nor exclusive.
                    rabbit.Durable = true;
                    rabbit.AutoDelete = true;
                    rabbit.QueueExpiration = TimeSpan.FromMinutes(1);
                    rabbit.Bind(Queues.Stops);
                }

                Subscribe(context, endpoint, new Subscription(stopQueue, typeof(StopJobConsumer), 16));
            });
        }
    }

    // No error queue is kept: the job database knows every task that has not ended, and the Gateway sends a lost one
    // again.
    private static void Subscribe(
        IBusRegistrationContext context,
        IReceiveEndpointConfigurator endpoint,
        Subscription subscription
    )
    {
        endpoint.ConfigureConsumeTopology = false;
        endpoint.PublishFaults = false;
        endpoint.PrefetchCount = subscription.Slots;
        endpoint.ConcurrentMessageLimit = subscription.Slots;
        endpoint.DiscardFaultedMessages();
        endpoint.DiscardSkippedMessages();
        endpoint.ConfigureConsumer(context, subscription.Consumer);
    }
}
