using System.Buffers;

namespace Seismic.Reporting.Documents;

internal static class Csv
{
    public const string MediaType = "text/csv; charset=utf-8";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\n\r\t");

    /// <summary>
    /// A spreadsheet would run a cell that starts like a formula: the apostrophe keeps it text. One that splits at
    /// semicolons respects the quotes too.
    /// </summary>
    public static string Text(string cell)
    {
        cell = cell is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{cell}" : cell;
        return cell.AsSpan().ContainsAny(NeedQuotes) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }
}
