using Microsoft.EntityFrameworkCore;
using Seismic.Core;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Gateway.Jobs;

/// <summary>Counts the workers and the work on this Gateway's bus.</summary>
internal sealed class LoadReader(JobStore jobs, IJobOwner owner, JobSettings jobSettings, TimeProvider clock)
{
    public Task<int> WorkersAsync(WorkerKind worker, CancellationToken cancellation)
    {
        string queue = Queues.Tasks(worker, bulk: false);
        return jobs.ReadAsync(store => Living(store).CountAsync(row => row.Queue == queue, cancellation));
    }

    public async Task<GetLoadResponse> LoadAsync(CancellationToken cancellation)
    {
        await using JobsContext store = jobs.Open();
        string self = owner.Id;
        IQueryable<JobRow> open = store.Jobs.Where(job => job.State < JobState.Succeeded && job.Owner == self);
        var tasks = await store
            .Tasks.Where(task => task.Delivery < Delivery.Done && open.Any(job => job.Id == task.JobId))
            .GroupBy(task => new { task.Worker, Runs = task.Delivery == Delivery.Started })
            .Select(group => new { group.Key, Count = group.Count() })
            .ToListAsync(cancellation);
        var workers = await Living(store)
            .GroupBy(row => row.Queue)
            .Select(group => new { group.Key, Count = group.Count() })
            .ToDictionaryAsync(group => group.Key, group => group.Count, cancellation);
        return new GetLoadResponse
        {
            OpenJobs = await open.CountAsync(cancellation),
            Services =
            {
                Enum.GetValues<WorkerKind>()
                    .Select(worker => new ServiceLoad
                    {
                        Service = Queues.NameOf(worker),
                        Workers = workers.GetValueOrDefault(Queues.Tasks(worker, bulk: false)),
                        WaitingTasks = tasks
                            .Where(group => group.Key.Worker == worker && !group.Key.Runs)
                            .Sum(group => group.Count),
                        RunningTasks = tasks
                            .Where(group => group.Key.Worker == worker && group.Key.Runs)
                            .Sum(group => group.Count),
                    }),
            },
        };
    }

    private IQueryable<WorkerRow> Living(JobsContext store)
    {
        string self = owner.Id;
        long since = clock.After(-jobSettings.Lease);
        return store.Workers.Where(row => row.Owner == self && row.SeenAt >= since);
    }
}
