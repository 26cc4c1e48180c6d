using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Seismic.ServiceDefaults;

namespace Seismic.Gateway.Store;

internal sealed class SqliteStore(SeismicHome home) : JobStore, IDisposable
{
    private const string FileName = "jobs.db";

    private readonly PooledDbContextFactory<SqliteJobs> _contexts = new(new DbContextOptionsBuilder<SqliteJobs>().UseSqlite(ConnectionString(home)).Options);

    // SQLite has one writer, and its driver waits for the lock by sleeping. Those of this process queue here instead.
    private readonly SemaphoreSlim _writer = new(1);

    public static string ConnectionString(SeismicHome home) => new SqliteConnectionStringBuilder { DataSource = home.FileAt(FileName), DefaultTimeout = 60 }.ToString();

    public override JobsContext Open() => _contexts.CreateDbContext();

    public override async Task<T> WriteAsync<T>(Func<JobsContext, Task<T>> work, CancellationToken cancellation)
    {
        await _writer.WaitAsync(cancellation);
        try
        {
            return await base.WriteAsync(work, cancellation);
        }
        finally
        {
            _writer.Release();
        }
    }

    public override async Task PrepareAsync(CancellationToken cancellation)
    {
        await using FileStream alone = await FileLock.TakeAsync(home.FileAt($"{FileName}.lock"), cancellation);
        await using JobsContext store = Open();
        try
        {
            if (await IsOutOfDateAsync(store, home.FileAt(FileName), cancellation))
            {
                // EF Core's own lock is a row, which a killed upgrade would leave for ever. The file lock stands in for it.
                await store.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock", cancellation);
                await store.Database.MigrateAsync(cancellation);
            }
        }
        catch (SqliteException fault)
        {
            throw new IOException($"the job database {home.FileAt(FileName)} cannot be opened: {fault.Message}", fault);
        }
    }

    public void Dispose() => _writer.Dispose();
}
