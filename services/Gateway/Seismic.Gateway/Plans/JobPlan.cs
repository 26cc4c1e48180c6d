using Google.Protobuf;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Limits;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Plans;

/// <param name="Site">Null for a job that has no one site.</param>
/// <param name="SitePath">Where the site stands in the input.</param>
internal sealed record CheckedInput(
    string Name,
    SiteInput? Site,
    string SitePath,
    IReadOnlyList<Warning> Warnings,
    Words Summary
);

/// <summary>
/// What an input needs done, stage by stage, and how the outputs become its result. It holds no state, so any Gateway
/// can go on with a job.
/// </summary>
internal abstract class JobPlan(JobKind kind, ReportOptions? report)
{
    protected const double Analysed = 0.95;

    public JobDescriptor Descriptor => JobKinds.Of(kind);

    /// <summary>Whether it has files to write even with no report asked for.</summary>
    protected virtual bool AlwaysReports => false;

    /// <exception cref="InvalidInputException">The input is empty, or lacks its building or its check.</exception>
    public static JobPlan For(JobInput? input) =>
        JobKinds.PlanFor(input)
        ?? throw InvalidInputException.At(
            "input",
            Words.Of(
                "job.input_without_subject",
                "needs assessment.building, check.check, design.building, portfolio or upload."
            )
        );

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
    public Stage Conclude(StageInput input, JobResult result)
    {
        if (result.KindCase != Descriptor.Result)
        {
            throw new ArgumentException($"A job of kind {kind} cannot end in {result.KindCase}.", nameof(result));
        }

        List<PlannedTask> tasks = [];
        if (AlwaysReports || report?.Formats.Count > 0)
        {
            tasks.Add(
                input.Task("report", WorkerKind.Reporting, task => new RenderReport { Task = task, Options = report })
            );
        }

        var json = StageFile.OfText("result.json", "application/json", ResultJson.Format(ResultJson.Content(result)));
        return new Stage(tasks, Analysed)
        {
            Result = result,
            IsBulk = Descriptor.IsBulk,
            Files = [json, .. FilesOf(result)],
        };
    }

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
