using Seismic.Core.Geometry;

namespace Seismic.Hazard;

/// <summary>
/// The grid of D.M. 14/01/2008, Allegato B, in ED50. Its rows are not parallels, so the four nearest nodes are often
/// not the cell that holds a point. Some copies have no identifiers: neighbours are found from the coordinates.
/// </summary>
internal sealed class NationalGrid(IEnumerable<GridNode> nodes)
{
    private const double Spacing = 5_550;
    private const double BucketDegrees = 0.1;

    // A point this close to a node or an edge, in metres, is on it.
    private const double OnIt = 0.01;

    private readonly ILookup<(int, int), GridNode> _buckets = nodes.ToLookup(node => Bucket(PositionOf(node)));

    /// <summary>
    /// The corners of the cell around a point with their weights, or none outside the complete cells.
    /// </summary>
    public IReadOnlyList<(GridNode Node, double Weight)> Weigh(GeoPoint point, Interpolation method)
    {
        if (Nearest(point, default, Spacing) is not { } nearest)
        {
            return [];
        }

        if (point.DistanceTo(PositionOf(nearest)) < OnIt)
        {
            return [(nearest, 1)];
        }

        foreach (GridNode[] cell in CellsAround(nearest))
        {
            Vec2[] corners = [.. cell.Select(node => point.OffsetTo(PositionOf(node)))];
            if (SurroundsOrigin(corners))
            {
                double[] weights =
                    method == Interpolation.Ruled
                        ? RuledWeights(corners)
                        : [.. cell.Select(node => 1 / point.DistanceTo(PositionOf(node)))];
                double total = weights.Sum();
                return [.. cell.Zip(weights, (node, weight) => (node, weight / total))];
            }
        }

        return [];
    }

    private static GeoPoint PositionOf(GridNode node) => new(node.LatitudeEd50, node.LongitudeEd50);

    private static (int, int) Bucket(GeoPoint point) =>
        ((int)Math.Floor(point.Latitude / BucketDegrees), (int)Math.Floor(point.Longitude / BucketDegrees));

    private static bool SurroundsOrigin(Vec2[] corners)
    {
        double[] sides =
        [
            .. corners.Select((corner, index) => Axis.Through(corner, corners[(index + 1) % 4]).Aside(default)),
        ];
        return sides.All(side => side > -OnIt) || sides.All(side => side < OnIt);
    }

    // Newton's method for the bilinear coordinates of the origin; the cells are nearly square.
    private static double[] RuledWeights(Vec2[] corners)
    {
        Vec2 alongU = corners[1] - corners[0],
            alongV = corners[3] - corners[0],
            twist = corners[2] - corners[1] - alongV;
        double u = 0.5;
        double v = 0.5;
        for (int round = 0; round < 5; round++)
        {
            Vec2 miss = corners[0] + alongU * u + alongV * v + twist * (u * v),
                byU = alongU + twist * v,
                byV = alongV + twist * u;
            u -= miss.Cross(byV) / byU.Cross(byV);
            v -= byU.Cross(miss) / byU.Cross(byV);
        }

        return [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
    }

    private IEnumerable<GridNode[]> CellsAround(GridNode node)
    {
        // The rows tilt by up to 5°, which moves a neighbour by less than a fifth of the spacing.
        GridNode? Neighbour(int east, int north) =>
            Nearest(PositionOf(node), new Vec2(east, north) * Spacing, Spacing / 4);
        foreach ((int east, int north) in new[] { (1, 1), (1, -1), (-1, 1), (-1, -1) })
        {
            if (
                Neighbour(east, 0) is { } beside
                && Neighbour(east, north) is { } opposite
                && Neighbour(0, north) is { } above
            )
            {
                yield return [node, beside, opposite, above];
            }
        }
    }

    private GridNode? Nearest(GeoPoint origin, Vec2 offset, double within)
    {
        (int row, int column) = Bucket(origin);
        GridNode? best = null;
        double bestDistance = within;
        for (int north = -1; north <= 1; north++)
        {
            for (int east = -1; east <= 1; east++)
            {
                foreach (GridNode node in _buckets[(row + north, column + east)])
                {
                    double distance = (origin.OffsetTo(PositionOf(node)) - offset).Length;
                    if (distance < bestDistance)
                    {
                        best = node;
                        bestDistance = distance;
                    }
                }
            }
        }

        return best;
    }
}
