namespace Seismic.Codes.Ntc2018;

/// <summary>The properties of concrete and its bars. Stresses in kPa.</summary>
internal static class ReinforcedConcrete
{
    public static readonly Clause CylinderStrengthSource = Ntc.Equation("11.2.1");
    public static readonly Clause ModulusSource = Ntc.Equation("11.2.5");

    /// <summary>γc (4.1.2.1.1.1).</summary>
    public const double ConcreteFactor = 1.5;

    /// <summary>γs (4.1.2.1.1.3).</summary>
    public const double BarFactor = 1.15;

    /// <summary>[11.2.1]: fc = 0.83 Rc.</summary>
    public const double CylinderOverCube = 0.83;

    /// <summary>kN/m³, Table 3.1.I.</summary>
    public const double UnitWeight = 25;

    /// <summary>E / G = 2 (1 + ν), with the Poisson's ratio 0.2 of uncracked concrete (11.2.10.4).</summary>
    public const double ElasticOverShearModulus = 2.4;

    /// <summary>[11.2.5]: Ecm = 22000 (fcm / 10)^0.3, in MPa.</summary>
    public static double Modulus(double fcm) => 22_000 * Math.Pow(fcm / Units.KpaPerMpa / 10, 0.3) * Units.KpaPerMpa;

    /// <summary>
    /// [11.2.3a]: fctm = 0.30 fck^(2/3), in MPa. fck = fcm − 8 by [11.2.2], and is taken as at least 1.
    /// </summary>
    public static double MeanTension(double fcm)
    {
        double fckMpa = Math.Max(1, fcm / Units.KpaPerMpa - 8);
        return 0.3 * Math.Pow(fckMpa, 2.0 / 3) * Units.KpaPerMpa;
    }
}
