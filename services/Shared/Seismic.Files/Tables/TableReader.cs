using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Text;

namespace Seismic.Files.Tables;

/// <param name="Line">From 1: the line of a text file, or the row of a sheet.</param>
/// <param name="Cells">Trimmed; numbers from a workbook are written with a decimal point.</param>
/// <param name="IsNumber">Which cells the file itself holds as numbers; null when all are text.</param>
internal sealed record TableRow(int Line, string[] Cells, bool[]? IsNumber = null)
{
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>Null for a row with nothing in it.</summary>
    public static TableRow? Of(int line, string[] cells, bool[]? isNumber = null)
    {
        int count = 0;
        for (int column = 0; column < cells.Length; column++)
        {
            count = (cells[column] = cells[column].Trim().Trim('\u200B')).Length > 0 ? column + 1 : count;
        }

        return count == 0 ? null : new TableRow(line, count == cells.Length ? cells : cells[..count], isNumber);
    }
}

/// <summary>Reads delimited text, xls or xlsx as rows of text, leaving out the empty ones.</summary>
internal static class TableReader
{
    // Ten times the national grid, which is the longest table that is read whole.
    private const int MostRows = 100_000;

    /// <summary>One list of rows for each sheet; a text file is one sheet.</summary>
    /// <param name="maxBytes">The most that the file may hold, also after unzipping.</param>
    /// <exception cref="InvalidInputException">The file is damaged or too large.</exception>
    public static List<List<TableRow>> Read(byte[] content, long maxBytes)
    {
        RefusePast(maxBytes, content.Length);
        int count = 0;
        TableRow Counted(TableRow row) =>
            ++count <= MostRows
                ? row
                : throw InvalidInputException.AtLine(
                    row.Line,
                    Words.Of("file.too_many_rows", $"the file has more than the limit of {MostRows} rows.")
                );
        if (Workbook.Holds(content))
        {
            return [.. Workbook.Sheets(content, maxBytes).Select(sheet => sheet.Rows.Select(Counted).ToList())];
        }

        string text = TextDecoder.Decode(content);
        return
        [
            [.. DelimitedText.Rows(text, DelimitedText.Guess(text)).Select(Counted)],
        ];
    }

    public static void RefusePast(long maxBytes, long size)
    {
        if (size > maxBytes)
        {
            throw InvalidInputException.AtLine(
                0,
                Words.Of("file.too_much_content", $"the file holds more than the limit of {maxBytes / 1_000_000} MB.")
            );
        }
    }
}
