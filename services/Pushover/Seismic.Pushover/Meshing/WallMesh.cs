using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Pushover.Meshing;

/// <summary>Meshes one line of walls into piers, spandrels and ring beams.</summary>
internal sealed class WallMesh(Building building, WallLine line, FrameDraft draft)
{
    private const double ShallowestSpandrel = 0.1;

    private readonly MemberFactory _members = new(building);
    private readonly IReadOnlyList<IReadOnlyList<PierLoads>> _piers = building.PiersOn(line);
    private readonly Dictionary<PierLoads, FrameNode> _feet = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Storey, Interval Run), List<RigidZone>> _zones = [];

    public List<WallRun> Build()
    {
        var rest = new RestLoads(_piers, building, SupportedShare);
        foreach (PierLoads pier in _piers[1])
        {
            _feet[pier] = draft.AddSupport(line.Axis.At(pier.Pier.Span.Middle));
        }

        List<WallRun> runs = [];
        for (int storey = 1; storey <= building.StoreyCount; storey++)
        {
            foreach (Interval sliver in Pier.LayOut(line, storey).Slivers)
            {
                Words statement = Words.Of(
                    "frame.sliver",
                    $"Masonry narrower than {Pier.Narrowest} m is left out of the frame"
                );
                draft.Warn("sliver", statement, PlaceOf(storey, sliver));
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
        [.. _piers[storey].Where(pier => run.Contains(pier.Pier.Span.Middle))];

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
        List<(RigidZone Zone, FrameNode Node)> nodes = [];
        foreach (RigidZone zone in ZonesOf(storey, span))
        {
            FrameNode node = draft.AddNode(line.Axis.At(zone.Span.Middle), storey);
            nodes.Add((zone, node));
            AddZone(storey, zone, node, rest);
        }

        foreach (var (first, second) in nodes.Zip(nodes.Skip(1)))
        {
            foreach (FrameMember member in MembersBetween(storey, first.Zone, second.Zone))
            {
                draft.AddMember(member, first.Node, second.Node);
            }
        }

        var below = PiersIn(storey, span).Select(pier => (Weight: pier.Upper, pier.Pier.Tributary.Length));
        var above = PiersIn(storey + 1, span).Select(pier => (Weight: pier.Lower, pier.Pier.Tributary.Length));
        return new WallRun(line, storey, span, nodes, [.. below.Concat(above).Where(part => part.Weight.Force > 0)]);
    }

    private void AddZone(int storey, RigidZone zone, FrameNode node, RestLoads rest)
    {
        foreach (PierLoads pier in zone.Below)
        {
            AddPier(storey, pier, node, rest[pier]);
        }

        foreach (PierLoads pier in zone.Above)
        {
            _feet[pier] = node;
        }

        foreach ((double position, double weight) in rest.On(zone))
        {
            draft.AddWeight(node, line.Axis.At(position), weight);
        }

        if (zone.Below.Count > 1)
        {
            Words statement = Words.Of(
                "frame.rigid_zone",
                "Where no spandrel parts the piers, the masonry over them is taken as one rigid block"
            );
            Words place = Words.Of("frame.place_of_piers", $"{PlaceOf(storey, zone.Span)} ({zone.Below.Count} piers)");
            draft.Warn("rigid-zone", statement, place);
        }
    }

    private void AddPier(int storey, PierLoads pier, FrameNode head, RestEccentricity eccentricity)
    {
        FrameMember member = _members.Pier(line, pier);
        member.RestAxialForceKn = pier.AtMidHeight;
        member.RestEccentricityM = eccentricity.Carried;
        draft.AddMember(member, _feet[pier], head);

        double share = SupportedShare(pier);
        if (share < 1)
        {
            member.Masonry.SupportedShare = share;
            Words statement = Words.Of(
                "frame.pier_over_opening",
                "A pier that stands over an opening keeps only a share of its strength"
            );
            Words place = Words.Join(" ", PlaceOf(storey, pier.Pier.Span), Words.Number($"({100 * share:0}%)"));
            draft.Warn("pier-over-opening", statement, place);
        }

        if (eccentricity.Overhangs)
        {
            Words statement = Words.Of(
                "frame.wall_overhangs",
                "Where the wall above overhangs the last pier, the frame shares that moment out, "
                    + "so its axial forces depart from the tributary ones"
            );
            draft.Warn("wall-overhangs", statement, PlaceOf(storey, pier.Pier.Span));
        }
    }

    // The spandrels and the ring beam over one opening.
    private List<FrameMember> MembersBetween(int storey, RigidZone first, RigidZone second)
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
        double tie = panel.Section.Tie + (panel.Section.RingBeam?.Tension(building.ConfidenceFactor) ?? 0);
        double stress = (first.Stress + second.Stress) / 2;
        double ThicknessOf(Interval heights) =>
            Math.Min(
                heights.Start < floor ? panel.Thickness : double.PositiveInfinity,
                heights.End > floor ? (over ?? panel).Thickness : double.PositiveInfinity
            );

        // A ring beam cuts the band into a spandrel under it and one over it.
        Interval[] bands = panel.Section.RingBeam is { } beam
            ? [band with { End = floor - beam.Depth }, band with { Start = floor }]
            : [band];
        List<FrameMember> members =
        [
            .. bands
                .Where(heights => heights.Length >= ShallowestSpandrel - Interval.Tolerance)
                .Select(heights => _members.Spandrel(line, panel, gap, heights, ThicknessOf(heights), tie, stress)),
        ];
        if (panel.Section.RingBeam is { } ringBeam)
        {
            members.Add(_members.Beam(ringBeam, panel.Thickness, line.Axis, gap, storey, panel.Wall.Id));
        }

        return members;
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

    private Words PlaceOf(int storey, Interval stretch)
    {
        Wall wall = line.PanelAt(storey, stretch.Middle, double.PositiveInfinity)?.Wall ?? line.Walls[0];
        Words alongWall = wall.Axis.Project(line.Axis, stretch).InWords;
        return Words.Of("frame.place_along_wall", $"wall '{wall.Id}', storey {storey}, {alongWall}");
    }
}
