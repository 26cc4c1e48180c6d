using Google.Protobuf.WellKnownTypes;

namespace Seismic.Gateway.Store;

/// <summary>Times and identifiers as rows hold them.</summary>
internal static class Stamps
{
    public static long Now(this TimeProvider clock) => clock.GetUtcNow().ToUnixTimeMilliseconds();

    public static long After(this TimeProvider clock, TimeSpan span) => clock.Now() + (long)span.TotalMilliseconds;

    public static Timestamp? ToTimestamp(long? milliseconds) =>
        milliseconds is { } known ? DateTimeOffset.FromUnixTimeMilliseconds(known).ToTimestamp() : null;

    /// <summary>Identifiers sort by time.</summary>
    public static string NewId(this TimeProvider clock) => Guid.CreateVersion7(clock.GetUtcNow()).ToString("N");

    public static bool IsId(string text) => text.Length == 32 && text.All(char.IsAsciiHexDigitLower);
}
