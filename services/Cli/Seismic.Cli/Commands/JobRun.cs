using System.CommandLine;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Cli.Commands;

/// <summary>Takes a job from submission to its files and its table.</summary>
internal sealed class JobRun(CommonOptions common, ParseResult parsed, PlatformClient platform)
{
    private readonly Screen _screen = common.ScreenOf(parsed);

    /// <param name="source">The file that the input came from, which gives problems their lines.</param>
    /// <param name="folder">Where the job's files go; null to write none.</param>
    public Task SubmitAsync(JobInput input, InputDocument source, string? folder, CancellationToken cancellation)
    {
        InvalidInputException Locate(IReadOnlyList<Problem> problems) =>
            problems.Any(problem => problem.File.Length > 0)
                ? new InvalidInputException(problems)
                : source.Locate(problems);

        return SubmitAsync(input, Locate, folder, bookmark: null, cancellation);
    }

    /// <param name="locate">Gives the server's problems their files and lines.</param>
    /// <param name="bookmark">
    /// For a long job, which an interruption then leaves for the same command to take up.
    /// </param>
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

        if (bookmark is { IsResumed: true })
        {
            _screen.Notify(
                Words.Of("terminal.job_resumed", $"Going on with job {job.Id}, at {100 * job.Progress:0}%.")
            );
        }

        try
        {
            job = await FollowAsync(job.Id, cancellation);
        }
        catch (Exception) when (cancellation.IsCancellationRequested && bookmark is not null)
        {
            throw new JobEndedException(
                Words.Of(
                    "terminal.job_interrupted_and_kept",
                    $"Interrupted. The same command goes on with job {job.Id}; `seismic jobs cancel {job.Id}` drops it."
                )
            );
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            using var brief = new CancellationTokenSource(TimeSpan.FromSeconds(10));
            await platform.Jobs.CancelJobAsync(new CancelJobRequest { Id = job.Id }, cancellationToken: brief.Token);
            throw new JobEndedException(
                Words.Of("terminal.job_interrupted_and_cancelled", $"Interrupted: job {job.Id} is cancelled.")
            );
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
            return await _screen.FollowAsync(changed => platform.WatchAsync(id, changed, cancellation));
        }
        catch (RpcException fault) when (StoreFault.IsReportedBy(fault) && fault.StatusCode != StatusCode.DataLoss)
        {
            throw new JobEndedException(
                Words.Of(
                    "terminal.job_stopped_and_kept",
                    $"Stopped: {fault.Status.Detail} The job is kept, and `seismic jobs watch {id} --out DIR` "
                        + $"then goes on with it."
                )
            );
        }
    }

    /// <summary>Shows the result of a job that has ended, or says why there is none.</summary>
    public async Task PresentAsync(Job job, string? folder, CancellationToken cancellation)
    {
        if (job.State != JobState.Succeeded)
        {
            throw new JobEndedException(
                job.Failure is { } failure
                    ? Words.Of("terminal.job_failed", $"Job {job.Id} failed: {failure.MessageWords}")
                    : Words.Of("terminal.job_was_cancelled", $"Job {job.Id} was cancelled.")
            );
        }

        var request = new GetJobRequest { Id = job.Id, IncludeResult = true };
        JobResult result = (await platform.Jobs.GetJobAsync(request, cancellationToken: cancellation)).Result;
        List<string> written = folder is null ? [] : await platform.DownloadAsync(job, folder, cancellation);
        common.Print(parsed, ResultJson.Content(result), screen => screen.Show(result));
        _screen.Wrote(written);

        string[] reports = folder is null ? [] : Directory.GetFiles(folder, "report.*");
        foreach (string stale in reports.Except(written))
        {
            _screen.Warn(
                Words.Of("terminal.stale_report", $"{stale} is from an earlier run, and does not show this result.")
            );
        }
    }
}
