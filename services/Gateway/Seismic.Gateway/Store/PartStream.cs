using Google.Protobuf;

namespace Seismic.Gateway.Store;

/// <summary>Serialises a message in parts, so that a large one is never in memory a second time.</summary>
internal sealed class PartStream : Stream
{
    private const int PartBytes = 1 << 20;

    private readonly Action<ReadOnlySpan<byte>> _take;

    private PartStream(Action<ReadOnlySpan<byte>> take) => _take = take;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <param name="take">Gets each part in turn. None is over a mebibyte.</param>
    public static void Serialise(IMessage message, Action<ReadOnlySpan<byte>> take)
    {
        using var parts = new PartStream(take);
        using var buffered = new BufferedStream(parts, Math.Clamp(message.CalculateSize(), 1, PartBytes));
        message.WriteTo(buffered);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int length = Math.Min(buffer.Length, PartBytes);
            _take(buffer[..length]);
            buffer = buffer[length..];
        }
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
