namespace Seismic.Codes.Heritage2011;

/// <summary>The first-level model of a palace, from the shear strength of each storey: kN, m and kPa.</summary>
internal static class PalaceModel
{
    public static readonly Clause Source = HeritageDirective.Section("5.4.2");

    private const double MostIrregular = 1.25;
    private const double LeastHomogeneous = 0.8;

    /// <summary>e* = 0.75 + 0.25 N^−0.75.</summary>
    public static double ParticipatingMass(int storeys) => 0.75 + 0.25 * Math.Pow(storeys, -0.75);

    /// <summary>τd = τ0d √(1 + σ0 / (1.5 τ0d)), with σ0 positive in compression.</summary>
    public static double ShearStrength(double tau0d, double stress) => tau0d * Math.Sqrt(1 + stress / (1.5 * tau0d));

    /// <summary>μ = 1 − 0.2 √(n Σ Aj² / A² − 1), from the area of each pier.</summary>
    public static double Homogeneity(IReadOnlyCollection<double> areas)
    {
        double total = areas.Sum();
        double scatter = Math.Max(0, areas.Count * areas.Sum(area => area * area) / (total * total) - 1);
        return Math.Max(LeastHomogeneous, 1 - 0.2 * Math.Sqrt(scatter));
    }

    /// <summary>β = 1 + 2 e / d; its highest value when e / d is not known.</summary>
    public static double Irregularity(double? relativeEccentricity) =>
        relativeEccentricity is { } ratio ? Math.Min(MostIrregular, 1 + 2 * ratio) : MostIrregular;

    /// <summary>
    /// κ: a storey's shear over that at the base, under forces that grow with the number of the floor.
    /// </summary>
    public static double ShearShare(int storey, int storeys)
    {
        double SumFrom(int lowest) => Enumerable.Range(lowest, storeys - lowest + 1).Sum();
        return SumFrom(storey) / SumFrom(1);
    }

    /// <summary>F = μ ξ ζ A τd / (β κ): the base shear at which a storey fails.</summary>
    public static double BaseShear(
        double mu,
        double xi,
        double zeta,
        double area,
        double tauD,
        double beta,
        double kappa
    ) => mu * xi * zeta * area * tauD / (beta * kappa);

    /// <summary>Se,SLV = q F / (e* W), g.</summary>
    public static double SpectralCapacity(
        double behaviourFactor,
        double baseShear,
        double participatingMass,
        double weight
    ) => behaviourFactor * baseShear / (participatingMass * weight);
}
