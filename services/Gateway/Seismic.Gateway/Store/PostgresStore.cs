using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.Logging;
using Npgsql;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Store;

internal sealed partial class PostgresStore(Settings settings, ILogger<PostgresStore> logger) : JobStore
{
    public const string Variable = "SEISMIC_DATABASE";

    // A table is locked while it is written anew, so that is done only while it takes seconds.
    private const long MostBytesRewritten = 200_000_000;

    // An empty table and its indices take tens of kilobytes.
    private const long LeastBytesGained = 200_000;

    private readonly PooledDbContextFactory<PostgresJobs> _contexts = new(
        new DbContextOptionsBuilder<PostgresJobs>().UseNpgsql(ConnectionString(settings)).Options
    );

    public override string Name => $"the job database in {Variable}";

    public override JobsContext Open() => _contexts.CreateDbContext();

    /// <summary>Waits for a server that is not up yet, but not for one that refuses the login.</summary>
    public override async Task PrepareAsync(CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await MigrateAsync(cancellation);
                return;
            }
            catch (Exception exception) when (Diagnose(exception) is { } fault)
            {
                throw new IOException(fault.Message, exception);
            }
            catch (Exception fault) when (fault.GetBaseException() is PostgresException { IsTransient: false } refusal)
            {
                throw new IOException($"the database in {Variable} cannot be opened: {refusal.MessageText}", fault);
            }
            catch (Exception fault) when (RpcFaults.IsStoreOutage(fault))
            {
                LogWaiting(fault.GetBaseException().Message);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }

    /// <summary>A plain vacuum frees the space for new rows, but gives the disk only the end of each table.</summary>
    public override async Task ReclaimAsync(CancellationToken cancellation)
    {
        await using JobsContext store = Open();
        await store.Database.ExecuteSqlRawAsync(
            """VACUUM (SKIP_LOCKED) "Files", "Contents", "TaskMessages" """,
            cancellation
        );
        long kept = await store.Jobs.SumAsync(job => job.StoredBytes, cancellation);
        long taken = await store
            .Database.SqlQueryRaw<long>("""SELECT pg_table_size('"Files"') + pg_table_size('"Contents"') AS "Value" """)
            .SingleAsync(cancellation);
        if (kept <= MostBytesRewritten && taken > 2 * kept + LeastBytesGained)
        {
            // This passes over a table that is in use, as by a backup.
            await store.Database.ExecuteSqlRawAsync(
                """VACUUM (FULL, SKIP_LOCKED) "Files", "Contents" """,
                cancellation
            );
        }
    }

    protected override StoreFault? Classify(DbException refusal) =>
        refusal.SqlState switch
        {
            PostgresErrorCodes.DiskFull => StoreFault.Full(Name),
            PostgresErrorCodes.ReadOnlySqlTransaction => StoreFault.ReadOnly(Name),
            PostgresErrorCodes.DataCorrupted or PostgresErrorCodes.IndexCorrupted => StoreFault.Damaged(Name),
            _ => null,
        };

    protected override void CloseIdleConnections()
    {
        using JobsContext store = Open();
        NpgsqlConnection.ClearPool((NpgsqlConnection)store.Database.GetDbConnection());
    }

    private static string ConnectionString(Settings settings)
    {
        try
        {
            // Several Gateways must fit in a server's usual 100 connections. Kerberos needs a library that images do
            // not have.
            return new NpgsqlConnectionStringBuilder(
                "Maximum Pool Size=20;Max Auto Prepare=100;No Reset On Close=true;Command Timeout=120;GSS "
                    + $"Encryption Mode=Disable;{settings.Required(Variable)}"
            ).ToString();
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw InvalidInputException.At(
                Variable,
                Words.Of(
                    "job.bad_database_setting",
                    "must look like Host=HOST;Port=5432;Database=NAME;Username=USER;Password=PASSWORD."
                )
            );
        }
    }

    private async Task MigrateAsync(CancellationToken cancellation)
    {
        await using JobsContext store = Open();
        await store.Database.OpenConnectionAsync(cancellation);

        // The server frees this lock if its holder dies.
        await store.Database.ExecuteSqlRawAsync("SELECT pg_advisory_lock(20180117)", cancellation);
        if (await IsOutOfDateAsync(store, $"The database in {Variable}", cancellation))
        {
            await store.Database.MigrateAsync(cancellation);
        }

        await store.Database.ExecuteSqlRawAsync("SELECT pg_advisory_unlock_all()", cancellation);
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for the database: {Cause}")]
    private partial void LogWaiting(string cause);
}
