namespace Seismic.Codes.Circolare2019;

/// <summary>
/// The shear strength of a primary concrete member under cyclic load. kN, m and kPa; compression is positive.
/// <code>
/// [C8.7.2.8]  VR = (1 / γel) [(h − x) / (2 Lv) min(N; 0.55 Ac fc) + (1 − 0.05 min(cap; μΔ,pl))
///                  [0.16 max(0.5; 100 ρtot) (1 − 0.16 min(5; Lv / h)) √fc Ac + Vw]]
/// </code>
/// </summary>
/// <param name="Depth">h.</param>
/// <param name="Area">Ac = bw d.</param>
/// <param name="Fc">For brittle checks.</param>
/// <param name="SteelRatio">ρtot, of all the longitudinal bars.</param>
/// <param name="Stirrups">Vw.</param>
/// <param name="DuctilityCap">The most μΔ,pl that lowers the strength.</param>
/// <param name="JacketFactor">That of [C8.7.4.1] for a member in a concrete jacket; otherwise 1.</param>
internal readonly record struct CyclicShear(
    double Depth,
    double Area,
    double Fc,
    double SteelRatio,
    double Stirrups,
    double DuctilityCap,
    double JacketFactor
)
{
    public static readonly Clause Source = Circolare.Equation("C8.7.2.8");
    public static readonly Clause SeismicSource = Circolare.Section("C8.7.2.3.5");

    /// <summary>γel of a primary member.</summary>
    private const double ElementFactor = 1.15;

    /// <summary>The Circular prints min(0.5; μΔ,pl) where EN 1998-3, whose formula it is, has min(5; μΔ,pl).</summary>
    public static double CapOf(CyclicShearCap reading) =>
        reading switch
        {
            CyclicShearCap.Eurocode => 5,
            CyclicShearCap.Circular => 0.5,
            _ => throw new ArgumentOutOfRangeException(nameof(reading), reading, "No such reading."),
        };

    /// <summary>[C8.7.2.9]: Vw = ρsx bw z fy.</summary>
    /// <param name="stirrupArea">ρsx bw, m²/m.</param>
    public static double StirrupTerm(double stirrupArea, double leverArm, double fy) => stirrupArea * leverArm * fy;

    /// <summary>
    /// C8.7.2.3.5. Up to a ductility of 2 the strength is the greater of the cyclic one and the static one with
    /// stirrups; below 1, of that without stirrups too. From 3 it is the cyclic one, and between it is interpolated.
    /// </summary>
    /// <param name="ductility">μΔ: the chord rotation over that at yield.</param>
    public static double Seismic(double cyclic, double withoutStirrups, double withStirrups, double ductility)
    {
        double staticStrength = ductility < 1 ? Math.Max(withoutStirrups, withStirrups) : withStirrups;
        double atLowDuctility = Math.Max(cyclic, staticStrength);
        return double.Lerp(atLowDuctility, cyclic, Math.Clamp(ductility - 2, 0, 1));
    }

    /// <summary>VR.</summary>
    /// <param name="axial">N. Tension counts as zero.</param>
    /// <param name="shearSpan">Lv.</param>
    /// <param name="ductility">μΔ: the chord rotation over that at yield.</param>
    public double Strength(double axial, double shearSpan, double ductility)
    {
        double plasticDuctility = Math.Clamp(ductility - 1, 0, DuctilityCap);
        double degradation = 1 - 0.05 * plasticDuctility;
        double sum = AxialTerm(Math.Max(0, axial), shearSpan) + degradation * (ConcreteTerm(shearSpan) + Stirrups);
        return JacketFactor * sum / ElementFactor;
    }

    // (h − x) / (2 Lv) min(N; 0.55 Ac fc), with x / h = 0.25 + 0.85 N / (Ac fc) ≤ 1.
    private double AxialTerm(double compression, double shearSpan)
    {
        double crushingLoad = Area * Fc;
        double compressedShare = Math.Min(1, 0.25 + 0.85 * compression / crushingLoad);
        double strutSlope = Depth * (1 - compressedShare) / (2 * shearSpan);
        return strutSlope * Math.Min(compression, 0.55 * crushingLoad);
    }

    // 0.16 max(0.5; 100 ρtot) (1 − 0.16 min(5; Lv / h)) √fc Ac, in MN and MPa.
    private double ConcreteTerm(double shearSpan)
    {
        double reinforcement = Math.Max(0.5, 100 * SteelRatio);
        double slenderness = 1 - 0.16 * Math.Min(5, shearSpan / Depth);
        double stressMpa = 0.16 * reinforcement * slenderness * Math.Sqrt(Fc / Units.KpaPerMpa);
        return stressMpa * Units.KpaPerMpa * Area;
    }
}
