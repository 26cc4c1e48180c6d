using System.Text.RegularExpressions;
using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Store;

namespace Seismic.Gateway.Api;

internal sealed partial class WorkerEndpoint(JobCoordinator coordinator) : WorkerService.WorkerServiceBase
{
    public override async Task<StoreFileResponse> StoreFile(StoreFileRequest request, ServerCallContext context)
    {
        if (!ReportName().IsMatch(request.Name) || !Store.Stamps.IsId(request.Upload))
        {
            throw InvalidInputException.At(
                "name",
                Words.Of(
                    "job.bad_report_name",
                    "must be a report's name, such as report.html, with an upload of 32 hexadecimal digits."
                )
            );
        }

        return await coordinator.StoreFileAsync(request, context.CancellationToken)
            ? new StoreFileResponse()
            : throw new RpcException(new Status(StatusCode.FailedPrecondition, "the job is not waiting for a report."));
    }

    public override async Task<CompleteTaskResponse> CompleteTask(
        CompleteTaskRequest request,
        ServerCallContext context
    )
    {
        await coordinator.CompleteAsync(
            request.Completed?.Task is null
                ? throw InvalidInputException.At("completed.task", Words.Of("job.task_required", "is required."))
                : request.Completed,
            context.CancellationToken
        );
        return new CompleteTaskResponse();
    }

    [GeneratedRegex(@"\A(report|results|bill)\.[a-z]{2,7}\z")]
    private static partial Regex ReportName();
}
