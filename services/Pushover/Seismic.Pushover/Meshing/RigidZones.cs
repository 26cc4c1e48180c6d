using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>The masonry at a floor that joins the piers below it to those above: one node of the frame.</summary>
/// <param name="Span">It ends where a spandrel begins.</param>
internal sealed record RigidZone(Interval Span, IReadOnlyList<PierLoads> Below, IReadOnlyList<PierLoads> Above)
{
    /// <summary>σ0 under it, kPa.</summary>
    public double Stress => Below.Sum(pier => pier.AtMidHeight) / Below.Sum(pier => pier.Pier.Area);
}

/// <summary>
/// Divides an unbroken run of wall at a floor into rigid zones. A spandrel lies over each opening below, wherever the
/// openings above are, unless one pier above covers the axes of the piers on both sides of it.
/// </summary>
internal static class RigidZones
{
    // Piers that are closer than this have no spandrel between them, m.
    private const double ShortestSpandrel = 0.2;

    // What a pier keeps that stands on a spandrel alone. With nothing it would be a hinge under the storeys above.
    private const double LeastSupportedShare = 0.25;

    public static List<RigidZone> Find(IReadOnlyList<PierLoads> below, IReadOnlyList<PierLoads> above)
    {
        List<Interval> lower = Blocks(below);
        List<Interval> upper = Blocks(above);
        List<Interval> seats = [.. upper.Select(block => Seat(block, lower))];
        List<Interval> supports = Interval.Union([.. lower, .. seats]);

        // The openings above, and the stretches beyond the first and the last pier there.
        Interval GapAbove(double position)
        {
            var ends = upper.Where((_, index) => seats[index].Middle < position).Select(block => block.End);
            var starts = upper.Where((_, index) => seats[index].Middle > position).Select(block => block.Start);
            return new Interval(
                ends.DefaultIfEmpty(double.NegativeInfinity).Max(),
                starts.DefaultIfEmpty(double.PositiveInfinity).Min()
            );
        }

        List<Interval> spandrels =
        [
            .. supports
                .Zip(supports.Skip(1), (first, second) => new Interval(first.End, second.Start))
                .Select(opening => Spandrel(opening, GapAbove(opening.Middle))),
        ];

        Interval run = lower.Concat(upper).Aggregate((a, b) => a.Hull(b));
        List<RigidZone> zones = [];
        foreach ((int index, Interval support) in supports.Index())
        {
            double start = index == 0 ? run.Start : spandrels[index - 1].End;
            double end = index == spandrels.Count ? run.End : spandrels[index].Start;
            List<Interval> carried = [.. upper.Where((_, block) => support.Contains(seats[block].Middle))];
            zones.Add(
                new RigidZone(
                    new Interval(start, end),
                    [.. below.Where(pier => support.Contains(pier.Pier.Span.Middle))],
                    [.. above.Where(pier => carried.Any(block => block.Contains(pier.Pier.Span.Middle)))]
                )
            );
        }

        return zones;
    }

    /// <summary>The share of its strength that a pier above keeps: that of its length not on a spandrel.</summary>
    public static double SupportedShare(Interval pier, IReadOnlyList<RigidZone> zones)
    {
        double supported = zones.Sum(zone => zone.Span.Intersect(pier).Length);
        bool whole = supported > pier.Length - Interval.Tolerance;
        return whole ? 1 : Math.Max(LeastSupportedShare, supported / pier.Length);
    }

    private static List<Interval> Blocks(IEnumerable<PierLoads> piers) =>
        Interval.Union(piers.Select(pier => pier.Pier.Span), ShortestSpandrel - Interval.Tolerance);

    // The piers below whose axes a pier covers, or else the nearest. Of two as near it takes the inner one, or both.
    private static Interval Seat(Interval pier, List<Interval> lower)
    {
        List<Interval> seats = [.. lower.Where(block => pier.Contains(block.Middle))];
        if (seats.Count == 0)
        {
            double centre = lower[0].Hull(lower[^1]).Middle;
            List<Interval> nearest = Least(lower, block => block.DistanceTo(pier.Middle));
            seats = Least(nearest, block => block.DistanceTo(centre));
        }

        return seats[0].Hull(seats[^1]);
    }

    private static List<Interval> Least(List<Interval> blocks, Func<Interval, double> distance)
    {
        double least = blocks.Min(distance);
        return blocks.FindAll(block => distance(block) <= least + Interval.Tolerance);
    }

    // As long as the narrower of the two openings, so that shifting one of them never makes it shorter and stronger.
    private static Interval Spandrel(Interval below, Interval above)
    {
        if (above.Length >= below.Length)
        {
            return below;
        }

        double start = Math.Clamp(above.Start, below.Start, Math.Max(below.Start, below.End - above.Length));
        return new Interval(start, start + above.Length);
    }
}
