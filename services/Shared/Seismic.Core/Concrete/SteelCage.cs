using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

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
    private SteelJacketing Strips => new(StripWidth, StripThickness, Pitch, Fyd);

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
                    "concrete.pitch_below_strip_width",
                    "is less than the strips' width; for a continuous plate make the two equal."
                )
            );
        }

        return cage;
    }

    /// <summary>What it adds to a section's strength, kN.</summary>
    public double Shear(ConcreteSection section) => Strips.Shear(section.ShearArm);

    /// <inheritdoc cref="SteelJacketing.Pressure"/>
    public double Pressure(ConcreteSection section) =>
        Strips.Pressure(section.Width, section.Depth, SteelJacketing.CornerRadius(AngleLeg, AngleThickness));

    public double ConfinedStrength(ConcreteSection section) =>
        SteelJacketing.ConfinedStrength(section.Material.Ductile.Fc, Pressure(section));

    public double UltimateStrain(ConcreteSection section) =>
        SteelJacketing.UltimateStrain(ConfinedStrength(section), Pressure(section));
}
