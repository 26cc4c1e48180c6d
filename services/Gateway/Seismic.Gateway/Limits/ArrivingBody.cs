using Grpc.Core;

namespace Seismic.Gateway.Limits;

/// <summary>A request's body, which is read only as far as its permit allows.</summary>
internal sealed class ArrivingBody(Stream body, InputPermit permit, long mostBytes, CancellationToken aborted) : Stream
{
    // A sender that has gone silent must not keep its permit.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(60);

    private readonly CancellationTokenSource _silence = CancellationTokenSource.CreateLinkedTokenSource(aborted);
    private long _read;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => _read;
        set => throw new NotSupportedException();
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        int count;
        try
        {
            _silence.CancelAfter(LongestSilence);
            count = await body.ReadAsync(buffer, _silence.Token);
            _silence.CancelAfter(Timeout.Infinite);
        }
        catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
        {
            string cause = $"nothing more of the request arrived for {LongestSilence.TotalSeconds} s; try again.";
            throw new RpcException(new Status(StatusCode.Unavailable, cause));
        }

        _read += count;
        if (_read > mostBytes)
        {
            throw SizeLimit.Passed(mostBytes);
        }

        await permit.GrowAsync(_read, aborted);
        return count;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush() { }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _silence.Dispose();
        }

        base.Dispose(disposing);
    }
}
