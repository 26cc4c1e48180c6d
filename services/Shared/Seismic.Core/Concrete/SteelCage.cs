using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>A steel jacket of angles and strips (C8.7.4.2.2). Metres and kPa.</summary>
internal sealed record SteelCage(
    double StripWidth,
    double StripThickness,
    double Pitch,
    double AngleLeg,
    double AngleThickness,
    double Fyd
)
{
    public static double ReadFyd(Fields steel) =>
        steel.Number("fyk_mpa", new Bounds(200, 700)) * Units.KpaPerMpa / ConcreteMaterial.SteelworkFactor;

    public static SteelCage Read(Fields jacket)
    {
        double Size(string key, double least, double most) =>
            jacket.Number(key, new Bounds(least, most)) / Units.MmPerM;
        var cage = new SteelCage(
            Size("strip_width_mm", 15, 1000),
            Size("strip_thickness_mm", 0.5, 20),
            Size("strip_pitch_mm", 30, 1000),
            Size("angle_leg_mm", 30, 200),
            Size("angle_thickness_mm", 3, 20),
            ReadFyd(jacket)
        );
        if (cage.StripWidth > cage.Pitch)
        {
            jacket.Problem(
                "strip_pitch_mm",
                Words.Of(
                    "concrete.less_than_strips_width",
                    "is less than the strips' width; for a continuous plate make the two equal."
                )
            );
        }

        return cage;
    }

    /// <summary>[C8.7.4.5] with struts at 45°, kN.</summary>
    public double Shear(ConcreteSection section) =>
        0.5 * (2 * StripThickness * StripWidth / Pitch) * Fyd * section.ShearArm;

    /// <summary>0.5 αn αs ρs fy of [C8.7.4.6].</summary>
    public double Pressure(ConcreteSection section)
    {
        double b = section.Width;
        double h = section.Depth;
        double clear = Pitch - StripWidth;
        double corners = 2 * Math.Min(AngleLeg, 5 * AngleThickness);
        double inSection = Math.Max(0, 1 - (Math.Pow(b - corners, 2) + Math.Pow(h - corners, 2)) / (3 * b * h));
        double alongMember = Math.Max(0, 1 - clear / (2 * b)) * Math.Max(0, 1 - clear / (2 * h));
        return 0.5 * inSection * alongMember * (2 * StripThickness * StripWidth * (b + h) / (b * h * Pitch)) * Fyd;
    }

    /// <summary>[C8.7.4.6].</summary>
    public double ConfinedStrength(ConcreteSection section) =>
        section.Material.Ductile.Fc * (1 + 3.7 * Math.Pow(Pressure(section) / section.Material.Ductile.Fc, 0.86));

    /// <summary>[C8.7.4.8], in the lower of its two readings.</summary>
    public double UltimateStrain(ConcreteSection section) =>
        0.0035 + 0.5 * Pressure(section) / ConfinedStrength(section);
}
