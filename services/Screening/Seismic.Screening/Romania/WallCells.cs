using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Union;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Screening.Romania;

/// <summary>A storey's plan, and the cells that its walls cut it into.</summary>
internal static class WallCells
{
    private static readonly BufferParameters Square = new()
    {
        EndCapStyle = EndCapStyle.Square,
        JoinStyle = JoinStyle.Mitre,
    };

    /// <summary>The floors of a storey, or the outline round its walls when it has none.</summary>
    public static Geometry Plan(Building building, int storey) =>
        building.FloorsAt(storey) is { Count: > 0 } floors
            ? UnaryUnionOp.Union(floors.Select(Geometry (floor) => floor.Outline).ToList())
            : CentreLines(building, storey).ConvexHull();

    /// <summary>
    /// Between the walls' centre lines. A side with no wall is closed by the outline round them; a yard is no cell.
    /// </summary>
    public static List<Geometry> Of(Building building, int storey)
    {
        // The walls are widened so that those drawn to another's face still meet it.
        double reach = building.Plan.Lines.SelectMany(line => line.Panels(storey)).Max(panel => panel.Reach);
        MultiLineString walls = CentreLines(building, storey);
        Geometry plan = Plan(building, storey);
        Geometry outline = walls.ConvexHull();
        if (outline.Area == 0)
        {
            return [];
        }

        IList<Geometry> spaces = PolygonExtracter.GetPolygons(outline.Difference(walls.Buffer(reach, Square)));
        bool IsFloored(Geometry space) => !space.IsEmpty && space.Intersection(plan).Area > space.Area / 2;
        return [.. spaces.Where(IsFloored).Select(space => space.Buffer(reach, Square).Intersection(outline))];
    }

    /// <summary>m.</summary>
    public static double Extent(Geometry figure, Vec2 direction)
    {
        double[] along = [.. figure.Coordinates.Select(corner => Vec2.From(corner).Dot(direction))];
        return along.Max() - along.Min();
    }

    public static MultiLineString CentreLines(Building building, int storey) =>
        new([.. building.Walls.Where(wall => wall.Has(storey)).Select(wall => wall.CentreLine)]);
}
