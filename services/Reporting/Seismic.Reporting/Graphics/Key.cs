using Seismic.Core.Geometry;
using Seismic.Core.Records;

namespace Seismic.Reporting.Graphics;

/// <summary>The key to a drawing's colours, in a row of its own.</summary>
internal static class Key
{
    private const double Swatch = 13;
    private const double Gap = 11;
    private const double LineHeight = 12;

    /// <param name="entries">
    /// A paint with a fill shows as a patch, and one with a stroke as a line. With neither, the meaning carries its own
    /// symbol.
    /// </param>
    public static Picture Of(IEnumerable<(Paint Paint, string Meaning)> entries)
    {
        static double Indent(Paint paint) => paint is { Fill: null, Stroke: null } ? 0 : Swatch + 3;
        static double WidthOf((Paint Paint, string Meaning) entry) =>
            Indent(entry.Paint) + Typeface.Width(entry.Meaning, Sketch.FontSize) + Gap;
        List<List<(Paint Paint, string Meaning)>> lines = [];
        foreach ((Paint, string) entry in entries)
        {
            if (lines.Count == 0 || lines[^1].Sum(WidthOf) + WidthOf(entry) > Page.Full)
            {
                lines.Add([]);
            }

            lines[^1].Add(entry);
        }

        List<Mark> marks = [];
        foreach ((int row, List<(Paint Paint, string Meaning)> line) in lines.Index())
        {
            double x = (Page.Full + Gap - line.Sum(WidthOf)) / 2;
            double y = (row + 0.7) * LineHeight;
            foreach ((Paint paint, string meaning) in line)
            {
                marks.Add(
                    paint.Fill is null
                        ? new Trace([new(x, y), new(x + Swatch, y)], IsClosed: false, paint)
                        : new Trace(
                            Shapes.Rectangle(new Interval(x, x + Swatch), new Interval(y - 3.5, y + 3.5)),
                            IsClosed: true,
                            paint
                        )
                );
                marks.Add(
                    new Lettering(
                        meaning,
                        new Vec2(x + Indent(paint), y + Typeface.MiddleToBaseline * Sketch.FontSize),
                        Sketch.FontSize,
                        Palette.Ink
                    )
                );
                x += WidthOf((paint, meaning));
            }
        }

        return new Picture(Page.Full, (lines.Count + 0.4) * LineHeight, marks);
    }
}
