namespace Seismic.Gateway.Jobs;

/// <summary>
/// Wakes those who wait for the store to change. Another process cannot wake them, so they also look at intervals.
/// </summary>
internal sealed class Signal
{
    private TaskCompletionSource _next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Take this before reading, so that a change in between is not missed.</summary>
    public Task Next => Volatile.Read(ref _next).Task;

    public static Task WaitAsync(Task change, TimeSpan longest, CancellationToken cancellation) =>
        Task.WhenAny(change, Task.Delay(longest, cancellation)).Unwrap();

    public void Raise() =>
        Interlocked
            .Exchange(ref _next, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously))
            .SetResult();
}

internal sealed class Signals
{
    // Jobs share these, so that none has to be removed; a watcher that is woken for another job only looks again.
    private readonly Signal[] _jobs = [.. Enumerable.Range(0, 1024).Select(_ => new Signal())];

    public Signal StageDue { get; } = new();

    public Signal TaskReady { get; } = new();

    public Signal Of(string job) => _jobs[(uint)job.GetHashCode(StringComparison.Ordinal) % _jobs.Length];
}
