using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core;
using Seismic.Core.Messages;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>
/// Finds the tasks that nothing else would move: lost with a broker or a process, or waiting for a service that never
/// comes.
/// </summary>
internal sealed partial class Watchdog(
    JobStore jobs,
    JobCoordinator coordinator,
    IJobOwner owner,
    Signals signals,
    JobSettings jobSettings,
    TimeProvider clock,
    ILogger<Watchdog> logger
) : BackgroundService
{
    private const int Batch = 256;

    private long _watchingSince;
    private long _lastInspection;
    private long _attemptsResetAt;

    // A command that a full disk has ended may be run many times before there is room.
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        try
        {
            await ResetAttemptsAfterStoreFaultAsync(cancellationToken);
        }
        catch (Exception fault) when (RpcFaults.IsStoreOutage(fault))
        {
            // Not even that fits, so this attempt counts.
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Most commands end before their first round would have found anything.
        await Task.Delay(owner.AdoptsOrphans ? TimeSpan.Zero : jobSettings.Heartbeat, stoppingToken);
        await StoreLoop.RunAsync(InspectAsync, new Signal(), jobSettings.Heartbeat, logger, stoppingToken);
    }

    private async Task<bool> InspectAsync(CancellationToken cancellation)
    {
        if (jobs.FaultSince(_attemptsResetAt) is { } fault)
        {
            LogStoreFault(fault.Message);
            await ResetAttemptsAfterStoreFaultAsync(cancellation);
        }

        if (owner.AdoptsOrphans)
        {
            await AdoptOrphansAsync(cancellation);
        }

        string self = owner.Id;
        long longAgo = clock.After(-jobSettings.Patience);
        await jobs.WriteAsync(
            store => store.Workers.Where(worker => worker.SeenAt < longAgo).ExecuteDeleteAsync(cancellation),
            cancellation
        );

        // A Gateway that was asleep, or had no database, could not have heard the workers.
        _watchingSince = _lastInspection < clock.After(-2 * jobSettings.Lease) ? clock.Now() : _watchingSince;
        _lastInspection = clock.Now();
        Dictionary<string, long> emptyAt = await jobs.ReadAsync(store =>
            store
                .Workers.Where(worker => worker.Owner == self)
                .GroupBy(worker => worker.Queue)
                .Select(queue => new { queue.Key, IdleAt = queue.Max(worker => worker.IdleAt) })
                .ToDictionaryAsync(queue => queue.Key, queue => queue.IdleAt, cancellation)
        );
        foreach (WorkerKind worker in Enum.GetValues<WorkerKind>())
        {
            foreach (bool bulk in (bool[])[false, true])
            {
                if (emptyAt.TryGetValue(Queues.Tasks(worker, bulk), out long empty))
                {
                    await ResendLostAsync(worker, bulk, empty, longAgo, cancellation);
                }
                else if (_watchingSince < longAgo)
                {
                    await FailUnservedAsync(worker, bulk, longAgo, cancellation);
                }
            }
        }

        return false;
    }

    // A task is lost if its queue has been empty since well after the task was last heard of. A long queue alone proves
    // nothing.
    private async Task ResendLostAsync(
        WorkerKind worker,
        bool bulk,
        long emptyAt,
        long longAgo,
        CancellationToken cancellation
    )
    {
        long silence = (long)jobSettings.Lease.TotalMilliseconds;
        long quietSince = Math.Max(longAgo, clock.Now() - silence);
        long before = Math.Min(quietSince, emptyAt - silence);
        if (before <= 0)
        {
            return;
        }

        foreach (TaskRow task in await SilentAsync(worker, bulk, Delivery.Sent, before, cancellation))
        {
            await coordinator.HandleAsync(task.JobId, new JobEvent.Lost(task.Key, task.Losses), cancellation);
        }
    }

    private async Task FailUnservedAsync(WorkerKind worker, bool bulk, long longAgo, CancellationToken cancellation)
    {
        double patience = jobSettings.Patience.TotalSeconds;
        var cause = Words.Of(
            "job.no_worker",
            $"no {Queues.NameOf(worker)} worker has been heard from for {patience} s ({JobSettings.PatienceVariable})."
        );
        var failure = new JobFailure { MessageWords = cause };
        foreach (TaskRow task in await SilentAsync(worker, bulk, Delivery.Ready, longAgo, cancellation))
        {
            await coordinator.HandleAsync(task.JobId, new JobEvent.Failed(task.Key, failure), cancellation);
        }
    }

    /// <summary>
    /// The open tasks of a queue that have come at least so far, and were last heard of before a time.
    /// </summary>
    private Task<List<TaskRow>> SilentAsync(
        WorkerKind worker,
        bool bulk,
        Delivery first,
        long before,
        CancellationToken cancellation
    )
    {
        string self = owner.Id;
        return jobs.ReadAsync(store =>
            store
                .Tasks.AsNoTracking()
                .Where(task => task.Delivery >= first && task.Delivery < Delivery.Done)
                .Where(task => task.Worker == worker && task.Bulk == bulk && task.HeardAt < before)
                .Where(task => store.Jobs.Any(job => job.Id == task.JobId && job.Owner == self))
                .OrderBy(task => task.HeardAt)
                .Take(Batch)
                .ToListAsync(cancellation)
        );
    }

    // A task whose output could not be stored has not crashed its worker, nor been lost, and its job must not fail for
    // that.
    private async Task ResetAttemptsAfterStoreFaultAsync(CancellationToken cancellation)
    {
        string self = owner.Id;
        long now = Stopwatch.GetTimestamp();
        if (jobs.FaultSince(_attemptsResetAt) is null)
        {
            return;
        }

        await jobs.WriteAsync(
            store =>
                store
                    .Tasks.Where(task => task.Delivery < Delivery.Done && (task.Attempts != "" || task.Losses > 0))
                    .Where(task => store.Jobs.Any(job => job.Id == task.JobId && job.Owner == self))
                    .ExecuteUpdateAsync(
                        set => set.SetProperty(task => task.Attempts, "").SetProperty(task => task.Losses, 0),
                        cancellation
                    ),
            cancellation
        );
        _attemptsResetAt = now;
    }

    [LoggerMessage(LogLevel.Error, "Jobs are waiting: {Cause}")]
    private partial void LogStoreFault(string cause);

    // The bus of a dead owner took its commands with it: those with no output yet are sent again.
    private async Task AdoptOrphansAsync(CancellationToken cancellation)
    {
        string self = owner.Id;
        long now = clock.Now();
        List<string> others = await jobs.ReadAsync(store =>
            store
                .Jobs.Where(job => job.State < JobState.Succeeded && job.Owner != self)
                .Select(job => job.Owner)
                .Distinct()
                .ToListAsync(cancellation)
        );
        foreach (string dead in others.Where(owner.HasDied))
        {
            await jobs.WriteAsync(
                async store =>
                {
                    IQueryable<JobRow> orphans = store.Jobs.Where(job =>
                        job.State < JobState.Succeeded && job.Owner == dead
                    );
                    await store
                        .Tasks.Where(task =>
                            task.Delivery > Delivery.Held
                            && task.Delivery < Delivery.Done
                            && orphans.Any(job => job.Id == task.JobId)
                        )
                        .ExecuteUpdateAsync(
                            set =>
                                set.SetProperty(task => task.Delivery, Delivery.Ready)
                                    .SetProperty(task => task.SendAt, now)
                                    .SetProperty(task => task.HeardAt, now),
                            cancellation
                        );
                    return await orphans.ExecuteUpdateAsync(
                        set =>
                            set.SetProperty(job => job.Owner, self)
                                .SetProperty(job => job.PlanAt, job => job.PlanAt == null ? null : now)
                                .SetProperty(job => job.StageChangedAt, now),
                        cancellation
                    );
                },
                cancellation
            );
            signals.TaskReady.Raise();
            signals.StageDue.Raise();
        }
    }
}
