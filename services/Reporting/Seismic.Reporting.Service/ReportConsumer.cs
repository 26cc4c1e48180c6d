using Google.Protobuf;
using MassTransit;
using Seismic.Core;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Reporting.Service;

internal sealed class ReportConsumer(TaskRunner runner, IServiceChannels channels) : IConsumer<RenderReport>
{
    public static WorkerRole Role { get; } = new(WorkerKind.Reporting, typeof(ReportConsumer), TaskUsesAllThreads: false);

    public Task Consume(ConsumeContext<RenderReport> context) => runner.Run(context, context.Message.Task, async task =>
    {
        string job = context.Message.Task.Job;
        GetJobResponse stored = await new JobService.JobServiceClient(channels.Gateway)
            .GetJobAsync(new GetJobRequest { Id = job, IncludeResult = true, IncludeInput = true }, cancellationToken: task.Cancellation);
        foreach (ReportFile file in Reports.Render(stored, context.Message.Options))
        {
            var request = new StoreFileRequest { JobId = job, Name = file.Name, MediaType = file.MediaType, Content = UnsafeByteOperations.UnsafeWrap(file.Content) };
            await new WorkerService.WorkerServiceClient(channels.Gateway).StoreFileAsync(request, cancellationToken: task.Cancellation);
        }

        return new TaskOutput();
    });
}
