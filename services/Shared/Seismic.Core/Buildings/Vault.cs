using NetTopologySuite.Geometries;
using Seismic.Core.Arches;
using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>The stretch of a wall that a vault springs from, in that wall's own distances.</summary>
/// <param name="Towards">The way that the vault pushes it, in plan.</param>
internal sealed record Springer(string Wall, Interval Span, Vec2 Towards);

/// <summary>A barrel vault or an arch between two walls.</summary>
/// <param name="Heights">Of its storey, from the ground.</param>
/// <param name="Arch">A metre of it, with its fill and no other load.</param>
/// <param name="Load">What it carries beside its fill and the floors, kN/m².</param>
/// <param name="Springing">From the ground, m.</param>
/// <param name="Footprint">Between the walls' faces.</param>
internal sealed record Vault(
    string Id,
    string Path,
    int Storey,
    Interval Heights,
    Arch Arch,
    double Load,
    ThrustLineRule Line,
    double Springing,
    Polygon Footprint,
    IReadOnlyList<Springer> Springers
)
{
    // A floor that covers less of it only touches its edge.
    private const double LeastCover = 0.01;

    public double Length => Springers[0].Span.Length;

    /// <summary>The floors of its storey that lie over it, each with the share of it that they cover.</summary>
    public IEnumerable<(Floor Floor, double Share)> FloorsOver(IEnumerable<Floor> floors) =>
        floors
            .Where(floor => floor.Storey == Storey)
            .Select(floor => (Floor: floor, Share: floor.Outline.Intersection(Footprint).Area / Footprint.Area))
            .Where(over => over.Share > LeastCover);

    public bool Carries(Floor floor) => Math.Abs(floor.Span.Cross(Springers[0].Towards)) <= FloorLoads.AlongJoists;
}
