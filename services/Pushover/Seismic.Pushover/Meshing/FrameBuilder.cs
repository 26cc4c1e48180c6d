using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Pushover.Meshing;

/// <summary>
/// Builds the equivalent frame of a building. Each wall has its own nodes; links join them where walls meet.
/// </summary>
internal sealed class FrameBuilder
{
    // A link between walls is this many times as stiff as the piers that it joins, which makes it rigid within half a
    // per cent.
    private const double LinkOverPier = 200;

    // How far the masonry of a node may be from a cross wall or beam that bears on it, m.
    private const double Bearing = 0.35;

    // The sine of the angle within which a beam lies in the plane of a wall.
    private const double InLine = 0.01;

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

    // The wall has the span's simply supported reaction among its own loads; the link passes on what continuity adds to
    // it.
    private FrameNode Pin(BeamSpan span, Vec2 point)
    {
        Seat seat = SeatsAt(span.Storey, point).FirstOrDefault()
            ?? throw InvalidInputException.At(
                span.Path,
                Words.Of(
                    "frame.beam_ends_over_opening",
                    $"the beam ends over an opening, at {point.InWords} on storey {span.Storey}: it needs a "
                        + $"pier or a column under it."
                )
            );
        return PinOn(seat, point, span.Storey);
    }

    private FrameNode PinOn(Seat seat, Vec2 point, int level)
    {
        FrameNode pin = _draft.AddNode(point, level);
        _draft.AddLink(seat.Node, pin, point, direction: null, LinkStiffness(seat.Zone));
        return pin;
    }

    private IEnumerable<Seat> SeatsAt(int level, Vec2 point) =>
        _building
            .Plan.Touching(level, point)
            .Select(touched => SeatOn(touched.Line, level, touched.Line.Axis.Along(point)))
            .OfType<Seat>();

    private Seat? SeatOn(WallLine line, int level, double position) =>
        _runs[(line, level)]
            .Select(run => run.Nearest(position))
            .Where(near => near.Distance <= Bearing)
            .OrderBy(near => near.Distance)
            .Select(near => new Seat(line, near.Zone, near.Node))
            .FirstOrDefault();

    private double LinkStiffness(RigidZone zone) =>
        LinkOverPier
        * zone.Below.Sum(pier =>
            pier.Pier.Area * pier.Pier.Panel.Section.Masonry.E / _building.Heights(pier.Pier.Panel.Storey).Length
        );

    private void CoupleCorners(WallRun run)
    {
        if (_building.Settings.Corners != Corners.Coupled)
        {
            return;
        }

        // Each corner is taken once, from the earlier of its two lines.
        bool IsOwn(Crossing crossing) =>
            crossing.Other.Index > run.Line.Index && run.Span.Contains(crossing.Position, crossing.OtherPanel.Reach);
        foreach (Crossing crossing in run.Line.Crossings(run.Level).Where(IsOwn))
        {
            Seat? own = SeatOn(run.Line, run.Level, crossing.Position);
            Seat? other = SeatOn(crossing.Other, run.Level, crossing.OtherPosition);
            if (own is null || other is null)
            {
                WarnOfOpenCorner(run, crossing);
                continue;
            }

            double stiffness = Math.Min(LinkStiffness(own.Zone), LinkStiffness(other.Zone));
            _draft.AddLink(own.Node, other.Node, crossing.Point, direction: null, stiffness);
        }
    }

    private void WarnOfOpenCorner(WallRun run, Crossing crossing)
    {
        string[] names = [.. new[] { run.Line.Name, crossing.Other.Name }.Order(StringComparer.Ordinal)];
        _draft.Warn(
            "corner-over-opening",
            Words.Of("frame.corner_over_opening", "Walls that meet at an opening are not coupled there"),
            Words.Of(
                "frame.place_of_corner",
                $"walls '{names[0]}' and '{names[1]}', storey {run.Level}, at {crossing.Point.InWords}"
            )
        );
    }

    // A wall takes a beam's moment only in its own plane. A beam with no such end just carries its floor to the walls.
    private void AddBeam(Beam beam)
    {
        Seat? SeatAt(double along) =>
            SeatsAt(beam.Storey, beam.Axis.At(along)).MinBy(seat => seat.Line.Axis.Obliquity(beam.Axis));
        if (SeatAt(0) is not { } start || SeatAt(beam.Length) is not { } end || ReferenceEquals(start.Node, end.Node))
        {
            return;
        }

        Seat? inLine = new[] { start, end }.FirstOrDefault(seat => seat.Line.Axis.Obliquity(beam.Axis) < InLine);
        if (inLine is null)
        {
            return;
        }

        // The beam takes the wall's direction exactly, or the joint would be free to turn between the two.
        Vec2 alongWall = inLine.Line.Axis.Direction;
        var axis = new Axis(beam.Axis.Origin, alongWall * Math.Sign(alongWall.Dot(beam.Axis.Direction)));
        FrameNode EndNode(Seat seat, double along) =>
            seat.Line.Axis.Obliquity(axis) < InLine ? seat.Node : PinOn(seat, axis.At(along), beam.Storey);

        var span = new Interval(0, beam.Length);
        FrameMember member = new MemberFactory(_building).Beam(
            beam.Section,
            beam.Width,
            axis,
            span,
            beam.Storey,
            wall: ""
        );
        _draft.AddMember(member, EndNode(start, 0), EndNode(end, beam.Length));
    }

    /// <summary>The masonry on which a cross wall or a beam bears.</summary>
    private sealed record Seat(WallLine Line, RigidZone Zone, FrameNode Node);
}
