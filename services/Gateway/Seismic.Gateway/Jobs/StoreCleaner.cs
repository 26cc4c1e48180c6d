using Grpc.Core;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>Deletes jobs, on request or when their time is up, and has the store give their space back.</summary>
internal sealed partial class StoreCleaner(
    JobStore jobs,
    Settings settings,
    TimeProvider clock,
    ILogger<StoreCleaner> logger
) : BackgroundService
{
    private const int Batch = 100;
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1);

    private readonly int? _retentionDays = settings.Number("SEISMIC_RETENTION_DAYS", 1, 100_000);
    private readonly Signal _freed = new();
    private bool _hasFreed;

    /// <exception cref="RpcException">The job has not ended.</exception>
    public async Task DeleteAsync(Job job, CancellationToken cancellation)
    {
        if (!JobStatus.Ended(job.State))
        {
            throw new RpcException(
                new Status(StatusCode.FailedPrecondition, $"job {job.Id} has not ended; cancel it first.")
            );
        }

        await RemoveAsync(job.Id, cancellation);
    }

    public void NoteFreedSpace()
    {
        Volatile.Write(ref _hasFreed, true);
        _freed.Raise();
    }

    // A command can end before the first round in the background.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await TryAsync(() => ExpireAsync(cancellationToken));
        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await TryAsync(() => ReclaimAsync(cancellationToken));
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        StoreLoop.RunAsync(TidyAsync, _freed, Interval, logger, stoppingToken);

    private async Task<bool> TidyAsync(CancellationToken cancellation)
    {
        if (await ExpireAsync(cancellation))
        {
            return true;
        }

        await ReclaimAsync(cancellation);
        return false;
    }

    /// <returns>Whether more may be due.</returns>
    private async Task<bool> ExpireAsync(CancellationToken cancellation)
    {
        if (_retentionDays is not { } days)
        {
            return false;
        }

        long longAgo = clock.After(-TimeSpan.FromDays(days));
        List<string> expired = await jobs.ReadAsync(store =>
            store
                .Jobs.Where(job => job.EndedAt < longAgo)
                .OrderBy(job => job.EndedAt)
                .Select(job => job.Id)
                .Take(Batch)
                .ToListAsync(cancellation)
        );
        foreach (string id in expired)
        {
            await RemoveAsync(id, cancellation);
        }

        return expired.Count == Batch;
    }

    // The database deletes the job's other rows with it.
    private async Task RemoveAsync(string id, CancellationToken cancellation)
    {
        await jobs.WriteAsync(
            store => store.Jobs.Where(job => job.Id == id).ExecuteDeleteAsync(cancellation),
            cancellation
        );
        LogDeleted(id);
        NoteFreedSpace();
    }

    private async Task ReclaimAsync(CancellationToken cancellation)
    {
        if (!Interlocked.Exchange(ref _hasFreed, false))
        {
            return;
        }

        try
        {
            await jobs.ReclaimAsync(cancellation);
        }
        catch
        {
            Volatile.Write(ref _hasFreed, true);
            throw;
        }
    }

    private async Task TryAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception fault) when (fault is OperationCanceledException || RpcFaults.IsStoreOutage(fault))
        {
            LogPutOff(jobs.Diagnose(fault)?.Message ?? fault.GetBaseException().Message);
        }
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} is deleted")]
    private partial void LogDeleted(string job);

    [LoggerMessage(LogLevel.Warning, "The space of old or deleted jobs has not been given back yet: {Cause}")]
    private partial void LogPutOff(string cause);
}
