using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Polly;
using Polly.Retry;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

internal sealed class TaskEventsConsumer(
    JobCoordinator coordinator,
    JobStore jobs,
    IJobOwner owner,
    IHostApplicationLifetime lifetime,
    TimeProvider clock
)
    : IConsumer<TaskStarted>,
        IConsumer<TaskReturned>,
        IConsumer<TaskProgressed>,
        IConsumer<TaskCompleted>,
        IConsumer<TaskFailed>,
        IConsumer<WorkerSeen>
{
    // While the database is down an event stays unacknowledged, and so safe in its queue.
    private static readonly ResiliencePipeline UntilStored = new ResiliencePipelineBuilder()
        .AddRetry(
            new RetryStrategyOptions
            {
                ShouldHandle = attempt => ValueTask.FromResult(RpcFaults.IsStoreOutage(attempt.Outcome.Exception)),
                MaxRetryAttempts = 600,
                BackoffType = DelayBackoffType.Exponential,
                Delay = TimeSpan.FromMilliseconds(50),
                MaxDelay = TimeSpan.FromSeconds(1),
            }
        )
        .Build();

    public Task Consume(ConsumeContext<TaskStarted> context) =>
        Handle(context, context.Message.Task, new JobEvent.Started(context.Message.Task.Key, context.Message.Attempt));

    public Task Consume(ConsumeContext<TaskReturned> context) =>
        Handle(context, context.Message.Task, new JobEvent.Returned(context.Message.Task.Key, context.Message.Attempt));

    public Task Consume(ConsumeContext<TaskProgressed> context) =>
        Handle(
            context,
            context.Message.Task,
            new JobEvent.Progressed(context.Message.Task.Key, context.Message.Fraction)
        );

    public Task Consume(ConsumeContext<TaskFailed> context) =>
        Handle(context, context.Message.Task, new JobEvent.Failed(context.Message.Task.Key, context.Message.Failure));

    public Task Consume(ConsumeContext<TaskCompleted> context) =>
        Store(context, token => coordinator.CompleteAsync(context.Message, token));

    public Task Consume(ConsumeContext<WorkerSeen> context) =>
        Store(context, token => jobs.WriteAsync(store => NoteAsync(store, context.Message, token), token));

    /// <returns>How many of the worker's queues were known.</returns>
    private async Task<int> NoteAsync(JobsContext store, WorkerSeen seen, CancellationToken cancellation)
    {
        string id = seen.Worker;
        long now = clock.Now();
        Dictionary<string, WorkerRow> known = await store
            .Workers.Where(row => row.Id == id)
            .ToDictionaryAsync(row => row.Queue, cancellation);
        foreach (QueueSeen queue in seen.Queues)
        {
            if (!known.TryGetValue(queue.Queue, out WorkerRow? row))
            {
                row = new WorkerRow
                {
                    Id = id,
                    Queue = queue.Queue,
                    Owner = owner.Id,
                };
                store.Add(row);
            }

            row.SeenAt = now;
            row.Slots = queue.Slots;
            if (queue.Idle)
            {
                row.IdleAt = now;
            }
        }

        return known.Count;
    }

    private Task Store(ConsumeContext context, Func<CancellationToken, Task> write) =>
        UntilStored
            .ExecuteAsync(
                async token =>
                {
                    try
                    {
                        await write(token);
                    }
                    catch (Exception fault) when (RpcFaults.IsStoreOutage(fault) && context.IsLeftOver(lifetime))
                    {
                        // Waiting for the store would keep the process from ending.
                    }
                },
                context.CancellationToken
            )
            .AsTask();

    private Task Handle(ConsumeContext context, TaskId task, JobEvent happened) =>
        Store(context, token => coordinator.HandleAsync(task.Job, happened, token));
}
