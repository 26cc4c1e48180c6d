using MassTransit;
using Seismic.Core;
using Seismic.Core.Batches;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.Checks;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.LocalMechanisms.Service;

internal sealed class MechanismsConsumer(TaskRunner runner)
    : IConsumer<AssessMechanisms>,
        IConsumer<RunCheck>,
        IConsumer<AssessCases>,
        IConsumer<TryRetrofits>
{
    public static WorkerRole Role { get; } =
        new(WorkerKind.LocalMechanisms, typeof(MechanismsConsumer), TaskUsesAllThreads: false);

    public Task Consume(ConsumeContext<AssessMechanisms> context)
    {
        AssessMechanisms command = context.Message;
        return runner.Compute(context, command.Task, task => new TaskOutput
        {
            Local = MechanismAssessment.Run(
                BuildingFile.Read(command.Building).States[command.State].Building,
                SeismicSite.From(command.Site),
                task.Cancellation
            ),
        });
    }

    public Task Consume(ConsumeContext<RunCheck> context) =>
        runner.Compute(context, context.Message.Task, task => new TaskOutput
        {
            Sheet = LocalChecks.Table.Run(context.Message, task.Cancellation),
        });

    public Task Consume(ConsumeContext<TryRetrofits> context) =>
        runner.Compute(context, context.Message.Task, task =>
            MechanismTrials.Run(context.Message, threads: 1, task.Cancellation)
        );

    public Task Consume(ConsumeContext<AssessCases> context) =>
        runner.Compute(context, context.Message.Task, task =>
            CaseBatch.Run(
                context.Message,
                (state, site) =>
                    new TaskOutput { Local = MechanismAssessment.Run(state.Building, site, task.Cancellation) },
                threads: 1,
                task.Progress,
                task.Cancellation
            )
        );
}
