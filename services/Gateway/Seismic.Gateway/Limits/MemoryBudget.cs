namespace Seismic.Gateway.Limits;

/// <summary>
/// Bytes that are taken and given back. Whoever fits goes first, so a small taker never waits behind a large one, and
/// one that holds some bytes can always take more once the others have ended.
/// </summary>
internal sealed class MemoryBudget(long bytes)
{
    private readonly Lock _lock = new();
    private long _free = bytes;
    private TaskCompletionSource _released = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <returns>False when the bytes did not come free in time.</returns>
    public async ValueTask<bool> TakeAsync(long wanted, TimeSpan patience, CancellationToken cancellation)
    {
        if (TryTake(wanted, out Task released))
        {
            return true;
        }

        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        waiting.CancelAfter(patience);
        try
        {
            do
            {
                await released.WaitAsync(waiting.Token);
            } while (!TryTake(wanted, out released));
            return true;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return false;
        }
    }

    public void Release(long taken)
    {
        lock (_lock)
        {
            _free += taken;
            _released.SetResult();
            _released = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }

    /// <param name="released">Ends at the next release.</param>
    private bool TryTake(long wanted, out Task released)
    {
        lock (_lock)
        {
            released = _released.Task;
            if (wanted > _free)
            {
                return false;
            }

            _free -= wanted;
            return true;
        }
    }
}
