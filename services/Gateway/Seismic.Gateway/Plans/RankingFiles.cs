using System.IO.Compression;
using Google.Protobuf;

namespace Seismic.Gateway.Plans;

/// <summary>
/// A portfolio's own files, which no list shows: its ranked rows in parts, and their index. Each part is a message
/// under Brotli, since rows repeat themselves and shrink to a small part of their size.
/// </summary>
internal sealed class RankingFiles
{
    public const string RowsFile = ".rows";
    public const string IndexFile = ".index";
    public const int RowsPerPart = 1000;

    private const string MediaType = "application/octet-stream";

    private readonly List<byte[]> _rows = [];
    private readonly List<byte[]> _indices = [];

    public IEnumerable<StageFile> Files => [new(RowsFile, MediaType, _rows), new(IndexFile, MediaType, _indices)];

    /// <summary>Adds what a part holds to a message.</summary>
    public static T Unpack<T>(T message, byte[] part)
        where T : IMessage
    {
        using var brotli = new BrotliStream(new MemoryStream(part), CompressionMode.Decompress);
        message.MergeFrom(brotli);
        return message;
    }

    /// <param name="rows">The next <see cref="RowsPerPart"/> of the ranking, or its last.</param>
    public void AddPart(ScreenedRow[] rows)
    {
        _rows.Add(Pack(new ScreenedRows { Rows = { rows } }));
        _indices.Add(Pack(IndexOf(rows)));
    }

    private static byte[] Pack(IMessage message)
    {
        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            brotli.Write(message.ToByteArray());
        }

        return packed.ToArray();
    }

    private static PortfolioIndex IndexOf(ScreenedRow[] rows) =>
        new()
        {
            Id = { rows.Select(row => row.Row.Id) },
            Name = { rows.Select(row => row.Row.Name) },
            Latitude = { rows.Select(row => (float)row.Row.Latitude) },
            Longitude = { rows.Select(row => (float)row.Row.Longitude) },
            Method = { rows.Select(row => (int)row.Method) },
            ZetaE = { rows.Select(row => (float)row.ZetaE) },
            RiskClass = { rows.Select(row => row.RiskClass) },
            PriorityRank = { rows.Select(row => row.PriorityRank) },
        };
}
