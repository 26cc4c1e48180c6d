using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>The masonry of one storey between two openings or wall ends.</summary>
/// <param name="Tributary">The stretch whose load it carries: up to the middle of the openings beside it.</param>
/// <param name="Before">Sill and head of the opening at its start; null at a wall end.</param>
/// <param name="After">The same at its end.</param>
internal sealed record Pier(Panel Panel, Interval Span, Interval Tributary, Interval? Before, Interval? After)
{
    /// <summary>Narrower masonry between openings carries nothing, m.</summary>
    public const double Narrowest = 0.25;

    public double Area => Span.Length * Panel.Thickness;

    /// <summary>The piers of a storey of a line, in order, and the slivers that were left out.</summary>
    public static (List<Pier> Piers, List<Interval> Slivers) LayOut(WallLine line, int storey)
    {
        List<Pier> piers = [];
        List<Interval> slivers = [];
        foreach (Interval run in Interval.Union(line.Panels(storey).Select(panel => panel.Span), WallPlan.Snap))
        {
            List<Panel> panels = [.. line.Panels(storey).Where(panel => run.Overlaps(panel.Span))];
            List<Opening> openings = [.. panels.SelectMany(panel => panel.Openings)];
            IEnumerable<double> joints = panels
                .Zip(panels.Skip(1))
                .Where(pair => !pair.First.IsLike(pair.Second))
                .Select(pair => (pair.First.Span.End + pair.Second.Span.Start) / 2);
            List<Interval> solids =
            [
                .. Interval
                    .Pieces([run.Start, .. joints, run.End])
                    .SelectMany(piece => piece.Without(openings.Select(opening => opening.Span))),
            ];
            slivers.AddRange(solids.Where(IsSliver));
            solids.RemoveAll(IsSliver);
            for (int index = 0; index < solids.Count; index++)
            {
                Interval solid = solids[index];
                bool isFirst = index == 0;
                bool isLast = index == solids.Count - 1;
                var before = new Interval(isFirst ? run.Start : solids[index - 1].End, solid.Start);
                var after = new Interval(solid.End, isLast ? run.End : solids[index + 1].Start);
                var tributary = new Interval(isFirst ? run.Start : before.Middle, isLast ? run.End : after.Middle);
                Panel nearest = panels.MinBy(panel => panel.Span.DistanceTo(solid.Middle)) ?? panels[0];
                Interval? openingBefore = Beside(openings, before, solid.Start);
                Interval? openingAfter = Beside(openings, after, solid.End);
                piers.Add(new Pier(nearest, solid, tributary, openingBefore, openingAfter));
            }
        }

        return (piers, slivers);
    }

    private static bool IsSliver(Interval solid) => solid.Length < Narrowest - Interval.Tolerance;

    // The openings of the gap that come nearest the pier; one above another count as one.
    private static Interval? Beside(List<Opening> openings, Interval gap, double edge)
    {
        List<Opening> inGap = [.. openings.Where(opening => opening.Span.Overlaps(gap))];
        if (inGap.Count == 0)
        {
            return null;
        }

        double nearest = inGap.Min(opening => opening.Span.DistanceTo(edge));
        return inGap
            .Where(opening => opening.Span.DistanceTo(edge) <= nearest + Narrowest)
            .Select(opening => opening.Heights)
            .Aggregate((a, b) => a.Hull(b));
    }
}
