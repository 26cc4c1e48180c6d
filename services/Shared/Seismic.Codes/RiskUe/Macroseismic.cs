namespace Seismic.Codes.RiskUe;

/// <summary>The vulnerability-index method of RISK-UE, work package 4, chapter 2.</summary>
internal static class Macroseismic
{
    /// <summary>
    /// The mean damage that stands for SLV: one building in six then has grade 3 or worse. This project's own choice.
    /// </summary>
    public const double LifeSafetyDamage = 1.5;

    public static readonly Clause Source = new("RISK-UE WP4, 2");

    private const int Grades = 5;
    private const double CmPerM = 100;

    // The constants of equation 2-4.
    private const double VulnerabilityFactor = 6.25;
    private const double IntensityOffset = 13.1;
    private const double Ductility = 2.3;

    private static readonly int[] BinomialCoefficients = [1, 5, 10, 10, 5, 1];

    /// <summary>μD = 2.5 (1 + tanh((I + 6.25 V − 13.1) / 2.3)), its equation 2-4, from 0 to 5.</summary>
    public static double MeanDamage(double intensity, double vulnerability) =>
        Grades / 2.0 * (1 + Math.Tanh((intensity + VulnerabilityFactor * vulnerability - IntensityOffset) / Ductility));

    /// <summary>
    /// The shares of grades 0 to 5. The binomial, unlike the beta distribution, holds up to total damage.
    /// </summary>
    public static IEnumerable<double> Distribution(double meanDamage)
    {
        double p = meanDamage / Grades;
        return BinomialCoefficients.Select(
            (ways, grade) => ways * Math.Pow(p, grade) * Math.Pow(1 - p, Grades - grade)
        );
    }

    /// <param name="pga">g, with the soil.</param>
    public static double Intensity(double pga, IntensityLaw law) =>
        law == IntensityLaw.FaenzaMichelini
            ? 1.68 + 2.58 * Math.Log10(pga * Units.Gravity * CmPerM)
            : 5 + Math.Log(pga / 0.04) / Math.Log(1.65);

    /// <summary>
    /// The PGA, g, at which the mean damage is that of SLV. Both laws are straight in the logarithm of the PGA.
    /// </summary>
    public static double Capacity(double vulnerability, IntensityLaw law)
    {
        double atHalfDamage = IntensityOffset - VulnerabilityFactor * vulnerability;
        double intensity = atHalfDamage + Ductility * Math.Atanh(2 * LifeSafetyDamage / Grades - 1);
        double atOneG = Intensity(1, law);
        double slope = Intensity(Math.E, law) - atOneG;
        return Math.Exp((intensity - atOneG) / slope);
    }
}
