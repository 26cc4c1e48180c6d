using System.Collections.Immutable;

namespace Seismic.Gateway.Jobs;

/// <param name="Attempts">Each delivery on which a worker began it.</param>
/// <param name="Returns">Those that a stopping worker handed back.</param>
/// <param name="Losses">How often it has vanished from the bus.</param>
internal sealed record TaskState(
    string Key,
    double Progress,
    bool Done,
    ImmutableSortedSet<string> Attempts,
    ImmutableSortedSet<string> Returns,
    int Losses
);

/// <summary>A job is a series of stages, each a set of tasks that can run side by side.</summary>
/// <param name="Work">The sum of the progress of the present stage's tasks.</param>
/// <param name="From">The job's progress at the start of that stage, and <paramref name="To"/> at its end.</param>
internal sealed record JobStatus(
    JobState State,
    int Stage = 0,
    int Tasks = 0,
    int TasksDone = 0,
    double Work = 0,
    double From = 0,
    double To = 0,
    JobFailure? Failure = null
)
{
    public bool HasEnded => Ended(State);

    /// <summary>From 0 to 1; it reaches 1 only when the job has succeeded.</summary>
    public double Progress => State == JobState.Succeeded ? 1 : StageProgress;

    private double StageProgress => Tasks == 0 ? To : Math.Min(To, From + (To - From) * Work / Tasks);

    public static bool Ended(JobState state) => state is JobState.Succeeded or JobState.Failed or JobState.Cancelled;
}
