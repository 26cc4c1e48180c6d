using Seismic.Codes;
using Seismic.Codes.CnrDt200;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Concrete;

/// <summary>
/// Fibre sheets laid wet on a beam, over the whole width of each face (CNR-DT 200 R1/2013). Metres and kPa.
/// </summary>
/// <param name="DesignStrain">At which a sheet breaks, with its partial factors.</param>
/// <param name="IsAnchored">Whether the soffit and top plies can pull at the faces of the supports.</param>
/// <param name="DebondingFactor">γf,d.</param>
internal sealed record FibreSheets(
    double PlyThickness,
    double Modulus,
    double DesignStrain,
    int ShearPlies,
    int SoffitPlies,
    int TopPlies,
    bool IsAnchored,
    double DebondingFactor
)
{
    private static readonly Warning Unconfirmed = Results.Warning(
        "debonding-unconfirmed",
        Words.Of(
            "concrete.debonding_unconfirmed",
            "The debonding of fibre sheets follows CNR-DT 200, whose text was not available: no source "
                + "confirms it. The anchorage of the sheets' ends is not verified."
        )
    );

    public static FibreSheets Read(Fields wrap)
    {
        int Plies(string key) => wrap.Count(key, 0, 5) ?? 0;
        if (!wrap.Has("shear_plies") && !wrap.Has("soffit_plies") && !wrap.Has("top_plies"))
        {
            wrap.Problem(
                "shear_plies",
                Words.Of("concrete.plies_required", "is required, or soffit_plies or top_plies.")
            );
        }

        if (wrap.Has("top_plies") && !wrap.Has("anchored_at_supports"))
        {
            wrap.Problem(
                "top_plies",
                Words.Of(
                    "concrete.top_plies_need_anchorage",
                    "work at the supports, and only if they are anchored there: write `anchored_at_supports: "
                        + "true` if they are."
                )
            );
        }

        wrap.Findings.Warn(Unconfirmed);
        return new FibreSheets(
            wrap.Number("ply_thickness_mm", new Bounds(0.03, 2)) / Units.MmPerM,
            wrap.Number("e_mpa", new Bounds(20_000, 700_000)) * Units.KpaPerMpa,
            wrap.Number("design_strain", new Bounds(0.0005, 0.015)),
            Plies("shear_plies"),
            Plies("soffit_plies"),
            Plies("top_plies"),
            wrap.Has("anchored_at_supports"),
            wrap.Option("debonding_factor", new Bounds(1.2, 1.5), 1.5)
        );
    }

    /// <summary>On a section that is turned upside down.</summary>
    public FibreSheets Flipped() => this with { SoffitPlies = TopPlies, TopPlies = SoffitPlies };

    /// <summary>
    /// At which the soffit's plies break, or debond between two cracks: for the model, for ductile checks and for
    /// static ones.
    /// </summary>
    public (double Mean, double Ductile, double Design) BendingStrains(ConcreteMaterial material)
    {
        double energy = FractureEnergy(FibreBond.BetweenCracks, material);
        double stiffness = Stiffness(SoffitPlies);
        double ductile = FibreBond.DebondingStrain(stiffness, energy);
        double mean = FibreBond.DebondingStrain(stiffness, energy * material.ConfidenceFactor);

        return (
            Math.Min(DesignStrain, mean),
            Math.Min(DesignStrain, ductile),
            Math.Min(DesignStrain, ductile / DebondingFactor)
        );
    }

    /// <summary>The mean along a shear crack, in a wrap that is open at the top and so debonds from there.</summary>
    public double ShearStrain(ConcreteSection section)
    {
        double energy = FractureEnergy(FibreBond.AtEnd, section.Material);
        double debonding = FibreBond.OpenWrapStrain(Stiffness(ShearPlies), energy, DebondingFactor, section.ShearArm);
        return Math.Min(Math.Min(DesignStrain, FibreBond.MostShearStrain), debonding);
    }

    /// <summary>The two sides of the wrap as the ties of a 45° truss, kN.</summary>
    public double Shear(ConcreteSection section) =>
        ShearPlies == 0 ? 0 : FibreBond.WrapShear(Stiffness(ShearPlies), ShearStrain(section), section.ShearArm);

    /// <summary>kN per metre of width.</summary>
    public double Stiffness(int plies) => plies * PlyThickness * Modulus;

    // ΓFd, kN/m.
    private static double FractureEnergy(double bond, ConcreteMaterial material) =>
        FibreBond.FractureEnergy(bond, material.Mean.Fc, material.MeanTension, material.ConfidenceFactor);
}
