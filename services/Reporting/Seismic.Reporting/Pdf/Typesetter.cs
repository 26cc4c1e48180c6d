using OxyPlot;
using Seismic.Core.Geometry;
using Seismic.Core.Records;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Pdf;

/// <summary>Turns the blocks of a document into slices.</summary>
internal static class Typesetter
{
    public const double BodySize = 9.5;

    private const double Leading = 1.36;
    private const double NoteSize = 8;
    private const double Width = Page.TextWidth;

    // A taller row of a table goes on in another slice.
    private const int MostLinesInRow = 30;

    public static List<Slice> Set(Document document, Outline outline)
    {
        List<Slice> slices =
        [
            .. Text(document.Title, 20, Palette.Accent, bold: true),
            .. Text(document.Subtitle, 10.5, Palette.Muted, before: 2),
            new Slice(8, [Rule(6, Palette.Accent, 1.5)]),
        ];
        foreach ((int index, Block block) in outline.Blocks.Index())
        {
            List<Slice> own = block switch
            {
                Heading heading => Of(heading),
                Paragraph { IsNote: true } note => Text(
                    note.Text,
                    NoteSize,
                    Palette.Muted,
                    before: 5,
                    keeps: outline.LeadsIn(index)
                ),
                Paragraph paragraph => Text(
                    paragraph.Text,
                    BodySize,
                    Palette.Ink,
                    before: 6,
                    keeps: outline.LeadsIn(index)
                ),
                Bullets bullets => [.. bullets.Items.SelectMany(Bullet)],
                Cards cards => [.. cards.Items.Chunk(cards.PerRow).Select(row => Of(row, Width / cards.PerRow))],
                Table table => Of(table),
                Figure figure => Of(figure),
                Contents => [.. Of(new Heading(outline.Title, IsAnnex: true)), .. outline.Entries.Select(Entry)],
                FillIn blank => [Of(blank)],
                _ => throw new ArgumentOutOfRangeException(nameof(outline)),
            };
            if (own.Count > 0 && outline.FollowsContents(index))
            {
                own[0] = own[0] with { StartsPage = true };
            }

            slices.AddRange(own);
        }

        return slices;
    }

    public static Lettering Line(string text, double x, double top, double size, OxyColor colour, bool bold = false) =>
        new(text, new Vec2(x, top + size * (Leading / 2 + Typeface.MiddleToBaseline)), size, colour, bold);

    public static Trace Rule(double y, OxyColor colour, double thickness) =>
        new([new(0, y), new(Width, y)], IsClosed: false, Paint.Line(colour, thickness));

    private static Trace Box(Interval x, double height, Paint paint) =>
        new(Shapes.Rectangle(x, new Interval(0, height)), IsClosed: true, paint);

    // No line stands alone at the top or the foot of a page.
    private static List<Slice> Text(
        string text,
        double size,
        OxyColor colour,
        bool bold = false,
        double before = 0,
        double indent = 0,
        bool keeps = false,
        bool centred = false
    )
    {
        List<string> lines = Typeface.Wrap(text, Width - indent, size, bold);
        List<Slice> slices = [];
        foreach ((int index, string line) in lines.Index())
        {
            double x = centred ? (Width - Typeface.Width(line, size, bold)) / 2 : indent;
            bool wouldLeaveOneLine = index < lines.Count - 1 && (index == 0 || index == lines.Count - 2);
            slices.Add(
                new Slice(Leading * size, [Line(line, x, 0, size, colour, bold)])
                {
                    SpaceBefore = index == 0 ? before : 0,
                    KeepsWithNext = keeps || wouldLeaveOneLine,
                }
            );
        }

        return slices;
    }

    private static List<Slice> Of(Heading heading)
    {
        (double size, double before) = heading.Level switch
        {
            1 => (14, 20),
            2 => (11.5, 14),
            _ => (10, 11),
        };
        double indent = heading.Number.Length > 0 ? Typeface.Width(heading.Number, size, bold: true) + 0.8 * size : 0;
        List<Slice> lines = Text(heading.Text, size, Palette.Accent, bold: true, before, indent, keeps: true);
        lines[0] = lines[0] with
        {
            Marks = [Line(heading.Number, 0, 0, size, Palette.Accent, bold: true), .. lines[0].Marks],
            Opens = heading.Number.Length > 0 ? heading : null,
            StartsPage = heading is { Level: 1, IsAnnex: true },
        };
        if (heading.Level == 1)
        {
            lines.Add(new Slice(3, [Rule(1, Palette.Accent, 0.6)]) { KeepsWithNext = true });
        }

        return lines;
    }

    private static List<Slice> Bullet(string item)
    {
        List<Slice> lines = Text(item, BodySize, Palette.Ink, before: 3, indent: 14);
        lines[0] = lines[0] with { Marks = [Line("•", 3, 0, BodySize, Palette.Accent), .. lines[0].Marks] };
        return lines;
    }

    private static Slice Entry(Heading heading)
    {
        bool bold = heading.Level == 1;
        double indent = heading.Level == 1 ? 0 : 14;
        string label = Typeface.Shorten($"{heading.Number}  {heading.Text}", Width - indent - 40, BodySize, bold);
        var leader = new Trace(
            [new(indent + Typeface.Width(label, BodySize, bold) + 4, BodySize), new(Width - 22, BodySize)],
            IsClosed: false,
            Paint.Line(Palette.Faint, 0.5, [0.5, 2.5])
        );
        return new Slice(Leading * BodySize, [Line(label, indent, 0, BodySize, Palette.Ink, bold), leader])
        {
            SpaceBefore = bold ? 5 : 1,
            PointsTo = heading,
        };
    }

    private static Slice Of(Card[] cards, double pitch)
    {
        const double Gap = 8;
        const double Padding = 9;
        List<Mark> lines = [];
        double height = 0;
        Interval Across(int index) =>
            new(
                index * pitch + (index > 0 ? Gap / 2 : 0),
                (index + 1) * pitch - ((index + 1.5) * pitch < Width ? Gap / 2 : 0)
            );
        foreach ((int index, Card card) in cards.Index())
        {
            double y = Padding;
            (string, double, OxyColor, bool)[] parts =
            [
                (card.Title, 10, Palette.Ink, true),
                (card.Figure, 19, Palette.Ink, true),
                (card.Verdict, 9, Palette.Of(card.Outcome, Palette.Muted), true),
                .. card.Lines.Select(line => (line, 8.5, Palette.Ink, false)),
            ];
            foreach ((string text, double size, OxyColor colour, bool bold) in parts)
            {
                foreach (string line in Typeface.Wrap(text, Across(index).Length - 2 * Padding, size, bold))
                {
                    lines.Add(Line(line, Across(index).Start + Padding, y, size, colour, bold));
                    y += Leading * size;
                }

                y += 1.5;
            }

            height = Math.Max(height, y + Padding / 2);
        }

        IEnumerable<Mark> boxes = cards.SelectMany(
            (card, index) =>
                new[]
                {
                    Box(Across(index), height, new Paint(Palette.Shade, null)),
                    Box(Across(index), 3, new Paint(Palette.Of(card.Outcome, Palette.Muted), null)),
                }
        );
        return new Slice(height, [.. boxes, .. lines]) { SpaceBefore = 9 };
    }

    private static List<Slice> Of(Table table)
    {
        var layout = TableLayout.Of(table);
        bool hasCaption = table.Caption.Length > 0;
        List<Slice> slices = hasCaption ? Text(table.Label, 8.5, Palette.Ink, bold: true, before: 11, keeps: true) : [];
        slices.Add(
            new Slice(2, [Rule(2, Palette.Faint, 0.5)]) { KeepsWithNext = true, SpaceBefore = hasCaption ? 0 : 7 }
        );

        Slice? header = null;
        if (table.Headers.Count > 0)
        {
            header = Row(table.HeaderCells, layout, isHeader: true).First() with
            {
                KeepsWithNext = table.Rows.Count > 0,
            };
            slices.Add(header);
        }

        List<Slice> rows = [.. table.Rows.SelectMany(row => Row(row, layout, isHeader: false))];
        foreach ((Slice row, bool keeps) in rows.Zip(table.KeepsWithNext(rows.Count)))
        {
            slices.Add(row with { Header = header, KeepsWithNext = keeps });
        }

        return slices;
    }

    private static IEnumerable<Slice> Row(IReadOnlyList<Cell> cells, TableLayout layout, bool isHeader)
    {
        const double Above = 1.1;
        double size = layout.FontSize;
        double leading = 1.2 * size;
        List<string> Wrap(Cell cell, int column)
        {
            double room = layout.Widths[column] - layout.Indents[column] - 2 * TableLayout.Padding;
            return [.. cell.Paragraphs.SelectMany(text => Typeface.Wrap(text, room, size, isHeader || cell.IsBold))];
        }

        List<string>[] wrapped = [.. cells.Select(Wrap)];
        int total = wrapped.Max(lines => lines.Count);
        for (int first = 0; first < total; first += MostLinesInRow)
        {
            int count = Math.Min(MostLinesInRow, total - first);
            double height = count * leading + 2 * Above + 0.6;
            double left = 0;
            List<Mark> marks = isHeader ? [Box(new Interval(0, Width), height, new Paint(Palette.Shade, null))] : [];
            foreach ((int column, Cell cell) in cells.Index())
            {
                bool bold = isHeader || cell.IsBold;

                // A heading stands at the foot of its cell.
                int linesAbove = isHeader ? count - wrapped[column].Count : 0;
                foreach ((int index, string line) in wrapped[column].Skip(first).Take(count).Index())
                {
                    double x = cell.IsNumber
                        ? left + layout.Widths[column] - TableLayout.Padding - Typeface.Width(line, size, bold)
                        : left + TableLayout.Padding + layout.Indents[column];
                    double top = Above + (index + linesAbove) * leading;
                    marks.Add(Line(line, x, top, size, Palette.Of(cell.Outcome, Palette.Ink), bold));
                }

                left += layout.Widths[column];
            }

            yield return new Slice(height, [.. marks, Rule(height, isHeader ? Palette.Faint : Palette.Rule, 0.4)]);
        }
    }

    private static List<Slice> Of(Figure figure)
    {
        List<List<Picture>> rows = figure.Rows();
        List<Slice> slices = [];
        foreach ((int index, List<Picture> row) in rows.Index())
        {
            double height = row.Max(picture => picture.Height);
            double left = (Width - row.Sum(picture => picture.Width)) / 2;
            List<Mark> marks = [];
            foreach (Picture picture in row)
            {
                marks.Add(new Inset(picture, new Vec2(left, height - picture.Height)));
                left += picture.Width;
            }

            slices.Add(
                new Slice(height, marks)
                {
                    SpaceBefore = index == 0 ? 8 : 2,
                    KeepsWithNext = figure.KeepsWithNext(rows, index),
                }
            );
        }

        return
        [
            .. slices,
            .. figure.Caption.Length > 0 ? Text(figure.Label, NoteSize, Palette.Muted, before: 3, centred: true) : [],
        ];
    }

    private static Slice Of(FillIn blank)
    {
        const double Padding = 6;
        const double Ruling = 19;
        List<string> prompt = Typeface.Wrap(blank.Prompt, Width - 2 * Padding, NoteSize);
        double top = Padding + prompt.Count * Leading * NoteSize;
        double height = top + blank.Lines * Ruling;
        return new Slice(
            height,
            [
                Box(new Interval(0, Width), height, Paint.Line(Palette.Faint)),
                .. prompt.Select(
                    (line, index) => Line(line, Padding, Padding + index * Leading * NoteSize, NoteSize, Palette.Muted)
                ),
            ]
        )
        {
            SpaceBefore = 8,
        };
    }
}

/// <summary>A picture on a page.</summary>
internal sealed record Inset(Picture Picture, Vec2 Corner) : Mark;
