using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Members;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings;

/// <summary>A floor's stiffness in its plane: each modulus times the thickness, kN/m.</summary>
internal readonly record struct MembraneStiffness(double AlongSpan, double AcrossSpan, double Shear)
{
    /// <summary>Indicative values, as no code gives any: results that rest on them say so.</summary>
    public static MembraneStiffness For(FloorType type) =>
        type switch
        {
            FloorType.DoubleBoarding => new(400_000, 200_000, 2_500),
            FloorType.SteelAndBrick => new(400_000, 40_000, 10_000),
            FloorType.HollowClayWithoutTopping => new(800_000, 100_000, 40_000),
            FloorType.ConcreteTopping => new(1_200_000, 600_000, 250_000),
            FloorType.SingleBoarding or FloorType.Unspecified => new(200_000, 10_000, 300),
            _ => throw new ArgumentOutOfRangeException(nameof(type), type, null),
        };
}

/// <summary>A floor or roof at the top of its storey.</summary>
/// <param name="Span">Unit vector along the joists.</param>
/// <param name="Load">In the seismic combination, kN/m².</param>
internal sealed record Floor(
    string Path,
    int Storey,
    Polygon Outline,
    Vec2 Span,
    double CrossSpanShare,
    double Load,
    Diaphragm Diaphragm,
    MembraneStiffness Stiffness,
    bool TiedToWalls
)
{
    public IReadOnlyList<Vec2> Corners { get; } = [.. Outline.Coordinates.SkipLast(1).Select(Vec2.From)];

    /// <summary>From 1, among the file's floors of its storey.</summary>
    public int Number { get; init; }

    /// <summary>"floor 2 of storey 1".</summary>
    public Words InWords => Words.Of("building.floor_of_storey", $"floor {Number} of storey {Storey}");

    /// <summary>In the fundamental combination, kN/m².</summary>
    public double UltimateLoad { get; init; }

    /// <summary>kN/m².</summary>
    public Actions Actions { get; init; }

    /// <summary>Of its anchors in the walls, kN/m; null when the file gives none.</summary>
    public double? AnchorCapacity { get; init; }

    /// <summary>In its plane, kN/m; null when the file gives none.</summary>
    public double? ShearCapacity { get; init; }

    /// <summary>A floor with no stiffness in its plane cannot take a wall's pull to the cross walls.</summary>
    public bool HoldsWalls => TiedToWalls && (Diaphragm != Diaphragm.None || ShearCapacity is not null);

    /// <summary>Its share is in both loads already.</summary>
    public SnowRoof? Snow { get; init; }

    /// <summary>Those close enough to act as one, as on the two sides of a wall.</summary>
    public static List<List<Floor>> Bodies(IReadOnlyList<Floor> floors)
    {
        const double SameFloor = 1;
        var bodies = new DisjointSets(floors.Count);
        for (int a = 0; a < floors.Count; a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (floors[a].Outline.IsWithinDistance(floors[b].Outline, SameFloor))
                {
                    bodies.Join(a, b);
                }
            }
        }

        return [.. bodies.Groups().Select(group => group.Select(index => floors[index]).ToList())];
    }

    public bool Contains(Vec2 point) =>
        Outline.EnvelopeInternal.Contains(point.X, point.Y)
        && PointLocation.IsInRing(point.ToCoordinate(), Outline.Shell.CoordinateSequence);
}

/// <summary>A concrete beam from wall to wall, at the top of its storey.</summary>
internal sealed record Beam(string Path, int Storey, Axis Axis, double Length, double Width, ConcreteBeam Section);
