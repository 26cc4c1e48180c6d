using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Seismic.ServiceDefaults;
using static SQLitePCL.raw;

namespace Seismic.Gateway.Store;

internal sealed class SqliteStore(SeismicHome home) : JobStore, IDisposable
{
    private const string FileName = "jobs.db";
    private const int IncrementalVacuum = 2;

    // Each step passes through the write-ahead log, which must fit on a disk that is nearly full.
    private const int PagesPerStep = 256;

    private readonly PooledDbContextFactory<SqliteJobs> _contexts = new(
        new DbContextOptionsBuilder<SqliteJobs>().UseSqlite(ConnectionString(home)).Options
    );

    // SQLite has one writer, and its driver waits for the lock by sleeping. Those of this process queue here instead.
    private readonly SemaphoreSlim _writer = new(1);

    public override string Name => NameOf(home);

    /// <summary>For a fault of the files beside the database.</summary>
    public static IOException Unusable(SeismicHome home, Exception fault) =>
        new($"Stopped: {StoreFault.Unusable(NameOf(home), fault.Message.TrimEnd('.')).Message}", fault);

    public static string ConnectionString(SeismicHome home) =>
        new SqliteConnectionStringBuilder { DataSource = home.FileAt(FileName), DefaultTimeout = 60 }.ToString();

    public override JobsContext Open() => _contexts.CreateDbContext();

    public override Task<T> WriteAsync<T>(Func<JobsContext, Task<T>> work, CancellationToken cancellation) =>
        AsWriterAsync(() => base.WriteAsync(work, cancellation), cancellation);

    public override async Task PrepareAsync(CancellationToken cancellation)
    {
        await using FileStream alone = await LockAndProtectAsync(cancellation);
        await using JobsContext store = Open();
        try
        {
            if (await IsOutOfDateAsync(store, home.FileAt(FileName), cancellation))
            {
                // This takes effect only on a database that is still empty.
                await store.Database.ExecuteSqlRawAsync("PRAGMA auto_vacuum = INCREMENTAL", cancellation);

                // EF Core's own lock is a row, which a killed upgrade would leave for ever. The file lock stands in for
                // it.
                await store.Database.ExecuteSqlRawAsync(
                    "PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock",
                    cancellation
                );
                await store.Database.MigrateAsync(cancellation);
            }
        }
        catch (SqliteException fault)
        {
            string cause = Classify(fault)?.Message ?? $"{Name} cannot be opened: {fault.Message}";
            throw new IOException($"Stopped: {cause}", fault);
        }
    }

    public override async Task ReclaimAsync(CancellationToken cancellation)
    {
        await using var connection = new SqliteConnection(ConnectionString(home));
        await connection.OpenAsync(cancellation);
        Task<long> RunAsync(string sql) => AsWriterAsync(() => Task.FromResult(Run(connection, sql)), cancellation);

        // A database of version 0.1.0 has to be written anew once, before it can shrink in steps.
        if (await RunAsync("PRAGMA auto_vacuum") != IncrementalVacuum)
        {
            await RunAsync("PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
        }

        long steps = await RunAsync("PRAGMA freelist_count") / PagesPerStep + 1;
        for (long step = 0; step < steps; step++)
        {
            await RunAsync($"PRAGMA wal_checkpoint(PASSIVE); PRAGMA incremental_vacuum({PagesPerStep})");
        }

        // The files shrink here, which a reader can put off for a moment.
        const int MostTries = 40;
        for (int tries = 1; await RunAsync("PRAGMA wal_checkpoint(TRUNCATE)") != 0 && tries < MostTries; tries++)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(50), cancellation);
        }
    }

    public void Dispose() => _writer.Dispose();

    protected override StoreFault? Classify(DbException refusal) =>
        (refusal as SqliteException)?.SqliteErrorCode switch
        {
            SQLITE_FULL => StoreFault.Full(Name),
            SQLITE_READONLY or SQLITE_PERM => StoreFault.ReadOnly(Name),
            SQLITE_CORRUPT or SQLITE_NOTADB => StoreFault.Damaged(Name),
            SQLITE_IOERR or SQLITE_CANTOPEN => StoreFault.Unusable(Name, refusal.Message.TrimEnd('.')),
            _ => null,
        };

    protected override void CloseIdleConnections()
    {
        using var pooled = new SqliteConnection(ConnectionString(home));
        SqliteConnection.ClearPool(pooled);
    }

    private static string NameOf(SeismicHome home) => $"the job database in {home.Folder}";

    /// <returns>The first number that it gives, or 0.</returns>
    private static long Run(SqliteConnection connection, string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        using SqliteDataReader rows = command.ExecuteReader();
        long? first = null;
        do
        {
            // An incremental vacuum frees one page for each row that is read.
            while (rows.Read())
            {
                first ??= rows.FieldCount > 0 ? rows.GetInt64(0) : 0;
            }
        } while (rows.NextResult());
        return first ?? 0;
    }

    private async Task<T> AsWriterAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        await _writer.WaitAsync(cancellation);
        try
        {
            return await work();
        }
        finally
        {
            _writer.Release();
        }
    }

    private async Task<FileStream> LockAndProtectAsync(CancellationToken cancellation)
    {
        FileStream? alone = null;
        try
        {
            alone = await FileLock.TakeAsync(home.FileAt($"{FileName}.lock"), cancellation);
            KeepToOwner(home.FileAt(FileName));
            return alone;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            alone?.Dispose();
            throw Unusable(home, fault);
        }
    }

    // SQLite gives its two other files the database's mode. On Windows they take the rights of the user's profile.
    private static void KeepToOwner(string database)
    {
        const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // An existing one is never opened here: closing it would release every lock that SQLite holds in this process.
        if (!File.Exists(database))
        {
            var options = new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.Write,
                UnixCreateMode = Owner,
            };
            File.Open(database, options).Dispose();
        }

        foreach (string path in (string[])[database, $"{database}-wal", $"{database}-shm"])
        {
            try
            {
                UnixFileMode mode = File.GetUnixFileMode(path);
                if ((mode & ~Owner) != 0)
                {
                    File.SetUnixFileMode(path, mode & Owner);
                }
            }
            catch (FileNotFoundException)
            {
                // The other two exist only while the database is open.
            }
        }
    }
}
