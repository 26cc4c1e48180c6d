using Seismic.Codes.Resisto;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Resisto;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>How distances along a facade map to offsets along the wall that the user drew.</summary>
internal readonly record struct WallOffsets(string Id, double Origin, int Sign)
{
    public double ToWall(double position) => Sign * (position - Origin) + 0.0;

    public double ToFacade(double offset) => Origin + Sign * offset;
}

/// <summary>Loads of one height and inset, summed over a facade, kN.</summary>
/// <param name="OnTop">Whether they bear on the top of the storey, and so on the gable if there is one.</param>
/// <param name="Inset">From the tier's outer face.</param>
/// <param name="Elsewhere">Sways with them, but rests on another support.</param>
internal readonly record struct LumpedLoad(
    double Vertical,
    double Thrust,
    double Height,
    double Inset,
    bool OnTop,
    double Elsewhere
);

/// <summary>Resisto on a tier.</summary>
/// <param name="Uprights">Unbroken ones within the facade.</param>
/// <param name="Connections">Heights of the levels joined round the corners, within the tier.</param>
/// <param name="Continuous">Those of them that no opening interrupts.</param>
/// <param name="AnchorPositions">Along the facade.</param>
/// <param name="Corners">How many of the facade's two ends meet a reinforced cross wall.</param>
internal sealed record TierSteel(
    ResistoCladding Cladding,
    int Uprights,
    int GableUprights,
    IReadOnlyList<double> Connections,
    IReadOnlyList<double> Continuous,
    IReadOnlyList<double> AnchorPositions,
    int Corners
)
{
    public double CornerForce => Corners * ResistoSystem.CornerConnection;

    public static double[] Within(IEnumerable<double> heights, Interval tier) =>
        [
            .. heights.Where(height =>
                height > tier.Start + Interval.Tolerance && height <= tier.End + Interval.Tolerance
            ),
        ];
}

/// <summary>One storey of a facade.</summary>
/// <param name="Setback">How far its outer face lies behind the outermost one.</param>
/// <param name="TieForce">Of all the ties that hold its top, kN.</param>
/// <param name="Fm">Mean compressive strength, kPa; <paramref name="Fh"/> is that along the bed joints.</param>
/// <param name="TieStretch">The elongation at which the first of its ties breaks, m.</param>
internal sealed record Tier(
    int Storey,
    WallOffsets Wall,
    Interval Span,
    Interval Heights,
    double Thickness,
    double Setback,
    double UnitWeight,
    IReadOnlyList<Opening> Openings,
    IReadOnlyList<LineLoad> Loads,
    Hold Hold,
    double TieForce,
    IReadOnlyList<CrossWall> CrossWalls,
    TierSteel? Steel,
    double Fm,
    double Fh,
    double TieStretch
)
{
    /// <summary>Of its masonry once cracked, kPa.</summary>
    public double Modulus { get; init; }

    /// <summary>Whether no floor or roof touches its top, as on a parapet.</summary>
    public bool IsFreeAtTop { get; init; }

    /// <summary>The piers of the unbroken wall that it is part of, also those beyond the facade.</summary>
    public IReadOnlyList<PierLoads> PiersInLine { get; init; } = [];

    /// <summary>What stops its top from moving outwards; null when nothing does.</summary>
    public Words? HeldBy => Hold.HeldBy;

    /// <summary>What a floor or ring beam of limited strength resists at its top, kN.</summary>
    public double HoldForce => Hold.Pull * Span.Length;

    /// <summary>From the outermost face to the middle of this tier's thickness.</summary>
    public double Centre => Setback + Thickness / 2;

    public (double Weight, double Centroid) Whole { get; } = Weigh(Span, Heights, Openings, Thickness * UnitWeight);

    public IReadOnlyList<LumpedLoad> LumpedLoads { get; } =
    [
        .. Loads.GroupBy(
            load => (load.Height, load.Inset),
            (place, loads) =>
                new LumpedLoad(
                    loads.Sum(load => load.Vertical * load.Span.Intersect(Span).Length),
                    loads.Sum(load => load.Thrust * load.Span.Intersect(Span).Length),
                    place.Height ?? Heights.End,
                    place.Inset ?? Thickness / 2,
                    place.Height is null,
                    loads.Sum(load => load.Elsewhere * load.Span.Intersect(Span).Length)
                )
        ),
    ];

    /// <summary>The length of masonry that a level crack runs through, m.</summary>
    public double SolidLength(double height) =>
        Math.Max(
            Pier.Narrowest,
            Span.Without(Openings.Where(opening => opening.Heights.Contains(height)).Select(opening => opening.Span))
                .Sum(solid => solid.Length)
        );

    /// <summary>The weight of the masonry in a window on the tier, kN, and the height of its centroid.</summary>
    public (double Weight, double Centroid) Masonry(Interval span, Interval heights) =>
        span == Span && heights.Covers(Heights, 0)
            ? Whole
            : Weigh(span, heights.Intersect(Heights), Openings, Thickness * UnitWeight);

    private static (double Weight, double Centroid) Weigh(
        Interval span,
        Interval heights,
        IReadOnlyList<Opening> openings,
        double perArea
    )
    {
        double area = span.Length * heights.Length;
        double moment = area * heights.Middle;
        for (int index = 0; index < openings.Count && heights.Length > 0; index++)
        {
            Interval hole = openings[index].Heights.Intersect(heights);
            double missing = hole.Length * openings[index].Span.Intersect(span).Length;
            area -= missing;
            moment -= missing * hole.Middle;
        }

        return area > 0 ? (area * perArea, moment / area) : (0, heights.Middle);
    }
}
