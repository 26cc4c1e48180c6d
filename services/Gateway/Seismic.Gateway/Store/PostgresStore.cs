using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.Logging;
using Npgsql;
using Seismic.Core.Input;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Store;

internal sealed partial class PostgresStore(Settings settings, ILogger<PostgresStore> logger) : JobStore
{
    public const string Variable = "SEISMIC_DATABASE";

    private readonly PooledDbContextFactory<PostgresJobs> _contexts = new(new DbContextOptionsBuilder<PostgresJobs>().UseNpgsql(ConnectionString(settings)).Options);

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

    private static string ConnectionString(Settings settings)
    {
        try
        {
            // Several Gateways must fit in a server's usual 100 connections. Kerberos needs a library that images do not have.
            return new NpgsqlConnectionStringBuilder($"Maximum Pool Size=20;Max Auto Prepare=100;No Reset On Close=true;Command Timeout=120;GSS Encryption Mode=Disable;{settings.Required(Variable)}").ToString();
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw InvalidInputException.At(Variable, "must look like Host=HOST;Port=5432;Database=NAME;Username=USER;Password=PASSWORD.");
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
