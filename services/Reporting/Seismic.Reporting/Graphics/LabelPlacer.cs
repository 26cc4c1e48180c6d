using OxyPlot;
using Seismic.Core.Geometry;
using Seismic.Core.Records;

namespace Seismic.Reporting.Graphics;

/// <summary>
/// Adds labels to a picture so that none covers another or leaves its area. One that finds no room is left out.
/// </summary>
internal sealed class LabelPlacer(Interval across, Interval down, List<Mark> marks)
{
    private const double LongestLabel = 110;
    private const double SmallFont = 5.5;
    private const double Clearance = 0.8;

    private static readonly double[] Turns = [0, 45, -45, 90, -90, 135, -135, 180];
    private static readonly double[] Distances = [0, 8, 16, 26];

    private readonly List<(Interval X, Interval Y)> _taken = [];

    /// <summary>Keeps labels off an upright or level line.</summary>
    public void Avoid(Vec2 from, Vec2 to)
    {
        Interval x = Interval.Between(from.X, to.X);
        Interval y = Interval.Between(from.Y, to.Y);
        if (Math.Min(x.Length, y.Length) < 1)
        {
            _taken.Add((x, y));
        }
    }

    public void Beside(Vec2 point, string text, Vec2 side, OxyColor colour, double angle, double gap, OxyColor? backing)
    {
        text = Typeface.Shorten(
            text,
            Math.Min(LongestLabel, angle == 0 ? across.Length : down.Length),
            Sketch.FontSize
        );
        var centred = Lettering.Centred(text, point, Sketch.FontSize, colour, angle: angle);
        if (text.Length == 0 || (side == default && TryAdd(centred, backing)))
        {
            return;
        }

        Vec2 along = Vec2.FromAngle(angle);
        double length = Typeface.Width(text, Sketch.FontSize);
        var positions =
            from distance in Distances
            from turn in Turns
            select (distance, Vec2.FromAngle(side.AngleDegrees + turn));
        foreach ((double distance, Vec2 direction) in positions)
        {
            double toEdge =
                Math.Min(length / Math.Abs(direction.Dot(along)), Sketch.FontSize / Math.Abs(direction.Cross(along)))
                / 2;
            if (TryAdd(centred with { Start = centred.Start + direction * (gap + distance + toEdge) }, backing))
            {
                if (distance > 0)
                {
                    Vec2[] leader = [point + direction, point + direction * (gap + distance - 1)];
                    marks.Add(new Trace(leader, IsClosed: false, Paint.Line(Palette.Faint, 0.3)));
                }

                return;
            }
        }
    }

    public void Within(Interval x, Interval y, string[] lines)
    {
        const double Leading = 1.2 * SmallFont;
        string[] shown =
        [
            .. lines.TakeWhile(
                (line, index) =>
                    Typeface.Width(line, SmallFont) + 1 <= x.Length && (index + 1) * Leading <= y.Length + 1
            ),
        ];
        foreach ((int index, string line) in shown.Index())
        {
            TryAdd(
                Lettering.Centred(
                    line,
                    new Vec2(x.Middle, y.Middle + (index - (shown.Length - 1) / 2.0) * Leading),
                    SmallFont,
                    index == 0 ? Palette.Ink : Palette.Accent
                )
            );
        }
    }

    private bool TryAdd(Lettering label, OxyColor? backing = null)
    {
        (Interval x, Interval y) = label.Bounds();
        static bool Near(Interval a, Interval b) => a.Start < b.End + Clearance && b.Start < a.End + Clearance;
        if (!across.Covers(x) || !down.Covers(y) || _taken.Any(other => Near(other.X, x) && Near(other.Y, y)))
        {
            return false;
        }

        _taken.Add((x, y));
        if (backing is not null)
        {
            marks.Add(new Trace(Shapes.Rectangle(x, y), IsClosed: true, new Paint(backing, backing, 1)));
        }

        marks.Add(label);
        return true;
    }
}
