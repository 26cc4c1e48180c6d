using System.Diagnostics;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Gateway.Jobs;

/// <summary>Sends the saved commands. One may be sent twice, which its job ignores; none is lost.</summary>
internal sealed partial class OutboxDispatcher(
    JobStore jobs,
    FairShare fairShare,
    Signals signals,
    MessageSender sender,
    JobSettings jobSettings,
    TimeProvider clock,
    ILogger<OutboxDispatcher> logger
) : BackgroundService
{
    private const int Batch = 32;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        StoreLoop.RunAsync(DispatchAsync, signals.TaskReady, Interval, logger, stoppingToken);

    private async Task<bool> DispatchAsync(CancellationToken cancellation)
    {
        string claim = Guid.NewGuid().ToString("N");
        long now = clock.Now();
        long expiry = clock.After(jobSettings.Lease);

        async Task ClaimAndSendAsync(IGrouping<string, DueTask> ofJob)
        {
            string id = ofJob.Key;
            string[] keys = [.. ofJob.Select(task => task.Key)];
            Task<int> ClaimAsync(JobsContext store) =>
                store
                    .Tasks.Where(task => task.Delivery == Delivery.Ready && task.SendAt <= now)
                    .Where(task => task.JobId == id && keys.Contains(task.Key))
                    .ExecuteUpdateAsync(
                        set => set.SetProperty(task => task.SendAt, expiry).SetProperty(task => task.Claim, claim),
                        cancellation
                    );

            if (await UpdateAsync(id, ClaimAsync, cancellation) > 0)
            {
                using Activity? span = StoreLoop.Resume("dispatch", ofJob.First().Trace);
                await SendAsync(id, claim, cancellation);
            }
        }

        // A job at a time, so that two Gateways never hold locks that the other waits for.
        List<DueTask> due = await fairShare.ChooseAsync(now, Batch, cancellation);
        await Task.WhenAll(due.GroupBy(task => task.JobId).Select(ClaimAndSendAsync));
        return due.Count >= Batch;
    }

    private static IMessage Parse(string commandType, byte[] command) =>
        TasksReflection.Descriptor.FindTypeByName<MessageDescriptor>(commandType).Parser.ParseFrom(command);

    private async Task SendAsync(string id, string claim, CancellationToken cancellation)
    {
        IQueryable<TaskRow> Claimed(JobsContext store) =>
            store.Tasks.Where(task => task.Delivery == Delivery.Ready && task.JobId == id && task.Claim == claim);
        var claimed = await jobs.ReadAsync(store =>
            (
                from task in Claimed(store)
                join message in store.TaskMessages
                    on new { task.JobId, task.Key } equals new { message.JobId, message.Key }
                orderby task.Sequence
                select new
                {
                    task.Key,
                    task.Worker,
                    task.Bulk,
                    message.CommandType,
                    message.Command,
                }
            ).ToListAsync(cancellation)
        );
        Exception?[] faults = await Task.WhenAll(
            claimed.Select(task =>
                sender.TrySendAsync(
                    Queues.Tasks(task.Worker, task.Bulk),
                    Parse(task.CommandType, task.Command),
                    null,
                    cancellation
                )
            )
        );

        // One that was not confirmed, as when no worker has yet made its queue, is tried again shortly.
        string[] sent = [.. claimed.Where((_, index) => faults[index] is null).Select(task => task.Key)];
        long now = clock.Now();
        long retry = clock.After(jobSettings.Heartbeat);
        await UpdateAsync(
            id,
            store =>
                Claimed(store)
                    .ExecuteUpdateAsync(
                        set =>
                            set.SetProperty(
                                    task => task.Delivery,
                                    task => sent.Contains(task.Key) ? Delivery.Sent : Delivery.Ready
                                )
                                .SetProperty(task => task.HeardAt, task => sent.Contains(task.Key) ? now : task.HeardAt)
                                .SetProperty(task => task.SendAt, retry),
                        cancellation
                    ),
            cancellation
        );
        if (faults.FirstOrDefault(fault => fault is not null) is { } first)
        {
            LogUnsent(id, first.GetBaseException().Message);
        }
    }

    private Task<int> UpdateAsync(string id, Func<JobsContext, Task<int>> update, CancellationToken cancellation) =>
        jobs.WriteAsync(
            async store => await store.LockAsync(id, cancellation) is null ? 0 : await update(store),
            cancellation
        );

    [LoggerMessage(LogLevel.Warning, "Tasks of job {Job} could not be sent yet: {Cause}")]
    private partial void LogUnsent(string job, string cause);
}
