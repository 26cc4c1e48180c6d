using System.Data.Common;
using System.Diagnostics;
using Grpc.Core;
using Microsoft.EntityFrameworkCore;

namespace Seismic.Gateway.Store;

/// <summary>The job database.</summary>
internal abstract class JobStore
{
    private volatile NotedFault? _lastFault;

    /// <summary>For messages: what it is, and where.</summary>
    public abstract string Name { get; }

    public abstract JobsContext Open();

    /// <summary>Creates or upgrades it, one process at a time.</summary>
    /// <exception cref="IOException">It is full, read-only, damaged, or from a newer version.</exception>
    public abstract Task PrepareAsync(CancellationToken cancellation);

    /// <summary>Gives back the space of deleted rows.</summary>
    public abstract Task ReclaimAsync(CancellationToken cancellation);

    /// <summary>Runs work in one transaction, and commits what it changed.</summary>
    public virtual Task<T> WriteAsync<T>(Func<JobsContext, Task<T>> work, CancellationToken cancellation) =>
        ReadAsync(async store =>
        {
            await using var transaction = await store.Database.BeginTransactionAsync(cancellation);
            T result = await work(store);
            await store.SaveChangesAsync(cancellation);
            await transaction.CommitAsync(cancellation);
            return result;
        });

    public async Task<T> ReadAsync<T>(Func<JobsContext, Task<T>> query)
    {
        try
        {
            await using JobsContext store = Open();
            return await query(store);
        }
        catch (Exception exception) when (Diagnose(exception) is { } fault)
        {
            _lastFault = new NotedFault(fault, Stopwatch.GetTimestamp());
            if (fault.Code == StatusCode.FailedPrecondition)
            {
                CloseIdleConnections();
            }

            throw;
        }
    }

    /// <summary>Null for an outage, and for whatever is not the store's doing.</summary>
    public StoreFault? Diagnose(Exception? exception) =>
        exception switch
        {
            null => null,
            DbException refusal => Classify(refusal),
            _ => Diagnose(exception.InnerException),
        };

    /// <summary>The last fault that any work of this process has met.</summary>
    /// <param name="timestamp">From <see cref="Stopwatch.GetTimestamp"/>. An earlier fault does not count.</param>
    public StoreFault? FaultSince(long timestamp) => _lastFault is { } last && last.At >= timestamp ? last.Fault : null;

    protected abstract StoreFault? Classify(DbException refusal);

    /// <summary>A connection that was opened read-only stays so after the store is mended.</summary>
    protected abstract void CloseIdleConnections();

    protected static async Task<bool> IsOutOfDateAsync(JobsContext store, string name, CancellationToken cancellation)
    {
        List<string> known = [.. store.Database.GetMigrations()];
        List<string> applied = [.. await store.Database.GetAppliedMigrationsAsync(cancellation)];
        return applied.Except(known).Any()
            ? throw new IOException(
                $"{name} was written by a newer version of this program. Use that version, or another database."
            )
            : applied.Count < known.Count;
    }

    private sealed record NotedFault(StoreFault Fault, long At);
}
