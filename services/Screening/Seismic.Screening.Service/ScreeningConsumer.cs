using MassTransit;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Screening.Checks;
using Seismic.Screening.Romania;
using Seismic.Screening.Stock;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Screening.Service;

internal sealed class ScreeningConsumer(TaskRunner runner)
    : IConsumer<RunCheck>,
        IConsumer<ScreenRows>,
        IConsumer<AssessByP100>
{
    public static WorkerRole Role { get; } =
        new(WorkerKind.Screening, typeof(ScreeningConsumer), TaskUsesAllThreads: false);

    public Task Consume(ConsumeContext<RunCheck> context) =>
        runner.Compute(context, context.Message.Task, task => new TaskOutput
        {
            Sheet = ScreeningChecks.Table.Run(context.Message, task.Cancellation),
        });

    public Task Consume(ConsumeContext<ScreenRows> context) =>
        runner.Compute(context, context.Message.Task, _ => new TaskOutput { Rows = RowScreening.Run(context.Message) });

    public Task Consume(ConsumeContext<AssessByP100> context)
    {
        AssessByP100 command = context.Message;
        return runner.Compute(context, command.Task, _ => new TaskOutput
        {
            State = RomanianBuilding.Assess(RomanianBuildingFile.Read(command.Building).States[command.State]),
        });
    }
}
