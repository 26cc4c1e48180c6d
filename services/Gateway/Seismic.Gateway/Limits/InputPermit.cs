using Grpc.Core;

namespace Seismic.Gateway.Limits;

/// <summary>
/// What one call, or one planning, holds of the <see cref="InputLimiter"/>. It grows as its input turns out larger.
/// </summary>
internal sealed class InputPermit : IDisposable
{
    private static readonly TimeSpan CallPatience = TimeSpan.FromSeconds(30);

    private readonly InputLimiter? _limiter;
    private readonly bool _isCall;
    private SemaphoreSlim? _calls;
    private long _heap;
    private long _bytes;

    /// <param name="limiter">Null for a caller that is not limited.</param>
    private InputPermit(InputLimiter? limiter, bool isCall)
    {
        _limiter = limiter;
        _isCall = isCall;
    }

    public static InputPermit ForCall(InputLimiter limiter) => new(limiter, isCall: true);

    /// <summary>It waits as long as it takes, and is not counted among the calls.</summary>
    public static InputPermit ForPlanning(InputLimiter limiter) => new(limiter, isCall: false);

    /// <summary>It is given up when the call ends.</summary>
    public static InputPermit Of(ServerCallContext context) =>
        context.GetHttpContext().Features.Get<InputPermit>() ?? new InputPermit(null, isCall: true);

    /// <exception cref="RpcException">A call has waited too long.</exception>
    public async ValueTask GrowAsync(long bytes, CancellationToken cancellation)
    {
        _bytes = Math.Max(_bytes, bytes);
        if (_limiter is null)
        {
            return;
        }

        if (_isCall)
        {
            await JoinAsync(_limiter.CallsFor(_bytes), cancellation);
        }

        long heap = InputLimiter.HeapFor(_bytes);
        TimeSpan patience = _isCall ? CallPatience : Timeout.InfiniteTimeSpan;
        if (heap > _heap && !await _limiter.Heap.TakeAsync(heap - _heap, patience, cancellation))
        {
            throw InputLimiter.Busy();
        }

        _heap = heap;
    }

    public void Dispose()
    {
        if (_heap > 0)
        {
            _limiter?.Heap.Release(_heap);
            _heap = 0;
        }

        _calls?.Release();
        _calls = null;
    }

    private async ValueTask JoinAsync(SemaphoreSlim? calls, CancellationToken cancellation)
    {
        if (calls is null || calls == _calls)
        {
            return;
        }

        if (!await calls.WaitAsync(CallPatience, cancellation))
        {
            throw InputLimiter.Busy();
        }

        _calls?.Release();
        _calls = calls;
    }
}
