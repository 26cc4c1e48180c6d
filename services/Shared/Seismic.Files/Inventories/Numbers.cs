using System.Globalization;
using System.Text.RegularExpressions;

namespace Seismic.Files.Inventories;

/// <summary>Numbers as people write them, with either decimal mark.</summary>
internal static partial class Numbers
{
    /// <summary>Such as 1.250: a decimal in one country and a thousand times more in the next.</summary>
    public static bool IsAmbiguous(string text) => Ambiguous().IsMatch(text);

    /// <summary>The decimal mark that a number proves, if any.</summary>
    public static DecimalMark Proves(string text) =>
        IsAmbiguous(text) || !text.AsSpan().ContainsAny('.', ',')
            ? DecimalMark.Unspecified
            : (Read(text, DecimalMark.Point), Read(text, DecimalMark.Comma)) switch
            {
                (not null, null) => DecimalMark.Point,
                (null, not null) => DecimalMark.Comma,
                _ => DecimalMark.Unspecified,
            };

    /// <summary>
    /// Null unless it is a number under that mark, with the other mark or spaces only between thousands.
    /// </summary>
    public static double? Read(string text, DecimalMark mark)
    {
        (char point, char thousands) = mark == DecimalMark.Comma ? (',', '.') : ('.', ',');
        if (text.AsSpan().ContainsAny([thousands, ' ', '\u00A0', '\u202F', '\'']))
        {
            string[] parts = text.Split(point);
            if (!Grouped().IsMatch(parts[0]) || parts.Length > 2)
            {
                return null;
            }

            text =
                string.Concat(parts[0].Where(sign => char.IsAsciiDigit(sign) || sign == '-')) + text[parts[0].Length..];
        }

        return
            double.TryParse(
                point == ',' ? text.Replace(',', '.') : text,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            ) && double.IsFinite(value)
            ? value
            : null;
    }

    /// <summary>Degrees north or east from 42°20'59.3"N or 42.35° N; null if it is not such.</summary>
    public static double? Degrees(string text)
    {
        double Part(Group group) =>
            group.Success ? double.Parse(group.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        return
            Sexagesimal().Match(text) is { Success: true, Groups: var parts }
            && Part(parts[2]) < 60
            && Part(parts[3]) < 60
            ? Part(parts[1]) + Part(parts[2]) / 60 + Part(parts[3]) / 3600
            : null;
    }

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}([., \u00A0\u202F'][0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(
        """^[NE]?\s*([0-9]{1,2}(?:[.,][0-9]+)?)\s*(?:[°º]\s*(?:([0-9]{1,2}(?:[.,][0-9]+)?)\s*['′’]\s*(?:([0-9]{1,2}(?:[.,][0-9]+)?)\s*(?:["″”]|'')?)?)?)?\s*[NE]?$""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Sexagesimal();
}
