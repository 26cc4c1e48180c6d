using Seismic.Codes.Ntc2018;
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
    /// <summary>The least weight, under the full wind.</summary>
    public static Combination Lightest { get; } =
        new(
            LoadFactors.StructuralFavourable,
            LoadFactors.NonStructuralFavourable,
            Imposed: 0,
            Accompanying: 0,
            Snow: 0,
            Wind: LoadFactors.Variable
        );

    /// <summary>With the imposed load, the snow and the wind leading in turn.</summary>
    public static Combination[] Heavy(StaticSettings settings)
    {
        const double Variable = LoadFactors.Variable;
        var noneLeading = new Combination(
            settings.StructuralFactor,
            LoadFactors.NonStructural,
            Imposed: 0,
            Accompanying: Variable,
            Snow: Variable * CombinationFactors.Snow(settings.Wind.Altitude).Psi0,
            Wind: Variable * CombinationFactors.Wind.Psi0
        );
        Combination imposedLeading = noneLeading with { Imposed = Variable, Accompanying = 0 };
        Combination snowLeading = noneLeading with { Snow = Variable };
        Combination windLeading = noneLeading with { Wind = Variable };
        return [imposedLeading, snowLeading, windLeading];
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
