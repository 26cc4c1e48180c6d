using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.HazardSheets;

internal sealed record ImportedTable(
    HazardTableKind Kind,
    int Rows,
    StoredHazardTable Table,
    IReadOnlyList<Warning> Warnings
);

/// <summary>Tells which hazard table a file holds, and reads it whole or not at all.</summary>
internal static partial class TableImport
{
    public const int LargestFile = 100_000_000;
    public const uint FormatVersion = 1;

    /// <exception cref="InvalidInputException">With the line and cause of each problem.</exception>
    public static ImportedTable Read(string fileName, byte[] content)
    {
        try
        {
            foreach (List<TableRow> sheet in TableReader.Read(content, LargestFile))
            {
                if ((MunicipalitySheet.Read(sheet) ?? HazardSheet.Read(sheet)) is { } imported)
                {
                    imported.Table.FormatVersion = FormatVersion;
                    imported.Table.FileName = fileName;
                    return imported;
                }
            }

            throw InvalidInputException.AtLine(
                0,
                Words.Of(
                    "hazard.not_a_table",
                    "this is not a hazard table. The grid has longitude, latitude and 27 values a row (ag, "
                        + "F0 and Tc* at nine return periods); the islands table has names and the same 27 values; "
                        + "the municipality list has the columns istat, name, province, lat and lon."
                )
            );
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(fileName);
        }
    }

    /// <summary>No value in these tables reaches a thousand, so a comma can only be the decimal mark.</summary>
    public static double? Number(string cell) =>
        double.TryParse(
            cell.TrimStart('\'').Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        ) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>A code without the ".0" that a spreadsheet adds to it.</summary>
    public static string Label(string cell) => ZeroFraction().Replace(cell, "");

    /// <summary>A whole-number code, whatever groups its thousands.</summary>
    public static string Digits(string cell) => string.Concat(Label(cell).Where(char.IsAsciiDigit));

    /// <summary>Italy and its islands, with a margin.</summary>
    public static bool IsLatitude(double? degrees) => degrees is >= 35 and <= 48;

    public static bool IsLongitude(double? degrees) => degrees is >= 6 and <= 19.5;

    [GeneratedRegex("[.,]0{1,2}$")]
    private static partial Regex ZeroFraction();
}
