namespace Seismic.Codes.Ntc2018;

/// <summary>
/// The static shear strength of a concrete member whose stirrups are square to its axis, so that cot α = 0 and
/// sin α = 1. kN, m and kPa; compression is positive.
/// </summary>
internal static class ConcreteShear
{
    public static readonly Clause Source = Ntc.Section("4.1.2.3.5");
    public static readonly Clause WithoutStirrupsSource = Ntc.Equation("4.1.23");
    public static readonly Clause CrushingSource = Ntc.Equation("4.1.28");
    public static readonly Clause WithStirrupsSource = Ntc.Equation("4.1.29");

    /// <summary>cot θ of struts at 45°, the least that [4.1.25] allows.</summary>
    public const double SteepestStrut = 1;

    /// <summary>The greatest cot θ of [4.1.25].</summary>
    private const double FlattestStrut = 2.5;

    /// <summary>ν of [4.1.28].</summary>
    private const double CrackedWebFactor = 0.5;

    /// <summary>0.9 d of [4.1.27] and [4.1.28].</summary>
    public static double LeverArm(double effectiveDepth) => 0.9 * effectiveDepth;

    /// <summary>A wall's is 0.8 of its length (7.4.4.5.1).</summary>
    public static double WallLeverArm(double length) => 0.8 * length;

    /// <summary>
    /// The part of [4.1.23] that the axial force does not change, over bw d:
    /// max(0.18 k (100 ρl fck)^(1/3) / γc; vmin), in MPa.
    /// </summary>
    /// <param name="tensionSteel">Asl, m².</param>
    public static double ConcreteStress(double width, double effectiveDepth, double tensionSteel, double fck)
    {
        double fckMpa = fck / Units.KpaPerMpa;

        // k = 1 + (200 / d)^(1/2) ≤ 2, with d in mm.
        double sizeFactor = Math.Min(2, 1 + Math.Sqrt(0.2 / effectiveDepth));

        // ρl = Asl / (bw d) ≤ 0.02.
        double steelRatio = Math.Min(0.02, tensionSteel / (width * effectiveDepth));
        double stressMpa = 0.18 * sizeFactor * Math.Cbrt(100 * steelRatio * fckMpa) / ReinforcedConcrete.ConcreteFactor;

        // vmin = 0.035 k^(3/2) fck^(1/2).
        double leastMpa = 0.035 * Math.Pow(sizeFactor, 1.5) * Math.Sqrt(fckMpa);
        return Units.KpaPerMpa * Math.Max(stressMpa, leastMpa);
    }

    /// <summary>[4.1.23] over bw d: the <see cref="ConcreteStress"/> + 0.15 σcp, with σcp ≤ 0.2 fcd.</summary>
    /// <param name="axialStress">σcp = NEd / Ac.</param>
    public static double StressWithoutStirrups(double concreteStress, double axialStress, double fcd) =>
        concreteStress + 0.15 * Math.Min(axialStress, 0.2 * fcd);

    /// <summary>[4.1.27]: VRsd = 0.9 d (Asw / s) fyd cot θ.</summary>
    /// <param name="stirrups">(Asw / s) fyd, kN/m.</param>
    public static double StirrupShear(double leverArm, double stirrups, double cotTheta) =>
        leverArm * cotTheta * stirrups;

    /// <summary>[4.1.28]: VRcd = 0.9 d bw αc ν fcd cot θ / (1 + cot² θ).</summary>
    /// <param name="struts">bw αc ν fcd, kN/m.</param>
    public static double StrutShear(double leverArm, double struts, double cotTheta) =>
        leverArm * cotTheta * (struts / (1 + cotTheta * cotTheta));

    /// <summary>[4.1.29]: VRd = min(VRsd; VRcd), at the cot θ within [4.1.25] that brings the two closest.</summary>
    /// <param name="stirrups">(Asw / s) fyd, kN/m.</param>
    /// <param name="struts">bw αc ν fcd, kN/m.</param>
    public static double WithStirrups(double leverArm, double stirrups, double struts)
    {
        double balancedSquare = struts / stirrups - 1;
        double cotTheta = Math.Sqrt(
            Math.Clamp(balancedSquare, SteepestStrut * SteepestStrut, FlattestStrut * FlattestStrut)
        );
        return Math.Min(StirrupShear(leverArm, stirrups, cotTheta), StrutShear(leverArm, struts, cotTheta));
    }

    /// <summary>bw ν fcd of [4.1.28], kN/m.</summary>
    public static double WebStrength(double width, double fcd) => width * CrackedWebFactor * fcd;

    /// <summary>
    /// αc of [4.1.28]: 1 with no compression, 1 + σcp / fcd up to 0.25 fcd, 1.25 up to 0.5 fcd, and then
    /// 2.5 (1 − σcp / fcd). In each range the one that applies is the least of the three.
    /// </summary>
    /// <param name="stressRatio">σcp / fcd.</param>
    public static double CompressionFactor(double stressRatio)
    {
        double compression = Math.Clamp(stressRatio, 0, 1);
        double rising = 1 + compression;
        double falling = 2.5 * (1 - compression);
        return Math.Min(Math.Min(rising, 1.25), falling);
    }
}
