using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>A rectangular member in a steel jacket of angles and strips (C8.7.4.2.2). kN, m and kPa.</summary>
/// <param name="StripWidth">b of [C8.7.4.5], and hs of [C8.7.4.7b].</param>
/// <param name="StripThickness">tj.</param>
/// <param name="Pitch">s.</param>
/// <param name="Fy">The design strength of the strips.</param>
internal readonly record struct SteelJacketing(double StripWidth, double StripThickness, double Pitch, double Fy)
{
    public static readonly Clause ShearSource = Circolare.Equation("C8.7.4.5");
    public static readonly Clause StrengthSource = Circolare.Equation("C8.7.4.6");
    public static readonly Clause StrainSource = Circolare.Equation("C8.7.4.8");

    /// <summary>R of [C8.7.4.7a], where the corners have angles.</summary>
    public static double CornerRadius(double angleLeg, double angleThickness) => Math.Min(angleLeg, 5 * angleThickness);

    /// <summary>[C8.7.4.6]: fcc = fc [1 + 3.7 (0.5 αn αs ρs fy / fc)^0.86].</summary>
    /// <param name="pressure">0.5 αn αs ρs fy.</param>
    public static double ConfinedStrength(double fc, double pressure) => fc * (1 + 3.7 * Math.Pow(pressure / fc, 0.86));

    /// <summary>
    /// [C8.7.4.8], in the lower of its two readings: εcu = 0.0035 + 0.5 (0.5 αn αs ρs fy) / fcc.
    /// </summary>
    /// <param name="pressure">0.5 αn αs ρs fy.</param>
    public static double UltimateStrain(double confinedStrength, double pressure) =>
        ParabolaRectangle.UltimateStrain + 0.5 * pressure / confinedStrength;

    /// <summary>[C8.7.4.5]: Vj = 0.5 (2 tj / s) b fyw 0.9 d cot θ, with struts at 45°.</summary>
    /// <param name="leverArm">0.9 d.</param>
    public double Shear(double leverArm)
    {
        double stripsPerMetre = 2 * StripThickness * StripWidth / Pitch;
        return 0.5 * stripsPerMetre * Fy * leverArm;
    }

    /// <summary>0.5 αn αs ρs fy of [C8.7.4.6], on a section b by h. No factor is let fall below zero.</summary>
    public double Pressure(double width, double depth, double cornerRadius)
    {
        // [C8.7.4.7a]: αn = 1 − ((b − 2R)² + (h − 2R)²) / (3 b h).
        double squaredSides = Math.Pow(width - 2 * cornerRadius, 2) + Math.Pow(depth - 2 * cornerRadius, 2);
        double inSection = Math.Max(0, 1 - squaredSides / (3 * width * depth));

        // [C8.7.4.7b]: αs = (1 − (s − hs) / (2 b)) (1 − (s − hs) / (2 h)).
        double gap = Pitch - StripWidth;
        double alongMember = Math.Max(0, 1 - gap / (2 * width)) * Math.Max(0, 1 - gap / (2 * depth));

        // ρs = 2 As (b + h) / (b h s).
        double steelRatio = 2 * StripThickness * StripWidth * (width + depth) / (width * depth * Pitch);
        return 0.5 * inSection * alongMember * steelRatio * Fy;
    }
}
