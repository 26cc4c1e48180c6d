using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Input;

namespace Seismic.Pushover.Meshing;

/// <summary>Builds the equivalent frame of a building. Each wall has its own nodes; links join them where walls meet.</summary>
internal sealed class FrameBuilder
{
    // A link between walls is this many times as stiff as the piers that it joins, which makes it rigid within half a per cent.
    private const double LinkOverPier = 200;

    // How far the masonry of a node may be from a cross wall or beam that bears on it, m.
    private const double Bearing = 0.35;

    private readonly Building _building;
    private readonly FrameDraft _draft;
    private readonly ILookup<(WallLine Line, int Level), WallRun> _runs;

    private FrameBuilder(Building building)
    {
        _building = building;
        _draft = new FrameDraft(building.Levels);
        _runs = building
            .Plan.Lines.SelectMany(line => new WallMesh(building, line, _draft).Build())
            .ToLookup(run => (run.Line, run.Level));
    }

    /// <param name="loads">On the concrete frames. Default those of the seismic combination.</param>
    /// <exception cref="InvalidInputException">A concrete beam ends over an opening.</exception>
    public static FrameDraft Build(Building building, SkeletonLoads? loads = null)
    {
        var builder = new FrameBuilder(building);
        SkeletonMesh? frames =
            building.Skeleton is { } skeleton && (loads ?? building.SkeletonLoads) is { } carried
                ? new SkeletonMesh(building, skeleton, carried, builder._draft)
                : null;
        List<LevelMesh> levels = [];

        // C8.7.1.3.1: under floors of no stiffness each wall is analysed alone.
        bool apart = building.Floors.All(floor => floor.Diaphragm == Diaphragm.None);
        for (int level = 1; level <= building.StoreyCount; level++)
        {
            List<WallRun> runs = [.. building.Plan.Lines.SelectMany(line => builder._runs[(line, level)])];
            var mesh = new LevelMesh(building, level, runs, builder._draft);
            if (apart)
            {
                mesh.BuildApart();
                continue;
            }

            mesh.BuildJoined(frames?.Masses(level) ?? []);
            levels.Add(mesh);
            runs.ForEach(builder.CoupleCorners);
        }

        foreach (Beam beam in apart ? [] : building.Beams)
        {
            builder.AddBeam(beam);
        }

        frames?.Build([.. levels.Select(level => level.RigidFloor)], builder.Pin);
        return builder._draft;
    }

    // The wall has the span's simply supported reaction among its own loads; the link passes on what continuity adds to it.
    private FrameNode Pin(BeamSpan span, Vec2 point)
    {
        (RigidZone zone, FrameNode node) = _building
            .Plan.Touching(span.Storey, point)
            .Select(touched => NodeAt(touched.Line, span.Storey, touched.Line.Axis.Along(point)))
            .FirstOrDefault(seat => seat is not null)
            ?? throw InvalidInputException.At(
                span.Path,
                Words.Of(
                    "frame.beam_ends_over_opening",
                    $"the beam ends over an opening, at {point.InWords} on storey {span.Storey}: it needs a pier or a column under it."
                )
            );
        FrameNode pin = _draft.AddNode(point, span.Storey);
        _draft.AddLink(node, pin, point, null, LinkStiffness(zone));
        return pin;
    }

    private (RigidZone Zone, FrameNode Node)? NodeAt(WallLine line, int level, double position) =>
        _runs[(line, level)]
            .Select(run => run.Nearest(position))
            .Where(near => near.Distance <= Bearing)
            .OrderBy(near => near.Distance)
            .Select(near => ((RigidZone, FrameNode)?)(near.Zone, near.Node))
            .FirstOrDefault();

    private double LinkStiffness(RigidZone zone) =>
        LinkOverPier
        * zone.Below.Sum(pier =>
            pier.Pier.Area * pier.Pier.Panel.Section.Masonry.E / _building.Heights(pier.Pier.Panel.Storey).Length
        );

    private void CoupleCorners(WallRun run)
    {
        IEnumerable<Crossing> crossings =
            _building.Settings.Corners == Corners.Coupled ? run.Line.Crossings(run.Level) : [];
        foreach (
            Crossing crossing in crossings.Where(crossing =>
                crossing.Other.Index > run.Line.Index && run.Span.Contains(crossing.Position, crossing.OtherPanel.Reach)
            )
        )
        {
            if (
                NodeAt(run.Line, run.Level, crossing.Position) is { } own
                && NodeAt(crossing.Other, run.Level, crossing.OtherPosition) is { } other
            )
            {
                _draft.AddLink(
                    own.Node,
                    other.Node,
                    crossing.Point,
                    null,
                    Math.Min(LinkStiffness(own.Zone), LinkStiffness(other.Zone))
                );
            }
            else
            {
                string[] names = [.. new[] { run.Line.Name, crossing.Other.Name }.Order(StringComparer.Ordinal)];
                _draft.Warn(
                    "corner-over-opening",
                    $"Walls '{names[0]}' and '{names[1]}' meet at an opening, at {crossing.Point} on storey {run.Level}: they are not coupled there."
                );
            }
        }
    }

    // A wall takes a beam's moment only in its own plane. A beam with no such end just carries its floor to the walls.
    private void AddBeam(Beam beam)
    {
        const double InLine = 0.01;
        (WallLine Line, RigidZone Zone, FrameNode Node)? Seat(double along) =>
            _building
                .Plan.Touching(beam.Storey, beam.Axis.At(along))
                .OrderBy(touched => touched.Line.Axis.Obliquity(beam.Axis))
                .Select(touched =>
                    NodeAt(touched.Line, beam.Storey, touched.Line.Axis.Along(beam.Axis.At(along))) is var (zone, node)
                        ? (touched.Line, zone, node)
                        : ((WallLine, RigidZone, FrameNode)?)null
                )
                .FirstOrDefault(seat => seat is not null);
        if (Seat(0) is not { } start || Seat(beam.Length) is not { } end || ReferenceEquals(start.Node, end.Node))
        {
            return;
        }

        Axis? plane = new[] { start.Line.Axis, end.Line.Axis }
            .Where(axis => axis.Obliquity(beam.Axis) < InLine)
            .Select(axis => (Axis?)axis)
            .FirstOrDefault();
        if (plane is not { } wallPlane)
        {
            return;
        }

        // The beam takes the wall's direction exactly, or the joint would be free to turn between the two.
        var axis = new Axis(
            beam.Axis.Origin,
            wallPlane.Direction * Math.Sign(wallPlane.Direction.Dot(beam.Axis.Direction))
        );
        FrameNode EndNode((WallLine Line, RigidZone Zone, FrameNode Node) seat, double along)
        {
            if (seat.Line.Axis.Obliquity(axis) < InLine)
            {
                return seat.Node;
            }

            FrameNode pin = _draft.AddNode(axis.At(along), beam.Storey);
            _draft.AddLink(seat.Node, pin, axis.At(along), null, LinkStiffness(seat.Zone));
            return pin;
        }

        _draft.AddMember(
            new MemberFactory(_building).Beam(
                beam.Section,
                beam.Width,
                axis,
                new Interval(0, beam.Length),
                beam.Storey,
                ""
            ),
            EndNode(start, 0),
            EndNode(end, beam.Length)
        );
    }
}
