using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Resisto;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>Gathers what a stretch of a building's wall carries, and what holds it.</summary>
/// <param name="side">The side that it moves to.</param>
internal sealed class FacadeBuilder(Building building, WallLine line, Interval span, Side side)
{
    private readonly HoldFinder _holds = new(building, line, span, side);
    private readonly List<Panel> _panels =
    [
        .. Enumerable
            .Range(1, building.StoreyCount)
            .Select(storey => line.PanelAt(storey, span.Middle, WallPlan.Snap))
            .OfType<Panel>(),
    ];

    private Side Opposite => (Side)(-(int)side);

    public Facade Build()
    {
        Wall top = _panels[^1].Wall;
        // An outer wall that thins keeps its outer face flush; an inner one thins on both faces.
        int outerness = _panels.Sum(panel =>
            (IsMostly(panel, contact => contact[Opposite].Props) ? 1 : 0)
            - (IsMostly(panel, contact => contact[side].Props) ? 1 : 0)
        );

        // Plaster stands proud of the masonry's faces.
        double thickest = _panels.Max(panel => panel.Section.BareThickness);
        double coat = _panels.Max(panel => panel.Section.Coat);
        Tier SetBack(Panel panel)
        {
            double thinning = (thickest - panel.Section.BareThickness) * (1 - Math.Sign(outerness)) / 2;
            return TierOf(panel, thinning + coat - panel.Section.Coat, facesInwards: outerness < 0);
        }

        bool isWholeWall = _panels.All(panel => span.Covers(panel.Span, CrossWall.SamePlace));
        return new Facade(
            span,
            isWholeWall,
            [.. _panels.Select(SetBack)],
            GableOn(_panels[^1]),
            building.Settings.Local
        )
        {
            IsRoofTied = building.FloorsAt(top.ToStorey) is { Count: > 0 } roofs && roofs.All(roof => roof.TiedToWalls),
        };
    }

    // Of the gables over the stretch, the one that covers most of it.
    private Gable? GableOn(Panel top) =>
        line.Panels(top.Storey)
            .Where(panel => panel.Span.Overlaps(span) && panel.Wall.ToStorey == top.Wall.ToStorey)
            .Select(panel => panel.Wall.Gable?.Along(line.Axis, panel.Wall.Axis))
            .OfType<Gable>()
            .MaxBy(gable => gable.Over(span).Area);

    private Tier TierOf(Panel panel, double setback, bool facesInwards)
    {
        List<Panel> sharing =
        [
            .. line.Panels(panel.Storey).Where(other => other.Span.Intersect(span).Length > WallPlan.Snap),
        ];
        List<Crossing> crossings =
        [
            .. line.Crossings(panel.Storey)
                .Where(crossing =>
                    span.Contains(crossing.Position, crossing.OtherPanel.Reach)
                    && line.Axis.Obliquity(crossing.Other.Axis) >= WallPlan.LeastSquareness
                )
                .OrderBy(crossing => crossing.Position),
        ];
        (double Force, double Stretch) alongTie = (
            sharing.Min(other => other.Section.Tie),
            sharing.Min(other => other.Section.TieStretch)
        );
        List<(CrossWall Wall, double Tie)> crossWalls =
        [
            .. crossings.Select(crossing => CrossWallAt(crossing, panel, alongTie)),
        ];
        return new Tier(
            panel.Storey,
            new WallOffsets(
                panel.Wall.Id,
                line.Axis.Along(panel.Wall.Axis.Origin),
                Math.Sign(line.Axis.Direction.Dot(panel.Wall.Axis.Direction))
            ),
            span,
            building.Heights(panel.Storey),
            panel.Thickness,
            setback,
            panel.Section.Masonry.UnitWeight,
            [.. sharing.SelectMany(other => other.Openings).Where(opening => opening.Span.Overlaps(span))],
            [
                .. building
                    .LoadsOn(line)
                    .Where(load => load.Storey == panel.Storey && load.Span.Overlaps(span))
                    .Select(load => Facing(load, panel, facesInwards)),
            ],
            _holds.At(panel),
            crossWalls.Sum(cross => cross.Tie),
            [.. crossWalls.Select(cross => cross.Wall)],
            SteelOf(panel, sharing, [.. crossWalls.Select(cross => cross.Wall)]),
            panel.Section.Masonry.Fm,
            panel.Section.Masonry.Fh,
            crossWalls.Select(cross => cross.Wall.TieStretch).DefaultIfEmpty(double.PositiveInfinity).Min()
        )
        {
            Modulus = building.Settings.CrackedStiffness * panel.Section.Masonry.E,
            IsFreeAtTop = !IsMostly(panel, contact => contact.Floors.Any()),
            PiersInLine = PiersInLine(panel.Storey),
        };
    }

    // A vault on the side that the wall moves to pushes against the motion.
    private LineLoad Facing(LineLoad load, Panel panel, bool facesInwards) =>
        load.Towards switch
        {
            null when facesInwards => load with { Inset = panel.Thickness - load.Inset },
            { } towards when line.Axis.Direction.Cross(towards) * (int)side < 0 => load with
            {
                Inset = panel.Thickness - load.Inset,
                Thrust = -load.Thrust,
            },
            _ => load,
        };

    private bool IsMostly(Panel panel, Func<FloorContact, bool> condition) => _holds.IsMostly(panel.Storey, condition);

    private List<PierLoads> PiersInLine(int storey)
    {
        Interval run = Interval
            .Union(line.Panels(storey).Select(panel => panel.Span), WallPlan.Snap)
            .MinBy(piece => piece.DistanceTo(span.Middle));
        return [.. building.PiersOn(line)[storey].Where(loads => run.Contains(loads.Pier.Span.Middle))];
    }

    private (CrossWall Wall, double Tie) CrossWallAt(
        Crossing crossing,
        Panel own,
        (double Force, double Stretch) alongTie
    )
    {
        WallLine other = crossing.Other;
        Vec2 inwards = line.Axis.Direction.Left * (int)Opposite;
        var axis = new Axis(crossing.Point, other.Axis.Direction * Math.Sign(other.Axis.Direction.Dot(inwards)));
        Interval Own(Interval stretch) => axis.Project(other.Axis, stretch);
        IReadOnlyList<Panel> panels = other.Panels(own.Storey);
        Interval run = Interval
            .Union(panels.Select(panel => Own(panel.Span)), WallPlan.Snap)
            .MinBy(piece => piece.DistanceTo(0));
        Panel root = panels.MinBy(panel => Own(panel.Span).DistanceTo(own.Reach)) ?? crossing.OtherPanel;
        double length = run.End > own.Reach ? run.End : 0;
        double squareness = line.Axis.Obliquity(axis);

        // A tie holds the wall at the end of its own; one that only passes through does not.
        double tie =
            length > 0 && Own(root.Span).Start > -own.Reach - WallPlan.Snap ? root.Section.Tie * squareness : 0;
        bool clad = root.Wall.Resisto is not null;
        List<Opening> openings =
        [
            .. panels.SelectMany(panel => panel.Openings).Select(opening => opening with { Span = Own(opening.Span) }),
        ];
        List<LineLoad> loads =
        [
            .. building
                .LoadsOn(other)
                .Where(load => load.Storey == own.Storey)
                .Select(load => load with { Span = Own(load.Span) }),
        ];

        // The length that resists horizontal bending runs to the next wall that meets this one.
        int towards = length > 0 ? 1 : -1;
        double available = towards > 0 ? run.End : -run.Start;
        double toNext = other
            .Crossings(own.Storey)
            .Select(next => towards * axis.Along(next.Point))
            .Where(distance => distance > 2 * own.Reach)
            .DefaultIfEmpty(available)
            .Min();
        var bracing = Interval.Between(
            0,
            towards * Math.Min(available, building.Settings.Local.BracingLength ?? toNext)
        );
        double perArea = root.Thickness * root.Section.Masonry.UnitWeight;
        Bracing resistance = BracingOf(root, bracing, building.Heights(own.Storey), openings, loads, alongTie);
        bool holds = tie > 0 || (clad && own.Wall.Resisto is not null);
        double stretch = tie > 0 ? root.Section.TieStretch : double.PositiveInfinity;
        var cross = new CrossWall(
            span.Clamp(crossing.Position),
            length,
            squareness,
            perArea,
            openings,
            loads,
            clad,
            holds,
            resistance,
            stretch
        )
        {
            Corner = Corner.At(building, line, own, crossing, inwards),
        };
        return (cross, tie);
    }

    /// <param name="stretch">Of the cross wall, in its own distances: the length that resists.</param>
    private static Bracing BracingOf(
        Panel panel,
        Interval stretch,
        Interval heights,
        List<Opening> openings,
        List<LineLoad> loads,
        (double Force, double Stretch) tie
    )
    {
        double Within(Interval part) => part.Intersect(stretch).Length;
        double Borne(LineLoad load) => load.Vertical * Within(load.Span);
        double HeightOf(LineLoad load) => load.Height ?? heights.End;
        double solidArea =
            stretch.Length * heights.Length - openings.Sum(opening => Within(opening.Span) * opening.Heights.Length);
        double weight = panel.Thickness * panel.Section.Masonry.UnitWeight * solidArea;
        double stabilising =
            weight * panel.Thickness / 2 + loads.Sum(load => Borne(load) * (load.Inset ?? panel.Thickness / 2));
        Weight weights = loads.Aggregate(Weight.At(heights.Middle, weight), (sum, load) =>
            sum + Weight.At(HeightOf(load), Borne(load))
        );
        List<(double Force, double Height)> thrusts =
        [
            .. loads.Where(load => load.Thrust > 0).Select(load => (load.Thrust * Within(load.Span), HeightOf(load))),
        ];
        return new Bracing(stabilising, weights, tie.Force, tie.Stretch, thrusts);
    }

    private TierSteel? SteelOf(Panel panel, List<Panel> sharing, List<CrossWall> crossWalls)
    {
        if (panel.Wall.Resisto is not { } cladding)
        {
            return null;
        }

        Interval heights = building.Heights(panel.Storey);
        List<(Panel Panel, ResistoLayout Layout)> layouts =
        [
            .. sharing.Select(other => (other, (other.Wall.Resisto ?? cladding).Layout)),
        ];
        // A count that only rounding keeps below a whole number is that number.
        const double Rounding = 0.01;
        int InSpan(Func<ResistoLayout, int> count)
        {
            double share = layouts.Sum(part =>
                count(part.Layout) * part.Panel.Span.Intersect(span).Length / part.Panel.Span.Length
            );
            return (int)(share + Rounding);
        }

        bool RunsThrough(double height) =>
            layouts.All(part => part.Layout.ContinuousHeights.Any(other => Math.Abs(other - height) < WallPlan.Snap));
        IEnumerable<double> anchors = layouts.SelectMany(part =>
            part.Layout.AnchorOffsets.Select(offset => line.Axis.Along(part.Panel.Wall.Axis.At(offset)))
        );
        double[] ends = [span.Start, span.End];
        return new TierSteel(
            cladding,
            InSpan(layout => layout.Uprights),
            InSpan(layout => layout.GableUprights),
            TierSteel.Within(cladding.Layout.ConnectionHeights, heights),
            TierSteel.Within(cladding.Layout.ContinuousHeights.Where(RunsThrough), heights),
            [.. anchors],
            ends.Count(end => crossWalls.Any(cross => cross.IsClad && cross.IsAt(end)))
        );
    }
}
