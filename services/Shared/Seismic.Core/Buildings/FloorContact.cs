using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>A side of a wall line, looking along its axis. The value is the sign of <see cref="Axis.Aside"/>.</summary>
internal enum Side
{
    Right = -1,
    Left = 1,
}

/// <param name="Floor">The floor that touches the wall on this side, if any.</param>
/// <param name="Props">Whether that floor runs on to another wall, unlike a balcony or eaves.</param>
internal readonly record struct FloorSide(Floor? Floor, bool Props);

/// <summary>A stretch of wall along which the floors at the top of its storey do not change.</summary>
internal sealed record FloorContact(Interval Span, FloorSide Left, FloorSide Right)
{
    private const double NearLine = 1;

    public FloorSide this[Side side] => side == Side.Left ? Left : Right;

    public IEnumerable<Floor> Floors => new[] { Left.Floor, Right.Floor }.OfType<Floor>();

    public static List<FloorContact> Find(WallPlan plan, WallLine line, int storey, IReadOnlyList<Floor> floors)
    {
        List<FloorContact> contacts = [];
        double[] cuts =
        [
            .. line.Crossings(storey).Select(crossing => crossing.Position),
            .. floors
                .SelectMany(floor => floor.Corners)
                .Where(corner => Math.Abs(line.Axis.Aside(corner)) < NearLine)
                .Select(line.Axis.Along),
        ];
        foreach (Panel panel in line.Panels(storey))
        {
            IEnumerable<double> within = cuts.Where(cut => panel.Span.Contains(cut));
            foreach (Interval piece in Interval.Pieces([panel.Span.Start, panel.Span.End, .. within]))
            {
                FloorSide Look(Side side)
                {
                    Vec2 outwards = line.Axis.Direction.Left * (int)side;
                    Vec2 pastFace = line.Axis.At(piece.Middle) + outwards * (panel.Reach + Interval.Tolerance);
                    var ray = new Axis(pastFace, outwards);
                    Floor? floor = floors.FirstOrDefault(candidate => candidate.Contains(ray.Origin));
                    return new FloorSide(floor, floor is not null && ReachesWall(plan, storey, floors, ray));
                }

                contacts.Add(new FloorContact(piece, Look(Side.Left), Look(Side.Right)));
            }
        }

        return contacts;
    }

    private static bool ReachesWall(WallPlan plan, int storey, IReadOnlyList<Floor> floors, Axis ray)
    {
        const double LongestSpan = 30;
        double nearest = double.PositiveInfinity;
        var ahead = new Envelope(ray.Origin.ToCoordinate(), ray.At(LongestSpan).ToCoordinate());
        foreach ((WallLine line, Panel panel) in plan.Near(storey, ahead))
        {
            double distance = ray.Meet(line.Axis);
            if (
                distance > 0
                && distance < nearest
                && panel.Span.Contains(line.Axis.Along(ray.At(distance)), WallPlan.Snap)
            )
            {
                nearest = distance;
            }
        }

        return double.IsFinite(nearest) && floors.Any(floor => floor.Contains(ray.At(nearest / 2)));
    }
}
