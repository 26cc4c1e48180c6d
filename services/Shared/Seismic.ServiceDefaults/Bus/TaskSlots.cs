namespace Seismic.ServiceDefaults.Bus;

/// <summary>The tasks that this process holds: which queues keep it busy, and which jobs it must drop.</summary>
internal sealed class TaskSlots(IReadOnlyList<Subscription> queues)
{
    private const int StoppedJobsRemembered = 1000;

    private readonly Lock _gate = new();
    private readonly List<Held> _held = [];
    private readonly Queue<string> _stopped = [];
    private readonly HashSet<string> _used = [.. queues.Select(queue => queue.Queue)];

    public IReadOnlyList<Subscription> Queues => queues;

    /// <summary>Null when the task's job has been stopped.</summary>
    /// <param name="stop">Cancelled when its job is stopped.</param>
    public Held? Take(string queue, string job, bool runsAlone, CancellationTokenSource stop)
    {
        lock (_gate)
        {
            _used.Add(queue);
            if (_stopped.Contains(job))
            {
                return null;
            }

            // It waits for every earlier task if it runs alone, and otherwise for the earlier ones that do.
            var task = new Held(
                this,
                queue,
                job,
                runsAlone,
                stop,
                Task.WhenAll(
                    _held.Where(earlier => runsAlone || earlier.RunsAlone).Select(earlier => earlier.Ended.Task)
                )
            );
            _held.Add(task);
            return task;
        }
    }

    public void Stop(string job)
    {
        lock (_gate)
        {
            _stopped.Enqueue(job);
            if (_stopped.Count > StoppedJobsRemembered)
            {
                _stopped.Dequeue();
            }

            _held.FindAll(task => task.Job == job).ForEach(task => _ = task.Stop.CancelAsync());
        }
    }

    /// <summary>Each queue, and whether it has given no work since the last call.</summary>
    public List<QueueSeen> Report()
    {
        lock (_gate)
        {
            List<QueueSeen> seen =
            [
                .. queues.Select(queue => new QueueSeen
                {
                    Queue = queue.Queue,
                    Idle = !_used.Contains(queue.Queue),
                    Slots = queue.Slots,
                }),
            ];
            _used.IntersectWith(_held.Select(task => task.Queue));
            return seen;
        }
    }

    /// <param name="Turn">Ends when the task may begin.</param>
    internal sealed record Held(
        TaskSlots Slots,
        string Queue,
        string Job,
        bool RunsAlone,
        CancellationTokenSource Stop,
        Task Turn
    ) : IDisposable
    {
        public TaskCompletionSource Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void Dispose()
        {
            lock (Slots._gate)
            {
                Slots._held.Remove(this);
            }

            Ended.SetResult();
        }
    }
}
