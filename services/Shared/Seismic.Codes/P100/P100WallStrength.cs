namespace Seismic.Codes.P100;

/// <summary>
/// The strengths of an unreinforced wall by P100-3/2019, Annex D: kN, m and kPa, with compression positive.
/// </summary>
internal static class P100WallStrength
{
    public static readonly Clause Source = RomanianCodes.Part3("D.3");

    private const double Friction = 0.4;

    /// <summary>
    /// Scap of level 1, from the area of the walls along the action and the mean stress on all of them.
    /// </summary>
    public static double ByMeanStress(double area, double stress, double tauK) =>
        area * tauK * Math.Sqrt(1 + 2 * stress / (3 * tauK));

    /// <summary>νd = N / (l t fd).</summary>
    public static double AxialRatio(double axialLoad, double area, double fd) => axialLoad / (area * fd);

    /// <summary>
    /// Vf1 = N (1 − 1.15 νd) / (cp λp). The thesis prints it with a further factor νd, which equilibrium rules out.
    /// </summary>
    public static double Rocking(double axialLoad, double length, double shearSpan, double axialRatio) =>
        Math.Max(0, axialLoad * length / (2 * shearSpan) * (1 - 1.15 * axialRatio));

    /// <summary>Vf21 = 1.33 (fvk0 lad / lc + 0.4 σd) t lc / (CF γM), under a moment in kNm.</summary>
    /// <param name="factors">CF γM.</param>
    public static double Sliding(
        double axialLoad,
        double moment,
        double length,
        double thickness,
        double fvk0,
        double factors
    )
    {
        // lc, and lad: the part of it that the moment does not crack when it turns round.
        double compressed = Math.Min(length, 1.5 * length - 3 * moment / axialLoad);
        double bonded = Math.Max(0, 2 * compressed - length);
        return compressed <= 0 ? 0 : 1.33 / factors * (fvk0 * bonded * thickness + Friction * axialLoad);
    }

    /// <summary>ftd = 0.04 fm / (CF γM), for Vf22.</summary>
    /// <param name="gain">What a retrofit multiplies it by.</param>
    /// <param name="factors">CF γM.</param>
    public static double TensileStrength(double fm, double gain, double factors) => gain * 0.04 * fm / factors;
}
