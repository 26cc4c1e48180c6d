using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Members;

/// <summary>A reinforced-concrete beam of any width: m, m² and mean strengths in kPa.</summary>
/// <param name="StirrupsPerMetre">Area of both legs per metre of beam, m²/m.</param>
internal sealed record ConcreteBeam(
    double Depth,
    double TopSteel,
    double BottomSteel,
    double StirrupsPerMetre,
    double Fc,
    double Fy
)
{
    /// <summary>kN/m³, NTC Table 3.1.I.</summary>
    public const double UnitWeight = ReinforcedConcrete.UnitWeight;

    /// <summary>With Poisson's ratio 0.2.</summary>
    public const double ElasticOverShearModulus = ReinforcedConcrete.ElasticOverShearModulus;

    private const double Cover = 0.035;

    /// <summary>NTC [11.2.5], kPa.</summary>
    public double ElasticModulus => ReinforcedConcrete.Modulus(Fc);

    /// <summary>kPa.</summary>
    public double ShearModulus => ElasticModulus / ElasticOverShearModulus;

    private double EffectiveDepth => Depth - Cover;

    public static ConcreteBeam? Read(Fields beam)
    {
        double bar = Bars.Area(beam.Number("bar_diameter_mm", new Bounds(6, 40)));
        var section = new ConcreteBeam(
            beam.Number("depth_m", new Bounds(0.1, 2)),
            beam.Number("bars_top", new Bounds(1, 30)) * bar,
            beam.Number("bars_bottom", new Bounds(1, 30)) * bar,
            2
                * Bars.Area(beam.Number("stirrup_diameter_mm", new Bounds(4, 20)))
                / beam.Number("stirrup_spacing_m", new Bounds(0.03, 1)),
            beam.Number("fc_mpa", ConcreteMaterial.FcBounds) * Units.KpaPerMpa,
            beam.Number("fy_mpa", ConcreteMaterial.FyBounds) * Units.KpaPerMpa
        );
        return double.IsNaN(
            section.Depth + section.TopSteel + section.BottomSteel + section.StirrupsPerMetre + section.Fc + section.Fy
        )
            ? null
            : section;
    }

    /// <summary>All bars at yield, kN.</summary>
    public double Tension(double confidenceFactor) => (TopSteel + BottomSteel) * Fy / confidenceFactor;

    /// <summary>The weaker of sagging and hogging, by a stress block and without the compressed bars, kNm.</summary>
    public double Moment(double width, double confidenceFactor)
    {
        const double DeepestBlock = 0.5;
        double concrete = Fc / confidenceFactor * width;
        double force = Math.Min(
            Math.Min(TopSteel, BottomSteel) * Fy / confidenceFactor,
            concrete * DeepestBlock * EffectiveDepth
        );
        return force * (EffectiveDepth - force / concrete / 2);
    }

    /// <summary>Bending in plan: half of the bars at each side face, as a couple, kNm.</summary>
    public double PlanMoment(double width, double confidenceFactor) =>
        Tension(confidenceFactor) / 2 * Math.Max(0, width - 2 * Cover);

    /// <summary>Shear in plan, which the stirrups' level legs take, kN.</summary>
    public double PlanShear(double width, double confidenceFactor) =>
        (this with { Depth = width }).Shear(Depth, confidenceFactor);

    /// <summary>
    /// NTC [4.1.27] to [4.1.29] with cot θ between 1 and 2.5, kN.
    /// Shear is brittle, so the partial factors apply as well as the confidence factor (C8.7.2.3).
    /// </summary>
    public double Shear(double width, double confidenceFactor)
    {
        double stirrups = StirrupsPerMetre * Fy / (confidenceFactor * ConcreteMaterial.BarFactor);
        double struts = ConcreteShear.WebStrength(width, Fc) / (confidenceFactor * ConcreteMaterial.ConcreteFactor);
        return ConcreteShear.WithStirrups(ConcreteShear.LeverArm(EffectiveDepth), stirrups, struts);
    }
}
