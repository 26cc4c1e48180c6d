namespace Seismic.Codes.Ntc2018;

/// <summary>
/// The eccentricities across a masonry wall, and the axial strength that they leave (NTC 4.5.6.2). In kN, m and kPa.
/// <see cref="LateralLoad"/> gives Φ.
/// </summary>
internal static class WallCompression
{
    /// <summary>The least Φ of Tab. 4.5.III.</summary>
    public const double LeastReduction = 0.16;

    public static readonly Clause Source = Ntc.Section("4.5.6.2");
    public static readonly Clause StrengthSource = Ntc.Equation("4.5.4");
    public static readonly Clause EccentricitySource = Ntc.Equation("4.5.10");
    public static readonly Clause ReductionSource = Ntc.Table("4.5.III");

    /// <summary>[4.5.8]: ea = h / 200.</summary>
    public static double Accidental(double height) => height / 200;

    /// <summary>[4.5.10]: e1 = |es| + ea, at the ends.</summary>
    /// <param name="ofLoads">|es|.</param>
    public static double AtEnds(double ofLoads, double accidental) => ofLoads + accidental;

    /// <summary>
    /// [4.5.9] and [4.5.10]: e2 = e1 / 2 + Mv / N, where the moment of the lateral loads is greatest.
    /// </summary>
    /// <param name="axialLoad">Positive in compression.</param>
    public static double AtGreatestMoment(double atEnds, double moment, double axialLoad) =>
        atEnds / 2 + moment / axialLoad;

    /// <summary>[4.5.6]: m = 6 e / t.</summary>
    public static double EccentricityRatio(double eccentricity, double thickness) => 6 * eccentricity / thickness;

    /// <summary>[4.5.4], over the section: NRd = Φ fd A.</summary>
    public static double AxialStrength(double reduction, double strength, double area) => reduction * strength * area;
}
