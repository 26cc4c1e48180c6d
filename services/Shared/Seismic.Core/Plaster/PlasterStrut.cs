using Seismic.Codes;
using Seismic.Core.Records;

namespace Seismic.Core.Plaster;

/// <summary>
/// The diagonal strut of a plastered specimen 1.3 m square, whose load over that of the bare one is the factor λ.
/// Numbers in brackets are the plaster guideline's equations. kN, m and kPa.
/// </summary>
/// <param name="Fm">The masonry's mean compressive strength.</param>
/// <param name="Thickness">The masonry's.</param>
internal sealed record PlasterStrut(PlasterCoat Coat, double Fm, double Thickness)
{
    /// <summary>(1).</summary>
    public static readonly double Width = 0.15 * 1.3 * Math.Sqrt(2);

    // The guideline gives no Es: 200 GPa reproduces its example.
    private const double SteelModulus = 200e6;

    // (9) with a creep coefficient of 2.
    private const double SecondOrderShare = 0.15;

    public static Warning Calibrated { get; } =
        Results.Warning(
            "plaster-calibrated",
            Words.Of(
                "plaster.guideline_gives_neither_anchors",
                "The guideline gives neither the anchors' modulus nor the spacing in λ, and misprints its (23). The reading used here reproduces its example; no source confirms it."
            )
        );

    /// <summary>Ep, (8).</summary>
    public double Modulus => 4234 * Math.Sqrt(Coat.Fc / Units.KpaPerMpa) * Units.KpaPerMpa;

    /// <summary>α, (11), kN/m.</summary>
    public double AnchorStiffness
    {
        get
        {
            const double Diameter = PlasterCoat.AnchorDiameterMm / Units.MmPerM,
                Arm = PlasterCoat.BendArm;
            double bearing = Math.Min(10 * Diameter, PlasterCoat.Embedment / 2),
                area = Bars.Area(PlasterCoat.AnchorDiameterMm),
                inertia = area * Diameter * Diameter / 16;
            double stretching = (PlasterCoat.Embedment + Coat.Protrusion + Math.PI * Arm / 4) / area;
            double bending =
                Arm * Arm * (bearing * (1 / 10.0 + 1 - 1 / 3.0) + Coat.Protrusion + Math.PI * Arm / 4) / inertia;
            return SteelModulus / (stretching + bending);
        }
    }

    /// <summary>γ, (13).</summary>
    public double SupportRatio => AnchorStiffness * Math.Pow(Coat.AnchorSpacing, 3) / (Modulus * Inertia);

    /// <summary>ccr, (12).</summary>
    public double CriticalRatio => 2 / (Math.PI * Math.PI) * Math.Sqrt(3 * SupportRatio);

    /// <summary>Pe, (15).</summary>
    public double EulerLoad =>
        Math.PI * Math.PI * SecondOrderShare * Modulus * Inertia / Math.Pow(Coat.AnchorSpacing, 2);

    /// <summary>U0, (21) and (22).</summary>
    public double Imperfection =>
        Math.Max(1 / (100 * Math.Sqrt(Coat.AnchorSpacing)), 1 / 200.0) * Coat.AnchorSpacing / 2;

    /// <summary>Umax, (23). The printed exponent takes a pure number from a length; it must be δ tp / tref − ω.</summary>
    public double Deflection =>
        (0.016377 - 0.0067 * Coat.Thickness) * Math.Pow(Coat.AnchorDensity, 0.13 * Coat.Thickness / 0.1 - 0.2773);

    /// <summary>i, (20).</summary>
    public double ImperfectionFactor => Math.Max(0, 1 - Imperfection / Deflection);

    /// <summary>Nm, (4).</summary>
    public double MasonryLoad => Fm * Width * Thickness;

    /// <summary>Np,c of one face, (5) to (7).</summary>
    public double CrushingLoad => 0.6 * (1 - Coat.Fc / Units.KpaPerMpa / 250) * Coat.Fc * Width * Coat.Thickness;

    /// <summary>Np,i of one face, (24).</summary>
    public double BucklingLoad => EulerLoad * CriticalRatio * ImperfectionFactor;

    /// <summary>λ, (25) and (26).</summary>
    public double Factor => 1 + 2 * Math.Min(CrushingLoad, BucklingLoad) / MasonryLoad;

    private double Inertia => Width * Math.Pow(Coat.Thickness, 3) / 12;
}
