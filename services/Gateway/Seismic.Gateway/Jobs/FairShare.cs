using Microsoft.EntityFrameworkCore;
using Seismic.Core;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Gateway.Jobs;

/// <param name="Trace">Of its job's submission.</param>
internal sealed record DueTask(string JobId, string Key, string? Trace);

/// <summary>
/// Chooses the tasks to send. A queue is first come, first served, so an organisation may have only a few tasks on
/// each: the next of another organisation then waits for those, and not for all that the first has submitted.
/// </summary>
/// <param name="ownWorkers">Those of the embedded mode, which are known before their first heartbeat.</param>
internal sealed class FairShare(
    JobStore jobs,
    IJobOwner owner,
    JobSettings jobSettings,
    TimeProvider clock,
    TaskSlots? ownWorkers = null
)
{
    // One that runs and one that waits, so that no worker is idle while the next is sent.
    private const int TasksPerSlot = 2;

    /// <param name="most">For each organisation and queue.</param>
    public Task<List<DueTask>> ChooseAsync(long now, int most, CancellationToken cancellation) =>
        jobs.ReadAsync(store => ChooseAsync(store, now, most, cancellation));

    private async Task<List<DueTask>> ChooseAsync(JobsContext store, long now, int most, CancellationToken cancellation)
    {
        string self = owner.Id;
        var open =
            from task in store.Tasks
            where task.Delivery >= Delivery.Ready && task.Delivery < Delivery.Done
            join job in store.Jobs on task.JobId equals job.Id
            where job.Owner == self
            let isDue = task.Delivery == Delivery.Ready && task.SendAt <= now
            select new
            {
                Task = task,
                job.Organisation,
                job.Trace,
                IsDue = isDue,
            };
        var shares = await open.GroupBy(each => new
            {
                each.Organisation,
                each.Task.Worker,
                each.Task.Bulk,
            })
            .Select(share => new
            {
                share.Key,
                All = share.Count(),
                Due = share.Count(each => each.IsDue),
            })
            .Where(share => share.Due > 0)
            .ToListAsync(cancellation);
        List<DueTask> chosen = [];
        Dictionary<string, int> slots = shares.Count == 0 ? [] : await SlotsAsync(store, cancellation);
        foreach (var share in shares)
        {
            string organisation = share.Key.Organisation;
            WorkerKind worker = share.Key.Worker;
            bool bulk = share.Key.Bulk;
            int allowed = TasksPerSlot * Math.Max(1, slots.GetValueOrDefault(Queues.Tasks(worker, bulk)));
            int room = Math.Min(most, allowed - (share.All - share.Due));
            if (room > 0)
            {
                chosen.AddRange(
                    await open.Where(each => each.IsDue && each.Organisation == organisation)
                        .Where(each => each.Task.Worker == worker && each.Task.Bulk == bulk)
                        .OrderBy(each => each.Task.HeardAt)
                        .ThenBy(each => each.Task.JobId)
                        .ThenBy(each => each.Task.Sequence)
                        .Take(room)
                        .Select(each => new DueTask(each.Task.JobId, each.Task.Key, each.Trace))
                        .ToListAsync(cancellation)
                );
            }
        }

        return chosen;
    }

    /// <summary>How many tasks of each queue the living workers take at once.</summary>
    private async Task<Dictionary<string, int>> SlotsAsync(JobsContext store, CancellationToken cancellation)
    {
        if (ownWorkers is not null)
        {
            return ownWorkers.Queues.ToDictionary(queue => queue.Queue, queue => queue.Slots);
        }

        string self = owner.Id;
        long since = clock.After(-jobSettings.Lease);
        return await store
            .Workers.Where(worker => worker.Owner == self && worker.SeenAt >= since)
            .GroupBy(worker => worker.Queue)
            .Select(queue => new { queue.Key, Slots = queue.Sum(worker => worker.Slots > 0 ? worker.Slots : 1) })
            .ToDictionaryAsync(queue => queue.Key, queue => queue.Slots, cancellation);
    }
}
