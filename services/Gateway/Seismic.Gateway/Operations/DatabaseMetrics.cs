using System.Diagnostics.Metrics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Operations;

/// <summary>The size of the job database, read at each scrape. With the database down it is absent, not zero.</summary>
internal sealed class DatabaseMetrics(JobStore jobs, IMeterFactory meters) : IHostedService
{
    private const string PostgresSize = """SELECT pg_database_size(current_database()) AS "Value" """;
    private const string SqliteSize = "SELECT page_count * page_size AS Value FROM pragma_page_count, pragma_page_size";

    public Task StartAsync(CancellationToken cancellationToken)
    {
        meters.Meter().CreateObservableGauge("seismic.database.size", Measure, "By", "The job database on its disk.");
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private IEnumerable<Measurement<long>> Measure()
    {
        try
        {
            using JobsContext store = jobs.Open();
            string query = store.Database.IsNpgsql() ? PostgresSize : SqliteSize;
            return [new Measurement<long>(store.Database.SqlQueryRaw<long>(query).Single())];
        }
        catch (Exception fault) when (RpcFaults.IsStoreOutage(fault))
        {
            return [];
        }
    }
}
