using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>Cuts the flexible floors of a level into the panels that the walls enclose.</summary>
internal static class FloorCells
{
    /// <summary>A corner this close to a wall's centre line is on it, m.</summary>
    public const double OnWall = 0.01;

    // Of a panel, m², and of a free edge, m.
    private const double SmallestCell = 0.25;
    private const double ShortestEdge = 0.25;

    // Lines run on by this much, so that they are sure to cross, m.
    private const double Overrun = OnWall / 4;

    // The most that leaving out the corners off the walls may enlarge a panel.
    private const double LargestGrowth = 1.05;

    // The sine of the angle above which two walls make a corner.
    private const double LeastObliquity = 0.1;

    // Corners are rounded to 0.1 µm: so fine that it does not matter which way a tie goes.
    private static readonly PrecisionModel Grid = new(1e7);

    /// <summary>Each panel with its corners, all of which lie on walls: eaves and balconies add no stiffness.</summary>
    public static IEnumerable<(Floor Floor, Vec2[] Corners)> Find(
        WallPlan plan,
        int level,
        IReadOnlyList<Floor> floors,
        IReadOnlyList<WallRun> runs
    )
    {
        // Coordinates are rounded from the middle of the plan, so that where it stands changes nothing.
        Vec2 origin =
            runs.Aggregate(default(Vec2), (sum, run) => sum + run.Line.Axis.At(run.Span.Middle)) * (1.0 / runs.Count);
        LineString Line(IEnumerable<Vec2> points) => new([.. points.Select(point => (point - origin).ToCoordinate())]);
        LineString[] edges =
        [
            .. runs.Select(run => (run.Line.Axis, Span: Reach(run)))
                .Select(wall => Line([wall.Axis.At(wall.Span.Start - Overrun), wall.Axis.At(wall.Span.End + Overrun)])),
            .. floors.SelectMany(floor => FreeEdges(plan, level, floor)).Select(Line),
        ];
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union((IEnumerable<NetTopologySuite.Geometries.Geometry>)edges, Grid));
        foreach (Polygon cell in polygonizer.GetPolygons().Cast<Polygon>().Where(cell => cell.Area >= SmallestCell))
        {
            Vec2 inside = Vec2.From(cell.InteriorPoint.Coordinate) + origin;
            Vec2[] corners =
            [
                .. cell
                    .Shell.Coordinates.SkipLast(1)
                    .Select(corner => Vec2.From(corner) + origin)
                    .Where(corner => runs.Any(run => run.Line.Axis.DistanceTo(Reach(run), corner) <= OnWall)),
            ];
            double area = AreaOf([.. corners.Select(corner => corner - origin)]);

            // A strip of eaves round a corner would otherwise become a second panel over the rooms.
            bool isPanel = area >= SmallestCell && area <= LargestGrowth * cell.Area;
            if (
                isPanel
                && floors.FirstOrDefault(floor => floor.Contains(inside)) is { Diaphragm: Diaphragm.Flexible } floor
            )
            {
                yield return (floor, corners);
            }
        }
    }

    /// <summary>A run, extended to the walls that it stops just short of.</summary>
    public static Interval Reach(WallRun run) =>
        run
            .Line.Crossings(run.Level)
            .Where(crossing => run.Span.Contains(crossing.Position, crossing.OtherPanel.Reach))
            .Aggregate(run.Span, (span, crossing) => span.Hull(new Interval(crossing.Position, crossing.Position)));

    private static double AreaOf(Vec2[] corners)
    {
        double twice = corners.Select((corner, index) => corner.Cross(corners[(index + 1) % corners.Length])).Sum();
        return Math.Abs(twice) / 2;
    }

    // The edges of a floor that follow no wall, with their ends moved onto the walls that they touch.
    private static IEnumerable<Vec2[]> FreeEdges(WallPlan plan, int level, Floor floor)
    {
        Vec2[] corners = [.. floor.Corners.Select(corner => Snapped(plan, level, corner))];
        foreach ((int index, Vec2 from) in corners.Index())
        {
            Vec2 to = corners[(index + 1) % corners.Length];
            var whole = new Interval(0, (to - from).Length);
            if (whole.Length <= OnWall)
            {
                continue;
            }

            var edge = Axis.Through(from, to);
            double Offset(Axis wall) => Math.Max(Math.Abs(wall.Aside(from)), Math.Abs(wall.Aside(to)));
            IEnumerable<Interval> walled = plan.Near(level, new Envelope(from.ToCoordinate(), to.ToCoordinate()))
                .Where(near => Offset(near.Line.Axis) <= near.Panel.Reach)
                .Select(near => edge.Project(near.Line.Axis, near.Panel.Span));
            foreach (Interval free in whole.Without(walled).Where(free => free.Length > ShortestEdge))
            {
                yield return [edge.At(free.Start - Overrun), edge.At(free.End + Overrun)];
            }
        }
    }

    // Onto the centre line of the wall that it touches, or to where two such lines meet.
    private static Vec2 Snapped(WallPlan plan, int level, Vec2 corner)
    {
        List<Axis> walls = [.. plan.Touching(level, corner).Select(touched => touched.Line.Axis).Distinct()];
        if (walls.Count == 0)
        {
            return corner;
        }

        Axis first = walls[0];
        int crossing = walls.FindIndex(1, other => first.Obliquity(other) > LeastObliquity);
        return first.At(crossing < 0 ? first.Along(corner) : first.Meet(walls[crossing]));
    }
}
