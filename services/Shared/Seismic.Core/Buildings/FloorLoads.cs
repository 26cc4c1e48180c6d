using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings;

/// <summary>
/// Carries each floor's load to the walls and beams that its span crosses: half of each span to each end.
/// </summary>
internal sealed class FloorLoads
{
    /// <summary>The sine of 15°: a wall closer than this to the direction of the joists takes no span.</summary>
    public const double AlongJoists = 0.26;

    private const double SkewStripWidth = 0.5;

    // How far a piece of floor with no support across its span may be from a wall, m.
    private const double FurthestEaves = 2;
    private const double LongestCantilever = 2.5;

    private readonly WallPlan _plan;
    private readonly Findings _findings;
    private readonly List<LineLoad>[] _onLines;
    private readonly List<Floor> _overhanging = [];

    private FloorLoads(WallPlan plan, Findings findings)
    {
        _plan = plan;
        _findings = findings;
        _onLines = [.. plan.Lines.Select(_ => new List<LineLoad>())];
    }

    /// <summary>The loads on each line, by its index.</summary>
    /// <param name="frames">Receives what the concrete frames carry.</param>
    public static List<LineLoad>[] Distribute(
        WallPlan plan,
        IReadOnlyList<Floor> floors,
        IReadOnlyList<Beam> beams,
        Findings findings,
        SkeletonLoads? frames = null
    )
    {
        var loads = new FloorLoads(plan, findings);
        foreach (Beam beam in beams)
        {
            double weight = ConcreteBeam.UnitWeight * beam.Width * beam.Section.Depth * beam.Length;
            loads.OnBeam(beam, beam.Length / 2, new Reaction(weight, new Actions(Structural: weight)), isTied: true);
        }

        foreach (Floor floor in floors)
        {
            List<Support> supports = [.. loads.Supports(floor, beams), .. frames?.Supports(floor.Storey) ?? []];
            loads.Spread(floor, floor.Span, 1 - floor.CrossSpanShare, supports);
            loads.Spread(floor, floor.Span.Left, floor.CrossSpanShare, supports);
        }

        foreach ((BeamSpan span, Vec2 at, double weight) in frames?.OnMasonry() ?? [])
        {
            var seat = Axis.Through(at, span.Axis.At(span.Length / 2));
            loads.OnSeat(span.Storey, seat, span.Section.Width, new Reaction(weight, Actions.Unsplit(weight)));
        }

        loads.WarnOfOverhangs();
        return loads._onLines;
    }

    private void WarnOfOverhangs()
    {
        if (_overhanging.Count == 0)
        {
            return;
        }

        Words floors = Listing.Of(_overhanging.Select(floor => floor.InWords));
        Words message =
            _overhanging.Count == 1
                ? Words.Of(
                    "building.floor_overhangs",
                    $"{floors.Capitalised()} runs more than {LongestCantilever} m past its last support, "
                        + $"which takes all of that load. Check its span direction, or add the beam that carries it."
                )
                : Words.Of(
                    "building.floors_overhang",
                    $"Some floors run more than {LongestCantilever} m past their last support, which takes "
                        + $"all of that load: {floors}. Check their span direction, or add the beams that carry "
                        + $"them."
                );
        _findings.Warn("floor-cantilever", message);
    }

    private IEnumerable<Support> Supports(Floor floor, IReadOnlyList<Beam> beams)
    {
        var area = new Envelope(floor.Outline.EnvelopeInternal);
        area.ExpandBy(FurthestEaves);
        IEnumerable<Support> walls = _plan
            .Near(floor.Storey, area)
            .Select(near => new Support(
                near.Line.Axis,
                BearingSpan(near.Line, near.Panel),
                near.Panel.Reach,
                (span, reaction) => OnWall(near.Line, near.Panel, span, reaction, isSeat: false)
            ));
        IEnumerable<Support> ofBeams = beams
            .Where(beam => beam.Storey == floor.Storey)
            .Select(beam => new Support(
                beam.Axis,
                new Interval(0, beam.Length),
                beam.Width / 2 + WallPlan.Snap,
                (span, reaction) => OnBeam(beam, span.Middle, reaction, floor.TiedToWalls)
            ));
        return walls.Concat(ofBeams);
    }

    // A wall that is drawn only to the face of a cross wall still carries the floor over the junction.
    private static Interval BearingSpan(WallLine line, Panel panel) =>
        line.Crossings(panel.Storey)
            .Where(crossing => panel.Span.Contains(crossing.Position, crossing.OtherPanel.Reach))
            .Where(crossing => line.PanelAt(panel.Storey, crossing.Position) is null)
            .Select(crossing => Interval.Around(crossing.Position, crossing.OtherPanel.Thickness))
            .Aggregate(panel.Span, (span, junction) => span.Hull(junction));

    /// <param name="share">Of the floor's load that spans this way.</param>
    private void Spread(Floor floor, Vec2 span, double share, List<Support> supports)
    {
        Reaction load = new Reaction(floor.Load, floor.Actions) * share;
        if (load == default)
        {
            return;
        }

        var across = new Axis(floor.Corners[0], span.Left);
        List<Support> bearing =
        [
            .. supports.Where(support => Math.Abs(support.Axis.Direction.Cross(span)) > AlongJoists),
        ];
        foreach (Interval strip in Strips(floor, span, across, bearing))
        {
            var joist = new Axis(across.At(strip.Middle), span);
            foreach (Interval run in Inside(floor, joist))
            {
                bool isCarried =
                    Bear(floor, joist, run, strip.Length, load, bearing, supports)
                    || ShedToNearest(across, strip, run, load, supports);
                if (!isCarried)
                {
                    _findings.Problem(
                        floor.Path,
                        Words.Of(
                            "building.floor_unsupported",
                            $"the floor bears on nothing near {joist.At(run.Middle).InWords}: no wall or beam "
                                + $"of storey {floor.Storey} crosses its span there."
                        )
                    );
                    return;
                }
            }
        }
    }

    /// <summary>
    /// Cuts a floor across its span at each corner and each end of a support, and finer if any is skew.
    /// </summary>
    private static IEnumerable<Interval> Strips(Floor floor, Vec2 span, Axis across, List<Support> bearing)
    {
        var extent = new Interval(floor.Corners.Min(across.Along), floor.Corners.Max(across.Along));
        IEnumerable<Vec2> supportEnds = bearing.SelectMany(support =>
            new[] { support.Axis.At(support.Span.Start), support.Axis.At(support.Span.End) }
        );
        IEnumerable<double> cuts = floor
            .Corners.Concat(supportEnds)
            .Select(across.Along)
            .Where(cut => extent.Contains(cut));
        bool IsSkew(Vec2 direction) => Math.Abs(direction.Dot(span) * direction.Cross(span)) > 1e-9;
        bool skew =
            Edges(floor).Any(edge => IsSkew((edge.To - edge.From).Unit))
            || bearing.Any(support => IsSkew(support.Axis.Direction));
        return Interval.Pieces(cuts).SelectMany(piece => skew ? piece.Divide(SkewStripWidth) : [piece]);
    }

    private static IEnumerable<(Vec2 From, Vec2 To)> Edges(Floor floor) =>
        floor.Corners.Select((corner, index) => (corner, floor.Corners[(index + 1) % floor.Corners.Count]));

    private static IEnumerable<Interval> Inside(Floor floor, Axis joist) =>
        Edges(floor)
            .Where(edge => joist.Aside(edge.From) > 0 != joist.Aside(edge.To) > 0)
            .Select(edge => joist.Meet(Axis.Through(edge.From, edge.To)))
            .Order()
            .Chunk(2)
            .Select(pair => new Interval(pair[0], pair[1]));

    /// <summary>Puts a strip's load on the supports that its joist crosses. False when it crosses none.</summary>
    private bool Bear(
        Floor floor,
        Axis joist,
        Interval run,
        double width,
        Reaction load,
        List<Support> bearing,
        List<Support> supports
    )
    {
        List<(Support Support, double At)> crossed =
        [
            .. bearing
                .Select(support => (Support: support, At: joist.Meet(support.Axis)))
                .Where(hit =>
                    run.Contains(hit.At, hit.Support.Reach / joist.Obliquity(hit.Support.Axis))
                    && hit.Support.Span.Contains(hit.Support.Axis.Along(joist.At(hit.At)), 0)
                )
                .OrderBy(hit => hit.At),
        ];
        for (int index = 0; index < crossed.Count; index++)
        {
            (Support support, double at) = crossed[index];
            bool isFirst = index == 0;
            bool isLast = index == crossed.Count - 1;
            double before = isFirst ? run.Start : crossed[index - 1].At;
            double after = isLast ? run.End : crossed[index + 1].At;
            var tributary = new Interval(isFirst ? run.Start : (at + before) / 2, isLast ? run.End : (at + after) / 2);
            Interval borne = tributary.Intersect(run);
            Interval spans = new Interval(before, after).Intersect(run);
            double elsewhere = floor.TiedToWalls ? 0 : spans.Length - borne.Length;
            double ahead = new Interval(at, run.End).Intersect(borne).Length;
            int towardsLeft = Math.Sign(support.Axis.Direction.Cross(joist.Direction));
            Reaction reaction = (load * (width * borne.Length)) with
            {
                Elsewhere = load.Weight * width * elsewhere,
                Imbalance = borne.Length > 0 ? towardsLeft * (2 * ahead / borne.Length - 1) : 0,
            };
            double middle = support.Axis.Along(joist.At(at));
            double half = width / 2 / joist.Obliquity(support.Axis);
            support.Take(new Interval(middle - half, middle + half), reaction);
        }

        // A sliver along a wall that is almost parallel to the joists ends on that wall, and is no cantilever.
        bool Overhangs(double end, double support) =>
            Math.Abs(end - support) > LongestCantilever
            && !supports.Exists(other => other.Axis.DistanceTo(other.Span, joist.At(end)) <= other.Reach);
        bool isCantilever =
            crossed.Count > 0
            && width > SkewStripWidth / 2
            && (Overhangs(run.Start, crossed[0].At) || Overhangs(run.End, crossed[^1].At));
        if (isCantilever && _overhanging.LastOrDefault()?.Path != floor.Path)
        {
            _overhanging.Add(floor);
        }

        return crossed.Count > 0;
    }

    // Eaves beside a gable, or an outline drawn on the outer faces, lie beyond the ends of the bearing walls.
    private static bool ShedToNearest(Axis across, Interval strip, Interval run, Reaction load, List<Support> supports)
    {
        foreach (Interval width in strip.Divide(SkewStripWidth))
        {
            var joist = new Axis(across.At(width.Middle), across.Direction.Left * -1);
            foreach (Interval length in run.Divide(SkewStripWidth))
            {
                Vec2 centre = joist.At(length.Middle);
                double nearest = supports
                    .Select(support => support.Axis.DistanceTo(support.Span, centre))
                    .DefaultIfEmpty(double.PositiveInfinity)
                    .Min();
                if (nearest > FurthestEaves)
                {
                    return false;
                }

                List<Support> closest =
                [
                    .. supports.Where(support =>
                        support.Axis.DistanceTo(support.Span, centre) <= nearest + Interval.Tolerance
                    ),
                ];
                foreach (Support support in closest)
                {
                    double at = support.Span.Clamp(support.Axis.Along(centre));
                    support.Take(
                        Interval.Around(at, length.Length),
                        load * (width.Length * length.Length / closest.Count)
                    );
                }
            }
        }

        return true;
    }

    private void OnWall(WallLine line, Panel panel, Interval span, Reaction reaction, bool isSeat)
    {
        Interval within = span.Intersect(panel.Span);
        if (within.Length <= Interval.Tolerance)
        {
            // Over a junction, past the wall's end: that end takes it.
            double end = panel.Span.Clamp(span.Middle);
            within = new Interval(end - panel.Thickness, end + panel.Thickness).Intersect(panel.Span);
        }

        Reaction perMetre = reaction * (1 / within.Length);
        _onLines[line.Index]
            .Add(
                new LineLoad(panel.Storey, within, perMetre.Weight)
                {
                    ByKind = perMetre.Actions,
                    Elsewhere = perMetre.Elsewhere,
                    Imbalance = perMetre.Imbalance,
                    IsConcentrated = isSeat,
                }
            );
    }

    // A beam passes its load on as if simply supported. Under an untied floor, all of that load sways with each end.
    private void OnBeam(Beam beam, double position, Reaction load, bool isTied)
    {
        double toEnd = position / beam.Length;
        foreach ((double end, double share) in new[] { (0, 1 - toEnd), (beam.Length, toEnd) })
        {
            Reaction atEnd = (load * share) with { Elsewhere = isTied ? 0 : load.Weight * (1 - share) };
            OnSeat(beam.Storey, Axis.Through(beam.Axis.At(end), beam.Axis.At(beam.Length / 2)), beam.Width, atEnd);
        }
    }

    /// <param name="beam">From its end on the wall towards its span.</param>
    private void OnSeat(int storey, Axis beam, double width, Reaction reaction)
    {
        List<(WallLine Line, Panel Panel)> seats = [.. _plan.Touching(storey, beam.Origin)];
        foreach ((WallLine line, Panel panel) in seats)
        {
            double at = panel.Span.Clamp(line.Axis.Along(beam.Origin));
            bool isAcross = line.Axis.Obliquity(beam) >= WallPlan.LeastSquareness;
            Reaction share = reaction * (1.0 / seats.Count);
            if (isAcross)
            {
                share = share with { Imbalance = Math.Sign(line.Axis.Direction.Cross(beam.Direction)) };
            }
            else
            {
                share = share with { Imbalance = null, Elsewhere = 0 };
            }

            OnWall(line, panel, Interval.Around(at, width), share, isSeat: true);
        }
    }

    /// <param name="Take">Receives a reaction that is spread over a stretch of the support.</param>
    internal sealed record Support(Axis Axis, Interval Span, double Reach, Action<Interval, Reaction> Take);
}
