using Grpc.Core;
using Microsoft.EntityFrameworkCore;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;

namespace Seismic.Gateway.Jobs;

/// <summary>The bytes that one organisation may store. It refuses new jobs, and never deletes or stops one.</summary>
internal sealed class Quota(JobStore jobs, Settings settings)
{
    private const string Variable = "SEISMIC_MAX_STORED_MEGABYTES";
    private const double Megabyte = 1e6;

    private readonly int? _megabytes = settings.Number(Variable, 1, int.MaxValue);

    /// <param name="more">The bytes that a new job brings with it.</param>
    public async Task CheckAsync(string organisation, long more, CancellationToken cancellation)
    {
        if (_megabytes is not { } limit)
        {
            return;
        }

        long stored = await jobs.ReadAsync(store =>
            store.Jobs.Where(job => job.Organisation == organisation).SumAsync(job => job.StoredBytes, cancellation)
        );
        if (stored + more > limit * Megabyte)
        {
            string cause =
                $"an organisation may store {limit} MB ({Variable}). Yours has {stored / Megabyte:0.0} MB, "
                + $"and this job's input takes {more / Megabyte:0.0} MB. `seismic jobs delete` makes room.";
            throw new RpcException(new Status(StatusCode.ResourceExhausted, cause));
        }
    }
}
