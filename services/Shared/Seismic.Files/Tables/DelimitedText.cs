using Sylvan.Data.Csv;

namespace Seismic.Files.Tables;

/// <summary>Reads CSV and its kin a row at a time. A stray quotation mark never swallows the rows after it.</summary>
internal static class DelimitedText
{
    private const int LinesSampled = 40,
        LongestCell = 32_767;

    /// <summary>A comma comes last, since it may be the decimal mark.</summary>
    public static IReadOnlyList<char> Delimiters { get; } = ['\t', ';', '|', ','];

    /// <summary>The mark that most lines hold equally often; null means spaces.</summary>
    public static char? Guess(string text)
    {
        string[] sample =
        [
            .. text[..Math.Min(text.Length, LinesSampled * LongestCell)]
                .Split('\n')
                .Where(line => !string.IsNullOrWhiteSpace(line))
                .Take(LinesSampled),
        ];
        int Agreeing(char mark) =>
            sample
                .CountBy(line => line.AsSpan().Count(mark))
                .Where(same => same.Key > 0)
                .Select(same => same.Value)
                .DefaultIfEmpty()
                .Max();
        char[] present = [.. Delimiters.Where(mark => 2 * sample.Count(line => line.Contains(mark)) > sample.Length)];
        return present.Length == 0 ? null : present.First(mark => 4 * Agreeing(mark) >= 3 * present.Max(Agreeing));
    }

    /// <param name="text">With LF line ends.</param>
    public static IEnumerable<TableRow> Rows(string text, char? delimiter)
    {
        for (int start = 0, line = 1; start < text.Length; )
        {
            (int end, bool quotesPair) = RecordEnd(text, start, delimiter);
            string record = text[start..end];
            string[] cells =
                delimiter is not { } mark ? record.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                : quotesPair ? Split(record, mark)
                : record.Split(mark);
            if (TableRow.Of(line, cells) is { } row)
            {
                yield return row;
            }

            start = end + 1;
            line = line + 1 + record.AsSpan().Count('\n');
        }
    }

    // A cell that opens with a quotation mark may hold line breaks, provided that the mark which closes it also ends
    // the cell.
    private static (int End, bool QuotesPair) RecordEnd(string text, int start, char? delimiter)
    {
        int LineEnd(int from) => text.IndexOf('\n', from) is var found and >= 0 ? found : text.Length;
        bool Borders(int at, int step)
        {
            for (at += step; at >= start && at < text.Length && text[at] == ' '; at += step) { }

            return at < start || at >= text.Length || text[at] == delimiter || text[at] == '\n';
        }

        int end = LineEnd(start);
        for (int at = start; delimiter is not null && (at = text.IndexOf('"', at, end - at)) >= 0; at++)
        {
            if (Borders(at, -1))
            {
                int limit = Math.Min(text.Length, at + LongestCell);
                while (
                    (at = text.IndexOf('"', at + 1, Math.Max(0, limit - at - 1))) >= 0
                    && at + 1 < text.Length
                    && text[at + 1] == '"'
                )
                {
                    at++;
                }

                if (at < 0 || (at > end && !Borders(at, 1)))
                {
                    return (end, false);
                }

                end = at > end ? LineEnd(at) : end;
            }
        }

        return (end, true);
    }

    private static string[] Split(string record, char delimiter)
    {
        if (!record.Contains('"'))
        {
            return record.Split(delimiter);
        }

        try
        {
            var options = new CsvDataReaderOptions
            {
                Delimiter = delimiter,
                HasHeaders = false,
                CsvStyle = CsvStyle.Lax,
                BufferSize = Math.Max(128, 2 * record.Length),
            };
            using var reader = CsvDataReader.Create(new StringReader(Unpadded(record, delimiter)), options);
            string[] cells = reader.Read()
                ? [.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString)]
                : [];
            // A spreadsheet that failed to split a row saves it whole, in quotes.
            return
                cells is [string whole]
                && whole.Length < record.Length
                && whole.Count(letter => letter == delimiter) > 2
                ? Split(whole, delimiter)
                : cells;
        }
        catch (FormatException)
        {
            // Its quotation marks are then part of the text.
            return record.Split(delimiter);
        }
    }

    // A space typed after a delimiter would hide the quotation mark that opens the next cell.
    private static string Unpadded(string record, char delimiter) =>
        record
            .Replace($"{delimiter} \"\"", "\0")
            .Replace($"{delimiter} \"", $"{delimiter}\"")
            .Replace("\0", $"{delimiter} \"\"");
}
