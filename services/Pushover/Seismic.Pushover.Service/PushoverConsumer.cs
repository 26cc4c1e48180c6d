using MassTransit;
using Seismic.Core;
using Seismic.Core.Buildings;
using Seismic.Core.Spectra;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Pushover.Service;

internal sealed class PushoverConsumer(TaskRunner runner) : IConsumer<RunPushovers>, IConsumer<RunCheck>
{
    public static WorkerRole Role { get; } = new(WorkerKind.Pushover, typeof(PushoverConsumer), TaskUsesAllThreads: true);

    public Task Consume(ConsumeContext<RunPushovers> context)
    {
        RunPushovers command = context.Message;
        return runner.Compute(context, command.Task, task => new TaskOutput
        {
            Global = GlobalAssessment.Run(
                BuildingFile.Read(command.Building).States[command.State], SeismicSite.From(command.Site), new WorkShare(command.Part, command.Parts, task.Threads), task.Progress, task.Cancellation),
        });
    }

    public Task Consume(ConsumeContext<RunCheck> context) => runner.Compute(context, context.Message.Task, _ => new TaskOutput { Sheet = GlobalChecks.Run(context.Message) });
}
