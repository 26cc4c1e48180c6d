using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>The shear strengths of a primary member, kN. Axial forces in kN, positive in compression.</summary>
/// <param name="ductilityCap">The most plastic ductility that lowers the cyclic strength.</param>
internal sealed class ShearCapacity(ConcreteSection section, double ductilityCap)
{
    private const double ElementFactor = 1.15,
        FlattestStrut = 2.5;

    private readonly Strengths _design = section.Material.Brittle;
    private readonly double _unreinforced = UnreinforcedStress(section);
    private readonly double _steelRatio = section.Steel / (section.Width * section.EffectiveDepth);

    /// <summary>What a steel jacket or a fibre wrap adds, with struts at 45°.</summary>
    public double Added { get; } = (section.Cage?.Shear(section) ?? 0) + (section.Fibres?.Shear(section) ?? 0);

    private double Web => section.Width * section.EffectiveDepth;

    // A wall's lever arm is 0.8 of its length (NTC 7.4.4.5.1).
    private double LongestArm => section.IsWall ? 0.8 * section.Depth : section.Depth;

    private double TrussArm => section.JacketFactor * Math.Min(section.ShearArm, LongestArm);

    public static double ReadCap(Fields options) =>
        options.Option("cyclic_shear_cap", CyclicShearCap.Eurocode) == CyclicShearCap.Eurocode ? 5 : 0.5;

    /// <summary>NTC [4.1.27] to [4.1.29] at the best cot θ from 1 to 2.5.</summary>
    /// <param name="stirrups">Their yield force per metre of member, kN/m.</param>
    /// <param name="struts">The web's width times its reduced strength, kN/m.</param>
    public static double Truss(double leverArm, double stirrups, double struts)
    {
        double cotangent = Math.Sqrt(Math.Clamp(struts / stirrups - 1, 1, FlattestStrut * FlattestStrut));
        return leverArm * cotangent * Math.Min(stirrups, struts / (1 + cotangent * cotangent));
    }

    /// <summary>NTC [4.1.23]; nothing in tension.</summary>
    public double WithoutStirrups(double axial) =>
        axial < 0
            ? 0
            : section.JacketFactor * (_unreinforced + 0.15 * Math.Min(axial / section.Area, 0.2 * _design.Fc)) * Web;

    public double WithStirrups(double axial)
    {
        double arm = TrussArm;
        double stirrups = section.Stirrups * _design.Fy;
        return Math.Max(Truss(arm, stirrups, Struts(axial)), Math.Min(arm * stirrups + Added, Crushing(axial)));
    }

    public double Static(double axial) => Math.Max(WithoutStirrups(axial), WithStirrups(axial));

    /// <summary>NTC [4.1.28] at 45°.</summary>
    public double Crushing(double axial) => TrussArm * Struts(axial) / 2;

    /// <summary>[C8.7.2.8].</summary>
    /// <param name="ductility">The chord rotation over that at yield.</param>
    public double Cyclic(double axial, double shearSpan, double ductility)
    {
        double load = Math.Max(0, axial);
        double squash = Web * _design.Fc;
        double arch =
            section.Depth
            * (1 - Math.Min(1, 0.25 + 0.85 * load / squash))
            / (2 * shearSpan)
            * Math.Min(load, 0.55 * squash);
        double concrete =
            0.16
            * Math.Max(0.5, 100 * _steelRatio)
            * (1 - 0.16 * Math.Min(5, shearSpan / section.Depth))
            * Math.Sqrt(_design.FcMpa)
            * Units.KpaPerMpa
            * Web;
        double left = 1 - 0.05 * Math.Clamp(ductility - 1, 0, ductilityCap);
        return Math.Min(
            Crushing(axial),
            section.JacketFactor
                * (arch + left * (concrete + section.Stirrups * Math.Min(section.LeverArm, LongestArm) * _design.Fy))
                / ElementFactor
                + Added
        );
    }

    /// <summary>C8.7.2.3.5: the static strength counts up to a ductility of 2, and gives way to the cyclic one by 3.</summary>
    public double Seismic(double axial, double shearSpan, double ductility)
    {
        double cyclic = Cyclic(axial, shearSpan, ductility);
        return double.Lerp(
            Math.Max(cyclic, ductility < 1 ? Static(axial) : WithStirrups(axial)),
            cyclic,
            Math.Clamp(ductility - 2, 0, 1)
        );
    }

    private static double UnreinforcedStress(ConcreteSection section)
    {
        double size = Math.Min(2, 1 + Math.Sqrt(0.2 / section.EffectiveDepth)),
            fc = section.Material.Ductile.FcMpa;
        double ratio = Math.Min(0.02, section.BottomSteel / (section.Width * section.EffectiveDepth));
        return Units.KpaPerMpa
            * Math.Max(
                0.18 * size * Math.Cbrt(100 * ratio * fc) / ConcreteMaterial.ConcreteFactor,
                0.035 * Math.Pow(size, 1.5) * Math.Sqrt(fc)
            );
    }

    private double Struts(double axial)
    {
        double load = Math.Clamp(axial / (section.Area * _design.Fc), 0, 1);
        return section.Width * 0.5 * _design.Fc * Math.Min(Math.Min(1 + load, 1.25), 2.5 * (1 - load));
    }
}
