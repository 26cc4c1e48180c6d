using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>
/// Plans the next stage of each job whose tasks are all done. That can take a while, so it plans several jobs side by
/// side, and holds a lease on each and no lock.
/// </summary>
internal sealed partial class StagePlanner(
    JobStore jobs,
    JobCoordinator coordinator,
    StageReader stages,
    InputLimiter limiter,
    IJobOwner owner,
    Signals signals,
    JobSettings jobSettings,
    TimeProvider clock,
    ILogger<StagePlanner> logger
) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(PlanningQueue.All.Select(queue => ServeAsync(queue, stoppingToken)));

    private async Task ServeAsync(PlanningQueue queue, CancellationToken stopping)
    {
        List<Planning> running = [];
        try
        {
            await StoreLoop.RunAsync(
                token => StartDueAsync(queue, running, token),
                signals.StageDue,
                Interval,
                logger,
                stopping
            );
        }
        finally
        {
            await Task.WhenAll(running.Select(planning => planning.Work));
        }
    }

    // One job of each organisation in a round.
    private async Task<bool> StartDueAsync(PlanningQueue queue, List<Planning> running, CancellationToken stopping)
    {
        List<string> organisations = await jobs.ReadAsync(store =>
            Due(store, queue).Select(job => job.Organisation).Distinct().ToListAsync(stopping)
        );
        foreach (string organisation in organisations)
        {
            await WaitForSlotAsync(queue, running);
            JobRow? job = await jobs.ReadAsync(store =>
                Due(store, queue)
                    .Where(row => row.Organisation == organisation)
                    .OrderBy(row => row.PlanAt)
                    .FirstOrDefaultAsync(stopping)
            );
            if (job is not null)
            {
                await StartAsync(job, running, stopping);
            }
        }

        return organisations.Count > 0;
    }

    private static async Task WaitForSlotAsync(PlanningQueue queue, List<Planning> running)
    {
        running.RemoveAll(planning => planning.Work.IsCompleted);
        if (running.Count >= queue.AtOnce)
        {
            await Task.WhenAny(running.Select(planning => planning.Work));
            running.RemoveAll(planning => planning.Work.IsCompleted);
        }
    }

    private IQueryable<JobRow> Due(JobsContext store, PlanningQueue queue)
    {
        string self = owner.Id;
        long now = clock.Now();
        return queue.Among(store.Jobs.AsNoTracking()).Where(job => job.PlanAt <= now && job.Owner == self);
    }

    private async Task StartAsync(JobRow job, List<Planning> running, CancellationToken stopping)
    {
        // A lease can lapse while this Gateway is too busy to renew it. The planning goes on, and is no new attempt.
        if (
            running.Exists(planning =>
                planning.Job == job.Id && planning.Stage == job.Stage && !planning.Work.IsCompleted
            )
        )
        {
            await PostponeAsync(job, jobSettings.Lease, job.Plannings, job.Plannings, stopping);
        }
        else if (await PostponeAsync(job, jobSettings.Lease, job.Plannings, job.Plannings + 1, stopping))
        {
            Task work = Task.Run(() => TryPlanAsync(job, stopping), CancellationToken.None);
            running.Add(new Planning(job.Id, job.Stage, work));
        }
    }

    /// <param name="plannings">
    /// The attempts that the job must have had; <paramref name="thereafter"/> replaces them.
    /// </param>
    /// <returns>False when another Gateway has taken the job on, or it has moved on.</returns>
    private async Task<bool> PostponeAsync(
        JobRow job,
        TimeSpan by,
        int plannings,
        int thereafter,
        CancellationToken cancellation
    )
    {
        string id = job.Id;
        int stage = job.Stage;
        long until = clock.After(by);
        Task<int> UpdateAsync(JobsContext store) =>
            store
                .Jobs.Where(row =>
                    row.Id == id && row.Stage == stage && row.PlanAt != null && row.Plannings == plannings
                )
                .ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.PlanAt, until).SetProperty(row => row.Plannings, thereafter),
                    cancellation
                );

        return await jobs.WriteAsync(UpdateAsync, cancellation) > 0;
    }

    // If not even its failure can be stored, the job is due again when its lease ends.
    private async Task TryPlanAsync(JobRow job, CancellationToken stopping)
    {
        using Activity? span = StoreLoop.Resume("plan", job.Trace);
        try
        {
            await PlanAsync(job, stopping);
        }
        catch (Exception fault)
        {
            if (!stopping.IsCancellationRequested)
            {
                StoreLoop.Report(logger, fault);
            }
        }
    }

    private async Task PlanAsync(JobRow job, CancellationToken stopping)
    {
        Task AbandonAsync(Words cause, params IEnumerable<Problem> problems)
        {
            var failure = new JobFailure { MessageWords = cause, Problems = { problems } };
            return coordinator.HandleAsync(job.Id, new JobEvent.Abandoned(job.Stage, failure), stopping);
        }

        using var lease = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        using var permit = InputPermit.ForPlanning(limiter);
        Task holding = HoldAsync(job, lease);
        try
        {
            if (job.Plannings >= JobMachine.MostAttempts)
            {
                await AbandonAsync(
                    Words.Of(
                        "job.planning_crashes",
                        $"{job.Plannings} Gateways stopped while they planned this job: it may be too large "
                            + $"for their memory."
                    )
                );
                return;
            }

            await permit.GrowAsync(job.InputBytes, lease.Token);
            Stage next = await stages.NextStageAsync(job, lease.Token);
            await coordinator.BeginAsync(job.Id, job.Stage, next, stopping);
        }
        catch (InvalidInputException fault)
        {
            await AbandonAsync(Words.Join("\n", fault.Problems.Select(InvalidInputException.InWords)), fault.Problems);
        }
        catch (Exception fault) when (lease.IsCancellationRequested || IsWorthWaitingOut(fault, job))
        {
            await lease.CancelAsync();
            await PostponeAsync(job, Interval, job.Plannings + 1, job.Plannings, CancellationToken.None);
        }
        catch (Exception fault)
        {
            LogFault(fault, job.Id);
            string cause = fault.GetBaseException().Message;
            await AbandonAsync(Words.Of("job.planning_failed", $"the job's next stage could not be planned: {cause}"));
        }
        finally
        {
            await lease.CancelAsync();
            await holding.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    // A job waits for a full or read-only store however long that takes.
    private bool IsWorthWaitingOut(Exception fault, JobRow job)
    {
        bool isOutage = CallPolicy.IsOutage(fault) || RpcFaults.IsStoreOutage(fault);
        return jobs.Diagnose(fault) is not null
            || (isOutage && job.StageChangedAt > clock.After(-jobSettings.Patience));
    }

    // Renews the lease, and gives up the work once the job is cancelled or in other hands.
    private async Task HoldAsync(JobRow job, CancellationTokenSource lease)
    {
        do
        {
            await Task.Delay(jobSettings.Heartbeat, lease.Token);
        } while (await PostponeAsync(job, jobSettings.Lease, job.Plannings + 1, job.Plannings + 1, lease.Token));
        await lease.CancelAsync();
    }

    [LoggerMessage(LogLevel.Error, "The next stage of job {Job} could not be planned")]
    private partial void LogFault(Exception fault, string job);

    private sealed record Planning(string Job, int Stage, Task Work);
}
