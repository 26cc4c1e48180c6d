using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories.Sources;

/// <summary>Reads delimited text that comes in blocks. A row may run from one block into the next.</summary>
internal static class DelimitedBlocks
{
    // Twice the longest cell, which is as far as the reader looks ahead for a closing quotation mark.
    private const int Lookahead = 1 << 16;

    // A row is read again with each block until it ends, which must not go on for a whole file.
    private const int LongestRow = 16_000_000;

    public static IEnumerable<TableRow> Rows(IEnumerable<string> blocks, char delimiter)
    {
        string text = "";
        int linesBefore = 0;
        foreach (string block in blocks)
        {
            // A row is given only when the next starts well before the text's end. The rest is read again with the next
            // block.
            int lastSafeLine = 1 + text.AsSpan(0, Math.Max(0, text.Length - Lookahead)).Count('\n');
            TableRow? held = null;
            foreach (TableRow row in DelimitedText.Rows(text, delimiter).TakeWhile(row => row.Line <= lastSafeLine))
            {
                if (held is not null)
                {
                    yield return held with
                    {
                        Line = held.Line + linesBefore,
                    };
                }

                held = row;
            }

            int linesDone = (held?.Line ?? lastSafeLine) - 1;
            text = string.Concat(text.AsSpan(StartOfLine(text, linesDone)), block);
            linesBefore += linesDone;
            if (text.Length - block.Length > LongestRow)
            {
                throw InvalidInputException.AtLine(
                    linesBefore + 1,
                    Words.Of(
                        "inventory.row_too_long",
                        $"a row from here on is over the limit of {LongestRow} characters."
                    )
                );
            }
        }

        foreach (TableRow row in DelimitedText.Rows(text, delimiter))
        {
            yield return linesBefore == 0 ? row : row with { Line = row.Line + linesBefore };
        }
    }

    private static int StartOfLine(string text, int linesBefore)
    {
        int start = 0;
        for (int line = 0; line < linesBefore; line++)
        {
            start = text.IndexOf('\n', start) + 1;
        }

        return start;
    }
}
