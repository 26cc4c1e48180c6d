using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Files.Tables;

/// <summary>Reads xls and xlsx a row at a time.</summary>
internal static class Workbook
{
    // Every cell up to a sheet's last row and column is visited, however few hold anything.
    private const int MostRows = 1 << 20,
        MostCells = 250_000_000;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Holds(ReadOnlySpan<byte> content) =>
        content is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>A sheet's rows can be read once, and only before the next sheet is asked for.</summary>
    /// <exception cref="InvalidInputException">The file is damaged, or too large once unzipped.</exception>
    public static IEnumerable<(string Name, IEnumerable<TableRow> Rows)> Sheets(byte[] content, long maxBytes)
    {
        using IExcelDataReader reader = Guarded(() =>
        {
            if (content[0] == 0x50)
            {
                using var archive = new ZipArchive(new MemoryStream(content));
                TableReader.RefusePast(maxBytes, archive.Entries.Sum(entry => Math.Min(entry.Length, maxBytes + 1)));
            }

            return ExcelReaderFactory.CreateReader(new MemoryStream(content));
        });
        do
        {
            yield return (reader.Name ?? "", Rows(reader));
        } while (Guarded(reader.NextResult));
    }

    private static IEnumerable<TableRow> Rows(IExcelDataReader reader)
    {
        if (reader.RowCount > MostRows || (long)reader.RowCount * reader.FieldCount > MostCells)
        {
            Words limit =
                reader.RowCount > MostRows
                    ? Words.Of("file.rows", $"{MostRows} rows")
                    : Words.Of("file.cells", $"{MostCells} cells");
            throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "file.sheet_too_large",
                    $"the sheet '{Spelling.Shorten(reader.Name ?? "")}' reaches to row {reader.RowCount} and "
                        + $"column {reader.FieldCount}, past the limit of {limit}. Delete what lies beyond the "
                        + $"table."
                )
            );
        }

        for (int line = 1; Guarded(reader.Read); line++)
        {
            string[] cells = new string[reader.FieldCount];
            bool[] isNumber = new bool[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                object? value = reader.GetValue(column);
                isNumber[column] = value is double or int;
                cells[column] = value switch
                {
                    // A code that is shown with leading zeros keeps them.
                    double whole when double.IsInteger(whole) => whole.ToString(
                        reader.GetNumberFormatString(column) is { Length: > 1 } zeros && zeros.All(sign => sign == '0')
                            ? zeros
                            : "0",
                        CultureInfo.InvariantCulture
                    ),
                    DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                    _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
                };
            }

            if (TableRow.Of(line, cells, isNumber) is { } row)
            {
                yield return row;
            }
        }
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault)
            when (fault
                    is ExcelReaderException
                        or InvalidDataException
                        or XmlException
                        or IOException
                        or ArgumentException
                        or FormatException
                        or IndexOutOfRangeException
                        or InvalidOperationException
                        or NullReferenceException
                        or OverflowException
            )
        {
            throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "file.workbook_damaged",
                    $"the workbook is damaged or protected, and cannot be read: {fault.Message}"
                )
            );
        }
    }
}
