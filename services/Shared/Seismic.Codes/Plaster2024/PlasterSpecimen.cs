using Seismic.Codes.Circolare2019;

namespace Seismic.Codes.Plaster2024;

/// <summary>
/// The diagonal strut of a plastered specimen 1.3 m square, whose load over that of the bare one is the factor λ.
/// Numbers in brackets are the guideline's equations. kN, m and kPa.
/// </summary>
/// <param name="Fm">The masonry's mean compressive strength.</param>
/// <param name="MasonryThickness">tm.</param>
/// <param name="Fc">The plaster's strength.</param>
/// <param name="CoatThickness">tp, of one face.</param>
/// <param name="AnchorDensity">n, on each face, per m².</param>
/// <param name="AnchorSpacing">l.</param>
internal readonly record struct PlasterSpecimen(
    double Fm,
    double MasonryThickness,
    double Fc,
    double CoatThickness,
    double AnchorDensity,
    double AnchorSpacing
)
{
    public static readonly Clause WidthSource = PlasterGuideline.Equation("1");
    public static readonly Clause MasonryLoadSource = PlasterGuideline.Equation("4");
    public static readonly Clause CrushingLoadSource = PlasterGuideline.Equation("5");
    public static readonly Clause ModulusSource = PlasterGuideline.Equation("8");
    public static readonly Clause CriticalRatioSource = PlasterGuideline.Equation("12");
    public static readonly Clause SupportRatioSource = PlasterGuideline.Equation("13");
    public static readonly Clause EulerLoadSource = PlasterGuideline.Equation("15");
    public static readonly Clause ImperfectionFactorSource = PlasterGuideline.Equation("20");
    public static readonly Clause ImperfectionSource = PlasterGuideline.Equation("21");
    public static readonly Clause DeflectionSource = PlasterGuideline.Equation("23");
    public static readonly Clause BucklingLoadSource = PlasterGuideline.Equation("24");
    public static readonly Clause CoatLoadSource = PlasterGuideline.Equation("25");
    public static readonly Clause FactorSource = PlasterGuideline.Equation("26");
    public static readonly Clause RaisedCompressionSource = PlasterGuideline.Equation("27");
    public static readonly Clause RaisedTau0Source = PlasterGuideline.Equation("28");
    public static readonly Clause RaisedFv0Source = PlasterGuideline.Equation("29");

    /// <summary>(1): w = 0.15 Ld, where Ld is the specimen's diagonal.</summary>
    public static readonly double Width = 0.15 * Side * Math.Sqrt(2);

    private const double Side = 1.3;

    // (9) with a creep coefficient of 2.
    private const double SecondOrderShare = 0.15;

    // tref of (23).
    private const double ReferenceThickness = 0.1;

    /// <summary>(4): Nm = f w tm.</summary>
    public double MasonryLoad => Fm * Width * MasonryThickness;

    /// <summary>(5) to (7), of one face: Np,c = 0.6 (1 − fc / 250) fc w tp.</summary>
    public double CrushingLoad => 0.6 * (1 - FcMpa / 250) * Fc * Width * CoatThickness;

    /// <summary>(8): Ep = 4234 √fc, in MPa.</summary>
    public double Modulus => 4234 * Math.Sqrt(FcMpa) * Units.KpaPerMpa;

    /// <summary>(11): α, kN/m.</summary>
    public double AnchorStiffness => PlasterAnchor.Stiffness(CoatThickness);

    /// <summary>(12): ccr = 2 √(3 γ) / π².</summary>
    public double CriticalRatio => 2 / (Math.PI * Math.PI) * Math.Sqrt(3 * SupportRatio);

    /// <summary>(13): γ = α l³ / (Ep Ip).</summary>
    public double SupportRatio => AnchorStiffness * Math.Pow(AnchorSpacing, 3) / (Modulus * Inertia);

    /// <summary>(15): Pe = π² 0.15 Ep Ip / l².</summary>
    public double EulerLoad => Math.PI * Math.PI * SecondOrderShare * Modulus * Inertia / Math.Pow(AnchorSpacing, 2);

    /// <summary>(20): i = 1 − U0 / Umax.</summary>
    public double ImperfectionFactor => Math.Max(0, 1 - Imperfection / Deflection);

    /// <summary>(21) and (22): U0 = ν l / 2, with ν = 1 / (100 √l) and at least 1 / 200.</summary>
    public double Imperfection
    {
        get
        {
            double inclination = Math.Max(1 / (100 * Math.Sqrt(AnchorSpacing)), 1 / 200.0);
            return inclination * AnchorSpacing / 2;
        }
    }

    /// <summary>
    /// (23): Umax = (ε tp + μ) n^(δ tp / tref − ω). The printed exponent takes a pure number from a length, so it is
    /// read as here.
    /// </summary>
    public double Deflection
    {
        get
        {
            double scale = 0.016377 - 0.0067 * CoatThickness;
            double exponent = 0.13 * CoatThickness / ReferenceThickness - 0.2773;
            return scale * Math.Pow(AnchorDensity, exponent);
        }
    }

    /// <summary>(24), of one face: Np,i = Pe ccr i.</summary>
    public double BucklingLoad => EulerLoad * CriticalRatio * ImperfectionFactor;

    /// <summary>(25) and (26): λ = 1 + 2 min(Np,c; Np,i) / Nm.</summary>
    public double Factor => 1 + 2 * Math.Min(CrushingLoad, BucklingLoad) / MasonryLoad;

    private double FcMpa => Fc / Units.KpaPerMpa;

    // Ip.
    private double Inertia => Width * Math.Pow(CoatThickness, 3) / 12;

    /// <summary>(27) to (29): fd, τ0d and fv0d, each times λ.</summary>
    public static MasonryStrength Raise(MasonryStrength design, double factor) =>
        design with
        {
            Compression = factor * design.Compression,
            Tau0 = factor * design.Tau0,
            Fv0 = factor * design.Fv0,
        };
}
