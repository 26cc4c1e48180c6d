using Seismic.V1;

namespace Seismic.Codes.Circolare2019;

/// <summary>Where the limit states of a masonry building lie on its capacity curve. Displacements are in m.</summary>
internal static class MasonryLimitStates
{
    public static readonly Clause Source = Circolare.Section("C8.7.1.3.1");

    /// <summary>A storey of a wall at its full strength does not set SLD before this share of the peak shear.</summary>
    public const double LeastShearAtDamage = 0.75;

    private const double LifeSafetyShare = 0.75;

    /// <summary>SLV: three quarters of the displacement at SLC.</summary>
    public static double LifeSafety(double ultimate) => LifeSafetyShare * ultimate;

    /// <summary>
    /// SLD: the bilinear's elastic limit, or a storey of a wall at its full strength if that comes first.
    /// </summary>
    /// <param name="atLeastShear">Where the curve reaches <see cref="LeastShearAtDamage"/>.</param>
    public static double Damage(double elasticLimit, double wallAtFullStrength, double atLeastShear) =>
        Math.Min(elasticLimit, Math.Max(wallAtFullStrength, atLeastShear));

    /// <summary>SLO: two thirds of the displacement at SLD.</summary>
    public static double Operation(double damage) => damage * 2 / 3;

    /// <summary>The limit of q*. SLO and SLD have none.</summary>
    public static double HighestStrengthRatio(LimitState state) =>
        state switch
        {
            LimitState.Slo or LimitState.Sld => double.PositiveInfinity,
            LimitState.Slv => 3,
            LimitState.Slc => 4,
            _ => throw new ArgumentOutOfRangeException(nameof(state), state, "No such limit state."),
        };
}
