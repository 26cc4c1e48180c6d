using System.Diagnostics;
using System.Security.Cryptography;
using System.Threading.RateLimiting;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.EntityFrameworkCore;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Jobs;

/// <param name="Source">An earlier job with its result, when only the report is to be made.</param>
internal sealed record NewJob(
    JobKind Kind,
    string Name,
    JobInput Input,
    SiteHazard? Site,
    (string Id, JobResult Result)? Source = null
);

/// <summary>Admits jobs: each request once, and each organisation within its limits.</summary>
internal sealed class JobIntake(
    JobStore jobs,
    IJobOwner owner,
    Quota quota,
    Signals signals,
    Settings settings,
    TimeProvider clock
) : IDisposable
{
    private const string OpenJobsVariable = "SEISMIC_MAX_OPEN_JOBS";
    private const string RateVariable = "SEISMIC_MAX_JOBS_PER_MINUTE";

    private readonly int _mostOpen = settings.Number(OpenJobsVariable, 1, 10_000_000) ?? 1000;
    private readonly PartitionedRateLimiter<string> _rate = LimitRate(MostPerMinute(settings));

    /// <param name="request">The whole message, which a repeat must equal.</param>
    /// <param name="describe">Checks the input; called only for a new request that is within the limits.</param>
    /// <returns>The new job's identifier, or that of the job which this request has already made.</returns>
    public async Task<string> AdmitAsync(
        Caller caller,
        string requestId,
        IMessage request,
        Func<Task<NewJob>> describe,
        CancellationToken cancellation
    )
    {
        if (requestId.Length > InputLimits.NameLength || requestId.Any(char.IsControl))
        {
            throw InvalidInputException.At(
                "request_id",
                Words.Of("job.bad_request_id", $"must be one line of at most {InputLimits.NameLength} characters.")
            );
        }

        string organisation = caller.Organisation;
        byte[] hash = HashOf(request);
        if (await FindRepeatAsync(organisation, requestId, hash, cancellation) is { } repeated)
        {
            return repeated;
        }

        await CheckLimitsAsync(organisation, cancellation);
        NewJob job = await describe();
        string id = clock.NewId();
        long now = clock.Now();
        var input = StoredInput.Of(id, job.Input);
        await quota.CheckAsync(organisation, input.Bytes, cancellation);
        var row = new JobRow
        {
            Id = id,
            Organisation = organisation,
            KeyId = caller.KeyId,
            RequestId = requestId.Length > 0 ? requestId : null,
            RequestHash = hash,
            Kind = job.Kind,
            Name = job.Name,
            State = JobState.Queued,
            SubmittedAt = now,
            StageChangedAt = now,
            PlanAt = now,
            InputBytes = JobKinds.SizeOf(job.Input),
            StoredBytes = input.Bytes,
            SoftwareVersion = Product.Version,
            Owner = owner.Id,
            Trace = Activity.Current?.Id,
        };
        var content = new JobContentRow
        {
            JobId = id,
            Input = input.Inline,
            Site = job.Site?.ToByteArray(),
            Result = job.Source is { Result: var result } ? Compression.Pack(result) : null,
        };
        try
        {
            await jobs.WriteAsync(
                async store =>
                {
                    store.AddRange(row, content);
                    await store.SaveChangesAsync(cancellation);
                    await input.SavePartsAsync(store, cancellation);
                    if (job.Source is { Id: var source })
                    {
                        await CopyOwnFilesAsync(store, source, id, cancellation);
                    }

                    return id;
                },
                cancellation
            );
        }
        catch (DbUpdateException) when (requestId.Length > 0)
        {
            // The same request may have come in beside this one.
            if (await FindRepeatAsync(organisation, requestId, hash, cancellation) is { } twin)
            {
                return twin;
            }

            throw;
        }

        signals.StageDue.Raise();
        return id;
    }

    public void CheckRate(string organisation)
    {
        using RateLimitLease lease = _rate.AttemptAcquire(organisation);
        if (!lease.IsAcquired)
        {
            throw Exhausted(
                $"an organisation may submit {MostPerMinute(settings)} jobs a minute ({RateVariable}); try again later."
            );
        }
    }

    public void Dispose() => _rate.Dispose();

    private static byte[] HashOf(IMessage request)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        PartStream.Serialise(request, hash.AppendData);
        return hash.GetHashAndReset();
    }

    // The report of a portfolio is written from the files that only the platform reads.
    private static async Task CopyOwnFilesAsync(
        JobsContext store,
        string source,
        string target,
        CancellationToken cancellation
    )
    {
        if (await store.LockAsync(source, cancellation) is null)
        {
            throw JobReader.Deleted(source);
        }

        await store.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO "Files" ("JobId", "Name", "Part", "MediaType", "Size", "Content")
            SELECT {target}, "Name", "Part", "MediaType", "Size", "Content" FROM "Files"
            WHERE "JobId" = {source} AND "Name" LIKE '.%' AND "Name" NOT LIKE '..%' AND "Name" <> {StoredInput.FileName}
            """,
            cancellation
        );
    }

    private static int MostPerMinute(Settings settings) => settings.Number(RateVariable, 1, 10_000_000) ?? 3000;

    private static PartitionedRateLimiter<string> LimitRate(int perMinute) =>
        PartitionedRateLimiter.Create<string, string>(organisation =>
            RateLimitPartition.GetSlidingWindowLimiter(organisation, _ => new SlidingWindowRateLimiterOptions
            {
                PermitLimit = perMinute,
                Window = TimeSpan.FromMinutes(1),
                SegmentsPerWindow = 12,
            })
        );

    private static RpcException Exhausted(string detail) => new(new Status(StatusCode.ResourceExhausted, detail));

    private async Task<string?> FindRepeatAsync(
        string organisation,
        string requestId,
        byte[] hash,
        CancellationToken cancellation
    )
    {
        if (requestId.Length == 0)
        {
            return null;
        }

        JobRow? earlier = await jobs.ReadAsync(store =>
            store
                .Jobs.AsNoTracking()
                .SingleOrDefaultAsync(
                    job => job.Organisation == organisation && job.RequestId == requestId,
                    cancellation
                )
        );
        return earlier is null || earlier.RequestHash.AsSpan().SequenceEqual(hash)
            ? earlier?.Id
            : throw InvalidInputException.At(
                "request_id",
                Words.Of("job.request_id_reused", $"was used for job {earlier.Id}, which has another input.")
            );
    }

    private async Task CheckLimitsAsync(string organisation, CancellationToken cancellation)
    {
        CheckRate(organisation);
        int open = await jobs.ReadAsync(store =>
            store.Jobs.CountAsync(
                job => job.State < JobState.Succeeded && job.Organisation == organisation,
                cancellation
            )
        );
        if (open >= _mostOpen)
        {
            throw Exhausted(
                $"an organisation may have {_mostOpen} jobs that have not ended ({OpenJobsVariable}); try "
                    + "again when some have."
            );
        }
    }
}
