using System.Text.RegularExpressions;

namespace Seismic.Core.Messages;

/// <summary>
/// A sentence of version 0.1.0 with typed holes: {name} stays as it is, {number} takes the decimal mark, and {text} is
/// translated in turn. A digit tells two of a type apart.
/// </summary>
internal sealed partial class UnkeyedTemplate(string english, string italian)
{
    // A name full of a template's own words could otherwise be split in very many ways.
    private const int MostTries = 2000;

    // Literal text, then the name of a hole, then literal text, and so on.
    private readonly string[] _parts = Hole().Split(english);

    public int LiteralLength => _parts.Where((_, index) => index % 2 == 0).Sum(literal => literal.Length);

    public static bool HasHoles(string english) => Hole().IsMatch(english);

    /// <param name="fill">What a hole becomes when it holds some text; null if it cannot hold it.</param>
    /// <returns>Null when the text does not match.</returns>
    public string? Apply(string text, Func<string, string, string?> fill)
    {
        if (
            !text.StartsWith(_parts[0], StringComparison.Ordinal)
            || !text.EndsWith(_parts[^1], StringComparison.Ordinal)
        )
        {
            return null;
        }

        Dictionary<string, string> holes = [];
        int tries = 0;
        return Matches(1, _parts[0].Length) ? Hole().Replace(italian, hole => holes[hole.Groups[1].Value]) : null;

        bool Matches(int hole, int start)
        {
            string next = _parts[hole + 1];
            bool isLast = hole + 2 == _parts.Length;
            int end = isLast ? text.Length - next.Length : start;
            for (; end >= start && end <= text.Length && tries < MostTries; end++)
            {
                tries++;
                end = text.IndexOf(next, end, StringComparison.Ordinal);
                if (end < 0)
                {
                    return false;
                }

                bool restMatches = end - start < text.Length && (isLast || Matches(hole + 2, end + next.Length));
                if (restMatches && fill(_parts[hole], text[start..end]) is { } filled)
                {
                    holes[_parts[hole]] = filled;
                    return true;
                }
            }

            return false;
        }
    }

    [GeneratedRegex(@"\{((?:name|number|text)\d*)\}")]
    private static partial Regex Hole();
}
