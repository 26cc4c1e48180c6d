using System.Buffers.Binary;
using System.IO.Compression;
using Google.Protobuf;

namespace Seismic.Gateway.Store;

/// <summary>The database has given bytes that are not those which were stored.</summary>
internal sealed class DamagedRowException() : Exception("a row of the job database is damaged.");

/// <summary>
/// Brotli for what the store keeps. Bytes that version 0.1.0 stored plain are told apart and read as they are.
/// </summary>
internal static class Compression
{
    // Higher qualities take several times as long for a few per cent.
    private const int Quality = 4;
    private const int WindowBits = 22;

    // No protobuf message starts with it, since no field has the number 0.
    private const byte PackedMark = 0;

    // The mark, then the size before compression.
    private const int HeaderBytes = 1 + sizeof(int);

    public static byte[] Pack(IMessage message)
    {
        byte[] plain = message.ToByteArray();
        if (TryShorten(plain) is not { } packed || HeaderBytes + packed.Length >= plain.Length)
        {
            return plain;
        }

        byte[] stored = new byte[HeaderBytes + packed.Length];
        stored[0] = PackedMark;
        BinaryPrimitives.WriteInt32LittleEndian(stored.AsSpan(1), plain.Length);
        packed.CopyTo(stored, HeaderBytes);
        return stored;
    }

    public static T Unpack<T>(MessageParser<T> parser, byte[] stored)
        where T : IMessage<T>
    {
        try
        {
            if (stored is not [PackedMark, ..])
            {
                return parser.ParseFrom(stored);
            }

            int size = BinaryPrimitives.ReadInt32LittleEndian(stored.AsSpan(1));
            return parser.ParseFrom(Expand(stored.AsSpan(HeaderBytes), size));
        }
        catch (Exception fault) when (fault is InvalidProtocolBufferException or ArgumentException or OverflowException)
        {
            throw new DamagedRowException();
        }
    }

    /// <returns>Fewer bytes, or else the same ones.</returns>
    public static byte[] PackPart(ReadOnlySpan<byte> plain) => TryShorten(plain) ?? plain.ToArray();

    /// <param name="size">Before compression.</param>
    public static byte[] UnpackPart(byte[] stored, long size) => stored.Length == size ? stored : Expand(stored, size);

    private static byte[] Expand(ReadOnlySpan<byte> packed, long size)
    {
        byte[] plain = new byte[size];
        bool isWhole = BrotliDecoder.TryDecompress(packed, plain, out int written) && written == size;
        return isWhole ? plain : throw new DamagedRowException();
    }

    private static byte[]? TryShorten(ReadOnlySpan<byte> plain)
    {
        byte[] packed = GC.AllocateUninitializedArray<byte>(plain.Length);
        bool fits = BrotliEncoder.TryCompress(plain, packed, out int written, Quality, WindowBits);
        return fits && written < plain.Length ? packed[..written] : null;
    }
}
