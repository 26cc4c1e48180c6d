using System.Buffers.Binary;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Files.Inventories.Sources;

/// <summary>Checks the lengths in a .shp file, for which the library would set aside any amount of memory.</summary>
internal static class ShapeRecords
{
    // In bytes. The counts of a shape follow its type and its box.
    private const int FileLength = 24,
        FileHeader = 100,
        RecordHeader = 8,
        Counts = 36,
        Part = 4,
        Point = 16;

    /// <exception cref="InvalidInputException">A record claims more than the file holds.</exception>
    public static void Check(ReadOnlySpan<byte> file)
    {
        if (file.Length < FileHeader || Bytes(file[FileLength..]) > file.Length)
        {
            throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "inventory.shapefile_cut_short",
                    "the shapefile is damaged: it is shorter than its header says."
                )
            );
        }

        ReadOnlySpan<byte> rest = file[FileHeader..(int)Math.Max(FileHeader, Bytes(file[FileLength..]))];
        for (int feature = 1; rest.Length >= RecordHeader; feature++)
        {
            long length = Bytes(rest[sizeof(int)..]);
            rest = rest[RecordHeader..];
            if (length > rest.Length || !Fits(rest[..(int)length]))
            {
                throw InvalidInputException.AtLine(
                    0,
                    Words.Of(
                        "inventory.feature_cut_short",
                        $"the shapefile is damaged: feature {feature} is shorter than it says."
                    )
                );
            }

            rest = rest[(int)length..];
        }
    }

    // The headers count in words of two bytes.
    private static long Bytes(ReadOnlySpan<byte> length) => 2L * BinaryPrimitives.ReadUInt32BigEndian(length);

    // The last digit of a type is the same with heights or measures: 3 for lines, 5 for polygons, 8 for sets of points.
    private static bool Fits(ReadOnlySpan<byte> shape)
    {
        (long parts, long points) = (Number(shape, 0) % 10) switch
        {
            3 or 5 => (Number(shape, Counts), Number(shape, Counts + sizeof(int))),
            8 => (0, Number(shape, Counts)),
            _ => (0L, 0L),
        };
        bool fits = Part * parts + Point * points <= shape.Length;
        for (int part = 0; fits && part < parts; part++)
        {
            fits = Number(shape, Counts + 2 * sizeof(int) + Part * part) <= points;
        }

        return fits;
    }

    private static long Number(ReadOnlySpan<byte> shape, int at) =>
        shape.Length >= at + sizeof(int) ? BinaryPrimitives.ReadUInt32LittleEndian(shape[at..]) : 0;
}
