namespace Seismic.Reporting.Languages;

/// <summary>A line of a catalogue that matches text which an engine made.</summary>
/// <param name="Parts">Literal text, then the name of a hole, then literal text, and so on.</param>
internal sealed record Template(string[] Parts, string Translation)
{
    // A name full of a template's own words could otherwise be split in very many ways.
    private const int MostTries = 2000;

    /// <param name="fill">What a hole becomes when it holds some text; null if it cannot hold it.</param>
    /// <returns>Null when the text does not match.</returns>
    public string? Apply(string text, Func<string, string, string?> fill)
    {
        if (!text.StartsWith(Parts[0], StringComparison.Ordinal) || !text.EndsWith(Parts[^1], StringComparison.Ordinal))
        {
            return null;
        }

        Dictionary<string, string> holes = [];
        int tries = 0;
        bool Matches(int hole, int start)
        {
            string next = Parts[hole + 1];
            bool isLast = hole + 2 == Parts.Length;
            for (
                int end = isLast ? text.Length - next.Length : start;
                end >= start && end <= text.Length && tries++ < MostTries;
                end++
            )
            {
                end = text.IndexOf(next, end, StringComparison.Ordinal);
                if (end < 0)
                {
                    return false;
                }

                if (
                    end - start < text.Length
                    && (isLast || Matches(hole + 2, end + next.Length))
                    && fill(Parts[hole], text[start..end]) is { } filled
                )
                {
                    holes[Parts[hole]] = filled;
                    return true;
                }
            }

            return false;
        }

        return Matches(1, Parts[0].Length) ? Catalogue.Fill(Translation, hole => holes[hole]) : null;
    }
}
