using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>
/// What one storey of a cross wall offers against the thrust of horizontal bending: (41) and (42) of the guideline.
/// </summary>
/// <param name="Stabilising">The moment of its weights about its outer face, kNm.</param>
/// <param name="Weights">Their sum, at its height above the ground.</param>
/// <param name="Tie">Along the facade at the top of this storey, kN.</param>
/// <param name="TieStretch">The elongation at which that tie breaks, m.</param>
/// <param name="Thrusts">Static thrusts on it, kN, with their heights.</param>
internal sealed record Bracing(
    double Stabilising,
    Weight Weights,
    double Tie,
    double TieStretch,
    IReadOnlyList<(double Force, double Height)> Thrusts
);

/// <summary>
/// One storey of a wall that meets a facade. Its own distances run inwards from the facade's centre line.
/// </summary>
/// <param name="Position">Along the facade.</param>
/// <param name="Length">How far it runs inwards; zero when it stands only on the outer side.</param>
/// <param name="Squareness">The sine of its angle with the facade.</param>
/// <param name="HoldsFacade">Whether a tie or the Resisto corner plates hold the facade to it.</param>
/// <param name="TieStretch">The elongation at which that tie breaks, m.</param>
internal sealed record CrossWall(
    double Position,
    double Length,
    double Squareness,
    double WeightPerArea,
    IReadOnlyList<Opening> Openings,
    IReadOnlyList<LineLoad> Loads,
    bool IsClad,
    bool HoldsFacade,
    Bracing Bracing,
    double TieStretch = double.PositiveInfinity
)
{
    /// <summary>Cross walls of different storeys this close along the facade are one wall, m.</summary>
    public const double SamePlace = 0.3;

    /// <summary>Null unless it and the facade both end here, at an outer corner that can move out.</summary>
    public Corner? Corner { get; init; }

    public bool IsAt(double position) => Math.Abs(Position - position) < SamePlace;

    /// <summary>The same wall with one more tie along the facade, kN.</summary>
    public CrossWall WithTie(double force) =>
        this with
        {
            Bracing = Bracing with { Tie = Bracing.Tie + force },
            Corner = Corner is null ? null : Corner with { Own = Corner.Own with { Tie = Corner.Own.Tie + force } },
        };
}
