using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Files.Text;

/// <summary>
/// Reads text that is not all UTF-8 and names no code page, provided that it reads as a Western language.
/// </summary>
internal static partial class WesternText
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)
        ?? Encoding.Latin1;
    private static readonly string Characters = Windows1252.GetString([
        .. Enumerable.Range(0, 256).Select(code => (byte)code),
    ]);

    /// <summary>
    /// Character by character, since text pasted from two programs can mix UTF-8 with the Western code page.
    /// </summary>
    /// <param name="remedy">Ends the refusal.</param>
    /// <exception cref="InvalidInputException">A word looks like text of another code page.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, Words remedy)
    {
        var text = new StringBuilder(bytes.Length);
        int line = 1;
        int lineStart = 0;
        bool guessed = false;
        while (!bytes.IsEmpty)
        {
            bool isUtf8 =
                Rune.DecodeFromUtf8(bytes, out Rune character, out int length) == OperationStatus.Done
                && IsLikely(character);
            if (!isUtf8)
            {
                text.Append(Characters[bytes[0]]);
            }
            else if (character.IsBmp)
            {
                text.Append((char)character.Value);
            }
            else
            {
                text.Append(character.ToString());
            }

            bool endsLine = bytes is [(byte)'\n', ..] or [(byte)'\r', not (byte)'\n', ..];
            bytes = bytes[(isUtf8 ? length : 1)..];
            guessed |= !isUtf8;
            if (endsLine || bytes.IsEmpty)
            {
                if (guessed)
                {
                    RefuseForeign(text.ToString(lineStart, text.Length - lineStart), line, remedy);
                }

                line++;
                lineStart = text.Length;
                guessed = false;
            }
        }

        return text.ToString();
    }

    // A Western accent before two signs, as in "città »" with a no-break space, happens to be UTF-8 for an Asian
    // character; and «È» holds one for a phonetic letter.
    private static bool IsLikely(Rune character) =>
        character.Value is < 0x21C or (>= 0x300 and < 0x800) or (>= 0x1E00 and < 0x2C00) or 0xFEFF or > 0xFFFF;

    private static void RefuseForeign(string text, int line, Words remedy)
    {
        if (Foreign().Match(text) is { Success: true, Index: int at })
        {
            string found = text.Substring(Math.Max(0, at - 6), Math.Min(18, text.Length - Math.Max(0, at - 6))).Trim();
            throw InvalidInputException.AtLine(
                line,
                Words.Of(
                    "file.foreign_code_page",
                    $"'{Spelling.Shorten(found)}' is not UTF-8, and looks like a code page other than the "
                        + $"Western one: {remedy}."
                )
            );
        }
    }

    [GeneratedRegex(
        """
            # Cyrillic, Greek and East Asian text gives runs of accented letters and signs.
            [¡-ÿ-[«»°·]] (?: [«»°·]? [¡-ÿ-[«»°·]] ){2}
            # Some of its pairs of bytes pass for UTF-8.
            | [¡-ÿ-[«»°·]] [\u0180-\u07FF] | [\u0180-\u07FF] [¡-ÿ-[«»°·]]
            # Shift JIS, and the accents of DOS and of old Macs, give control codes and rare signs.
            | [\u0080-\u009F] | [‚ƒ†‡ˆ‹˜›][A-Za-z] | [A-Za-z][‚ƒˆ˜]
            # Central European and Turkish letters give signs within words, and Icelandic letters.
            | [A-Za-z][¡-¦¨-ª¬¯³¶¸-º¼-¿][a-z] | \bª[a-z] | [þÞð]
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Foreign();
}
