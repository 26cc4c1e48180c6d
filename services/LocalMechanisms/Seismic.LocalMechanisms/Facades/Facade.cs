using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Members;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>A stretch of wall that can move out of its plane, towards its outer face.</summary>
/// <param name="IsWholeWall">False when its wall has other stretches.</param>
/// <param name="Tiers">Its storeys, from the lowest.</param>
internal sealed record Facade(
    Interval Span,
    bool IsWholeWall,
    IReadOnlyList<Tier> Tiers,
    Gable? Gable,
    LocalSettings Settings
)
{
    public bool IsRoofTied { get; init; }

    /// <summary>Whether it is the one facade of a check file, which needs no name.</summary>
    public bool IsLone { get; init; }

    public Tier Top => Tiers[^1];

    public IEnumerable<Tier> From(Tier lowest) => Tiers.Where(tier => tier.Storey >= lowest.Storey);

    public Tier? Above(Tier tier) => Tiers.FirstOrDefault(other => other.Storey == tier.Storey + 1);

    /// <summary>The gable's weight over a stretch, kN, and the height of its centroid above its base.</summary>
    public (double Weight, double Centroid) GableOver(Interval stretch)
    {
        (double area, double centroid) = Gable?.Over(stretch) ?? default;
        return (area * (Gable?.Thickness ?? 0) * Top.UnitWeight, centroid);
    }

    /// <summary>The same facade with one more tie at every floor, both across it and along it, kN.</summary>
    public Facade WithTies(double force)
    {
        Tier Tied(Tier tier) =>
            tier with
            {
                TieForce = tier.TieForce + force,
                CrossWalls = [.. tier.CrossWalls.Select(cross => cross.WithTie(force))],
            };
        return this with { Tiers = [.. Tiers.Select(Tied)] };
    }

    /// <summary>The same facade once the ties and corner plates of some storeys have stopped holding it.</summary>
    public Facade Untied(Func<Tier, bool> isLost)
    {
        static Tier Loosened(Tier tier) =>
            tier with
            {
                TieForce = 0,
                Steel = tier.Steel is { } steel ? steel with { Corners = 0 } : null,
            };
        return this with { Tiers = [.. Tiers.Select(tier => isLost(tier) ? Loosened(tier) : tier)] };
    }

    /// <summary>How far a force across a hinge of the given length sets it back from the face, m.</summary>
    /// <param name="meanStrength">kPa.</param>
    public double HingeSetbackUnder(double force, double meanStrength, double length) =>
        Hinges.Setback(Settings.Setback, force, meanStrength, Settings.ConfidenceFactor, length);

    /// <summary>What counts of a weight that sways with the wall but rests on another support (C8.7.1.2.1.1).</summary>
    public double Swaying(double elsewhere) => Settings.FloorInertia == FloorInertia.WholeSpan ? elsewhere : 0;

    /// <summary>A ridge beam that nothing holds rests as much on its other end, kN.</summary>
    public double RidgeElsewhereOver(Interval stretch) =>
        IsRoofTied || Gable is not { TiedToRoof: false } ? 0 : Swaying(RidgeLoadOver(stretch));

    /// <summary>All of the ridge beam's weight that sways with the gable, kN.</summary>
    public double RidgeSwayingOver(Interval stretch) => RidgeLoadOver(stretch) + RidgeElsewhereOver(stretch);

    public double RidgeLoadOver(Interval stretch) =>
        Gable is { } gable && stretch.Contains(gable.Apex) ? gable.RidgeLoad : 0;
}
