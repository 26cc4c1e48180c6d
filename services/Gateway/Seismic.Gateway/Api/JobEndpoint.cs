using System.Diagnostics;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.Extensions.Hosting;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Keys;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api;

internal sealed class JobEndpoint(
    JobIntake intake,
    JobCoordinator coordinator,
    StoreCleaner cleaner,
    JobReader reader,
    LoadReader load,
    JobStore store,
    KeyRing keys,
    Signals signals,
    IServiceChannels channels,
    IHostApplicationLifetime lifetime
) : JobService.JobServiceBase
{
    // A watch is woken at once by this process; it asks the database only for what another has changed.
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(1);

    public override async Task<SubmitJobResponse> SubmitJob(SubmitJobRequest request, ServerCallContext context)
    {
        async Task<NewJob> DescribeAsync()
        {
            JobInput given = await OpenAsync(request.Input, context) ?? new JobInput();
            var plan = JobPlan.For(given);
            CheckedInput input = plan.Check();
            SiteHazard? site = await ResolveSiteAsync(input, plan.Descriptor, context.CancellationToken);
            return new NewJob(plan.Descriptor.Kind, input.Name, given, site);
        }

        RestoreFiles(request.Input, context);
        return new SubmitJobResponse { Job = await AdmitAsync(request.RequestId, request, DescribeAsync, context) };
    }

    public override async Task<PreviewJobResponse> PreviewJob(PreviewJobRequest request, ServerCallContext context)
    {
        var preview = new PreviewJobResponse();
        intake.CheckRate(Caller.Of(context).Organisation);
        try
        {
            RestoreFiles(request.Input, context);
            var plan = JobPlan.For(await OpenAsync(request.Input, context));
            preview.Kind = plan.Descriptor.Kind;
            CheckedInput input = plan.Check();
            preview.Name = input.Name;
            preview.SummaryWords = input.Summary;
            SiteHazard? site = await ResolveSiteAsync(input, plan.Descriptor, context.CancellationToken);
            preview.Warnings.Add(input.Warnings);
            preview.Warnings.Add(site?.Warnings ?? []);
            await plan.DescribeAsync(preview, channels, context.CancellationToken);
        }
        catch (InvalidInputException fault)
        {
            preview.Problems.Add(fault.Problems);
        }
        catch (RpcException fault) when (RpcProblems.FromRpc(fault) is { } problems)
        {
            preview.Problems.Add(problems);
        }

        return preview;
    }

    public override async Task<ReportJobResponse> ReportJob(ReportJobRequest request, ServerCallContext context)
    {
        async Task<NewJob> DescribeAsync()
        {
            Fields options = new Fields(request, "", new Findings()).Child("report");
            options.Require("formats");
            JobPlan.CheckReport(options);
            Job source = await FindAsync(request.Id, context);
            JobResult result = await reader.ResultAsync(source, context.CancellationToken)
                ?? throw Preconditions.Failed(
                    "id",
                    Words.Of("job.no_result_to_report", $"job {source.Id} has no result to report.")
                );
            JobInput input = await InputAsync(source, context) ?? throw JobReader.Deleted(source.Id);
            return new NewJob(
                source.Kind,
                source.Name,
                JobPlan.For(input).Reporting(request.Report),
                null,
                (source.Id, result)
            );
        }

        return new ReportJobResponse { Job = await AdmitAsync(request.RequestId, request, DescribeAsync, context) };
    }

    public override async Task<GetJobResponse> GetJob(GetJobRequest request, ServerCallContext context)
    {
        Job job = await FindAsync(request.Id, context);
        return new GetJobResponse
        {
            Job = job,
            Result = request.IncludeResult ? await reader.ResultAsync(job, context.CancellationToken) : null,
            Input = request.IncludeInput ? await InputAsync(job, context) : null,
        };
    }

    public override async Task<ListJobsResponse> ListJobs(ListJobsRequest request, ServerCallContext context)
    {
        (IEnumerable<Job> jobs, string next) = await Paging.ReadAsync(
            request.PageSize,
            request.PageToken,
            count => reader.ListAsync(Caller.Of(context), request, count, context.CancellationToken),
            job => job.Id
        );
        return new ListJobsResponse { Jobs = { jobs }, NextPageToken = next };
    }

    public override async Task WatchJob(
        WatchJobRequest request,
        IServerStreamWriter<WatchJobResponse> responseStream,
        ServerCallContext context
    )
    {
        // The process of an embedded command is as old as the command, so every fault that it has met counts.
        long start = Caller.Of(context).Role == Role.Platform ? 0 : Stopwatch.GetTimestamp();
        Job? sent = null;
        while (!lifetime.ApplicationStopping.IsCancellationRequested)
        {
            Task change = signals.Of(request.Id).Next;
            Job job = await FindAsync(request.Id, context);
            await keys.RequireStillValidAsync(Caller.Of(context), context.CancellationToken);
            if (!job.Equals(sent))
            {
                await responseStream.WriteAsync(new WatchJobResponse { Job = job }, context.CancellationToken);
                sent = job;
            }

            if (JobStatus.Ended(job.State))
            {
                return;
            }

            // The job stays as it is, and goes on once the store is mended.
            if (store.FaultSince(start) is { } fault)
            {
                throw fault.ToRpc();
            }

            await Signal.WaitAsync(change, WatchInterval, context.CancellationToken);
        }

        throw new RpcException(
            new Status(StatusCode.Unavailable, "the server is stopping; the job goes on when a server is there.")
        );
    }

    public override async Task<CancelJobResponse> CancelJob(CancelJobRequest request, ServerCallContext context)
    {
        Job job = await FindAsync(request.Id, context);
        await coordinator.HandleAsync(job.Id, new JobEvent.CancelRequested(), context.CancellationToken);
        return new CancelJobResponse { Job = await FindAsync(job.Id, context) };
    }

    public override async Task<DeleteJobResponse> DeleteJob(DeleteJobRequest request, ServerCallContext context)
    {
        Job job = await FindAsync(request.Id, context);
        await cleaner.DeleteAsync(job, context.CancellationToken);
        return new DeleteJobResponse { Job = job };
    }

    public override async Task DownloadFile(
        DownloadFileRequest request,
        IServerStreamWriter<DownloadFileResponse> responseStream,
        ServerCallContext context
    )
    {
        (_, IAsyncEnumerable<byte[]> parts) = await reader.RequireFileAsync(
            Caller.Of(context),
            request.Id,
            request.Name,
            context.CancellationToken
        );
        await foreach (byte[] part in parts)
        {
            await responseStream.WriteAsync(
                new DownloadFileResponse { Chunk = UnsafeByteOperations.UnsafeWrap(part) },
                context.CancellationToken
            );
        }
    }

    public override Task<GetLoadResponse> GetLoad(GetLoadRequest request, ServerCallContext context) =>
        load.LoadAsync(context.CancellationToken);

    private static void RestoreFiles(JobInput? input, ServerCallContext context) =>
        context.GetHttpContext().Features.Get<JsonUpload>()?.Restore(JobKinds.FilesOf(input));

    // A small zip can hold a large inventory, so the permit is taken before anything is unzipped.
    private static async Task<JobInput?> OpenAsync(JobInput? input, ServerCallContext context)
    {
        await InputPermit.Of(context).GrowAsync(JobKinds.SizeOf(input), context.CancellationToken);
        return Uploads.Resolve(input);
    }

    private Task<JobInput?> InputAsync(Job job, ServerCallContext context) =>
        reader.InputAsync(job, InputPermit.Of(context), context.CancellationToken);

    private Task<Job> FindAsync(string id, ServerCallContext context) =>
        reader.RequireAsync(Caller.Of(context), id, context.CancellationToken);

    private async Task<Job> AdmitAsync(
        string requestId,
        IMessage request,
        Func<Task<NewJob>> describe,
        ServerCallContext context
    )
    {
        string id = await intake.AdmitAsync(
            Caller.Of(context),
            requestId,
            request,
            describe,
            context.CancellationToken
        );
        return await FindAsync(id, context);
    }

    /// <returns>Null for a job that has no one site.</returns>
    private async Task<SiteHazard?> ResolveSiteAsync(
        CheckedInput input,
        JobDescriptor kind,
        CancellationToken cancellation
    )
    {
        if (input.Site is null)
        {
            return null;
        }

        var request = new GetSiteHazardRequest
        {
            Site = input.Site,
            Spectra = kind.NeedsSpectra ? new SpectraOptions() : null,
        };
        try
        {
            GetSiteHazardResponse response = await channels.CallHazardAsync(hazard =>
                hazard.GetSiteHazardAsync(request, cancellationToken: cancellation)
            );
            return response.Site;
        }
        catch (RpcException fault) when (RpcProblems.FromRpc(fault) is { } problems)
        {
            // Hazard names the fields from `site`, which a check file keeps under its top key.
            const string Site = "site";
            string InInput(string path) =>
                path.StartsWith(Site, StringComparison.Ordinal) ? input.SitePath + path[Site.Length..] : path;
            throw RpcProblems.ToRpc(
                [.. problems.Select(problem => new Problem(problem) { Path = InInput(problem.Path) })],
                (Google.Rpc.Code)fault.StatusCode
            );
        }
    }
}
