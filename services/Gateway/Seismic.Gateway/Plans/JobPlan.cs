using System.Text;
using Google.Protobuf;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Gateway.Limits;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Plans;

/// <param name="Key">Unique over all the stages of its job.</param>
internal sealed record PlannedTask(string Key, WorkerKind Worker, string CommandType, byte[] Command);

/// <param name="Name">With a leading dot, a file that only the platform reads.</param>
internal sealed record StageFile(string Name, string MediaType, IReadOnlyList<byte[]> Parts)
{
    private const int PartBytes = 1 << 20;

    public static StageFile OfText(string name, string mediaType, string text) =>
        new(name, mediaType, [.. Encoding.UTF8.GetBytes(text).Chunk(PartBytes)]);
}

/// <param name="Reaches">The job's progress when these tasks are done.</param>
internal sealed record Stage(IReadOnlyList<PlannedTask> Tasks, double Reaches)
{
    /// <summary>Sends the tasks by the queues of large jobs.</summary>
    public bool IsBulk { get; init; }

    /// <summary>For the next stage.</summary>
    public IMessage? Notes { get; init; }

    public JobResult? Result { get; init; }

    public IReadOnlyList<StageFile> Files { get; init; } = [];
}

/// <param name="Before">How many stages have run.</param>
/// <param name="Outputs">Of the last stage's tasks, in their order.</param>
internal sealed record StageInput(
    string Job,
    int Before,
    SiteHazard? Site,
    byte[]? Notes,
    IAsyncEnumerable<TaskOutput> Outputs,
    Func<Task<int>> PushoverWorkers,
    IServiceChannels Channels
)
{
    public PlannedTask Task(string key, WorkerKind worker, Func<TaskId, IMessage> describe)
    {
        IMessage command = describe(new TaskId { Job = Job, Key = key });
        return new PlannedTask(key, worker, command.Descriptor.Name, command.ToByteArray());
    }
}

/// <param name="Site">Null for a job that has no one site.</param>
/// <param name="SitePath">Where the site stands in the input.</param>
internal sealed record CheckedInput(
    string Name,
    SiteInput? Site,
    string SitePath,
    IReadOnlyList<Warning> Warnings,
    string Summary = ""
);

/// <summary>What an input needs done, stage by stage, and how the outputs become its result. It holds no state, so any Gateway can go on with a job.</summary>
internal abstract class JobPlan(JobKind kind, ReportOptions? report)
{
    protected const double Analysed = 0.95;

    public JobKind Kind => kind;

    /// <summary>Whether it has files to write even with no report asked for.</summary>
    protected virtual bool AlwaysReports => false;

    public static JobPlan For(JobInput? input) =>
        input switch
        {
            { Assessment.Building: not null } => new AssessmentPlan(input.Assessment),
            { Check.Check: not null } => new CheckPlan(input.Check),
            { Portfolio: not null } => new PortfolioPlan(input.Portfolio),
            { Design.Building: not null } => new DesignPlan(input.Design),
            _ => throw InvalidInputException.At(
                "input",
                Words.Of(
                    "job.needs_assessment_building_check",
                    "needs assessment.building, check.check, design.building, portfolio or upload."
                )
            ),
        };

    public static void CheckReport(Fields report)
    {
        report.Choices<ReportFormat>("formats");
        report.Choice("language", ReportLanguage.Unspecified);
        report.Findings.ThrowIfAny();
    }

    /// <exception cref="InvalidInputException">With every problem of the input.</exception>
    public abstract CheckedInput Check();

    /// <summary>Adds to a preview what takes too long to find at each submission.</summary>
    public virtual Task DescribeAsync(
        PreviewJobResponse preview,
        IServiceChannels channels,
        CancellationToken cancellation
    ) => Task.CompletedTask;

    /// <summary>The same input with another report.</summary>
    public abstract JobInput Reporting(ReportOptions options);

    public abstract Task<Stage> NextAsync(StageInput input, CancellationToken cancellation);

    /// <summary>The last stage: the result, and the task that reports it if there is one.</summary>
    public Stage Conclude(StageInput input, JobResult result) =>
        new(
            AlwaysReports || report?.Formats.Count > 0
                ?
                [
                    input.Task("report", WorkerKind.Reporting, task => new RenderReport
                    {
                        Task = task,
                        Options = report,
                    }),
                ]
                : [],
            Analysed
        )
        {
            Result = result,
            IsBulk = kind > JobKind.Check,
            Files =
            [
                StageFile.OfText("result.json", "application/json", ResultJson.Format(ResultJson.Content(result))),
                .. FilesOf(result),
            ],
        };

    /// <summary>Those that follow from the result alone, besides result.json.</summary>
    protected virtual IEnumerable<StageFile> FilesOf(JobResult result) => [];

    protected static void CheckSize(IMessage file)
    {
        if (file.CalculateSize() > InputLimits.FileBytes)
        {
            throw SizeLimit.Passed(InputLimits.FileBytes);
        }
    }
}
