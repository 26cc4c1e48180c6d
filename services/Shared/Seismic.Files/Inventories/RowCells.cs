using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Files.Inventories;

/// <summary>One field of a row, before it is understood.</summary>
/// <param name="Source">The header of its column, or its place in the map file.</param>
/// <param name="Mark">The decimal mark that its column or file is known to use.</param>
/// <param name="Unit">Metres in one of a length's units.</param>
internal readonly record struct RawCell(
    string Text,
    string Source,
    DecimalMark Mark,
    double Unit = 1,
    bool IsDefault = false
);

/// <summary>
/// Reads the fields of one row, and notes what is wrong or doubtful in each under its column's own header.
/// </summary>
internal sealed class RowCells(RawCell?[] cells)
{
    public List<Words> Problems { get; } = [];

    public List<Words> Messages { get; } = [];

    public List<Words> Assumptions { get; } = [];

    public bool Has(Field field) => cells[(int)field] is not null;

    public bool IsDefault(Field field) => cells[(int)field] is { IsDefault: true };

    public string Text(Field field) => Take(field)?.Text ?? "";

    public void Problem(Field field, Words cause) =>
        Problems.Add(
            cells[(int)field] is { } cell
                ? Words.Of("inventory.cell_problem", $"{cell.Source}: '{Spelling.Shorten(cell.Text)}' {cause}")
                : Words.Of("inventory.field_problem", $"{field.Key()} {cause}")
        );

    /// <param name="expected">Says what it should have been.</param>
    public T? Word<T>(Field field, Func<string, T?> read, Words expected)
    {
        T? value = Take(field) is { } cell ? read(cell.Text) : default;
        if (value is null && Has(field))
        {
            Problem(field, IsNot(expected, DecimalMark.Unspecified));
        }

        return value;
    }

    public int? Count(Field field, int least, int most) =>
        (int?)Number(
            field,
            value => value >= least && value <= most && double.IsInteger(value),
            Words.Of("inventory.a_count", $"a whole number from {least} to {most}")
        );

    public double? Length(Field field, double least, double most) =>
        Number(
            field,
            value => value >= least && value <= most,
            Words.Of(
                "inventory.a_length",
                $"a length from {least} to {most} m; a column in centimetres needs cm in its header"
            )
        );

    /// <summary>
    /// An ambiguous number is read by its column's decimal mark, or else in the one way that fits, which the row then
    /// says.
    /// </summary>
    public double? Number(Field field, Func<double, bool> fits, Words expected)
    {
        if (Take(field) is not { } cell)
        {
            return null;
        }

        bool isAngle = field is >= Field.Latitude and <= Field.Y;
        (string text, double unit) = field is >= Field.Length and <= Field.WallThickness
            ? WithoutUnit(cell)
            : (cell.Text, 1);
        double? Reading(DecimalMark mark) =>
            Numbers.Read(text, mark) * unit is { } value && fits(value) ? Math.Round(value, 12) : null;
        bool ambiguous = Numbers.IsAmbiguous(text);
        double? read =
            ambiguous && cell.Mark != DecimalMark.Unspecified
                ? Reading(cell.Mark)
                : Reading(DecimalMark.Point) ?? Reading(DecimalMark.Comma) ?? (isAngle ? Numbers.Degrees(text) : null);
        if (read is null)
        {
            Problem(field, IsNot(expected, ambiguous ? cell.Mark : DecimalMark.Unspecified));
        }
        else if (ambiguous && cell.Mark == DecimalMark.Unspecified && !isAngle)
        {
            Messages.Add(
                Words.Of(
                    "inventory.ambiguous_number",
                    $"{cell.Source}: '{cell.Text}' is ambiguous, and was read as {read / unit:0.###}; "
                        + $"`decimal_mark` in a map file settles it."
                )
            );
        }

        return read;
    }

    /// <summary>A name or identifier as one line.</summary>
    public string Label(Field field)
    {
        string text = Text(field);
        if (text.Length > InputLimits.NameLength)
        {
            Problem(field, Words.Of("inventory.too_long", $"is longer than {InputLimits.NameLength} characters."));
            text = text[..(InputLimits.NameLength - (char.IsHighSurrogate(text[InputLimits.NameLength - 1]) ? 1 : 0))];
        }

        return text.Any(IsUnprintable)
            ? string.Concat(text.Select(letter => IsUnprintable(letter) ? ' ' : letter)).Trim()
            : text;
    }

    /// <param name="mark">The decimal mark by which the cell had to be read, if any.</param>
    private static Words IsNot(Words expected, DecimalMark mark) =>
        mark switch
        {
            DecimalMark.Point => Words.Of(
                "inventory.not_by_point",
                $"is not {expected}, given the decimal point of its column."
            ),
            DecimalMark.Comma => Words.Of(
                "inventory.not_by_comma",
                $"is not {expected}, given the decimal comma of its column."
            ),
            _ => Words.Of("inventory.not_as_expected", $"is not {expected}."),
        };

    private static bool IsUnprintable(char letter) => char.IsControl(letter) || letter >= '\uFFFE';

    private static (string Text, double Unit) WithoutUnit(RawCell cell) =>
        cell.Text.EndsWith("m", StringComparison.OrdinalIgnoreCase)
            ? (cell.Text.TrimEnd('m', 'M', 'c', 'C').TrimEnd(), Headers.UnitOf(cell.Text))
            : (cell.Text, cell.Unit);

    private RawCell? Take(Field field)
    {
        if (cells[(int)field] is { IsDefault: true } cell && field > Field.Crs)
        {
            Words note = Words.Of("inventory.from_map", $"{field.Key()} {cell.Text} from the map file");
            if (!Assumptions.Contains(note))
            {
                Assumptions.Add(note);
            }
        }

        return cells[(int)field];
    }
}
