using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>Plans the next stage of each job whose tasks are all done. That can take a while, so it holds a lease on the job and no lock.</summary>
internal sealed partial class StagePlanner(
    JobStore jobs, JobCoordinator coordinator, LoadReader load, IJobOwner owner, IServiceChannels channels, Signals signals, Pace pace, TimeProvider clock, ILogger<StagePlanner> logger) : BackgroundService
{
    private const int Candidates = 8, OutputsPerRead = 16;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    // A large job has a planner apart, so that no single building waits for it.
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(((bool[])[false, true]).Select(bulk => StoreLoop.RunAsync(token => PlanDueAsync(bulk, token), signals.StageDue, Interval, logger, stoppingToken)));

    private async Task<bool> PlanDueAsync(bool bulk, CancellationToken cancellation)
    {
        (string self, long now) = (owner.Id, clock.Now());
        List<JobRow> due = await jobs.ReadAsync(store => store.Jobs.AsNoTracking()
            .Where(job => job.PlanAt <= now && job.Owner == self && job.Kind > JobKind.Check == bulk).OrderBy(job => job.PlanAt).Take(Candidates).ToListAsync(cancellation));
        foreach (JobRow job in due)
        {
            if (await PostponeAsync(job, pace.Lease, job.Plannings, job.Plannings + 1, cancellation))
            {
                using Activity? span = StoreLoop.Resume("plan", job.Trace);
                await PlanAsync(job, cancellation);
            }
        }

        return due.Count == Candidates;
    }

    /// <returns>False when another Gateway has taken the job on, or it has moved on.</returns>
    private async Task<bool> PostponeAsync(JobRow job, TimeSpan by, int plannings, int thereafter, CancellationToken cancellation)
    {
        (string id, int stage, long until) = (job.Id, job.Stage, clock.After(by));
        return await jobs.WriteAsync(store => store.Jobs.Where(row => row.Id == id && row.Stage == stage && row.PlanAt != null && row.Plannings == plannings)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.PlanAt, until).SetProperty(row => row.Plannings, thereafter), cancellation), cancellation) > 0;
    }

    private async Task PlanAsync(JobRow job, CancellationToken stopping)
    {
        Task AbandonAsync(string cause, IEnumerable<Problem> problems) => coordinator.HandleAsync(job.Id, new JobEvent.Abandoned(job.Stage, new JobFailure { Message = cause, Problems = { problems } }), stopping);
        using var lease = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Task holding = HoldAsync(job, lease);
        try
        {
            await (job.Plannings >= JobMachine.MostAttempts
                ? AbandonAsync($"{job.Plannings} Gateways stopped while they planned this job: it may be too large for their memory.", [])
                : coordinator.BeginAsync(job.Id, job.Stage, await NextStageAsync(job, lease.Token), stopping));
        }
        catch (InvalidInputException fault)
        {
            await AbandonAsync(fault.Message, fault.Problems);
        }
        catch (Exception fault) when (lease.IsCancellationRequested || ((CallPolicy.IsOutage(fault) || RpcFaults.IsStoreOutage(fault)) && job.StageChangedAt > clock.After(-pace.Patience)))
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

    // Renews the lease, and gives up the work once the job is cancelled or in other hands.
    private async Task HoldAsync(JobRow job, CancellationTokenSource lease)
    {
        do
        {
            await Task.Delay(pace.Heartbeat, lease.Token);
        }
        while (await PostponeAsync(job, pace.Lease, job.Plannings + 1, job.Plannings + 1, lease.Token));
        await lease.CancelAsync();
    }

    private async Task<Stage> NextStageAsync(JobRow job, CancellationToken cancellation)
    {
        JobContentRow content = await jobs.ReadAsync(store => store.Contents.AsNoTracking().SingleAsync(row => row.JobId == job.Id, cancellation));
        var plan = JobPlan.For(JobInput.Parser.ParseFrom(content.Input));
        var input = new StageInput(
            job.Id, job.Stage, content.Site is null ? null : SiteHazard.Parser.ParseFrom(content.Site), content.Notes, OutputsAsync(job.Id, cancellation),
            () => load.WorkersAsync(WorkerKind.Pushover, cancellation), channels);
        return content.Result is { } earlier ? plan.Conclude(input, JobResult.Parser.ParseFrom(earlier)) : await Task.Run(() => plan.NextAsync(input, cancellation), cancellation);
    }

    private async IAsyncEnumerable<TaskOutput> OutputsAsync(string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (int first = 0, read = OutputsPerRead; read == OutputsPerRead; first += OutputsPerRead)
        {
            int start = first;
            List<byte[]?> outputs = await jobs.ReadAsync(store => (
                from task in store.Tasks
                where task.Delivery == Delivery.Done && task.JobId == id && task.Sequence >= start && task.Sequence < start + OutputsPerRead
                join message in store.TaskMessages on new { task.JobId, task.Key } equals new { message.JobId, message.Key }
                orderby task.Sequence
                select message.Output).ToListAsync(cancellation));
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
