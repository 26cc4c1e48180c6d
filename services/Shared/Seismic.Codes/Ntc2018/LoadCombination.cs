namespace Seismic.Codes.Ntc2018;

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
    private static readonly ActionFactors Unfactored = new(1, 1);

    /// <summary>With the factors of Tab. 2.6.I, column A1.</summary>
    public static LoadCombination Ultimate { get; } =
        new(
            Ntc.Equation("2.5.1"),
            Structural: new(LoadFactors.Structural, LoadFactors.StructuralFavourable),
            NonStructural: new(LoadFactors.NonStructural, LoadFactors.NonStructuralFavourable),
            Leading: _ => LoadFactors.Variable,
            Accompanying: psi => LoadFactors.Variable * psi.Psi0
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
