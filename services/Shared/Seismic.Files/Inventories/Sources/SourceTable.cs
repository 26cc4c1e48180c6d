using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories.Sources;

/// <summary>
/// An inventory of any format as a header and rows. The rows are read afresh each time that they are asked for.
/// </summary>
/// <param name="System">The coordinate system that the file names, if any.</param>
/// <param name="UnknownSystem">What it names, if that is not understood.</param>
internal sealed record SourceTable(
    TableRow Header,
    IEnumerable<SourceRow> Rows,
    bool HasGeometry = false,
    CoordinateSystem? System = null,
    string? UnknownSystem = null
)
{
    public const int MostRows = 1_000_000;

    private const int RowsSearchedForHeader = 30;
    private const int LeastHeaders = 2;

    /// <summary>No fewer than its rows, where the file tells that without their being read.</summary>
    public int? RowBound { get; init; }

    /// <param name="knownHeaders">Counts the cells of a row that are headers of an inventory.</param>
    /// <exception cref="InvalidInputException">The file is damaged, or holds no inventory.</exception>
    public static SourceTable Open(InputFile file, Bundle bundle, InventoryMap map, Func<TableRow, int> knownHeaders)
    {
        byte[] content = Bundle.BytesOf(file);
        if (content is [0, 0, 0x27, 0x0A, ..])
        {
            return ShapefileSource.Open(file, bundle, new InventoryText(map));
        }

        if (Workbook.Holds(content))
        {
            return OfWorkbook(content, knownHeaders, map.Sheet.Trim());
        }

        // This first pass also refuses text of an unknown code page, wherever it stands.
        IEnumerable<string> blocks = new InventoryText(map).Blocks(content);
        int lines = blocks.Sum(block => block.AsSpan().Count('\n'));
        string? first = blocks.FirstOrDefault(block => !string.IsNullOrWhiteSpace(block));
        if (first.AsSpan().TrimStart() is ['{', ..] || Bundle.HasExtension(file, ".geojson", ".json"))
        {
            return GeoJsonSource.Open(GeoJsonText.Read(blocks));
        }

        // The delimiter is the one under which the header reads best.
        (char delimiter, (TableRow? header, _)) = DelimitedText
            .Delimiters.Select(mark => (mark, found: FindHeader(DelimitedBlocks.Rows(blocks, mark), knownHeaders)))
            .MaxBy(each => each.found.Score);
        return Below(header, DelimitedBlocks.Rows(blocks, delimiter)) with { RowBound = lines };
    }

    private static SourceTable OfWorkbook(byte[] content, Func<TableRow, int> knownHeaders, string chosen)
    {
        var sheets = Workbook
            .Sheets(content, Bundle.MostBytes)
            .Select((sheet, index) => (sheet.Name, Index: index, Found: FindHeader(sheet.Rows, knownHeaders)))
            .ToList();
        int best = sheets.Max(sheet => sheet.Found.Score);

        // A sheet of notes or codes can share a few headers with the inventory.
        var fitting = sheets.FindAll(sheet =>
            chosen.Length > 0
                ? sheet.Name.Trim().Equals(chosen, StringComparison.OrdinalIgnoreCase)
                : sheet.Found.Header is not null && 2 * sheet.Found.Score > best
        );
        return fitting switch
        {
            [var only] => Below(
                only.Found.Header,
                Workbook.Sheets(content, Bundle.MostBytes).Skip(only.Index).Take(1).SelectMany(sheet => sheet.Rows)
            ),
            [] when chosen.Length > 0 => throw InvalidInputException.At(
                "map.sheet",
                Words.Of(
                    "inventory.unknown_sheet",
                    $"the workbook has no sheet '{Spelling.Shorten(chosen)}', only "
                        + $"{string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'"))}."
                )
            ),
            [] => Below(null, []),
            _ => throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "inventory.several_sheets",
                    $"the sheets {string.Join(", ", fitting.Select(sheet => $"'{sheet.Name}'"))} each hold an "
                        + $"inventory; name one as `sheet` in a map file."
                )
            ),
        };
    }

    private static (TableRow? Header, int Score) FindHeader(
        IEnumerable<TableRow> rows,
        Func<TableRow, int> knownHeaders
    ) =>
        rows.Take(RowsSearchedForHeader)
            .Select(row => (Header: (TableRow?)row, Score: knownHeaders(row)))
            .Where(each => each.Score >= LeastHeaders || (each.Score == 1 && each.Header?.Cells.Length == 1))
            .DefaultIfEmpty()
            .MaxBy(each => each.Score);

    // A list that was printed or joined from several repeats its header.
    private static SourceTable Below(TableRow? header, IEnumerable<TableRow> rows) =>
        header is null
            ? throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "inventory.no_header_was_found",
                    $"no header was found in the first {RowsSearchedForHeader} rows. It needs columns such as "
                        + $"latitude, longitude, structure and storeys, in English or Italian; a map file can name "
                        + $"others."
                )
            )
            : new SourceTable(
                header,
                rows.Where(row => row.Line > header.Line && !row.Cells.AsSpan().SequenceEqual(header.Cells))
                    .Select(row => new SourceRow(row))
            );
}
