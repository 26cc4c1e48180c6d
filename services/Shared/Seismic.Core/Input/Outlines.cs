using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Core.Input;

internal static class Outlines
{
    private const int MostCorners = 500;
    private const double LargestExtent = 1000;

    /// <summary>The key `outline_m`; null once a problem is noted.</summary>
    /// <param name="leastArea">m².</param>
    public static Polygon? Read(Fields owner, double leastArea)
    {
        List<Vec2> given = [.. owner.Each<PlanPoint>("outline_m").Select(corner => corner.Fields.AsPoint())];
        if (!owner.Require("outline_m") || !given.All(corner => corner.IsFinite))
        {
            return null;
        }

        List<Vec2> corners =
        [
            .. given.Where((corner, index) => (corner - given[(index + 1) % given.Count]).Length > Interval.Tolerance),
        ];
        if (corners.Count is < 3 or > MostCorners)
        {
            owner.Problem(
                "outline_m",
                Words.Of("input.outline_corners", $"needs from 3 to {MostCorners} distinct corners.")
            );
            return null;
        }

        var outline = new Polygon(
            new LinearRing([.. corners.Append(corners[0]).Select(corner => corner.ToCoordinate())])
        );
        if (FaultOf(outline, leastArea) is { } fault)
        {
            owner.Problem("outline_m", fault);
            return null;
        }

        return outline;
    }

    /// <summary>Whether two share more than the sliver that a common edge, drawn twice, can leave.</summary>
    public static bool Overlap(Polygon a, Polygon b)
    {
        const double SharedEdge = 0.05;
        return a.Intersection(b).Area > SharedEdge * Math.Min(a.Area, b.Area);
    }

    private static Words? FaultOf(Polygon outline, double leastArea)
    {
        if (!outline.IsValid)
        {
            return Words.Of(
                "input.outline_crosses_itself",
                "crosses itself; list the corners in order round the outline."
            );
        }

        if (outline.Area < leastArea)
        {
            return Words.Of("input.outline_without_area", "encloses no area.");
        }

        return outline.EnvelopeInternal.MaxExtent > LargestExtent
            ? Words.Of("input.outline_too_large", $"is more than {LargestExtent} m across; coordinates are in metres.")
            : null;
    }
}
