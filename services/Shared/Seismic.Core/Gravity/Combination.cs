using Seismic.Core.Buildings;

namespace Seismic.Core.Gravity;

/// <summary>A fundamental combination, NTC [2.5.1], by its factor on each kind of action.</summary>
internal readonly record struct Combination(
    double Structural,
    double NonStructural,
    double Imposed,
    double Accompanying,
    double Snow,
    double Wind
)
{
    // Table 2.6.I, and ψ0 of the wind in Table 2.5.I.
    private const double Unfavourable = SkeletonLoads.OtherFactor;
    private const double FavourableNonStructural = 0.8;
    private const double AccompanyingWind = 0.6;

    /// <summary>The least weight, under the full wind.</summary>
    public static Combination Lightest { get; } = new(1, FavourableNonStructural, 0, 0, 0, Unfavourable);

    /// <summary>With the imposed load, the snow and the wind leading in turn.</summary>
    public static Combination[] Heavy(StaticSettings settings)
    {
        double snow = Unfavourable * SnowRoof.Factors(settings.Wind.Altitude).Psi0;
        var accompanying = new Combination(
            settings.StructuralFactor,
            Unfavourable,
            0,
            Unfavourable,
            snow,
            Unfavourable * AccompanyingWind
        );
        return
        [
            accompanying with
            {
                Imposed = Unfavourable,
                Accompanying = 0,
            },
            accompanying with
            {
                Snow = Unfavourable,
            },
            accompanying with
            {
                Wind = Unfavourable,
            },
        ];
    }

    public Combination WithImposedTimes(double factor) =>
        this with
        {
            Imposed = factor * Imposed,
            Accompanying = factor * Accompanying,
        };

    public double Of(in Actions actions) =>
        Structural * actions.Structural
        + NonStructural * actions.NonStructural
        + Imposed * actions.Imposed
        + Accompanying * actions.Accompanying
        + Snow * actions.Snow;
}
