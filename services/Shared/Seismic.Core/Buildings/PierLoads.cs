using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>The weights on a pier, by tributary lengths.</summary>
/// <param name="Upper">The upper half of the storey's masonry, and all that bears on it at this storey.</param>
/// <param name="Lower">The lower half of the masonry.</param>
/// <param name="FromAbove">The piers of the storey above, kN.</param>
internal sealed record PierLoads(Pier Pier, Weight Upper, Weight Lower, double FromAbove)
{
    /// <summary>A ridge beam's seat on its gable, along the wall, m.</summary>
    public const double RidgeSeat = 0.2;

    /// <summary>The loads of the piers above, by kind, kN.</summary>
    public Actions ActionsFromAbove { get; private init; }

    /// <summary>What bears on it at this storey, a gable too, by kind, kN.</summary>
    public Actions ActionsBorne { get; private init; }

    /// <summary>The upper half of the storey's masonry, kN.</summary>
    public double UpperMasonry { get; private init; }

    public Actions ActionsAtBase => ActionsFromAbove + ActionsBorne + new Actions(UpperMasonry + Lower.Force);

    public double AtMidHeight => FromAbove + Upper.Force;

    public double AtBase => AtMidHeight + Lower.Force;

    /// <summary>
    /// Carries the loads of a line down its storeys. <see cref="Building.PiersOn"/> keeps the result.
    /// </summary>
    public static IReadOnlyList<PierLoads>[] Of(Building building, WallLine line)
    {
        var storeys = new IReadOnlyList<PierLoads>[building.StoreyCount + 2];
        storeys[0] = [];
        storeys[^1] = [];
        for (int storey = building.StoreyCount; storey >= 1; storey--)
        {
            Interval heights = building.Heights(storey);
            List<Pier> piers = Pier.LayOut(line, storey).Piers;
            List<LineLoad> loads = [.. building.LoadsOn(line).Where(load => load.Storey == storey)];
            IReadOnlyList<PierLoads> above = storeys[storey + 1];
            storeys[storey] = [.. piers.Select(pier => Of(pier, line, heights, loads, above))];
        }

        return storeys;
    }

    private static PierLoads Of(
        Pier pier,
        WallLine line,
        Interval heights,
        List<LineLoad> loads,
        IReadOnlyList<PierLoads> above
    )
    {
        int storey = pier.Panel.Storey;
        Weight upper = Masonry(line, storey, pier.Tributary, new Interval(heights.Middle, heights.End));
        Weight lower = Masonry(line, storey, pier.Tributary, new Interval(heights.Start, heights.Middle));
        (Weight gables, Weight ridges) = Gables(line, storey, pier.Tributary);
        double ShareOf(PierLoads other) => other.Pier.Span.Intersect(pier.Tributary).Length / other.Pier.Span.Length;
        double fromAbove = above.Sum(other => other.AtBase * ShareOf(other));
        var borne = Actions.Sum(loads.Select(load => load.Actions * load.Span.Intersect(pier.Tributary).Length));
        return new PierLoads(pier, upper + Borne(loads, pier.Tributary) + gables + ridges, lower, fromAbove)
        {
            ActionsFromAbove = Actions.Sum(above.Select(other => other.ActionsAtBase * ShareOf(other))),
            ActionsBorne = borne + new Actions(gables.Force) + Actions.Unsplit(ridges.Force),
            UpperMasonry = upper.Force,
        };
    }

    private static Weight Masonry(WallLine line, int storey, Interval stretch, Interval heights)
    {
        Weight total = default;
        foreach (Panel panel in line.Panels(storey))
        {
            double perArea = panel.Thickness * panel.Section.Masonry.UnitWeight;
            Interval solid = panel.Span.Intersect(stretch);
            total += Weight.At(solid.Middle, perArea * solid.Length * heights.Length);
            foreach (Opening opening in panel.Openings)
            {
                Interval hole = opening.Span.Intersect(stretch);
                total += Weight.At(hole.Middle, -perArea * hole.Length * opening.Heights.Intersect(heights).Length);
            }
        }

        return total;
    }

    private static Weight Borne(List<LineLoad> loads, Interval stretch) =>
        loads
            .Select(load => (Part: load.Span.Intersect(stretch), load.Vertical))
            .Aggregate(default(Weight), (sum, load) =>
                sum + Weight.At(load.Part.Middle, load.Vertical * load.Part.Length)
            );

    private static (Weight Masonry, Weight Ridges) Gables(WallLine line, int storey, Interval stretch)
    {
        Weight masonry = default;
        Weight ridges = default;
        foreach (Wall wall in line.Walls.Where(wall => wall.ToStorey == storey))
        {
            if (wall.Gable?.Along(line.Axis, wall.Axis) is { } gable)
            {
                Interval ridge = Interval.Around(gable.Apex, RidgeSeat).Intersect(gable.Base);
                masonry += Weight.At(
                    gable.Base.Intersect(stretch).Middle,
                    gable.Over(stretch).Area * gable.Thickness * wall[storey].Masonry.UnitWeight
                );
                ridges += Weight.At(gable.Apex, gable.RidgeLoad * ridge.Intersect(stretch).Length / ridge.Length);
            }
        }

        return (masonry, ridges);
    }
}
