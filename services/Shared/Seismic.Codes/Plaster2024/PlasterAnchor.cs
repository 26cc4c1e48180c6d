namespace Seismic.Codes.Plaster2024;

/// <summary>The guideline's one anchor, a bar bent into the plaster, and how it is set out. kN, m and kPa.</summary>
internal static class PlasterAnchor
{
    public static readonly Clause StiffnessSource = PlasterGuideline.Equation("11");

    public const double DiameterMm = 8;

    /// <summary>hef.</summary>
    public const double Embedment = 0.2;

    /// <summary>From an edge of the pier.</summary>
    public const double EdgeDistance = 0.15;

    /// <summary>Between the anchors of the two faces, both along the wall and up it.</summary>
    public const double FaceShift = 0.10;

    private const double Diameter = DiameterMm / Units.MmPerM;

    // R, to the outside of the bend, and the same to the bar's axis.
    private const double BendRadius = 0.024;
    private const double BendArm = BendRadius - Diameter / 2;

    // The guideline gives no Es: 200 GPa reproduces its example.
    private const double SteelModulus = 200e6;

    /// <summary>ΔL = tp / 2 − (R − d / 2): how far the straight part stands out; negative in thin plaster.</summary>
    public static double Protrusion(double coatThickness) => coatThickness / 2 - BendArm;

    /// <summary>L = hef + ΔL + R, from the tip to the outside of the bend.</summary>
    public static double Length(double coatThickness) => Embedment + Protrusion(coatThickness) + BendRadius;

    /// <summary>α, (11), kN/m: the bar stretches and bends.</summary>
    public static double Stiffness(double coatThickness)
    {
        double area = Bars.Area(DiameterMm);
        double inertia = area * Diameter * Diameter / 16;
        double protrusion = Protrusion(coatThickness);
        double bearingLength = Math.Min(10 * Diameter, Embedment / 2);
        double bend = Math.PI * BendArm / 4;
        double stretching = (Embedment + protrusion + bend) / area;
        double bending = BendArm * BendArm * (bearingLength * (1 / 10.0 + 1 - 1 / 3.0) + protrusion + bend) / inertia;
        return SteelModulus / (stretching + bending);
    }
}
