using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>An end wall that turns about one level under the thrust of a strip.</summary>
/// <param name="Foot">That level, from the ground, m.</param>
/// <param name="Arm">From there up to the thrust, m.</param>
/// <param name="Storeys">Those that turn, each with the height of its top.</param>
internal sealed record Abutment(
    double Foot,
    double Arm,
    IReadOnlyList<(Bracing Bracing, double Top)> Storeys,
    bool IsClad
)
{
    /// <summary>What the wall that continues in line, between the strip and this one, adds to the thrust, kN.</summary>
    public double InLine { get; init; }

    /// <summary>What its weights and ties resist, less its static thrusts, kNm.</summary>
    public double Moment { get; } =
        Storeys.Sum(storey => Lasting(storey.Bracing, Foot) + storey.Bracing.Tie * (storey.Top - Foot));

    /// <summary>
    /// (43) of the guideline takes moments about the ground. The wall could also turn about a floor above a tie, so
    /// every level below the strip is tried.
    /// </summary>
    /// <param name="height">Of the thrust, from the ground.</param>
    public static Abutment Weakest(Facade facade, Tier at, CrossWall end, double height)
    {
        Abutment About(Tier lowest)
        {
            IEnumerable<(Bracing, double)> storeys =
                from tier in facade.From(lowest)
                from cross in tier.CrossWalls.Where(each => each.IsAt(end.Position)).Take(1)
                select (cross.Bracing, tier.Heights.End);
            return new Abutment(lowest.Heights.Start, height - lowest.Heights.Start, [.. storeys], end.IsClad);
        }

        return facade
            .Tiers.Where(tier => tier.Storey <= at.Storey && tier.Heights.Start < height)
            .Select(About)
            .MinBy(level => level.Moment / level.Arm)
            ?? new Abutment(0, 1, [], end.IsClad);
    }

    /// <summary>As it is pushed over. Its rotation stays small, so its weights lose their arms in proportion.</summary>
    public EndWall Pushed() =>
        new(
            Storeys.Sum(storey => Lasting(storey.Bracing, Foot)) / Arm + InLine,
            Storeys.Sum(storey => storey.Bracing.Weights.Moment - storey.Bracing.Weights.Force * Foot) / (Arm * Arm),
            [
                .. from storey in Storeys
                where storey.Bracing.Tie > 0
                let lever = (storey.Top - Foot) / Arm
                select (storey.Bracing.Tie * lever, storey.Bracing.TieStretch / lever),
            ]
        );

    private static double Lasting(Bracing bracing, double foot) =>
        bracing.Stabilising - bracing.Thrusts.Sum(thrust => thrust.Force * (thrust.Height - foot));
}
