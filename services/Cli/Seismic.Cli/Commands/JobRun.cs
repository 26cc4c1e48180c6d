using System.CommandLine;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Files.Yaml;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Commands;

/// <summary>Takes a job from submission to its files and its table.</summary>
internal sealed class JobRun(CommonOptions common, ParseResult parsed, PlatformClient platform)
{
    /// <param name="source">The file that the input came from, which gives problems their lines.</param>
    /// <param name="folder">Where the job's files go; null to write none.</param>
    public Task SubmitAsync(JobInput input, InputDocument source, string? folder, CancellationToken cancellation) =>
        SubmitAsync(
            input,
            problems =>
                problems.Any(problem => problem.File.Length > 0)
                    ? new InvalidInputException(problems)
                    : source.Locate(problems),
            folder,
            null,
            cancellation
        );

    /// <param name="locate">Gives the server's problems their files and lines.</param>
    /// <param name="bookmark">For a long job, which an interruption then leaves for the same command to take up.</param>
    public async Task SubmitAsync(
        JobInput input,
        Func<IReadOnlyList<Problem>, InvalidInputException> locate,
        string? folder,
        Bookmark? bookmark,
        CancellationToken cancellation
    )
    {
        var request = new SubmitJobRequest
        {
            RequestId = bookmark?.RequestId ?? Guid.NewGuid().ToString("N"),
            Input = input,
        };
        Job job;
        try
        {
            job = (await platform.Jobs.SubmitJobAsync(request, cancellationToken: cancellation)).Job;
        }
        catch (RpcException fault) when (RpcProblems.FromRpc(fault) is { } problems)
        {
            bookmark?.Remove();
            throw locate(problems);
        }

        common.Screen.Errors(
            bookmark is { IsResumed: true } ? [$"Going on with job {job.Id}, at {100 * job.Progress:0}%."] : []
        );
        try
        {
            job = await FollowAsync(job.Id, cancellation);
        }
        catch (Exception) when (cancellation.IsCancellationRequested && bookmark is not null)
        {
            throw new JobEndedException(
                $"Interrupted. The same command goes on with job {job.Id}; `seismic jobs cancel {job.Id}` drops it."
            );
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            using var brief = new CancellationTokenSource(TimeSpan.FromSeconds(10));
            await platform.Jobs.CancelJobAsync(new CancelJobRequest { Id = job.Id }, cancellationToken: brief.Token);
            throw new JobEndedException($"Interrupted: job {job.Id} is cancelled.");
        }

        bookmark?.Remove();
        if (job.Failure is { Problems.Count: > 0 } failure)
        {
            throw locate(failure.Problems);
        }

        await PresentAsync(job, folder, cancellation);
    }

    public async Task<Job> FollowAsync(string id, CancellationToken cancellation)
    {
        try
        {
            return await common.Screen.FollowAsync(changed => platform.WatchAsync(id, changed, cancellation));
        }
        catch (RpcException fault) when (StoreFault.IsReportedBy(fault) && fault.StatusCode != StatusCode.DataLoss)
        {
            string resume = $"The job is kept, and `seismic jobs watch {id} --out DIR` then goes on with it.";
            throw new JobEndedException($"Stopped: {fault.Status.Detail} {resume}");
        }
    }

    /// <summary>Shows the result of a job that has ended, or says why there is none.</summary>
    public async Task PresentAsync(Job job, string? folder, CancellationToken cancellation)
    {
        if (job.State != JobState.Succeeded)
        {
            throw new JobEndedException(
                job.Failure is { } failure ? $"Job {job.Id} failed: {failure.Message}" : $"Job {job.Id} was cancelled."
            );
        }

        JobResult result = (
            await platform.Jobs.GetJobAsync(
                new GetJobRequest { Id = job.Id, IncludeResult = true },
                cancellationToken: cancellation
            )
        ).Result;
        List<string> written = folder is null ? [] : await platform.DownloadAsync(job, folder, cancellation);
        common.Print(parsed, ResultJson.Content(result), screen => screen.Show(result));
        common.Screen.Errors(written.Select(path => $"Wrote {path}"));
        common.Screen.Warnings(
            (folder is null ? [] : Directory.GetFiles(folder, "report.*"))
                .Except(written)
                .Select(path => $"{path} is from an earlier run, and does not show this result.")
        );
    }
}
