using Microsoft.EntityFrameworkCore;

namespace Seismic.Gateway.Store;

/// <summary>The job database.</summary>
internal abstract class JobStore
{
    public abstract JobsContext Open();

    /// <summary>Creates or upgrades it, one process at a time.</summary>
    /// <exception cref="IOException">It is damaged, or from a newer version.</exception>
    public abstract Task PrepareAsync(CancellationToken cancellation);

    /// <summary>Runs work in one transaction, and commits what it changed.</summary>
    public virtual async Task<T> WriteAsync<T>(Func<JobsContext, Task<T>> work, CancellationToken cancellation)
    {
        await using JobsContext store = Open();
        await using var transaction = await store.Database.BeginTransactionAsync(cancellation);
        T result = await work(store);
        await store.SaveChangesAsync(cancellation);
        await transaction.CommitAsync(cancellation);
        return result;
    }

    public async Task<T> ReadAsync<T>(Func<JobsContext, Task<T>> query)
    {
        await using JobsContext store = Open();
        return await query(store);
    }

    protected static async Task<bool> IsOutOfDateAsync(JobsContext store, string name, CancellationToken cancellation)
    {
        List<string> known = [.. store.Database.GetMigrations()], applied = [.. await store.Database.GetAppliedMigrationsAsync(cancellation)];
        return applied.Except(known).Any()
            ? throw new IOException($"{name} was written by a newer version of this program. Use that version, or another database.")
            : applied.Count < known.Count;
    }
}
