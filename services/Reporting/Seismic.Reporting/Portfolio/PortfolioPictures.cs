using OxyPlot;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Portfolio;

internal static class PortfolioPictures
{
    private const double MetresPerDegree = 111_195;
    private const double MapHeight = 310;
    private const int CellsAcross = 110;
    private const int RanksLabelled = 10;

    /// <summary>
    /// Null when no assessed row has a position. Of the buildings that share a spot, the one with the lowest index is
    /// drawn.
    /// </summary>
    public static Picture[]? Map(PortfolioIndex index, Language language)
    {
        int[] placed =
        [
            .. Enumerable.Range(0, index.Id.Count).Where(row => index.Latitude[row] != 0 && index.Method[row] != 0),
        ];
        if (placed.Length == 0)
        {
            return null;
        }

        double longitudeScale = Math.Cos(double.DegreesToRadians(placed.Average(row => index.Latitude[row])));
        Vec2 At(int row) => new Vec2(index.Longitude[row] * longitudeScale, index.Latitude[row]) * MetresPerDegree;
        Interval x = new(placed.Min(row => At(row).X), placed.Max(row => At(row).X));
        Interval y = new(placed.Min(row => At(row).Y), placed.Max(row => At(row).Y));
        double span = Math.Max(Math.Max(x.Length, y.Length), 200);
        double border = span / 10;
        int[] drawn =
        [
            .. placed.DistinctBy(row =>
                ((int)(CellsAcross * (At(row).X - x.Start) / span), (int)(CellsAcross * (At(row).Y - y.Start) / span))
            ),
        ];
        var sketch = new Sketch();
        sketch.Rectangle(
            new Interval(
                x.Middle - Math.Max(x.Length, span / 2) / 2 - border,
                x.Middle + Math.Max(x.Length, span / 2) / 2 + border
            ),
            new Interval(y.Start - border, y.End + border),
            new Paint(Palette.Shade.Tint(0.5), Palette.Rule)
        );
        double radius = drawn.Length > 200 ? 1.8 : 4;
        foreach (int row in drawn.Reverse())
        {
            sketch.Dot(At(row), radius, new Paint(ColourOf(index.RiskClass[row]), Palette.Ink, radius / 10));
        }

        foreach (int row in drawn.Take(RanksLabelled))
        {
            sketch.Label(
                At(row),
                $"{row + 1}{(index.RiskClass[row].Length > 0 ? $" ({index.RiskClass[row]})" : "")}",
                new Vec2(0, 1),
                Palette.Ink,
                gap: radius + 1.5
            );
        }

        IEnumerable<string> grades = RiskScale
            .Classes.Select(grade => grade.Grade)
            .Append("")
            .Intersect(drawn.Select(row => index.RiskClass[row].TrimEnd('*')));
        return
        [
            sketch.ToPicture("", Page.Full, sketch.ScaleFor(Page.Full, MapHeight), language),
            Key.Of(grades.Select(grade => (new Paint(ColourOf(grade), Palette.Ink, 0.3), NameOf(grade, language)))),
        ];
    }

    /// <summary>A bar for each class, with its count.</summary>
    public static Picture Counts(PortfolioResult result, Language language)
    {
        const double Row = 15;
        const double Left = 80;
        const double Right = 90;
        string[] grades =
        [
            .. RiskScale.Classes.Select(grade => grade.Grade),
            .. result.Classes.Select(count => count.RiskClass).Where(grade => grade.Length == 0),
        ];
        List<Mark> marks = [];
        foreach ((int line, string grade) in grades.Index())
        {
            int rows = result.Classes.FirstOrDefault(count => count.RiskClass == grade)?.Rows ?? 0;
            double length = (Page.Full - Left - Right) * rows / result.Classes.Max(count => count.Rows);
            double top = line * Row;
            marks.Add(
                new Lettering(
                    NameOf(grade, language),
                    new Vec2(Left - 6 - Typeface.Width(NameOf(grade, language), 8.5, true), top + 10.5),
                    8.5,
                    Palette.Ink,
                    IsBold: true
                )
            );
            marks.Add(
                new Trace(
                    Shapes.Rectangle(new Interval(Left, Left + length), new Interval(top + 2, top + Row - 2)),
                    IsClosed: true,
                    new Paint(ColourOf(grade), Palette.Muted, 0.3)
                )
            );
            marks.Add(
                new Lettering(
                    $"{rows}  ({language.Fixed(100.0 * rows / result.Assessed, 1)}%)",
                    new Vec2(Left + length + 5, top + 10.5),
                    8,
                    Palette.Ink
                )
            );
        }

        return new Picture(Page.Full, grades.Length * Row, marks);
    }

    private static string NameOf(string grade, Language language) =>
        grade.Length > 0 ? grade : language.Say("report_portfolio.no_class", "no class");

    private static OxyColor ColourOf(string riskClass) =>
        RiskScale
            .Classes.Where(grade => grade.Grade == riskClass.TrimEnd('*'))
            .Select(grade => Palette.Rgb(grade.Colour))
            .FirstOrDefault(Palette.White);
}
