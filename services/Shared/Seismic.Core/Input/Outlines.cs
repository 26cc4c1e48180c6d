using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;

namespace Seismic.Core.Input;

internal static class Outlines
{
    private const int MostCorners = 500;
    private const double LargestExtent = 1000;

    /// <summary>The key `outline_m`; null once a problem is noted.</summary>
    /// <param name="leastArea">m².</param>
    public static Polygon? Read(Fields owner, string noun, double leastArea)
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
        Polygon? outline = corners.Count is < 3 or > MostCorners
            ? null
            : new Polygon(new LinearRing([.. corners.Append(corners[0]).Select(corner => corner.ToCoordinate())]));
        string? fault =
            outline is null ? $"needs from 3 to {MostCorners} distinct corners."
            : !outline.IsValid ? $"crosses itself; list the corners in order round the {noun}."
            : outline.Area < leastArea ? "encloses no area."
            : outline.EnvelopeInternal.MaxExtent > LargestExtent
                ? $"is more than {LargestExtent} m across; coordinates are in metres."
            : null;
        if (fault is not null)
        {
            owner.Problem("outline_m", fault);
        }

        return fault is null ? outline : null;
    }
}
