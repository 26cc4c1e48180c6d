namespace Seismic.Codes.Ntc2018;

/// <summary>ψ0, ψ1 and ψ2 of a variable action.</summary>
internal readonly record struct CombinationFactors(double Psi0, double Psi1, double Psi2)
{
    public static readonly Clause Source = Ntc.Table("2.5.I");

    /// <param name="altitude">m; it matters only for snow.</param>
    public static CombinationFactors Of(ActionCategory category, double altitude) =>
        category switch
        {
            ActionCategory.Homes or ActionCategory.Offices or ActionCategory.HeavyVehicles => new(0.7, 0.5, 0.3),
            ActionCategory.Crowds or ActionCategory.Shops or ActionCategory.LightVehicles => new(0.7, 0.7, 0.6),
            ActionCategory.Storage => new(1, 0.9, 0.8),
            ActionCategory.Wind => new(0.6, 0.2, 0),
            ActionCategory.Snow => altitude <= 1000 ? new(0.5, 0.2, 0) : new(0.7, 0.5, 0.2),
            ActionCategory.Temperature => new(0.6, 0.5, 0),
            _ => new(0, 0, 0),
        };
}

/// <summary>The factors of an action when it does harm, and when it helps.</summary>
internal readonly record struct ActionFactors(double Unfavourable, double Favourable);

/// <summary>One of the combinations of NTC 2.5.3, as the factor that it gives each action.</summary>
/// <param name="Structural">Of G1.</param>
/// <param name="NonStructural">Of G2.</param>
/// <param name="Leading">Of the variable action that leads, when it does harm.</param>
/// <param name="Accompanying">Of each other one.</param>
internal sealed record LoadCombination(
    Clause Source,
    ActionFactors Structural,
    ActionFactors NonStructural,
    Func<CombinationFactors, double> Leading,
    Func<CombinationFactors, double> Accompanying
)
{
    // γQ of Tab. 2.6.I.
    private const double VariableFactor = 1.5;

    private static readonly ActionFactors Unfactored = new(1, 1);

    /// <summary>With the factors of Tab. 2.6.I, column A1.</summary>
    public static LoadCombination Ultimate { get; } =
        new(
            Ntc.Equation("2.5.1"),
            Structural: new(1.3, 1.0),
            NonStructural: new(1.5, 0.8),
            Leading: _ => VariableFactor,
            Accompanying: psi => VariableFactor * psi.Psi0
        );

    public static LoadCombination Characteristic { get; } =
        new(Ntc.Equation("2.5.2"), Unfactored, Unfactored, Leading: _ => 1, Accompanying: psi => psi.Psi0);

    public static LoadCombination Frequent { get; } =
        new(Ntc.Equation("2.5.3"), Unfactored, Unfactored, Leading: psi => psi.Psi1, Accompanying: psi => psi.Psi2);

    public static LoadCombination QuasiPermanent { get; } =
        new(Ntc.Equation("2.5.4"), Unfactored, Unfactored, Leading: psi => psi.Psi2, Accompanying: psi => psi.Psi2);

    /// <summary>The loads that act with the earthquake.</summary>
    public static LoadCombination WithEarthquake { get; } = QuasiPermanent with { Source = Ntc.Equation("2.5.5") };
}
