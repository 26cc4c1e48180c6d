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

    private const double SmallestCell = 0.25;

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
                .Select(wall =>
                    Line([wall.Axis.At(wall.Span.Start - OnWall / 4), wall.Axis.At(wall.Span.End + OnWall / 4)])
                ),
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
            double area =
                Math.Abs(
                    corners
                        .Select(
                            (corner, index) => (corner - origin).Cross(corners[(index + 1) % corners.Length] - origin)
                        )
                        .Sum()
                ) / 2;
            // A strip of eaves round a corner would otherwise become a second panel over the rooms.
            if (
                floors.FirstOrDefault(floor => floor.Contains(inside)) is { Diaphragm: Diaphragm.Flexible } floor
                && area >= SmallestCell
                && area <= 1.05 * cell.Area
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

    // The edges of a floor that follow no wall, with their ends moved onto the walls that they touch.
    private static IEnumerable<Vec2[]> FreeEdges(WallPlan plan, int level, Floor floor)
    {
        Vec2 Snapped(Vec2 corner) =>
            plan.Touching(level, corner).Select(touched => touched.Line.Axis).Distinct().ToArray() switch
            {
                [] => corner,
                [Axis first, .. Axis[] others] => others.FirstOrDefault(other => first.Obliquity(other) > 0.1)
                    is { Direction.Length: > 0 } second
                    ? first.At(first.Meet(second))
                    : first.At(first.Along(corner)),
            };

        Vec2[] corners = [.. floor.Corners.Select(Snapped)];
        foreach ((int index, Vec2 from) in corners.Index())
        {
            Vec2 to = corners[(index + 1) % corners.Length];
            if ((to - from).Length > OnWall)
            {
                var edge = Axis.Through(from, to);
                IEnumerable<Interval> walled = plan.Near(level, new Envelope(from.ToCoordinate(), to.ToCoordinate()))
                    .Where(near =>
                        Math.Max(Math.Abs(near.Line.Axis.Aside(from)), Math.Abs(near.Line.Axis.Aside(to)))
                        <= near.Panel.Reach
                    )
                    .Select(near => edge.Project(near.Line.Axis, near.Panel.Span));
                foreach (
                    Interval free in new Interval(0, (to - from).Length)
                        .Without(walled)
                        .Where(free => free.Length > SmallestCell)
                )
                {
                    yield return [edge.At(free.Start - OnWall / 4), edge.At(free.End + OnWall / 4)];
                }
            }
        }
    }
}
