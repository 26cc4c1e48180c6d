using Seismic.Gateway.Limits;

namespace Seismic.Gateway.Plans;

/// <summary>
/// The descriptor of each kind of job. An upload is no kind: it becomes one of these before it is planned.
/// </summary>
internal static class JobKinds
{
    public static IReadOnlyList<JobDescriptor> All { get; } =
    [
        new(JobKind.Assessment, JobInput.KindOneofCase.Assessment, JobResult.KindOneofCase.Assessment)
        {
            Plan = input => input.Assessment.Building is null ? null : new AssessmentPlan(input.Assessment),
            Files = _ => [],
            IsBulk = false,
            NeedsSpectra = true,
        },
        new(JobKind.Check, JobInput.KindOneofCase.Check, JobResult.KindOneofCase.Check)
        {
            Plan = input => input.Check.Check is null ? null : new CheckPlan(input.Check),
            Files = _ => [],
            IsBulk = false,
            NeedsSpectra = false,
        },
        new(JobKind.Portfolio, JobInput.KindOneofCase.Portfolio, JobResult.KindOneofCase.Portfolio)
        {
            Plan = input => new PortfolioPlan(input.Portfolio),
            Files = input => input.Portfolio.Attachments.Prepend(input.Portfolio.Inventory).OfType<InputFile>(),
            IsBulk = true,
            NeedsSpectra = true,
        },
        new(JobKind.Design, JobInput.KindOneofCase.Design, JobResult.KindOneofCase.Design)
        {
            Plan = input => input.Design.Building is null ? null : new DesignPlan(input.Design),
            Files = _ => [],
            IsBulk = true,
            NeedsSpectra = true,
        },
    ];

    public static JobDescriptor Of(JobKind kind) =>
        All.SingleOrDefault(descriptor => descriptor.Kind == kind)
        ?? throw new ArgumentOutOfRangeException(nameof(kind), kind, "This kind of job has no descriptor.");

    public static JobDescriptor Of(JobInput.KindOneofCase input) =>
        All.SingleOrDefault(descriptor => descriptor.Input == input)
        ?? throw new ArgumentOutOfRangeException(nameof(input), input, "This kind of job has no descriptor.");

    /// <summary>Null for an input that names no job, or lacks what its job is about.</summary>
    public static JobPlan? PlanFor(JobInput? input) =>
        input is null or { KindCase: JobInput.KindOneofCase.None or JobInput.KindOneofCase.Upload }
            ? null
            : Of(input.KindCase).Plan(input);

    /// <summary>Every file that an input holds.</summary>
    public static IEnumerable<InputFile> FilesOf(JobInput? input) =>
        input switch
        {
            null or { KindCase: JobInput.KindOneofCase.None } => [],
            { Upload: { } upload } => upload.Files,
            _ => Of(input.KindCase).Files(input),
        };

    /// <summary>The bytes that an input takes in memory once its zips are open.</summary>
    public static long SizeOf(JobInput? input) =>
        Math.Max(SizeLimit.Unzipped(FilesOf(input)), input?.CalculateSize() ?? 0);
}
