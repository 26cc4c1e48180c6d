using NetTopologySuite.Geometries;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;
using Seismic.Core.Messages;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>
/// Finds the floor or ring beam that holds a stretch of wall at the top of a storey, and its strength.
/// </summary>
/// <param name="side">The side that the wall moves to.</param>
internal sealed class HoldFinder(Building building, WallLine line, Interval span, Side side)
{
    // No floor is deeper than this, m.
    private const double Deepest = 1000;

    // Floors this near each other, as on the two sides of a wall, act as one, m.
    private const double WidestGap = 1;

    public bool IsMostly(int storey, Func<FloorContact, bool> condition) =>
        building.Contacts(line, storey).Where(condition).Sum(contact => contact.Span.Intersect(span).Length)
        > span.Length / 2 + Interval.Tolerance;

    public Hold At(Panel panel)
    {
        int storey = panel.Storey;
        if (IsMostly(storey, contact => contact[side].Props))
        {
            return new Hold(
                Words.Of("mechanism.floor_storey_props_wall", $"the floor of storey {storey} props the wall"),
                []
            );
        }

        // The two do not reach their strength together, so only the stronger counts.
        Hold floor = FloorHold(panel);
        Hold ringBeam = RingBeamHold(panel);
        return floor.HeldBy is not null || floor.Pull >= ringBeam.Pull ? floor : ringBeam;
    }

    private Hold FloorHold(Panel panel)
    {
        if (!IsMostly(panel.Storey, contact => contact.Floors.Any(floor => floor.HoldsWalls)))
        {
            return Hold.None;
        }

        List<Floor> floors =
        [
            .. building
                .Contacts(line, panel.Storey)
                .Where(contact => contact.Span.Overlaps(span))
                .SelectMany(contact => contact.Floors)
                .Where(floor => floor.HoldsWalls),
        ];
        IEnumerable<double> supports = CrossWalls(panel.Storey).Select(crossing => crossing.Position);
        double shearPerPull = Bays(Run(panel, _ => true), supports).Max(bay => ShearPerPull(panel, bay));
        return Hold.OfFloor(
            panel.Storey,
            new Restraint(RestraintKind.FloorAnchors, floors.Min(floor => floor.AnchorCapacity)),
            new Restraint(RestraintKind.FloorDiaphragm, floors.Min(floor => floor.ShearCapacity), shearPerPull)
        );
    }

    // The floor is a deep beam between the cross walls. It carries the inertia of a strip right through the building:
    // its own, and that of every wall that the strip meets.
    private double ShearPerPull(Panel panel, Bay bay)
    {
        var ray = new Axis(line.Axis.At(bay.Span.Intersect(span).Middle), line.Axis.Direction.Left * -(int)side);
        (double depth, double floorWeight) = FloorsAlong(ray, panel);
        var reach = new Envelope(ray.Origin.ToCoordinate(), ray.At(depth).ToCoordinate());
        double wallWeight = building
            .Plan.Near(panel.Storey, reach)
            .Where(near => ray.Obliquity(near.Line.Axis) >= WallPlan.LeastSquareness)
            .Where(near => new Interval(0, depth).Contains(ray.Meet(near.Line.Axis), near.Panel.Reach + panel.Reach))
            .Select(near =>
                WeightAtFloor(near.Line, panel.Storey, near.Line.Axis.Along(ray.At(ray.Meet(near.Line.Axis))))
            )
            .Sum();
        double borne =
            building
                .LoadsOn(line)
                .Where(load => load.Storey == panel.Storey)
                .Sum(load => load.Vertical * load.Span.Intersect(span).Length) / span.Length;
        double pulling = WeightAtFloor(line, panel.Storey, span.Middle) + borne;
        double toSupport = bay.IsCantilever ? bay.Span.Length : bay.Span.Length / 2;
        return Math.Max(pulling, floorWeight + wallWeight) / pulling * toSupport / depth;
    }

    /// <returns>How far the floors run from the wall, m, and the weight of a strip of them 1 m wide, kN.</returns>
    private (double Depth, double Weight) FloorsAlong(Axis ray, Panel panel)
    {
        var segment = new LineString([ray.Origin.ToCoordinate(), ray.At(Deepest).ToCoordinate()]);
        double Along(Coordinate point) => ray.Along(Vec2.From(point));
        List<(Interval Run, double Load)> runs =
        [
            .. from floor in building.FloorsAt(panel.Storey)
            let inside = floor.Outline.Intersection(segment)
            from part in Enumerable.Range(0, inside.NumGeometries).Select(inside.GetGeometryN)
            where !part.IsEmpty
            select (new Interval(part.Coordinates.Min(Along), part.Coordinates.Max(Along)), floor.Load),
        ];
        var wall = new Interval(0, panel.Thickness);
        Interval body = Interval.Union([wall, .. runs.Select(each => each.Run)], WidestGap)[0];
        return (body.Length, runs.Sum(each => each.Run.Intersect(body).Length * each.Load));
    }

    /// <summary>Half of the storey below a floor and half of that above, with no openings, kN/m.</summary>
    private double WeightAtFloor(WallLine wall, int storey, double position) =>
        new[] { storey, storey + 1 }
            .Select(level => wall.PanelAt(level, position, WallPlan.Snap))
            .OfType<Panel>()
            .Sum(panel =>
                panel.Thickness * panel.Section.Masonry.UnitWeight * building.Heights(panel.Storey).Length / 2
            );

    // The beam spans in plan between the ring beams of the cross walls. Its weakest bay decides for the whole stretch.
    private Hold RingBeamHold(Panel panel)
    {
        Interval run = Run(panel, other => other.Section.RingBeam is not null);
        List<Crossing> anchors =
        [
            .. CrossWalls(panel.Storey)
                .Where(crossing =>
                    crossing.OtherPanel.Section.RingBeam is not null
                    && run.Contains(crossing.Position, crossing.OtherPanel.Reach)
                ),
        ];
        if (panel.Section.RingBeam is null || anchors.Count == 0 || !run.Covers(span, CrossWall.SamePlace))
        {
            return Hold.None;
        }

        double capacity = Bays(run, anchors.Select(anchor => anchor.Position))
            .Min(bay => BayCapacity(panel.Storey, bay, anchors));
        return new Hold(null, [new Restraint(RestraintKind.RingBeam, capacity)]);
    }

    // By plastic hinges at the supports and at mid-span, unless shear or the pull on a cross beam comes first, kN/m.
    private double BayCapacity(int storey, Bay bay, List<Crossing> anchors)
    {
        double factor = building.ConfidenceFactor;
        List<(ConcreteBeam Beam, double Width)> own = BeamsOf(
            line.Panels(storey).Where(panel => panel.Span.Overlaps(bay.Span))
        );
        List<(ConcreteBeam Beam, double Width)> across = BeamsOf(
            anchors.Where(anchor => bay.Span.Contains(anchor.Position)).Select(anchor => anchor.OtherPanel)
        );
        double spanMoment = own.Min(each => each.Beam.PlanMoment(each.Width, factor));
        double endMoment = own.Concat(across).Min(each => each.Beam.PlanMoment(each.Width, factor));

        // A cross beam can have a bay on each side.
        double reaction = own.Select(each => each.Beam.PlanShear(each.Width, factor))
            .Concat(across.Select(each => each.Beam.Tension(factor) / 2))
            .Min();
        double length = bay.Span.Length;
        return bay.IsCantilever
            ? Math.Min(2 * endMoment / (length * length), reaction / length)
            : Math.Min(8 * (spanMoment + endMoment) / (length * length), 2 * reaction / length);
    }

    private static List<(ConcreteBeam Beam, double Width)> BeamsOf(IEnumerable<Panel> panels) =>
        [
            .. panels.SelectMany(panel =>
                panel.Section.RingBeam is { } beam ? new[] { (beam, panel.Section.BareThickness) } : []
            ),
        ];

    private IEnumerable<Crossing> CrossWalls(int storey) =>
        line.Crossings(storey).Where(crossing => line.Axis.Obliquity(crossing.Other.Axis) >= WallPlan.LeastSquareness);

    /// <summary>The unbroken run of like panels that a panel is part of.</summary>
    private Interval Run(Panel panel, Func<Panel, bool> isAlike) =>
        Interval
            .Union(line.Panels(panel.Storey).Where(isAlike).Select(other => other.Span), WallPlan.Snap)
            .FirstOrDefault(run => run.Contains(panel.Span.Middle), panel.Span);

    /// <summary>Those that the stretch lies in.</summary>
    private IEnumerable<Bay> Bays(Interval run, IEnumerable<double> supports)
    {
        List<double> positions = [.. supports];
        bool IsSupported(double end) => positions.Exists(position => Math.Abs(position - end) <= Interval.Tolerance);

        // A wall that is drawn only to the face of a cross wall still spans to that wall's centre line.
        Interval whole = positions
            .Where(position => run.DistanceTo(position) <= Bounds.WallThickness.Max / 2)
            .Aggregate(run, (hull, position) => hull.Hull(new Interval(position, position)));
        return Interval
            .Pieces([whole.Start, .. positions.Where(position => whole.Contains(position)), whole.End])
            .Where(piece => piece.Overlaps(span))
            .Select(piece => new Bay(piece, !(IsSupported(piece.Start) && IsSupported(piece.End))));
    }

    private readonly record struct Bay(Interval Span, bool IsCantilever);
}
