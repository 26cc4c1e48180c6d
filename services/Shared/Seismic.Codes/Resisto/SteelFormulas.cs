namespace Seismic.Codes.Resisto;

/// <summary>The equations of the Resisto guideline's Appendix A: mm, mm² and MPa in, kN and kNm out.</summary>
internal static class SteelFormulas
{
    public static readonly Clause Source = ResistoGuideline.Section("A");

    private const double GammaM0 = 1.05;
    private const double GammaM2 = 1.25;
    private const double NewtonsPerKn = 1000;

    /// <summary>(A.1).</summary>
    public static double BoltTension(int bolts, double boltStrength, double threadArea) =>
        bolts * 0.9 * boltStrength * threadArea / GammaM2 / NewtonsPerKn;

    /// <summary>(A.2).</summary>
    public static double Punching(int bolts, double meanDiameter, double thickness, double ultimateStrength) =>
        bolts * 0.6 * Math.PI * meanDiameter * thickness * ultimateStrength / GammaM2 / NewtonsPerKn;

    /// <summary>(A.3).</summary>
    public static double GrossTension(double area, double yieldStrength) =>
        area * yieldStrength / GammaM0 / NewtonsPerKn;

    /// <summary>(A.4).</summary>
    public static double NetTension(
        double area,
        int holes,
        double holeDiameter,
        double thickness,
        double ultimateStrength,
        double beta = 1
    ) => beta * ultimateStrength * (area - holes * holeDiameter * thickness) / GammaM2 / NewtonsPerKn;

    /// <summary>β of (A.5).</summary>
    /// <param name="boltShare">The share of the joint's bolts that lie in the section.</param>
    /// <param name="width">u, the lesser of 2 e2 and p2.</param>
    public static double NetSectionFactor(double boltShare, double holeDiameter, double width) =>
        Math.Min(1, 1 + 3 * boltShare * (holeDiameter / width - 0.3));

    /// <summary>(A.6).</summary>
    public static double BoltShear(int bolts, double boltStrength, double threadArea) =>
        bolts * 0.6 * boltStrength * threadArea / GammaM2 / NewtonsPerKn;

    /// <summary>(A.7) to (A.9).</summary>
    public static double Bearing(
        int bolts,
        double endDistance,
        double diameter,
        double thickness,
        double ultimateStrength
    )
    {
        double edgeFactor = Math.Min(endDistance / (3 * diameter), 1);
        double thinSheetFactor = Math.Min((0.8 * thickness + 1.5) / 2.5, 1);
        return bolts
            * 2.5
            * edgeFactor
            * thinSheetFactor
            * ultimateStrength
            * diameter
            * thickness
            / GammaM2
            / NewtonsPerKn;
    }

    /// <summary>(A.10): what divides a test result when the anchor's bar breaks.</summary>
    public static double AnchorSteelFactor(double yieldStrength, double ultimateStrength) =>
        Math.Max(1.4, 1.2 * ultimateStrength / yieldStrength);

    /// <summary>(A.12), with the section modulus in mm³.</summary>
    public static double ElasticMoment(double modulus, double yieldStrength) =>
        modulus * yieldStrength / GammaM0 / NewtonsPerKn / Units.MmPerM;

    /// <summary>(A.13), with the strengths of one bolt in kN.</summary>
    public static double JointMoment(double boltSpacing, double boltTension, double punching) =>
        boltSpacing / Units.MmPerM * Math.Min(boltTension, punching);
}
