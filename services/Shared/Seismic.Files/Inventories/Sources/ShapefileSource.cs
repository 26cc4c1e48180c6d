using System.Globalization;
using System.Text;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;
using Seismic.Files.Text;

namespace Seismic.Files.Inventories.Sources;

internal static class ShapefileSource
{
    public static SourceTable Open(InputFile shapes, Bundle bundle, InventoryText text)
    {
        InputFile table = bundle.Beside(shapes, ".dbf")
            ?? throw InvalidInputException.AtLine(
                0,
                Words.Of("inventory.dbf_missing", "a shapefile's attributes are in its .dbf file, which is missing.")
            );
        ShapeRecords.Check(shapes.Content.Span);
        string? projection = bundle.Beside(shapes, ".prj") is { } file ? TextDecoder.Decode(file.Content.Span) : null;
        CoordinateSystem? system = projection is null ? null : CoordinateSystem.FromWellKnownText(projection);

        // Latin-1 keeps the bytes, which are then decoded like any other text: the code page that a .dbf declares is
        // often wrong.
        var options = new ShapefileReaderOptions
        {
            Encoding = Encoding.Latin1,
            GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes,
        };
        ShapefileReader OpenReader() =>
            Guarded(() =>
                Shapefile.OpenRead(
                    new MemoryStream(Bundle.BytesOf(shapes)),
                    new MemoryStream(Bundle.BytesOf(table)),
                    options
                )
            );
        using ShapefileReader reader = OpenReader();
        var header = new TableRow(0, [.. reader.Fields.Select(field => Decode(text, field.Name, 0))]);
        return new SourceTable(
            header,
            Rows(OpenReader, text),
            HasGeometry: true,
            system,
            system is null ? projection : null
        )
        {
            RowBound = reader.RecordCount,
        };
    }

    private static IEnumerable<SourceRow> Rows(Func<ShapefileReader> open, InventoryText text)
    {
        using ShapefileReader reader = open();
        bool deleted = false;
        for (int number = 1; Guarded(() => reader.Read(out deleted)); number++)
        {
            object?[] values = [.. reader.Fields.Select(field => field.Value)];
            string[] cells =
            [
                .. values.Select(value =>
                    value switch
                    {
                        string bytes => Decode(text, bytes, number),
                        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
                    }
                ),
            ];
            if (!deleted)
            {
                bool[] isNumber = [.. values.Select(value => value is not (string or DateTime))];
                yield return new SourceRow(
                    TableRow.Of(number, cells, isNumber) ?? new TableRow(number, []),
                    SourceRow.PointOf(reader.Geometry)
                );
            }
        }
    }

    private static string Decode(InventoryText text, string bytes, int feature)
    {
        try
        {
            return text.Decode(Encoding.Latin1.GetBytes(bytes));
        }
        catch (InvalidInputException fault)
        {
            throw InvalidInputException.At(feature > 0 ? $"feature {feature}" : "", fault.Problems[0].MessageWords);
        }
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault)
        {
            // The library raises many kinds of exception.
            throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "inventory.shapefile_damaged",
                    $"the shapefile is damaged, and cannot be read: {fault.Message}"
                )
            );
        }
    }
}
