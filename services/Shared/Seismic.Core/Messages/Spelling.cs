using System.Text;

namespace Seismic.Core.Messages;

internal static class Spelling
{
    private const string Accented = "àáâäãèéêëìíîïòóôöõùúûüçčšžñ";
    private const string Plain = "aaaaaeeeeiiiiooooouuuuccszn";
    private const int LongestCompared = 60;

    /// <summary>Lower-case letters and digits without accents, so that "Forlì" and "FORLI'" compare equal.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char letter in text.ToLowerInvariant().Where(char.IsLetterOrDigit))
        {
            int accent = Accented.IndexOf(letter);
            folded.Append(accent < 0 ? letter : Plain[accent]);
        }

        return folded.ToString();
    }

    public static string? Nearest(string text, IEnumerable<string> known)
    {
        string wanted = Fold(Shorten(text));
        return known.MinBy(candidate => Distance(wanted, Fold(Shorten(candidate))));
    }

    /// <summary>Users' text as a message quotes it: one short line.</summary>
    public static string Shorten(string text)
    {
        string start = text.Length > LongestCompared ? text[..LongestCompared] + "…" : text;
        return string.Concat(start.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }

    // Levenshtein's distance, except that a name which only lacks its unit is nearest of all.
    private static double Distance(string typed, string known)
    {
        if (typed.Length >= 3 && known.StartsWith(typed, StringComparison.Ordinal))
        {
            return 1 - (double)typed.Length / known.Length;
        }

        int[] previous = [.. Enumerable.Range(0, known.Length + 1)];
        foreach (char letter in typed)
        {
            int[] current = new int[previous.Length];
            current[0] = previous[0] + 1;
            for (int at = 1; at < current.Length; at++)
            {
                current[at] = Math.Min(
                    Math.Min(current[at - 1], previous[at]) + 1,
                    previous[at - 1] + (letter == known[at - 1] ? 0 : 1)
                );
            }

            previous = current;
        }

        return previous[^1];
    }
}
