using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Core.Messages;

namespace Seismic.Files.Forces;

/// <summary>
/// Reads the numbers of one table, whose other cells tell whether 1.234 or 1,234 is a fraction or over a thousand.
/// </summary>
internal sealed partial class TableNumbers
{
    private readonly bool _decimalPoint,
        _decimalComma,
        _hasWholeNumbers,
        _fromWorkbook;

    /// <param name="fromWorkbook">A workbook's own numbers always come with a decimal point.</param>
    public TableNumbers(IEnumerable<string> cells, bool fromWorkbook)
    {
        _fromWorkbook = fromWorkbook;
        foreach (string cell in cells.Select(Clean).Where(cell => !Ambiguous().IsMatch(cell)))
        {
            char? mark = DecimalMark(cell);
            _decimalPoint = _decimalPoint || mark == '.';
            _decimalComma = _decimalComma || mark == ',';
            _hasWholeNumbers |= mark is null && cell.Any(digit => digit is >= '1' and <= '9');
        }
    }

    /// <summary>The number, or why the cell holds none.</summary>
    public (double Value, Words? Fault) Read(string cell)
    {
        string text = Clean(cell);
        char? mark = DecimalMark(text);
        if (mark is { } only && Ambiguous().IsMatch(text) && !(_fromWorkbook && only == '.'))
        {
            // Where thousands are grouped, some smaller numbers stand whole beside them.
            if (_decimalPoint == _decimalComma && (_decimalPoint || _hasWholeNumbers))
            {
                return (
                    0,
                    Words.Of(
                        "file.ambiguous_number",
                        "may have decimals or thousands: write it with no thousands mark, or with another "
                            + "number of decimals."
                    )
                );
            }

            mark =
                _decimalComma ? ','
                : _decimalPoint ? '.'
                : only;
        }

        int split = mark is { } known && text.Contains(known) ? text.LastIndexOf(known) : text.Length;
        string whole = text[..split];
        string plain =
            (Grouped().IsMatch(whole) ? whole.Replace(",", "").Replace(".", "") : whole)
            + text[split..].Replace(',', '.');
        return
            double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? (value, null)
            : (0, Words.Of("file.not_a_number", "is not a number."));
    }

    private static string Clean(string cell) =>
        GroupingSpace().Replace(cell.Trim().TrimStart('\'').Replace('−', '-').Replace('–', '-'), "");

    // The last mark, unless it comes more than once.
    private static char? DecimalMark(string text) =>
        text.LastIndexOfAny(['.', ',']) is >= 0 and int at && text.IndexOf(text[at]) == at ? text[at] : null;

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}([.,]\d{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?<=\d)[\s'’](?=\d{3}(?!\d))")]
    private static partial Regex GroupingSpace();
}
