using Seismic.Core.Messages;

namespace Seismic.Core.Geometry;

/// <summary>A stretch of a line, m.</summary>
internal readonly record struct Interval(double Start, double End)
{
    /// <summary>Lengths closer than this are the same length: a tenth of a millimetre.</summary>
    public const double Tolerance = 1e-4;

    public double Length => Math.Max(0, End - Start);

    public double Middle => (Start + End) / 2;

    public static Interval Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    public static Interval Around(double middle, double length) => new(middle - length / 2, middle + length / 2);

    /// <summary>The pieces between consecutive cuts, leaving out those of no length.</summary>
    public static IEnumerable<Interval> Pieces(IEnumerable<double> cuts)
    {
        double? start = null;
        foreach (double cut in cuts.Order())
        {
            if (start is { } from && cut - from > Tolerance)
            {
                yield return new Interval(from, cut);
                start = cut;
            }

            start ??= cut;
        }
    }

    /// <summary>Joins the intervals that overlap or lie within <paramref name="gap"/> of each other.</summary>
    public static List<Interval> Union(IEnumerable<Interval> intervals, double gap = Tolerance)
    {
        List<Interval> joined = [];
        foreach (Interval next in intervals.OrderBy(interval => interval.Start))
        {
            if (joined.Count > 0 && next.Start - joined[^1].End <= gap)
            {
                joined[^1] = joined[^1].Hull(next);
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;
    }

    /// <summary>Of no length when the two do not meet.</summary>
    public Interval Intersect(Interval other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));

    public Interval Hull(Interval other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));

    public bool Overlaps(Interval other) => Intersect(other).Length > Tolerance;

    public bool Contains(double position, double margin = Tolerance) =>
        position >= Start - margin && position <= End + margin;

    public bool Covers(Interval other, double margin = Tolerance) =>
        Contains(other.Start, margin) && Contains(other.End, margin);

    public double Clamp(double position) => Math.Clamp(position, Start, End);

    public double DistanceTo(double position) => Math.Abs(position - Clamp(position));

    public Interval Shift(double by) => new(Start + by, End + by);

    /// <summary>What is left of this interval outside the others.</summary>
    public IEnumerable<Interval> Without(IEnumerable<Interval> others)
    {
        double from = Start;
        foreach (Interval hole in Union(others.Where(Overlaps)))
        {
            if (hole.Start - from > Tolerance)
            {
                yield return new Interval(from, hole.Start);
            }

            from = hole.End;
        }

        if (End - from > Tolerance)
        {
            yield return new Interval(from, End);
        }
    }

    /// <summary>Equal parts, as few as keep each within <paramref name="longest"/>.</summary>
    public IEnumerable<Interval> Divide(double longest)
    {
        double start = Start;
        double length = Length;
        int count = Math.Max(1, (int)Math.Ceiling((length - Tolerance) / longest));
        return Enumerable
            .Range(0, count)
            .Select(part => new Interval(start + length * part / count, start + length * (part + 1) / count));
    }

    /// <summary>"0 to 4.5 m".</summary>
    public Words InWords => Words.Of("general.interval", $"{Start + 0.0:0.##} to {End + 0.0:0.##} m");

    public override string ToString() => InWords.English;
}
