using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>The shear strengths of a primary member, kN. Axial forces in kN, positive in compression.</summary>
internal sealed class ShearCapacity
{
    private readonly ConcreteSection _section;
    private readonly Strengths _design;

    // bw d.
    private readonly double _webArea;
    private readonly double _concreteStress;

    // The lever arm of the truss, which carries a concrete jacket's reduction.
    private readonly double _trussArm;
    private readonly CyclicShear _cyclic;

    /// <param name="ductilityCap">The most plastic ductility that lowers the cyclic strength.</param>
    public ShearCapacity(ConcreteSection section, double ductilityCap)
    {
        _section = section;
        _design = section.Material.Brittle;
        _webArea = section.Width * section.EffectiveDepth;
        _concreteStress = ConcreteShear.ConcreteStress(
            section.Width,
            section.EffectiveDepth,
            section.BottomSteel,
            fck: section.Material.Ductile.Fc
        );

        double longestArm = section.IsWall ? ConcreteShear.WallLeverArm(section.Depth) : section.Depth;
        _trussArm = section.JacketFactor * Math.Min(section.ShearArm, longestArm);
        _cyclic = new CyclicShear(
            section.Depth,
            _webArea,
            _design.Fc,
            SteelRatio: section.Steel / _webArea,
            Stirrups: CyclicShear.StirrupTerm(section.Stirrups, Math.Min(section.LeverArm, longestArm), _design.Fy),
            ductilityCap,
            section.JacketFactor
        );
        Added = (section.Cage?.Shear(section) ?? 0) + (section.Fibres?.Shear(section) ?? 0);
    }

    /// <summary>What a steel jacket or a fibre wrap adds, with struts at 45°.</summary>
    public double Added { get; }

    public static double ReadCap(Fields options) =>
        CyclicShear.CapOf(options.Option("cyclic_shear_cap", CyclicShearCap.Eurocode));

    /// <summary>NTC [4.1.23]; nothing in tension.</summary>
    public double WithoutStirrups(double axial)
    {
        if (axial < 0)
        {
            return 0;
        }

        double stress = ConcreteShear.StressWithoutStirrups(_concreteStress, axial / _section.Area, _design.Fc);
        return _section.JacketFactor * stress * _webArea;
    }

    /// <summary>NTC [4.1.29]: the stirrups alone at the best angle, or together with a retrofit at 45°.</summary>
    public double WithStirrups(double axial)
    {
        double stirrups = _section.Stirrups * _design.Fy;
        double alone = ConcreteShear.WithStirrups(_trussArm, stirrups, Struts(axial));
        double withRetrofit = ConcreteShear.StirrupShear(_trussArm, stirrups, ConcreteShear.SteepestStrut) + Added;
        return Math.Max(alone, Math.Min(withRetrofit, Crushing(axial)));
    }

    public double Static(double axial) => Math.Max(WithoutStirrups(axial), WithStirrups(axial));

    /// <summary>NTC [4.1.28] at 45°.</summary>
    public double Crushing(double axial) =>
        ConcreteShear.StrutShear(_trussArm, Struts(axial), ConcreteShear.SteepestStrut);

    /// <summary>[C8.7.2.8] with what a retrofit adds, up to the crushing of the web.</summary>
    /// <param name="ductility">The chord rotation over that at yield.</param>
    public double Cyclic(double axial, double shearSpan, double ductility) =>
        Math.Min(Crushing(axial), _cyclic.Strength(axial, shearSpan, ductility) + Added);

    /// <inheritdoc cref="CyclicShear.Seismic"/>
    public double Seismic(double axial, double shearSpan, double ductility) =>
        CyclicShear.Seismic(
            Cyclic(axial, shearSpan, ductility),
            WithoutStirrups(axial),
            WithStirrups(axial),
            ductility
        );

    // bw αc ν fcd.
    private double Struts(double axial)
    {
        double stressRatio = axial / (_section.Area * _design.Fc);
        return ConcreteShear.WebStrength(_section.Width, _design.Fc) * ConcreteShear.CompressionFactor(stressRatio);
    }
}
