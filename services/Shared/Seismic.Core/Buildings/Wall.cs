using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Materials;
using Seismic.Core.Members;
using Seismic.Core.Resisto;

namespace Seismic.Core.Buildings;

/// <param name="Heights">Sill to head, from the ground.</param>
internal readonly record struct Opening(Interval Span, Interval Heights);

/// <summary>A uniform load on a stretch of wall, kN/m.</summary>
/// <param name="Thrust">Static, outwards.</param>
/// <param name="Height">From the ground; null for a load on top of the storey.</param>
/// <param name="Inset">From the outer face; null for mid-thickness.</param>
/// <param name="Towards">
/// In plan, the way that a vault pushes, which is then "outwards". Null for a load that pushes whichever way the wall
/// moves.
/// </param>
internal readonly record struct LineLoad(
    int Storey,
    Interval Span,
    double Vertical,
    double Thrust = 0,
    double? Height = null,
    double? Inset = null,
    Vec2? Towards = null
)
{
    /// <summary>The vertical load by kind; null when it is known only in the seismic combination.</summary>
    public Actions? ByKind { get; init; }

    public Actions Actions => ByKind ?? Actions.Unsplit(Vertical);

    /// <summary>The weight of an untied floor that sways with the wall but rests on another support.</summary>
    public double Elsewhere { get; init; }

    /// <summary>
    /// 1 when a floor's load all comes from the left of the wall's line, and −1 from its right; null for a centred
    /// load.
    /// </summary>
    public double? Imbalance { get; init; }

    /// <summary>Whether its span is the seat of a beam, or as short as one.</summary>
    public bool IsConcentrated { get; init; }
}

/// <param name="Tie">Strength of the ties along the top of this storey, kN.</param>
/// <param name="TieStretch">The elongation at which the first of them breaks, m.</param>
/// <param name="Coat">Plaster on each face, which is part of the thickness, m.</param>
/// <param name="DriftFactor">What a composite system does to the drift limit in shear.</param>
internal sealed record WallStorey(
    double Thickness,
    Masonry Masonry,
    IReadOnlyList<Opening> Openings,
    double Tie = 0,
    ConcreteBeam? RingBeam = null,
    double TieStretch = double.PositiveInfinity,
    double Coat = 0,
    double DriftFactor = 1
)
{
    public double BareThickness => Thickness - 2 * Coat;

    /// <summary>m².</summary>
    public double OpeningArea => Openings.Sum(opening => opening.Span.Length * opening.Heights.Length);

    public WallStorey WithTie(double capacity, double stretch) =>
        this with
        {
            Tie = Tie + capacity,
            TieStretch = Math.Min(TieStretch, stretch),
        };
}

/// <summary>A straight wall. Its spans run along its own axis, from 0 to its length.</summary>
/// <param name="Path">Where it stands in the input.</param>
internal sealed record Wall(
    string Id,
    string Path,
    Axis Axis,
    double Length,
    int FromStorey,
    IReadOnlyList<WallStorey> Storeys,
    IReadOnlyList<LineLoad> Loads,
    Gable? Gable,
    Lintel Lintel,
    ResistoCladding? Resisto = null
)
{
    public int ToStorey => FromStorey + Storeys.Count - 1;

    public Interval Span => new(0, Length);

    public LineString CentreLine => new([Axis.Origin.ToCoordinate(), Axis.At(Length).ToCoordinate()]);

    public WallStorey this[int storey] => Storeys[storey - FromStorey];

    public bool Has(int storey) => storey >= FromStorey && storey <= ToStorey;

    public Wall With(int storey, Func<WallStorey, WallStorey> change) =>
        this with
        {
            Storeys = [.. Storeys.Select((old, index) => index == storey - FromStorey ? change(old) : old)],
        };
}
