using Seismic.Core.Messages;

namespace Seismic.Gateway.Jobs;

using Transition = (JobStatus Job, TaskState? Task, JobCommands Commands);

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
    public static Transition Apply(JobStatus job, TaskState? task, JobEvent happened)
    {
        if (job.HasEnded)
        {
            // A worker that missed the end of its job, or has only now taken the task, must hear of it.
            bool isAtWork = happened is JobEvent.Started or JobEvent.Progressed;
            return (job, task, isAtWork ? JobCommands.StopWorkers : JobCommands.None);
        }

        return (happened, task) switch
        {
            (JobEvent.CancelRequested, _) => (job with { State = JobState.Cancelled }, task, JobCommands.StopWorkers),
            (JobEvent.Planned planned, _) when planned.Stage == job.Stage => Begin(job, planned),
            (JobEvent.Abandoned abandoned, _) when abandoned.Stage == job.Stage => Fail(job, task, abandoned.Failure),
            (JobEvent.OfTask, { Done: false }) => ApplyToOpenTask(job, task, happened),
            _ => (job, task, JobCommands.None),
        };
    }

    private static Transition ApplyToOpenTask(JobStatus job, TaskState task, JobEvent happened) =>
        happened switch
        {
            JobEvent.Failed failed => Fail(job, task, failed.Failure),
            JobEvent.Started started => Start(job, task with { Attempts = task.Attempts.Add(started.Attempt) }),
            JobEvent.Returned returned => Return(job, task, returned.Attempt),
            JobEvent.Progressed now when now.Fraction > task.Progress => Advance(job, task, Math.Min(now.Fraction, 1)),
            JobEvent.Completed => Complete(job, task),
            JobEvent.Lost lost when lost.Losses == task.Losses => Lose(job, task),
            _ => (job, task, JobCommands.None),
        };

    private static Transition Fail(JobStatus job, TaskState? task, JobFailure failure) =>
        (job with { State = JobState.Failed, Failure = failure }, task, JobCommands.StopWorkers);

    private static Transition Begin(JobStatus job, JobEvent.Planned planned)
    {
        (JobState state, JobCommands next) = planned switch
        {
            { HasResult: true, Tasks: > 0 } => (JobState.Reporting, JobCommands.None),
            { HasResult: true } => (JobState.Succeeded, JobCommands.None),
            { Tasks: 0 } => (job.State, JobCommands.PlanNextStage),
            _ => (job.State, JobCommands.None),
        };
        var begun = new JobStatus(
            state,
            job.Stage + 1,
            planned.Tasks,
            From: job.To,
            To: Math.Max(job.To, planned.Reaches)
        );
        return (begun, null, JobCommands.KeepStage | next);
    }

    private static Transition Start(JobStatus job, TaskState task)
    {
        if (task.Attempts.Except(task.Returns).Count <= MostAttempts)
        {
            return Advance(job, task, task.Progress);
        }

        var cause = Words.Of(
            "job.task_never_ends",
            $"task {task.Key} was begun {MostAttempts} times and never ended: it crashes its worker, or "
                + $"outlives the broker's acknowledgement timeout."
        );
        return Fail(job, task, new JobFailure { MessageWords = cause });
    }

    private static Transition Return(JobStatus job, TaskState task, string attempt) =>
        (job, task with { Returns = task.Returns.Add(attempt) }, JobCommands.None);

    private static Transition Lose(JobStatus job, TaskState task)
    {
        if (task.Losses < MostAttempts)
        {
            return (job, task with { Losses = task.Losses + 1 }, JobCommands.SendAgain);
        }

        var cause = Words.Of(
            "job.task_unanswered",
            $"task {task.Key} was sent {task.Losses + 1} times, and no worker gave an answer. The workers' "
                + $"logs say why."
        );
        return Fail(job, task, new JobFailure { MessageWords = cause });
    }

    private static Transition Advance(JobStatus job, TaskState task, double progress)
    {
        JobState state = job.State == JobState.Queued ? JobState.Running : job.State;
        double work = job.Work + (progress - task.Progress);
        return (job with { State = state, Work = work }, task with { Progress = progress }, JobCommands.None);
    }

    private static Transition Complete(JobStatus job, TaskState task)
    {
        job = Advance(job with { TasksDone = job.TasksDone + 1 }, task, 1).Job;
        task = task with { Progress = 1, Done = true };
        if (job.TasksDone < job.Tasks)
        {
            return (job, task, JobCommands.KeepOutput);
        }

        return job.State == JobState.Reporting
            ? (job with { State = JobState.Succeeded }, task, JobCommands.None)
            : (job with { Work = job.Tasks }, task, JobCommands.KeepOutput | JobCommands.PlanNextStage);
    }
}
