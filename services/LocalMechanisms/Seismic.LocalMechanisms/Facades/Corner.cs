using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>One storey of one wall of a corner. Its distances run from where the two centre lines cross.</summary>
/// <param name="Tie">The ties and the ring beam along it, kN.</param>
/// <param name="TieStretch">The elongation at which the first of them breaks, m.</param>
internal sealed record CornerLeg(
    string Wall,
    double Length,
    double Thickness,
    double WeightPerArea,
    IReadOnlyList<Opening> Openings,
    IReadOnlyList<LineLoad> Loads,
    double Tie,
    double TieStretch
);

/// <summary>One storey of an outer corner, where two walls end.</summary>
/// <param name="HalfAngle">Between each wall and the corner's bisector, in radians.</param>
internal sealed record Corner(CornerLeg Own, CornerLeg Other, double HalfAngle)
{
    /// <summary>From the outer edge of the corner to the crossing of the centre lines, along the bisector, m.</summary>
    public double Depth => (Own.Thickness + Other.Thickness) / (4 * Math.Sin(HalfAngle));

    /// <summary>Null where either wall runs on, or a floor stands outside the second.</summary>
    /// <param name="inwards">From the facade into the building.</param>
    public static Corner? At(Building building, WallLine line, Panel own, Crossing crossing, Vec2 inwards)
    {
        Panel other = crossing.OtherPanel;
        if (
            AwayFromEnd(line, own.Storey, crossing.Point, other.Reach) is not { } alongOwn
            || AwayFromEnd(crossing.Other, own.Storey, crossing.Point, own.Reach) is not { } alongOther
            || alongOther.Direction.Dot(inwards) <= 0
        )
        {
            return null;
        }

        Side outside = crossing.Other.Axis.Direction.Cross(alongOwn.Direction) > 0 ? Side.Right : Side.Left;
        double justInside = crossing.Other.Axis.Along(alongOther.At(2 * own.Reach));
        if (
            building
                .Contacts(crossing.Other, own.Storey)
                .Any(contact => contact.Span.Contains(justInside) && contact[outside].Props)
        )
        {
            return null;
        }

        // A ring beam holds the corner only if it turns it.
        bool hasRingBeam = own.Section.RingBeam is not null && other.Section.RingBeam is not null;
        Panel atCorner = line.PanelAt(own.Storey, crossing.Position, other.Reach) ?? own;
        return new Corner(
            LegOf(building, line, atCorner, alongOwn, hasRingBeam),
            LegOf(building, crossing.Other, other, alongOther, hasRingBeam),
            Math.Acos(alongOwn.Direction.Dot(alongOther.Direction)) / 2
        );
    }

    // Null when the wall runs on to both sides of the point.
    private static Axis? AwayFromEnd(WallLine line, int storey, Vec2 point, double reach)
    {
        double at = line.Axis.Along(point);
        bool RunsTo(int sense) => line.PanelAt(storey, at + sense * (reach + WallPlan.Snap)) is not null;
        return RunsTo(1) == RunsTo(-1) ? null : new Axis(point, line.Axis.Direction * (RunsTo(1) ? 1 : -1));
    }

    private static CornerLeg LegOf(Building building, WallLine line, Panel panel, Axis axis, bool hasRingBeam)
    {
        Interval Own(Interval stretch) => axis.Project(line.Axis, stretch);
        IReadOnlyList<Panel> panels = line.Panels(panel.Storey);
        double ringBeam = hasRingBeam ? panel.Section.RingBeam?.Tension(building.ConfidenceFactor) ?? 0 : 0;
        return new CornerLeg(
            panel.Wall.Id,
            Interval.Union(panels.Select(each => Own(each.Span)), WallPlan.Snap).MinBy(run => run.DistanceTo(0)).End,
            panel.Thickness,
            panel.Thickness * panel.Section.Masonry.UnitWeight,
            [.. panels.SelectMany(each => each.Openings).Select(opening => opening with { Span = Own(opening.Span) })],
            [
                .. building
                    .LoadsOn(line)
                    .Where(load => load.Storey == panel.Storey)
                    .Select(load => load with { Span = Own(load.Span) }),
            ],
            panel.Section.Tie + ringBeam,
            Math.Min(panel.Section.TieStretch, hasRingBeam ? Hold.Reach : double.PositiveInfinity)
        );
    }
}
