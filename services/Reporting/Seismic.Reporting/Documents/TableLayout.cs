using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Documents;

/// <summary>Column widths that fit a table to the page, in points.</summary>
/// <param name="Indents">Part text from the right-aligned numbers before it.</param>
internal sealed record TableLayout(double FontSize, double[] Widths, double[] Indents)
{
    public const double Padding = 3;
    public const double UsualFontSize = 8;

    // Word and LibreOffice set text a little wider than its glyphs add up to.
    private const double Spacing = 2 * Padding + 1.5;

    // A longer word is broken, and a phrase up to the second length is kept on one line if there is room: in ems.
    private const double LongestWord = 32;
    private const double ShortPhrase = 12;

    public static TableLayout Of(Table table)
    {
        // For each column, in ems: its longest word, its longest cell, and its heading.
        double[] word = new double[table.Columns];
        double[] line = new double[table.Columns];
        double[] header = new double[table.Columns];
        void Measure(int column, string text, bool bold, double[] whole)
        {
            whole[column] = Math.Max(whole[column], Typeface.Width(text, 1, bold));
            word[column] = Math.Max(
                word[column],
                Math.Min(LongestWord, text.Split(' ').Max(part => Typeface.Width(part, 1, bold)))
            );
        }

        foreach ((int column, string text) in table.Headers.Index())
        {
            Measure(column, text, bold: true, header);
        }

        foreach ((int column, Cell cell) in table.Rows.SelectMany(row => row.Index()))
        {
            Measure(column, cell.Text, cell.IsBold, line);
            Measure(column, cell.Detail, cell.IsBold, line);
        }

        double[] indents =
        [
            .. word.Select(
                (_, column) => column > 0 && table.IsNumeric(column - 1) && !table.IsNumeric(column) ? 4.0 : 0
            ),
        ];
        double size = new[] { UsualFontSize, 7.5, 7 }.FirstOrDefault(
            trial => word.Sum(em => em * trial + Spacing) + indents.Sum() <= Page.TextWidth,
            6.5
        );
        double[] Stage(Func<int, double> ems) =>
            [.. word.Select((least, column) => Math.Max(least, ems(column)) * size + Spacing + indents[column])];

        // Each stage is more comfortable than the one before. The widths lie between the last that fits and the next.
        double[][] stages =
        [
            [.. word.Select(em => Math.Min(em * size + Spacing, Page.TextWidth / table.Columns))],
            Stage(_ => 0),
            Stage(column => Math.Min(line[column], ShortPhrase)),
            Stage(column => Math.Min(line[column], 2 * ShortPhrase)),
            Stage(column => Math.Min(line[column], 6 * ShortPhrase)),
            Stage(column => Math.Max(line[column], header[column])),
            Stage(column => Math.Max(line[column], header[column]) + Page.TextWidth),
        ];
        int over = Math.Max(1, Array.FindIndex(stages, stage => stage.Sum() > Page.TextWidth));
        double share = (Page.TextWidth - stages[over - 1].Sum()) / (stages[over].Sum() - stages[over - 1].Sum());
        return new TableLayout(
            size,
            [.. stages[over - 1].Zip(stages[over], (narrow, wide) => double.Lerp(narrow, wide, share))],
            indents
        );
    }
}
