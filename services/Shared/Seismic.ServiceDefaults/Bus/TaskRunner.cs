using System.Diagnostics;
using System.Diagnostics.Metrics;
using Google.Protobuf;
using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>What a task gets from its worker.</summary>
/// <param name="Progress">Takes the share of the task that is done.</param>
internal readonly record struct TaskContext(Action<double> Progress, int Threads, CancellationToken Cancellation);

/// <summary>
/// Runs a consumer's work, and announces its start, its progress and its end. The command is acknowledged only after
/// that.
/// </summary>
internal sealed partial class TaskRunner(
    TaskSlots slots,
    MessageSender sender,
    IServiceChannels channels,
    Settings settings,
    IHostApplicationLifetime lifetime,
    IMeterFactory meters,
    ILogger<TaskRunner> logger
)
{
    private const int LargestOnTheBus = 8_000_000;
    private const string LimitVariable = "SEISMIC_TASK_SECONDS";
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(500),
        ProgressSpacing = TimeSpan.FromSeconds(3),
        Reprieve = TimeSpan.FromMilliseconds(500);

    // Below the broker's acknowledgement timeout, which is 30 minutes unless it is configured.
    private readonly TimeSpan _limit = TimeSpan.FromSeconds(settings.Number(LimitVariable, 1, 86_400) ?? 1500),
        _heartbeat = settings.Heartbeat;
    private readonly int _threads = settings.Threads;
    private readonly Histogram<double> _duration = meters
        .Meter()
        .CreateHistogram(
            "seismic.task.duration",
            "s",
            "How long a worker held a task.",
            advice: new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000],
            }
        );

    /// <summary>For a calculation, which gets a thread of its own so that the pool stays free for messages.</summary>
    public Task Compute(ConsumeContext message, TaskId task, Func<TaskContext, TaskOutput> work) =>
        Run(message, task, context =>
            Task.Factory.StartNew(
                () => work(context),
                context.Cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            )
        );

    public async Task Run(ConsumeContext message, TaskId task, Func<TaskContext, Task<TaskOutput>> work)
    {
        if (message.IsLeftOver(lifetime))
        {
            return;
        }

        string queue = message.ReceiveContext.InputAddress.Segments[^1];
        string attempt = Guid.NewGuid().ToString("N")[..8];
        long start = Stopwatch.GetTimestamp();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(message.CancellationToken);

        // A task that comes back may have killed its last worker. It runs alone, so that it takes no other with it.
        using TaskSlots.Held? held = slots.Take(queue, task.Job, runsAlone: message.ReceiveContext.Redelivered, stop);
        string outcome = "stopped";
        try
        {
            if (held is not null)
            {
                await held.Turn.WaitAsync(stop.Token);
                await sender.SendAsync(
                    Queues.Events,
                    new TaskStarted { Task = task, Attempt = attempt },
                    null,
                    stop.Token
                );

                // This leaves the Gateway time to end a task that has had all its attempts.
                await Task.Delay(held.RunsAlone ? Reprieve : TimeSpan.Zero, stop.Token);
                LogStart(task.Key, task.Job);
                IMessage ending = await WorkAsync(task, work, stop.Token);
                await AnnounceAsync(ending, stop.Token);
                outcome = ending is TaskCompleted ? "completed" : "failed";
            }
        }
        catch (Exception) when (message.CancellationToken.IsCancellationRequested)
        {
            outcome = "returned";
            if (lifetime.ApplicationStopping.IsCancellationRequested)
            {
                using var brief = new CancellationTokenSource(TimeSpan.FromSeconds(2));
                await sender.TrySendAsync(
                    Queues.Events,
                    new TaskReturned { Task = task, Attempt = attempt },
                    null,
                    brief.Token
                );
            }

            // The command goes back to its queue.
            throw new OperationCanceledException(message.CancellationToken);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // Its job has ended.
        }
        finally
        {
            _duration.Record(
                Stopwatch.GetElapsedTime(start).TotalSeconds,
                new("queue", queue),
                new("outcome", outcome)
            );
            LogEnd(task.Key, task.Job, outcome);
        }
    }

    private async Task<IMessage> WorkAsync(
        TaskId task,
        Func<TaskContext, Task<TaskOutput>> work,
        CancellationToken stop
    )
    {
        TaskFailed Failed(Words cause) =>
            new()
            {
                Task = task,
                Failure = new JobFailure { MessageWords = cause },
            };
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limited.CancelAfter(_limit);
        double progress = 0;
        _ = ReportProgressAsync(task, () => Volatile.Read(ref progress), limited.Token);
        try
        {
            return new TaskCompleted
            {
                Task = task,
                Output = await work(
                        new TaskContext(fraction => Volatile.Write(ref progress, fraction), _threads, limited.Token)
                    )
                    .WaitAsync(limited.Token),
            };
        }
        catch (InvalidInputException fault)
        {
            TaskFailed refused = Failed(Words.Join("\n", fault.Problems.Select(InvalidInputException.InWords)));
            refused.Failure.Problems.Add(fault.Problems);
            return refused;
        }
        catch (Exception) when (limited.IsCancellationRequested && !stop.IsCancellationRequested)
        {
            return Failed(
                Words.Of(
                    "service.task_too_long",
                    $"task {task.Key} ran past the limit of {_limit.TotalSeconds} s ({LimitVariable})."
                )
            );
        }
        catch (Exception fault) when (!stop.IsCancellationRequested && !CallPolicy.IsOutage(fault))
        {
            LogFault(fault, task.Key, task.Job);
            return Failed(
                Words.Of("service.task_failed", $"task {task.Key} failed: {fault.GetBaseException().Message}")
            );
        }
        finally
        {
            await limited.CancelAsync();
        }
    }

    private async Task ReportProgressAsync(TaskId task, Func<double> progress, CancellationToken ended)
    {
        double told = 0;
        long when = Stopwatch.GetTimestamp();
        while (true)
        {
            await Task.Delay(ProgressInterval, ended);

            // Each report costs a transaction, so after the first they are spaced out.
            TimeSpan silence = Stopwatch.GetElapsedTime(when);
            if (silence >= _heartbeat || (progress() > told && (told == 0 || silence >= ProgressSpacing)))
            {
                told = progress();
                when = Stopwatch.GetTimestamp();
                await sender.TrySendAsync(
                    Queues.Events,
                    new TaskProgressed { Task = task, Fraction = told },
                    3 * _heartbeat,
                    CancellationToken.None
                );
            }
        }
    }

    private Task AnnounceAsync(IMessage ending, CancellationToken stop) =>
        ending is TaskCompleted completed && completed.CalculateSize() > LargestOnTheBus
            ? new WorkerService.WorkerServiceClient(channels.Gateway)
                .CompleteTaskAsync(new CompleteTaskRequest { Completed = completed }, cancellationToken: stop)
                .ResponseAsync
            : sender.SendAsync(Queues.Events, ending, null, stop);

    [LoggerMessage(LogLevel.Information, "Task {Key} of job {Job} started")]
    private partial void LogStart(string key, string job);

    [LoggerMessage(LogLevel.Information, "Task {Key} of job {Job} {Outcome}")]
    private partial void LogEnd(string key, string job, string outcome);

    [LoggerMessage(LogLevel.Error, "Task {Key} of job {Job} met a fault")]
    private partial void LogFault(Exception fault, string key, string job);
}
