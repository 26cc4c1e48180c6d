using Google.Protobuf;
using Grpc.Core;
using Microsoft.Extensions.Hosting;
using Seismic.Core.Input;
using Seismic.Core.Reading;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api;

internal sealed class JobEndpoint(JobCoordinator jobs, JobReader reader, ChangeSignal changes, IServiceChannels channels, IHostApplicationLifetime lifetime) : JobService.JobServiceBase
{
    private const int DefaultPage = 50, LargestPage = 500, ChunkBytes = 1 << 20;
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(250);

    public override async Task<SubmitJobResponse> SubmitJob(SubmitJobRequest request, ServerCallContext context)
    {
        if (request.RequestId.Length > InputLimits.NameLength)
        {
            throw InvalidInputException.At("request_id", $"is longer than {InputLimits.NameLength} characters.");
        }

        var plan = JobPlan.For(request.Input);
        string id = await jobs.CreateAsync(request, plan, plan.Site is null ? new SiteHazard() : await ResolveSiteAsync(plan, context.CancellationToken), context.CancellationToken);
        return new SubmitJobResponse { Job = await FindAsync(id, context.CancellationToken) };
    }

    public override async Task<GetJobResponse> GetJob(GetJobRequest request, ServerCallContext context)
    {
        var response = new GetJobResponse { Job = await FindAsync(request.Id, context.CancellationToken) };
        if (request.IncludeResult || request.IncludeInput)
        {
            JobContentRow content = await reader.ContentAsync(request.Id, context.CancellationToken);
            response.Result = request.IncludeResult && content.Result is not null ? JobResult.Parser.ParseFrom(content.Result) : null;
            response.Input = request.IncludeInput ? JobInput.Parser.ParseFrom(content.Input) : null;
        }

        return response;
    }

    public override async Task<ListJobsResponse> ListJobs(ListJobsRequest request, ServerCallContext context)
    {
        if (request.PageSize < 0 || (request.PageToken.Length > 0 && !Guid.TryParseExact(request.PageToken, "N", out _)))
        {
            throw request.PageSize < 0 ? InvalidInputException.At("page_size", "is negative.") : InvalidInputException.At("page_token", "is not one that a list returned.");
        }

        int size = request.PageSize == 0 ? DefaultPage : Math.Min(request.PageSize, LargestPage);
        List<Job> found = await reader.ListAsync(request.PageToken, size + 1, context.CancellationToken);
        return new ListJobsResponse { Jobs = { found.Take(size) }, NextPageToken = found.Count > size ? found[size - 1].Id : "" };
    }

    public override async Task WatchJob(WatchJobRequest request, IServerStreamWriter<WatchJobResponse> responseStream, ServerCallContext context)
    {
        for (Job? sent = null; !lifetime.ApplicationStopping.IsCancellationRequested;)
        {
            Task change = changes.Next;
            Job job = await FindAsync(request.Id, context.CancellationToken);
            if (!job.Equals(sent))
            {
                await responseStream.WriteAsync(new WatchJobResponse { Job = sent = job }, context.CancellationToken);
            }

            if (JobStatus.Ended(job.State))
            {
                return;
            }

            await ChangeSignal.WaitAsync(change, WatchInterval, context.CancellationToken);
        }

        throw new RpcException(new Status(StatusCode.Unavailable, "the server is stopping; the job resumes when it starts again."));
    }

    public override async Task<CancelJobResponse> CancelJob(CancelJobRequest request, ServerCallContext context)
    {
        await jobs.HandleAsync(request.Id, new JobEvent.CancelRequested(), null, context.CancellationToken);
        return new CancelJobResponse { Job = await FindAsync(request.Id, context.CancellationToken) };
    }

    public override async Task DownloadFile(DownloadFileRequest request, IServerStreamWriter<DownloadFileResponse> responseStream, ServerCallContext context)
    {
        byte[] content = await reader.FileAsync(request.Id, request.Name, context.CancellationToken)
            ?? throw NotFound($"job {(await FindAsync(request.Id, context.CancellationToken)).Id} has no file '{Spelling.Shorten(request.Name)}'.");
        for (int start = 0; start < content.Length; start += ChunkBytes)
        {
            await responseStream.WriteAsync(new DownloadFileResponse { Chunk = ByteString.CopyFrom(content, start, Math.Min(ChunkBytes, content.Length - start)) }, context.CancellationToken);
        }
    }

    private static RpcException NotFound(string detail) => new(new Status(StatusCode.NotFound, detail));

    private async Task<Job> FindAsync(string id, CancellationToken cancellation) =>
        await reader.FindAsync(id, cancellation) ?? throw NotFound($"there is no job '{Spelling.Shorten(id)}'.");

    private async Task<SiteHazard> ResolveSiteAsync(JobPlan plan, CancellationToken cancellation)
    {
        try
        {
            var request = new GetSiteHazardRequest { Site = plan.Site, Spectra = plan.Kind == JobKind.Assessment ? new SpectraOptions() : null };
            return (await new HazardService.HazardServiceClient(channels.Hazard).GetSiteHazardAsync(request, cancellationToken: cancellation)).Site;
        }
        catch (RpcException fault) when (RpcProblems.FromRpc(fault) is { } problems)
        {
            // Hazard names the fields from `site`, which a check file keeps under its top key.
            const string Site = "site";
            string InInput(string path) => path.StartsWith(Site, StringComparison.Ordinal) ? plan.SitePath + path[Site.Length..] : path;
            throw RpcProblems.ToRpc([.. problems.Select(problem => new Problem(problem) { Path = InInput(problem.Path) })], (Google.Rpc.Code)fault.StatusCode);
        }
    }
}
