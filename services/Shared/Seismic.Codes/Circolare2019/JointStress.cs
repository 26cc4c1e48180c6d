using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>The principal stresses in a beam-column joint, and their limits. kPa.</summary>
/// <param name="Vertical">N / Aj, from the column above, positive in compression.</param>
/// <param name="Shear">Vj / Aj.</param>
/// <param name="Horizontal">The confinement that a plate gives at yield, as stirrups do in NTC [7.4.10].</param>
/// <param name="Fc">For brittle checks.</param>
internal readonly record struct JointStress(double Vertical, double Shear, double Horizontal, double Fc)
{
    public static readonly Clause TensionSource = Circolare.Equation("C8.7.2.11");
    public static readonly Clause CompressionSource = Circolare.Equation("C8.7.2.12");
    public static readonly Clause ConfinementSource = Ntc.Equation("7.4.10");

    /// <summary>
    /// σjt. With no confinement it is [C8.7.2.11]: |N / (2 Aj) − √((N / (2 Aj))² + (Vj / Aj)²)|.
    /// </summary>
    public double Tension
    {
        get
        {
            double mohrCentre = (Vertical + Horizontal) / 2;
            double mohrRadius = double.Hypot((Vertical - Horizontal) / 2, Shear);
            return Math.Max(0, mohrRadius - mohrCentre);
        }
    }

    /// <summary>
    /// [C8.7.2.12]: σjc = N / (2 Aj) + √((N / (2 Aj))² + (Vj / Aj)²). A plate does not help the strut.
    /// </summary>
    public double Compression => Vertical / 2 + double.Hypot(Vertical / 2, Shear);

    /// <summary>[C8.7.2.11]: 0.3 √fc, in MPa.</summary>
    public double TensionLimit => 0.3 * Math.Sqrt(Fc * Units.KpaPerMpa);

    /// <summary>[C8.7.2.12]: 0.5 fc.</summary>
    public double CompressionLimit => 0.5 * Fc;

    /// <summary>Ash fywd / (bj hjw) of NTC [7.4.10], for a plate over the joint's whole height: t fyd / bj.</summary>
    public static double Confinement(double plateThickness, double fyd, double jointWidth) =>
        plateThickness * fyd / jointWidth;
}
