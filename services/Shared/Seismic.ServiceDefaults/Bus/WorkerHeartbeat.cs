using MassTransit;
using Microsoft.Extensions.Hosting;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>Tells the Gateway that this worker lives, and which of its queues are empty.</summary>
internal sealed class WorkerHeartbeat(TaskSlots slots, MessageSender sender, IBusControl bus, Settings settings)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string worker = Guid.NewGuid().ToString("N");
        TimeSpan interval = settings.Heartbeat;
        for (TimeSpan wait = TimeSpan.FromSeconds(1); ; )
        {
            await Task.Delay(wait, stoppingToken);

            // A worker that is still connecting gets no tasks, which says nothing of its queues.
            if (bus.CheckHealth().Status == BusHealthStatus.Healthy)
            {
                await sender.TrySendAsync(
                    Queues.Events,
                    new WorkerSeen { Worker = worker, Queues = { slots.Report() } },
                    3 * interval,
                    stoppingToken
                );
                wait = interval;
            }
        }
    }
}

internal sealed class StopJobConsumer(TaskSlots slots) : IConsumer<StopJob>
{
    public Task Consume(ConsumeContext<StopJob> context)
    {
        slots.Stop(context.Message.Job);
        return Task.CompletedTask;
    }
}
