using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>
/// Cuts a line of walls into the stretches that can move out of their plane, each with the side it moves to.
/// </summary>
internal static class FacadeFinder
{
    // Shorter stretches are the ends of a wall inside a corner, not facades, m.
    private const double Shortest = 0.5;

    public static IEnumerable<Facade> Find(Building building, WallLine line)
    {
        foreach (Interval stack in Stacks(building, line))
        {
            int top = Enumerable
                .Range(1, building.StoreyCount)
                .Last(storey => line.PanelAt(storey, stack.Middle, WallPlan.Snap) is not null);
            List<Interval> left = Exposed(building.Contacts(line, top), stack, Side.Left);
            List<Interval> right = Exposed(building.Contacts(line, top), stack, Side.Right);
            List<Interval> inner = [.. stack.Without([.. left, .. right]).Where(span => IsLongEnough(span, stack))];
            foreach ((Side side, List<Interval> exposed) in new[] { (Side.Left, left), (Side.Right, right) })
            {
                foreach (Interval span in exposed.Concat(inner))
                {
                    yield return new FacadeBuilder(building, line, span, side).Build();
                }
            }
        }
    }

    // Stretches along which the same masonry rises to the same storey.
    private static List<Interval> Stacks(Building building, WallLine line)
    {
        IEnumerable<int> storeys = Enumerable.Range(1, building.StoreyCount);
        bool Alike(Interval a, Interval b) =>
            storeys.All(storey =>
                (line.PanelAt(storey, a.Middle), line.PanelAt(storey, b.Middle)) switch
                {
                    (null, null) => true,
                    ({ } first, { } second) => first.IsLike(second),
                    _ => false,
                }
            );

        List<Interval> stacks = [];
        Interval? previous = null;
        IEnumerable<double> ends = line.Walls.Select(line.SpanOf).SelectMany(span => new[] { span.Start, span.End });
        foreach (Interval piece in Interval.Pieces(ends).Where(piece => piece.Length > 2 * WallPlan.Snap))
        {
            if (previous is { } before && Alike(before, piece))
            {
                stacks[^1] = stacks[^1].Hull(piece);
            }
            else
            {
                stacks.Add(piece);
            }

            previous = piece;
        }

        return
        [
            .. stacks.Where(stack =>
                stack.Length >= Pier.Narrowest
                && storeys.Any(storey => line.PanelAt(storey, stack.Middle, WallPlan.Snap) is not null)
            ),
        ];
    }

    private static List<Interval> Exposed(IReadOnlyList<FloorContact> contacts, Interval stack, Side side)
    {
        IEnumerable<Interval> unpropped = contacts
            .Where(contact => !contact[side].Props && contact.Span.Overlaps(stack))
            .Select(contact => contact.Span.Intersect(stack));
        Interval RunOutToEnds(Interval span) =>
            new(
                span.Start - stack.Start < Shortest ? stack.Start : span.Start,
                stack.End - span.End < Shortest ? stack.End : span.End
            );
        return
        [
            .. Interval
                .Union(unpropped, 2 * WallPlan.Snap)
                .Where(span => IsLongEnough(span, stack))
                .Select(RunOutToEnds),
        ];
    }

    private static bool IsLongEnough(Interval span, Interval stack) =>
        span.Length >= Math.Min(Shortest, stack.Length - Interval.Tolerance);
}
