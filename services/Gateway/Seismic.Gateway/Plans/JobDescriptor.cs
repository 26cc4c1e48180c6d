namespace Seismic.Gateway.Plans;

/// <summary>All that the Gateway knows of one kind of job, besides its <see cref="JobPlan"/>.</summary>
internal sealed record JobDescriptor(JobKind Kind, JobInput.KindOneofCase Input, JobResult.KindOneofCase Result)
{
    /// <summary>Gives null for an input that lacks what the job is about.</summary>
    public required Func<JobInput, JobPlan?> Plan { get; init; }

    /// <summary>The files in an input, which are decoded as they arrive and count towards its size.</summary>
    public required Func<JobInput, IEnumerable<InputFile>> Files { get; init; }

    /// <summary>Whether it analyses many buildings. It is then planned and queued apart from the single ones.</summary>
    public required bool IsBulk { get; init; }

    /// <summary>Whether the hazard of its site is fetched with the points of the spectra.</summary>
    public required bool NeedsSpectra { get; init; }
}
