using System.Runtime.CompilerServices;
using Grpc.Core;
using Microsoft.EntityFrameworkCore;
using Seismic.Core.Messages;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Jobs;

/// <summary>Reads jobs as the API shows them, and only those that the caller may see.</summary>
internal sealed class JobReader(JobStore jobs)
{
    /// <summary>Another organisation's job is not found, just as one that does not exist.</summary>
    public async Task<Job> RequireAsync(Caller caller, string id, CancellationToken cancellation)
    {
        List<Job> found = Stamps.IsId(id)
            ? await ReadAsync(caller, rows => rows.Where(job => job.Id == id), cancellation)
            : [];
        return found.SingleOrDefault() ?? throw NotFound($"there is no job '{Spelling.Shorten(id)}'.");
    }

    /// <summary>Newest first.</summary>
    public Task<List<Job>> ListAsync(Caller caller, ListJobsRequest request, int count, CancellationToken cancellation)
    {
        string olderThan = request.PageToken;
        return ReadAsync(
            caller,
            rows =>
                JobFilter
                    .Apply(rows, request)
#pragma warning disable CA1309 // The comparison is translated to SQL, which knows no StringComparison.
                    .Where(job => olderThan == "" || string.Compare(job.Id, olderThan) < 0)
#pragma warning restore CA1309
                    .OrderByDescending(job => job.Id)
                    .Take(count),
            cancellation
        );
    }

    /// <param name="permit">The caller waits for it before the input is read.</param>
    /// <returns>Null for a cancelled job that has dropped it.</returns>
    public async Task<JobInput?> InputAsync(Job job, InputPermit permit, CancellationToken cancellation)
    {
        long bytes = await jobs.ReadAsync(store =>
            store.Jobs.Where(row => row.Id == job.Id).Select(row => row.InputBytes).SingleOrDefaultAsync(cancellation)
        );
        await permit.GrowAsync(bytes, cancellation);
        return await jobs.ReadAsync(store => StoredInput.ReadAsync(store, job.Id, cancellation));
    }

    public async Task<JobResult?> ResultAsync(Job job, CancellationToken cancellation)
    {
        var content = await jobs.ReadAsync(store =>
            store
                .Contents.Where(row => row.JobId == job.Id)
                .Select(row => new { row.Result })
                .SingleOrDefaultAsync(cancellation)
        ) ?? throw Deleted(job.Id);
        return content.Result is null ? null : Compression.Unpack(JobResult.Parser, content.Result);
    }

    public async Task<(JobFile File, IAsyncEnumerable<byte[]> Parts)> RequireFileAsync(
        Caller caller,
        string id,
        string name,
        CancellationToken cancellation
    )
    {
        Job job = await RequireAsync(caller, id, cancellation);
        return (
            job.Files.FirstOrDefault(file => file.Name == name)
                ?? throw NotFound($"job {id} has no file '{Spelling.Shorten(name)}'."),
            PartsAsync(job, name, cancellation)
        );
    }

    public async IAsyncEnumerable<byte[]> PartsAsync(
        Job job,
        string name,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        for (int part = 0; await PartAsync(job, name, part, cancellation) is { } content; part++)
        {
            yield return content;
        }
    }

    /// <returns>
    /// Null past the file's end. A job that is deleted meanwhile is not found, so that no file seems shorter.
    /// </returns>
    public async Task<byte[]?> PartAsync(Job job, string name, int part, CancellationToken cancellation)
    {
        FileRow? found = await jobs.ReadAsync(store =>
            store
                .Files.AsNoTracking()
                .SingleOrDefaultAsync(
                    file => file.JobId == job.Id && file.Name == name && file.Part == part,
                    cancellation
                )
        );
        if (found is null && !await jobs.ReadAsync(store => store.Jobs.AnyAsync(row => row.Id == job.Id, cancellation)))
        {
            throw Deleted(job.Id);
        }

        return found?.Unpack();
    }

    public Task<bool> HasPartAsync(Job job, string name, int part, CancellationToken cancellation) =>
        jobs.ReadAsync(store =>
            store.Files.AnyAsync(file => file.JobId == job.Id && file.Name == name && file.Part == part, cancellation)
        );

    public static RpcException Deleted(string id) => NotFound($"job {id} has been deleted.");

    private static RpcException NotFound(string detail) => new(new Status(StatusCode.NotFound, detail));

    private async Task<List<Job>> ReadAsync(
        Caller caller,
        Func<IQueryable<JobRow>, IQueryable<JobRow>> choose,
        CancellationToken cancellation
    )
    {
        await using JobsContext store = jobs.Open();
        IQueryable<JobRow> visible =
            caller.Role == Role.Platform
                ? store.Jobs
                : store.Jobs.Where(job => job.Organisation == caller.Organisation);
        List<JobRow> rows = await choose(visible.AsNoTracking()).ToListAsync(cancellation);
        string[] ids = [.. rows.Where(row => row.State >= JobState.Reporting).Select(row => row.Id)];
        var stored =
            ids.Length == 0
                ? []
                : await store
                    .Files.Where(file => ids.Contains(file.JobId) && !EF.Functions.Like(file.Name, ".%"))
                    .GroupBy(file => new
                    {
                        file.JobId,
                        file.Name,
                        file.MediaType,
                    })
                    .Select(parts => new { parts.Key, Size = parts.Sum(part => part.Size) })
                    .ToListAsync(cancellation);
        ILookup<string, JobFile> files = stored
            .OrderBy(file => file.Key.Name, StringComparer.Ordinal)
            .ToLookup(
                file => file.Key.JobId,
                file => new JobFile
                {
                    Name = file.Key.Name,
                    MediaType = file.Key.MediaType,
                    SizeBytes = file.Size,
                }
            );
        return
        [
            .. rows.Select(row => new Job
            {
                Id = row.Id,
                Kind = row.Kind,
                Name = row.Name,
                State = row.State,
                Progress = row.Status().Progress,
                SubmittedAt = Stamps.ToTimestamp(row.SubmittedAt),
                StartedAt = Stamps.ToTimestamp(row.StartedAt),
                EndedAt = Stamps.ToTimestamp(row.EndedAt),
                Failure = row.Status().Failure,
                SoftwareVersion = row.SoftwareVersion,
                KeyId = row.KeyId ?? "",
                StoredBytes = row.StoredBytes,
                Files = { files[row.Id] },
            }),
        ];
    }
}
