using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>An unbroken run of wall at a floor. Its nodes move together along the wall.</summary>
/// <param name="Weights">The seismic weights of the level, by pier, with their moments along the line.</param>
internal sealed record WallRun(
    WallLine Line,
    int Level,
    Interval Span,
    IReadOnlyList<(RigidZone Zone, FrameNode Node)> Nodes,
    IReadOnlyList<(Weight Weight, double Length)> Weights
)
{
    /// <summary>The node nearest a position, and how far its masonry is from there.</summary>
    public (RigidZone Zone, FrameNode Node, double Distance) Nearest(double position) =>
        Nodes
            .Select(entry => (entry.Zone, entry.Node, Distance: entry.Zone.Span.DistanceTo(position)))
            .MinBy(entry => entry.Distance);
}

/// <summary>Meshes one line of walls into piers, spandrels and ring beams.</summary>
internal sealed class WallMesh(Building building, WallLine line, FrameDraft draft)
{
    private const double ShallowestSpandrel = 0.1;

    private readonly MemberFactory _members = new(building);
    private readonly List<PierLoads>[] _piers = PierLoads.TakeDown(building, line);
    private readonly Dictionary<PierLoads, FrameNode> _feet = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Storey, Interval Run), List<RigidZone>> _zones = [];

    public List<WallRun> Build()
    {
        var rest = new RestLoads(_piers, building, SupportedShare);
        foreach (PierLoads pier in _piers[1])
        {
            _feet[pier] = draft.AddNode(
                line.Axis.At(pier.Pier.Span.Middle),
                0,
                Freedom.Ux,
                Freedom.Uy,
                Freedom.Uz,
                Freedom.Rx,
                Freedom.Ry,
                Freedom.Rz
            );
        }

        List<WallRun> runs = [];
        for (int storey = 1; storey <= building.StoreyCount; storey++)
        {
            foreach (Interval sliver in Pier.LayOut(line, storey).Slivers)
            {
                Warn(
                    "sliver",
                    storey,
                    sliver,
                    Words.Of(
                        "frame.masonry_narrower_than_m",
                        $"masonry narrower than {Pier.Narrowest} m is left out of the frame"
                    )
                );
            }

            foreach (Interval span in RunsAt(storey))
            {
                runs.Add(BuildRun(storey, span, rest));
            }
        }

        return runs;
    }

    // A wall above can bridge a small gap between two below, and then joins them.
    private List<Interval> RunsAt(int storey) =>
        Interval.Union(line.Panels(storey).Concat(line.Panels(storey + 1)).Select(panel => panel.Span), WallPlan.Snap);

    private List<PierLoads> PiersIn(int storey, Interval run) =>
        _piers[storey].FindAll(pier => run.Contains(pier.Pier.Span.Middle));

    private List<RigidZone> ZonesOf(int storey, Interval run)
    {
        if (!_zones.TryGetValue((storey, run), out List<RigidZone>? zones))
        {
            zones = RigidZones.Find(PiersIn(storey, run), PiersIn(storey + 1, run));
            _zones[(storey, run)] = zones;
        }

        return zones;
    }

    private double SupportedShare(PierLoads pier)
    {
        int floor = pier.Pier.Panel.Storey - 1;
        if (floor == 0)
        {
            return 1;
        }

        Interval run = RunsAt(floor).First(span => span.Contains(pier.Pier.Span.Middle));
        return RigidZones.SupportedShare(pier.Pier.Span, ZonesOf(floor, run));
    }

    private WallRun BuildRun(int storey, Interval span, RestLoads rest)
    {
        List<PierLoads> below = PiersIn(storey, span),
            above = PiersIn(storey + 1, span);
        List<(RigidZone Zone, FrameNode Node)> nodes =
        [
            .. ZonesOf(storey, span).Select(zone => (zone, draft.AddNode(line.Axis.At(zone.Span.Middle), storey))),
        ];
        foreach ((RigidZone zone, FrameNode node) in nodes)
        {
            foreach (PierLoads pier in zone.Below)
            {
                FrameMember member = _members.Pier(line, pier);
                member.RestAxialForceKn = pier.AtMidHeight;
                member.RestEccentricityM = rest[pier].Carried;
                draft.AddMember(member, _feet[pier], node);
                double share = SupportedShare(pier);
                if (share < 1)
                {
                    member.Masonry.SupportedShare = share;
                    Warn(
                        "pier-over-opening",
                        storey,
                        pier.Pier.Span,
                        Words.Of(
                            "frame.pier_stands_over_opening",
                            $"this pier stands over an opening, and keeps {100 * share:0}% of its strength"
                        )
                    );
                }

                if (rest[pier].Overhangs)
                {
                    Warn(
                        "wall-overhangs",
                        storey,
                        pier.Pier.Span,
                        Words.Of(
                            "frame.wall_above_overhangs_last",
                            "the wall above overhangs this last pier; the frame shares that moment out, "
                                + "so its axial forces depart from the tributary ones"
                        )
                    );
                }
            }

            foreach (PierLoads pier in zone.Above)
            {
                _feet[pier] = node;
            }

            foreach ((double position, double weight) in rest.On(zone))
            {
                PlanPoint point = line.Axis.At(position).ToPlanPoint();
                draft.Frame.GravityLoads.Add(
                    new FrameLoad
                    {
                        Node = node.Id,
                        PositionM = point,
                        WeightKn = weight,
                    }
                );
            }

            if (zone.Below.Count > 1)
            {
                Warn(
                    "rigid-zone",
                    storey,
                    zone.Span,
                    Words.Of(
                        "frame.no_spandrel_parts_piers",
                        $"no spandrel parts {zone.Below.Count} piers; the masonry over them is taken as one rigid block"
                    )
                );
            }
        }

        foreach (
            ((RigidZone Zone, FrameNode Node) first, (RigidZone Zone, FrameNode Node) second) in nodes.Zip(
                nodes.Skip(1)
            )
        )
        {
            foreach (FrameMember member in Span(storey, first.Zone, second.Zone))
            {
                draft.AddMember(member, first.Node, second.Node);
            }
        }

        return new WallRun(
            line,
            storey,
            span,
            nodes,
            [
                .. below
                    .Select(pier => (pier.Upper, pier.Pier.Tributary.Length))
                    .Concat(above.Select(pier => (pier.Lower, pier.Pier.Tributary.Length)))
                    .Where(part => part.Item1.Force > 0),
            ]
        );
    }

    private List<FrameMember> Span(int storey, RigidZone first, RigidZone second)
    {
        var gap = new Interval(first.Span.End, second.Span.Start);
        if (line.PanelAt(storey, gap.Middle, WallPlan.Snap) is not { } panel)
        {
            return [];
        }

        Panel? over = line.PanelAt(storey + 1, gap.Middle);
        double floor = building.Levels[storey];
        double head = OpeningsOver(storey, gap).Select(opening => opening.End).DefaultIfEmpty(floor).Max();
        var band = new Interval(head, over is null ? floor : SillAbove(storey, gap, first, second));
        double tie = panel.Section.Tie + (panel.Section.RingBeam?.Tension(building.ConfidenceFactor) ?? 0),
            stress = (first.Stress + second.Stress) / 2;
        double ThicknessOf(Interval heights) =>
            Math.Min(
                heights.Start < floor ? panel.Thickness : double.PositiveInfinity,
                heights.End > floor ? (over ?? panel).Thickness : double.PositiveInfinity
            );

        // A ring beam cuts the band into a spandrel under it and one over it.
        Interval[] bands = panel.Section.RingBeam is { } beam
            ? [band with { End = floor - beam.Depth }, band with { Start = floor }]
            : [band];
        return
        [
            .. bands
                .Where(heights => heights.Length >= ShallowestSpandrel - Interval.Tolerance)
                .Select(heights => _members.Spandrel(line, panel, gap, heights, ThicknessOf(heights), tie, stress)),
            .. panel.Section.RingBeam is { } ringBeam
                ? [_members.Beam(ringBeam, panel.Thickness, line.Axis, gap, storey, panel.Wall.Id)]
                : Array.Empty<FrameMember>(),
        ];
    }

    private IEnumerable<Interval> OpeningsOver(int storey, Interval stretch) =>
        line.Panels(storey)
            .SelectMany(panel => panel.Openings)
            .Where(opening => opening.Span.Overlaps(stretch))
            .Select(opening => opening.Heights);

    // Under a pier, a spandrel cracks towards the openings at that pier's sides, and is no deeper than their sills.
    private double SillAbove(int storey, Interval spandrel, RigidZone first, RigidZone second)
    {
        List<Interval> openings = [.. OpeningsOver(storey + 1, spandrel)];
        if (openings.Count == 0)
        {
            double start = first.Above.Count > 0 ? first.Above[^1].Pier.Span.End : first.Span.Start;
            double end = second.Above.Count > 0 ? second.Above[0].Pier.Span.Start : second.Span.End;
            openings.AddRange(OpeningsOver(storey + 1, new Interval(start, end)));
        }

        return openings.Select(opening => opening.Start).DefaultIfEmpty(building.Levels[storey]).Min();
    }

    private void Warn(string code, int storey, Interval stretch, string what)
    {
        Wall wall = line.PanelAt(storey, stretch.Middle, double.PositiveInfinity)?.Wall ?? line.Walls[0];
        draft.Warn(code, $"Wall '{wall.Id}', storey {storey}, {wall.Axis.Project(line.Axis, stretch)}: {what}.");
    }
}
