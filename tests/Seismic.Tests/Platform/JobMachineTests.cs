using Seismic.Gateway.Jobs;
using static Seismic.Gateway.Jobs.JobEvent;

namespace Seismic.Tests.Platform;

public sealed class JobMachineTests
{
    private static readonly JobEvent TwoTasks = new Planned(0, 2, 0.9, HasResult: false);

    [Fact]
    public void A_job_runs_its_tasks_then_its_report() =>
        Assert.Equal(
            [
                (JobState.Queued, 0, JobCommands.KeepStage),
                (JobState.Running, 0, JobCommands.None),
                (JobState.Running, 0.45, JobCommands.KeepOutput),
                (JobState.Running, 0.9, JobCommands.KeepOutput | JobCommands.PlanNextStage),
                (JobState.Reporting, 0.9, JobCommands.KeepStage),
                (JobState.Succeeded, 1, JobCommands.None),
            ],
            Play(
                    TwoTasks,
                    new Started("a", "1"),
                    new Completed("b"),
                    new Completed("a"),
                    new Planned(1, 1, 0.9, HasResult: true),
                    new Completed("report")
                )
                .Select(step => (step.Job.State, step.Job.Progress, step.Commands))
        );

    [Fact]
    public void Events_repeated_and_in_any_order_end_a_stage_once()
    {
        JobEvent[] events =
        [
            new Progressed("a", 0.5),
            new Progressed("a", 0.2),
            new Progressed("b", double.NaN),
            new Completed("a"),
            new Completed("a"),
            new Completed("b"),
            new Completed("b"),
            new Completed("unknown"),
            new Failed("unknown", new JobFailure()),
            TwoTasks,
            new Abandoned(0, new JobFailure()),
            .. Enumerable.Repeat(new Started("a", "1"), 9),
            .. Enumerable.Repeat(new Lost("b", 0), 9),
        ];
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            random.Shuffle(events);

            var steps = Play([TwoTasks, .. events]);

            Assert.Equal((JobState.Running, 2), (steps[^1].Job.State, steps[^1].Job.TasksDone));
            Assert.Single(steps, step => step.Commands.HasFlag(JobCommands.PlanNextStage));
            Assert.Equal(steps.Select(step => step.Job.Progress).Order(), steps.Select(step => step.Job.Progress));
        }
    }

    [Fact]
    public void After_a_cancel_no_result_is_kept_and_a_busy_worker_is_stopped() =>
        Assert.Equal(
            [
                (JobState.Cancelled, JobCommands.StopWorkers),
                (JobState.Cancelled, JobCommands.None),
                (JobState.Cancelled, JobCommands.StopWorkers),
            ],
            Play(TwoTasks, new CancelRequested(), new Completed("a"), new Progressed("b", 0.5))
                .Skip(1)
                .Select(step => (step.Job.State, step.Commands))
        );

    [Fact]
    public void The_first_failure_ends_the_job()
    {
        JobStatus last = Play(
            TwoTasks,
            new Failed("a", new JobFailure { Message = "first" }),
            new Failed("b", new JobFailure()),
            new CancelRequested()
        )[^1].Job;

        Assert.Equal((JobState.Failed, "first"), (last.State, last.Failure.Message));
    }

    [Theory]
    [InlineData(5, 0, JobState.Running)]
    [InlineData(6, 0, JobState.Failed)]
    [InlineData(20, 19, JobState.Running)]
    public void Only_attempts_that_were_not_handed_back_count_against_a_task(
        int attempts,
        int returned,
        JobState state
    ) =>
        Assert.Equal(
            state,
            Play([
                TwoTasks,
                .. Enumerable
                    .Range(0, attempts)
                    .SelectMany(n =>
                        new JobEvent[] { new Started("a", $"{n}"), new Returned("a", $"{n}") }.Take(
                            n < returned ? 2 : 1
                        )
                    ),
            ])[^1].Job.State
        );

    [Fact]
    public void A_task_that_keeps_vanishing_fails_its_job() =>
        Assert.Equal(
            [.. Enumerable.Repeat(JobCommands.SendAgain, 5), JobCommands.StopWorkers],
            Play([TwoTasks, .. Enumerable.Range(0, 6).Select(losses => new Lost("a", losses))])
                .Skip(1)
                .Select(step => step.Commands)
        );

    private static List<(JobStatus Job, JobCommands Commands)> Play(params JobEvent[] events)
    {
        var job = new JobStatus(JobState.Queued);
        Dictionary<string, TaskState> tasks = ((string[])["a", "b", "report"]).ToDictionary(
            key => key,
            key => new TaskState(key, 0, false, [], [], 0)
        );
        return
        [
            .. events.Select(happened =>
            {
                (job, TaskState task, JobCommands commands) = JobMachine.Apply(
                    job,
                    happened is OfTask about ? tasks.GetValueOrDefault(about.Task) : null,
                    happened
                );
                if (task is not null)
                {
                    tasks[task.Key] = task;
                }

                return (job, commands);
            }),
        ];
    }
}
