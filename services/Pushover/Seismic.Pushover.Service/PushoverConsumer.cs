using MassTransit;
using Seismic.Core;
using Seismic.Core.Batches;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Sites;
using Seismic.Pushover.Checks;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Pushover.Service;

internal sealed class PushoverConsumer(TaskRunner runner)
    : IConsumer<RunPushovers>,
        IConsumer<RunCheck>,
        IConsumer<AssessCases>,
        IConsumer<TryRetrofits>
{
    public static WorkerRole Role { get; } =
        new(WorkerKind.Pushover, typeof(PushoverConsumer), TaskUsesAllThreads: true);

    public Task Consume(ConsumeContext<RunPushovers> context)
    {
        RunPushovers command = context.Message;
        return runner.Compute(context, command.Task, task => new TaskOutput
        {
            Global = GlobalAssessment.Run(
                BuildingFile.Read(command.Building).States[command.State],
                SeismicSite.From(command.Site),
                new WorkShare(command.Part, command.Parts, task.Threads),
                task.Progress,
                task.Cancellation
            ),
        });
    }

    public Task Consume(ConsumeContext<RunCheck> context) =>
        runner.Compute(context, context.Message.Task, task => new TaskOutput
        {
            Sheet = GlobalChecks.Table.Run(context.Message, task.Cancellation),
        });

    public Task Consume(ConsumeContext<TryRetrofits> context) =>
        runner.Compute(context, context.Message.Task, task =>
            PushoverTrials.Run(context.Message, task.Threads, task.Cancellation)
        );

    // A building that fills a batch alone shares its pushovers among the threads instead.
    public Task Consume(ConsumeContext<AssessCases> context) => runner.Compute(context, context.Message.Task, task =>
        {
            var share = new WorkShare(Threads: context.Message.Cases.Count == 1 ? task.Threads : 1);
            return CaseBatch.Run(
                context.Message,
                (state, site) =>
                    new TaskOutput { Global = GlobalAssessment.Run(state, site, share, null, task.Cancellation) },
                task.Threads,
                task.Progress,
                task.Cancellation
            );
        });
}
