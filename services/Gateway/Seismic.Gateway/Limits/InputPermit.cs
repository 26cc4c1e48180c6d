using Grpc.Core;

namespace Seismic.Gateway.Limits;

/// <summary>
/// The place of one call, or of one planning, in the <see cref="InputLimiter"/>. It grows as its input turns out larger.
/// </summary>
/// <param name="room">Null for a caller that is not limited.</param>
/// <param name="patience">How long it waits for a place.</param>
internal sealed class InputPermit(InputLimiter? limiter, TimeSpan patience) : IDisposable
{
    private SemaphoreSlim? _held;
    private long _bytes;

    /// <summary>It is given up when the call ends.</summary>
    public static InputPermit Of(ServerCallContext context) =>
        context.GetHttpContext().Features.Get<InputPermit>() ?? new InputPermit(null, TimeSpan.Zero);

    /// <exception cref="RpcException">No place came free in time.</exception>
    public async ValueTask GrowAsync(long bytes, CancellationToken cancellation)
    {
        _bytes = Math.Max(_bytes, bytes);
        if (limiter?.PermitsFor(_bytes) is not { } wanted || wanted == _held)
        {
            return;
        }

        if (!await wanted.WaitAsync(patience, cancellation))
        {
            throw InputLimiter.Busy();
        }

        _held?.Release();
        _held = wanted;
    }

    public void Dispose()
    {
        _held?.Release();
        _held = null;
    }
}
