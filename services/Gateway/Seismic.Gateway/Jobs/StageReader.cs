using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Seismic.Core;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Jobs;

/// <summary>Reads what a job has done so far, and has its plan say what comes next.</summary>
internal sealed class StageReader(JobStore jobs, LoadReader load, IServiceChannels channels)
{
    private const int OutputsPerRead = 16;

    public async Task<Stage> NextStageAsync(JobRow job, CancellationToken cancellation)
    {
        var plan = JobPlan.For(await jobs.ReadAsync(store => StoredInput.ReadAsync(store, job.Id, cancellation)));
        var content = await jobs.ReadAsync(store =>
            store
                .Contents.Where(row => row.JobId == job.Id)
                .Select(row => new
                {
                    row.Site,
                    row.Notes,
                    row.Result,
                })
                .SingleAsync(cancellation)
        );
        var input = new StageInput(
            job.Id,
            job.Stage,
            content.Site is null ? null : SiteHazard.Parser.ParseFrom(content.Site),
            content.Notes,
            OutputsAsync(job.Id, cancellation),
            () => load.WorkersAsync(WorkerKind.Pushover, cancellation),
            channels
        );
        return content.Result is { } earlier
            ? plan.Conclude(input, Compression.Unpack(JobResult.Parser, earlier))
            : await Task.Run(() => plan.NextAsync(input, cancellation), cancellation);
    }

    private async IAsyncEnumerable<TaskOutput> OutputsAsync(
        string id,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        for (int first = 0, read = OutputsPerRead; read == OutputsPerRead; first += OutputsPerRead)
        {
            int start = first;
            List<byte[]?> outputs = await jobs.ReadAsync(store =>
                (
                    from task in store.Tasks
                    where
                        task.Delivery == Delivery.Done
                        && task.JobId == id
                        && task.Sequence >= start
                        && task.Sequence < start + OutputsPerRead
                    join message in store.TaskMessages
                        on new { task.JobId, task.Key } equals new { message.JobId, message.Key }
                    orderby task.Sequence
                    select message.Output
                ).ToListAsync(cancellation)
            );
            read = outputs.Count;
            foreach (byte[]? output in outputs)
            {
                yield return TaskOutput.Parser.ParseFrom(output);
            }
        }
    }
}
