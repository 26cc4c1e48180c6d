using System.Diagnostics;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>Plans the next stage of each job whose tasks are all done. That can take a while, so it holds a lease on the job and no lock.</summary>
internal sealed partial class StagePlanner(
    JobStore jobs,
    JobCoordinator coordinator,
    LoadReader load,
    InputLimiter limiter,
    IJobOwner owner,
    IServiceChannels channels,
    Signals signals,
    JobSettings jobSettings,
    TimeProvider clock,
    ILogger<StagePlanner> logger
) : BackgroundService
{
    private const int OutputsPerRead = 16;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    // Each has a planner apart, so that no single building waits for a portfolio, and no portfolio for a large input.
    private static readonly Expression<Func<JobRow, bool>>[] Groups =
    [
        job => job.Kind <= JobKind.Check,
        job => job.Kind > JobKind.Check && job.InputBytes <= InputLimiter.MediumBytes,
        job => job.Kind > JobKind.Check && job.InputBytes > InputLimiter.MediumBytes,
    ];

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(
            Groups.Select(group =>
                StoreLoop.RunAsync(
                    token => PlanDueAsync(group, token),
                    signals.StageDue,
                    Interval,
                    logger,
                    stoppingToken
                )
            )
        );

    // One job of each organisation in a round.
    private async Task<bool> PlanDueAsync(Expression<Func<JobRow, bool>> group, CancellationToken cancellation)
    {
        string self = owner.Id;
        long now = clock.Now();
        IQueryable<JobRow> Due(JobsContext store) =>
            store.Jobs.AsNoTracking().Where(job => job.PlanAt <= now && job.Owner == self).Where(group);
        List<string> organisations = await jobs.ReadAsync(store =>
            Due(store).Select(job => job.Organisation).Distinct().ToListAsync(cancellation)
        );
        foreach (string organisation in organisations)
        {
            JobRow? job = await jobs.ReadAsync(store =>
                Due(store)
                    .Where(row => row.Organisation == organisation)
                    .OrderBy(row => row.PlanAt)
                    .FirstOrDefaultAsync(cancellation)
            );
            if (job is not null && await PostponeAsync(job, jobSettings.Lease, job.Plannings, job.Plannings + 1, cancellation))
            {
                using Activity? span = StoreLoop.Resume("plan", job.Trace);
                await PlanAsync(job, cancellation);
            }
        }

        return organisations.Count > 0;
    }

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
        return await jobs.WriteAsync(
                store =>
                    store
                        .Jobs.Where(row =>
                            row.Id == id && row.Stage == stage && row.PlanAt != null && row.Plannings == plannings
                        )
                        .ExecuteUpdateAsync(
                            set =>
                                set.SetProperty(row => row.PlanAt, until).SetProperty(row => row.Plannings, thereafter),
                            cancellation
                        ),
                cancellation
            ) > 0;
    }

    private async Task PlanAsync(JobRow job, CancellationToken stopping)
    {
        Task AbandonAsync(string cause, IEnumerable<Problem> problems) =>
            coordinator.HandleAsync(
                job.Id,
                new JobEvent.Abandoned(job.Stage, new JobFailure { MessageWords = cause, Problems = { problems } }),
                stopping
            );
        using var lease = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        using var permit = new InputPermit(limiter, Timeout.InfiniteTimeSpan);
        Task holding = HoldAsync(job, lease);
        try
        {
            // Each planner has one job at a time, which is limit enough for all but the large inputs.
            if (job.InputBytes > InputLimiter.MediumBytes)
            {
                await permit.GrowAsync(job.InputBytes, lease.Token);
            }

            await (
                job.Plannings >= JobMachine.MostAttempts
                    ? AbandonAsync(
                        $"{job.Plannings} Gateways stopped while they planned this job: it may be too large for their memory.",
                        []
                    )
                    : coordinator.BeginAsync(job.Id, job.Stage, await NextStageAsync(job, lease.Token), stopping)
            );
        }
        catch (InvalidInputException fault)
        {
            await AbandonAsync(fault.Message, fault.Problems);
        }
        catch (Exception fault) when (lease.IsCancellationRequested || IsWorthWaitingOut(fault, job))
        {
            await lease.CancelAsync();
            await PostponeAsync(job, Interval, job.Plannings + 1, job.Plannings, CancellationToken.None);
        }
        catch (Exception fault)
        {
            LogFault(fault, job.Id);
            await AbandonAsync($"the job's next stage could not be planned: {fault.GetBaseException().Message}", []);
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
        return jobs.Diagnose(fault) is not null || (isOutage && job.StageChangedAt > clock.After(-jobSettings.Patience));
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

    private async Task<Stage> NextStageAsync(JobRow job, CancellationToken cancellation)
    {
        var plan = JobPlan.For(await jobs.ReadAsync(store => StoredInput.ReadAsync(store, job.Id, cancellation)));
        var content = await jobs.ReadAsync(store =>
            store
                .Contents.Where(row => row.JobId == job.Id)
                .Select(row => new
                {
                    row.Site,
                    row.Notes,
                    row.Result,
                })
                .SingleAsync(cancellation)
        );
        var input = new StageInput(
            job.Id,
            job.Stage,
            content.Site is null ? null : SiteHazard.Parser.ParseFrom(content.Site),
            content.Notes,
            OutputsAsync(job.Id, cancellation),
            () => load.WorkersAsync(WorkerKind.Pushover, cancellation),
            channels
        );
        return content.Result is { } earlier
            ? plan.Conclude(input, Compression.Unpack(JobResult.Parser, earlier))
            : await Task.Run(() => plan.NextAsync(input, cancellation), cancellation);
    }

    private async IAsyncEnumerable<TaskOutput> OutputsAsync(
        string id,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        for (int first = 0, read = OutputsPerRead; read == OutputsPerRead; first += OutputsPerRead)
        {
            int start = first;
            List<byte[]?> outputs = await jobs.ReadAsync(store =>
                (
                    from task in store.Tasks
                    where
                        task.Delivery == Delivery.Done
                        && task.JobId == id
                        && task.Sequence >= start
                        && task.Sequence < start + OutputsPerRead
                    join message in store.TaskMessages
                        on new { task.JobId, task.Key } equals new { message.JobId, message.Key }
                    orderby task.Sequence
                    select message.Output
                ).ToListAsync(cancellation)
            );
            read = outputs.Count;
            foreach (byte[]? output in outputs)
            {
                yield return TaskOutput.Parser.ParseFrom(output);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "The next stage of job {Job} could not be planned")]
    private partial void LogFault(Exception fault, string job);
}
