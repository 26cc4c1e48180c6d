using Seismic.Codes;
using Seismic.Codes.Heritage2011;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>LV1 of a palace, from the shear strength of its weakest storey (DPCM 2011, 5.4.2).</summary>
internal static class Palace
{
    private static readonly Clause Source = PalaceModel.Source;

    public static CalculationSheet Assess(PalaceFile file, SeismicSite site)
    {
        CalculationSheet sheet = HeritageSafety.Begin(
            Words.Of("heritage.lv1_assessment_palace", "LV1 assessment of a palace"),
            file.ConfidenceFactor
        );
        (StoreyPiers weakest, double shear) = file
            .Piers.Select(piers => (Piers: piers, Shear: BaseShear(sheet, file, piers)))
            .MinBy(each => each.Shear);
        double mass = sheet.Put(
            "e_star",
            "e*",
            PalaceModel.ParticipatingMass(file.Storeys),
            "",
            Words.Of("heritage.participating_mass_fraction", "Participating mass fraction"),
            Source,
            "0.75 + 0.25 N^−0.75"
        );
        sheet.Put(
            "period_s",
            "T1",
            file.Period,
            "s",
            Words.Of("heritage.first_period_building", "First period of the building"),
            Source
        );
        double capacity = sheet.Put(
            "se_capacity_g",
            "Se,SLV",
            PalaceModel.SpectralCapacity(file.BehaviourFactor, shear, mass, file.Weight),
            "g",
            Words.Of("heritage.spectral_ordinate_reaches_slv", "Spectral ordinate that reaches SLV"),
            Source,
            "q F / (e* W)",
            $"{file.BehaviourFactor} · {shear} / ({mass} · {file.Weight})"
        );
        sheet.LifeSafety = HeritageSafety.Compare(sheet, site, LimitState.Slv, capacity, spectrum =>
            spectrum.Horizontal(file.Period)
        );
        sheet.Conclude("governing", Words.Of("heritage.governed_by", "Governed by"), Place(weakest));
        sheet.Warn(
            "palace-unconfirmed",
            Words.Of(
                "heritage.palace_unconfirmed",
                "Of the palace model, a published paper confirms only ξ, ζ and e*. No source confirms the "
                    + "rest, and no published example tests it."
            )
        );
        return sheet;
    }

    private static Words Place(StoreyPiers piers) =>
        Words.Of("heritage.storey_along", $"storey {piers.Storey}, along {piers.Axis}");

    private static double BaseShear(CalculationSheet sheet, PalaceFile file, StoreyPiers piers)
    {
        string id = $"storey_{piers.Storey}/{piers.Axis}";
        Words place = Place(piers);
        double tau0 = file.Tau0 / file.ConfidenceFactor;
        double area = sheet.Put(
            $"{id}/area_m2",
            "A",
            piers.Areas.Sum(),
            "m²",
            Words.Of("heritage.area_piers", $"Area of the piers: {place}"),
            Source
        );
        double strength = sheet.Put(
            $"{id}/tau_d_kpa",
            "τd",
            PalaceModel.ShearStrength(tau0, piers.Stress),
            "kPa",
            Words.Of("heritage.shear_strength", $"Shear strength: {place}"),
            Source,
            "τ0d √(1 + σ0 / (1.5 τ0d))"
        );
        double homogeneity = sheet.Put(
            $"{id}/mu",
            "μ",
            PalaceModel.Homogeneity(piers.Areas),
            "",
            Words.Of("heritage.homogeneity_piers", $"Homogeneity of the piers: {place}"),
            Source,
            "1 − 0.2 √(n Σ Aj² / A² − 1) ≥ 0.8"
        );
        double irregularity = sheet.Put(
            $"{id}/beta",
            "β",
            PalaceModel.Irregularity(piers.RelativeEccentricity),
            "",
            Words.Of("heritage.irregularity_plan", $"Irregularity in plan: {place}"),
            Source,
            "1 + 2 e / d ≤ 1.25"
        );
        double share = PalaceModel.ShearShare(piers.Storey, file.Storeys);
        sheet.Put(
            $"{id}/kappa",
            "κ",
            share,
            "",
            Words.Of("heritage.share_base_shear", $"Share of the base shear: {place}"),
            Source
        );
        double shear = PalaceModel.BaseShear(
            homogeneity,
            piers.FailureFactor,
            piers.SpandrelFactor,
            area,
            strength,
            irregularity,
            share
        );
        return sheet.Put(
            $"{id}/shear_kn",
            "F",
            shear,
            "kN",
            Words.Of("heritage.base_shear_failure", $"Base shear at failure: {place}"),
            Source,
            "μ ξ ζ A τd / (β κ)",
            $"{homogeneity} · {piers.FailureFactor} · {piers.SpandrelFactor} · {area} · {strength} / ({irregularity} · {share})"
        );
    }
}
