using NetTopologySuite.Algorithm;
using OxyPlot;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Reporting.Graphics;

/// <summary>A drawing to scale, in metres with y up, which is fitted to a picture once all of it is known.</summary>
internal sealed class Sketch
{
    public const double FontSize = 7;

    private const double TitleHeight = 14;
    private const double ScaleBarHeight = 13;
    private const double ArrowHead = 4.5;

    private readonly List<Func<Func<Vec2, Vec2>, IEnumerable<Mark>>> _shapes = [];
    private readonly List<Action<Func<Vec2, Vec2>, LabelPlacer>> _labels = [];
    private readonly List<IReadOnlyList<Vec2>> _solids = [];
    private (Interval X, Interval Y)? _bounds;

    /// <summary>The room left round the shapes for labels, in points.</summary>
    public Vec2 Margin { get; init; } = new(12, 10);

    public void Polygon(IReadOnlyList<Vec2> corners, Paint paint)
    {
        if (paint.Fill is not null)
        {
            _solids.Add(corners);
        }

        Add(corners, map => [new Trace([.. corners.Select(map)], IsClosed: true, paint)]);
    }

    /// <summary>Whether a point lies in one of the filled polygons so far, or on its edge.</summary>
    public bool IsInsideShape(Vec2 point) =>
        _solids.Any(corners =>
            PointLocation.IsInRing(
                point.ToCoordinate(),
                [.. corners.Append(corners[0]).Select(corner => corner.ToCoordinate())]
            )
        );

    public void Rectangle(Interval x, Interval y, Paint paint) => Polygon(Shapes.Rectangle(x, y), paint);

    public void Line(IReadOnlyList<Vec2> points, Paint paint) =>
        Add(points, map => [new Trace([.. points.Select(map)], IsClosed: false, paint with { Fill = null })]);

    /// <param name="radius">In points.</param>
    public void Dot(Vec2 at, double radius, Paint paint) => Add([at], map => [new Disc(map(at), radius, paint)]);

    public void Arrow(Vec2 tail, Vec2 tip, OxyColor colour, double width = 0.8)
    {
        _labels.Insert(0, (map, placer) => placer.Avoid(map(tail), map(tip)));
        Add([tail, tip], map => ArrowMarks(map(tail), map(tip), colour, width));
    }

    /// <summary>
    /// A label beside a point, on the given side if it is free. Earlier labels have the first choice.
    /// </summary>
    /// <param name="side">A direction in the drawing; zero to put it on the point.</param>
    /// <param name="gap">From the point, in points.</param>
    /// <param name="backing">Hides what lies under the label; null to leave it.</param>
    public void Label(
        Vec2 at,
        string text,
        Vec2 side,
        OxyColor colour,
        double angle = 0,
        double gap = 2,
        OxyColor? backing = null
    ) =>
        _labels.Add(
            (map, placer) => placer.Beside(map(at), text, new Vec2(side.X, -side.Y), colour, angle, gap, backing)
        );

    /// <summary>As many of some lines as fit inside a rectangle of the drawing.</summary>
    public void LabelWithin(Interval x, Interval y, params string[] lines) =>
        _labels.Add(
            (map, placer) =>
                placer.Within(
                    Interval.Between(map(new(x.Start, 0)).X, map(new(x.End, 0)).X),
                    Interval.Between(map(new(0, y.Start)).Y, map(new(0, y.End)).Y),
                    lines
                )
        );

    /// <summary>The scale at which it fills a picture, in points a metre.</summary>
    public double ScaleFor(double width, double tallest) =>
        _bounds is var (x, y)
            ? Math.Min(
                (width - 2 * Margin.X) / Math.Max(x.Length, 1e-3),
                (tallest - 2 * Margin.Y - TitleHeight - ScaleBarHeight) / Math.Max(y.Length, 1e-3)
            )
            : 1;

    /// <param name="scale">Points a metre.</param>
    /// <param name="scaleBar">The language of a scale bar; null for none.</param>
    public Picture ToPicture(string title, double width, double scale, Language? scaleBar)
    {
        (Interval x, Interval y) = _bounds ?? default;
        double top = title.Length > 0 ? TitleHeight : 0;
        double bottom = top + 2 * Margin.Y + y.Length * scale;
        Vec2 Map(Vec2 point) =>
            new(width / 2 + (point.X - x.Middle) * scale, top + Margin.Y + (y.End - point.Y) * scale);
        List<Mark> marks = [.. _shapes.SelectMany(shape => shape(Map))];
        var placer = new LabelPlacer(new Interval(1, width - 1), new Interval(top, bottom), marks);
        _labels.ForEach(label => label(Map, placer));
        if (title.Length > 0)
        {
            marks.Add(
                Lettering.Centred(
                    Typeface.Shorten(title, width - 6, FontSize + 0.5, bold: true),
                    new Vec2(width / 2, top / 2 + 1),
                    FontSize + 0.5,
                    Palette.Ink,
                    isBold: true
                )
            );
        }

        if (scaleBar is null)
        {
            return new Picture(width, bottom, marks);
        }

        marks.AddRange(ScaleBar(scaleBar, new Vec2(width / 2, bottom + ScaleBarHeight / 2), scale));
        return new Picture(width, bottom + ScaleBarHeight, marks);
    }

    // An arrow of no length has no direction, and is not drawn.
    private static Mark[] ArrowMarks(Vec2 tail, Vec2 tip, OxyColor colour, double width)
    {
        Vec2 back = (tail - tip).Unit * ArrowHead;
        if (!back.IsFinite)
        {
            return [];
        }

        Vec2 neck = tip + back;
        Vec2 halfHead = back.Left * 0.36;
        return
        [
            new Trace([tail, neck], IsClosed: false, Paint.Line(colour, width)),
            new Trace([tip, neck + halfHead, neck - halfHead], IsClosed: true, new Paint(colour, null)),
        ];
    }

    private static Mark[] ScaleBar(Language language, Vec2 centre, double scale)
    {
        const double Longest = 60;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(Longest / scale)));
        int leadingDigit = (Longest / scale / decade) switch
        {
            >= 5 => 5,
            >= 2 => 2,
            _ => 1,
        };
        double metres = decade * leadingDigit;
        Vec2 start = centre - new Vec2(metres * scale / 2 + 8, 0);
        Vec2 end = centre + new Vec2(metres * scale / 2 - 8, 0);
        Vec2 tick = new Vec2(0, -2.5);
        return
        [
            new Trace([start + tick, start, end, end + tick], IsClosed: false, Paint.Line(Palette.Muted)),
            new Lettering(language.Decimals($"{metres:0.###} m"), end + new Vec2(3, 1), FontSize - 0.5, Palette.Muted),
        ];
    }

    private void Add(IReadOnlyList<Vec2> points, Func<Func<Vec2, Vec2>, IEnumerable<Mark>> draw)
    {
        foreach (Vec2 point in points)
        {
            Interval x = new Interval(point.X, point.X);
            Interval y = new Interval(point.Y, point.Y);
            _bounds = _bounds is { } known ? (known.X.Hull(x), known.Y.Hull(y)) : (x, y);
        }

        _shapes.Add(draw);
    }
}
