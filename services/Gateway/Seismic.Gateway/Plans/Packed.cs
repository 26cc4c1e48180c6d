using System.IO.Compression;
using Google.Protobuf;

namespace Seismic.Gateway.Plans;

/// <summary>A message under Brotli. Ranked rows repeat themselves, and shrink to a small part of their size.</summary>
internal static class Packed
{
    public static byte[] Pack(IMessage message)
    {
        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            brotli.Write(message.ToByteArray());
        }

        return packed.ToArray();
    }

    public static T MergeInto<T>(T message, byte[] packed)
        where T : IMessage
    {
        using var brotli = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        message.MergeFrom(brotli);
        return message;
    }
}
