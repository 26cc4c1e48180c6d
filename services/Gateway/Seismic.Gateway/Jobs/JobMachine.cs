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
    public double Progress =>
        State == JobState.Succeeded ? 1
        : Tasks == 0 ? To
        : Math.Min(To, From + (To - From) * Work / Tasks);

    public static bool Ended(JobState state) => state is JobState.Succeeded or JobState.Failed or JobState.Cancelled;
}

internal abstract record JobEvent
{
    /// <param name="Stage">How many stages came before it.</param>
    /// <param name="Reaches">The job's progress when its tasks are done.</param>
    /// <param name="HasResult">If so, its tasks write the report.</param>
    public sealed record Planned(int Stage, int Tasks, double Reaches, bool HasResult) : JobEvent;

    public sealed record CancelRequested : JobEvent;

    /// <summary>The next stage cannot be planned.</summary>
    public sealed record Abandoned(int Stage, JobFailure Failure) : JobEvent;

    public abstract record OfTask(string Task) : JobEvent;

    public sealed record Started(string Task, string Attempt) : OfTask(Task);

    public sealed record Returned(string Task, string Attempt) : OfTask(Task);

    public sealed record Progressed(string Task, double Fraction) : OfTask(Task);

    public sealed record Completed(string Task) : OfTask(Task);

    public sealed record Failed(string Task, JobFailure Failure) : OfTask(Task);

    /// <summary>It is neither in its queue nor with a worker.</summary>
    /// <param name="Losses">Before this one.</param>
    public sealed record Lost(string Task, int Losses) : OfTask(Task);
}

[Flags]
internal enum JobCommands
{
    None = 0,
    KeepStage = 1,
    KeepOutput = 2,
    PlanNextStage = 4,
    SendAgain = 8,
    StopWorkers = 16,
}

/// <summary>The life of a job as a pure function. An event that is repeated, late or unknown changes nothing.</summary>
internal static class JobMachine
{
    public const int MostAttempts = 5;

    /// <param name="task">The one that the event is about; null if the present stage has none such.</param>
    public static (JobStatus Job, TaskState? Task, JobCommands Commands) Apply(
        JobStatus job,
        TaskState? task,
        JobEvent happened
    )
    {
        if (job.HasEnded)
        {
            // A worker that missed the end of its job, or has only now taken the task, must hear of it.
            return (
                job,
                task,
                happened is JobEvent.Started or JobEvent.Progressed ? JobCommands.StopWorkers : JobCommands.None
            );
        }

        return (happened, task) switch
        {
            (JobEvent.CancelRequested, _) => (job with { State = JobState.Cancelled }, task, JobCommands.StopWorkers),
            (JobEvent.Planned planned, _) when planned.Stage == job.Stage => Begin(job, planned),
            (JobEvent.Abandoned abandoned, _) when abandoned.Stage == job.Stage => Fail(job, task, abandoned.Failure),
            (JobEvent.Failed failed, { Done: false }) => Fail(job, task, failed.Failure),
            (JobEvent.Started started, { Done: false }) => Start(
                job,
                task with
                {
                    Attempts = task.Attempts.Add(started.Attempt),
                }
            ),
            (JobEvent.Returned returned, { Done: false }) => (
                job,
                task with
                {
                    Returns = task.Returns.Add(returned.Attempt),
                },
                JobCommands.None
            ),
            (JobEvent.Progressed progressed, { Done: false }) when progressed.Fraction > task.Progress => Advance(
                job,
                task,
                Math.Min(progressed.Fraction, 1)
            ),
            (JobEvent.Completed, { Done: false }) => Complete(job, task),
            (JobEvent.Lost lost, { Done: false }) when lost.Losses == task.Losses => task.Losses < MostAttempts
                ? (job, task with { Losses = task.Losses + 1 }, JobCommands.SendAgain)
                : Fail(
                    job,
                    task,
                    new JobFailure
                    {
                        MessageWords = Words.Of(
                            "job.task_unanswered",
                            $"task {task.Key} was sent {task.Losses + 1} times, and no worker gave an answer. The workers' logs say why."
                        ),
                    }
                ),
            _ => (job, task, JobCommands.None),
        };
    }

    private static (JobStatus, TaskState?, JobCommands) Fail(JobStatus job, TaskState? task, JobFailure failure) =>
        (job with { State = JobState.Failed, Failure = failure }, task, JobCommands.StopWorkers);

    private static (JobStatus, TaskState?, JobCommands) Begin(JobStatus job, JobEvent.Planned planned) =>
        (
            new JobStatus(
                !planned.HasResult ? job.State
                    : planned.Tasks > 0 ? JobState.Reporting
                    : JobState.Succeeded,
                job.Stage + 1,
                planned.Tasks,
                From: job.To,
                To: Math.Max(job.To, planned.Reaches)
            ),
            null,
            JobCommands.KeepStage
                | (planned is { HasResult: false, Tasks: 0 } ? JobCommands.PlanNextStage : JobCommands.None)
        );

    private static (JobStatus, TaskState?, JobCommands) Start(JobStatus job, TaskState task) =>
        task.Attempts.Except(task.Returns).Count <= MostAttempts
            ? Advance(job, task, task.Progress)
            : Fail(
                job,
                task,
                new JobFailure
                {
                    MessageWords = Words.Of(
                        "job.task_never_ends",
                        $"task {task.Key} was begun {MostAttempts} times and never ended: it crashes its worker, or outlives the broker's acknowledgement timeout."
                    ),
                }
            );

    private static (JobStatus, TaskState?, JobCommands) Advance(JobStatus job, TaskState task, double progress) =>
        (
            job with
            {
                State = job.State == JobState.Queued ? JobState.Running : job.State,
                Work = job.Work + (progress - task.Progress),
            },
            task with
            {
                Progress = progress,
            },
            JobCommands.None
        );

    private static (JobStatus, TaskState?, JobCommands) Complete(JobStatus job, TaskState task)
    {
        (job, _, _) = Advance(job with { TasksDone = job.TasksDone + 1 }, task, 1);
        task = task with { Progress = 1, Done = true };
        return job.TasksDone < job.Tasks ? (job, task, JobCommands.KeepOutput)
            : job.State == JobState.Reporting ? (job with { State = JobState.Succeeded }, task, JobCommands.None)
            : (job with { Work = job.Tasks }, task, JobCommands.KeepOutput | JobCommands.PlanNextStage);
    }
}
