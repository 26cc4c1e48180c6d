using Seismic.Core.Checks;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>LV1 of a palace, from the shear strength of its weakest storey (DPCM 2011, 5.4.2).</summary>
internal static class Palace
{
    private const string Clause = "DPCM 2011, 5.4.2";
    private const double MostIrregular = 1.25,
        LeastHomogeneous = 0.8;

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
            0.75 + 0.25 * Math.Pow(file.Storeys, -0.75),
            "",
            Words.Of("heritage.participating_mass_fraction", "Participating mass fraction"),
            Clause,
            "0.75 + 0.25 N^−0.75"
        );
        sheet.Put(
            "period_s",
            "T1",
            file.Period,
            "s",
            Words.Of("heritage.first_period_building", "First period of the building"),
            Clause
        );
        double capacity = sheet.Put(
            "se_capacity_g",
            "Se,SLV",
            file.BehaviourFactor * shear / (mass * file.Weight),
            "g",
            Words.Of("heritage.spectral_ordinate_reaches_slv", "Spectral ordinate that reaches SLV"),
            Clause,
            "q F / (e* W)",
            $"{file.BehaviourFactor} · {shear} / ({mass} · {file.Weight})"
        );
        sheet.LifeSafety = HeritageSafety.Compare(sheet, site, LimitState.Slv, capacity, spectrum =>
            spectrum.Horizontal(file.Period)
        );
        sheet.Conclude("governing", Words.Of("heritage.governed", "Governed by"), Place(weakest));
        sheet.Warn(
            "palace-unconfirmed",
            Words.Of(
                "heritage.palace_model_published_paper",
                "Of the palace model, a published paper confirms only ξ, ζ and e*. No source confirms the rest, and no published example tests it."
            )
        );
        return sheet;
    }

    private static string Place(StoreyPiers piers) =>
        Words.Of("heritage.storey_along", $"storey {piers.Storey}, along {piers.Axis}");

    private static double BaseShear(CalculationSheet sheet, PalaceFile file, StoreyPiers piers)
    {
        string id = $"storey_{piers.Storey}/{piers.Axis}";
        string place = Place(piers);
        double tau0 = file.Tau0 / file.ConfidenceFactor;
        double area = sheet.Put(
            $"{id}/area_m2",
            "A",
            piers.Areas.Sum(),
            "m²",
            Words.Of("heritage.area_piers", $"Area of the piers: {place}"),
            Clause
        );
        double strength = sheet.Put(
            $"{id}/tau_d_kpa",
            "τd",
            tau0 * Math.Sqrt(1 + piers.Stress / (1.5 * tau0)),
            "kPa",
            Words.Of("heritage.shear_strength", $"Shear strength: {place}"),
            Clause,
            "τ0d √(1 + σ0 / (1.5 τ0d))"
        );
        double scatter = Math.Max(0, piers.Areas.Count * piers.Areas.Sum(pier => pier * pier) / (area * area) - 1);
        double homogeneity = sheet.Put(
            $"{id}/mu",
            "μ",
            Math.Max(LeastHomogeneous, 1 - 0.2 * Math.Sqrt(scatter)),
            "",
            Words.Of("heritage.homogeneity_piers", $"Homogeneity of the piers: {place}"),
            Clause,
            "1 − 0.2 √(n Σ Aj² / A² − 1) ≥ 0.8"
        );
        double irregularity = sheet.Put(
            $"{id}/beta",
            "β",
            Math.Min(MostIrregular, 1 + 2 * piers.RelativeEccentricity ?? MostIrregular),
            "",
            Words.Of("heritage.irregularity_plan", $"Irregularity in plan: {place}"),
            Clause,
            "1 + 2 e / d ≤ 1.25"
        );
        double share =
            (double)Enumerable.Range(piers.Storey, file.Storeys - piers.Storey + 1).Sum()
            / Enumerable.Range(1, file.Storeys).Sum();
        sheet.Put(
            $"{id}/kappa",
            "κ",
            share,
            "",
            Words.Of("heritage.share_base_shear", $"Share of the base shear: {place}"),
            Clause
        );
        double shear =
            homogeneity * piers.FailureFactor * piers.SpandrelFactor * area * strength / (irregularity * share);
        return sheet.Put(
            $"{id}/shear_kn",
            "F",
            shear,
            "kN",
            Words.Of("heritage.base_shear_failure", $"Base shear at failure: {place}"),
            Clause,
            "μ ξ ζ A τd / (β κ)",
            $"{homogeneity} · {piers.FailureFactor} · {piers.SpandrelFactor} · {area} · {strength} / ({irregularity} · {share})"
        );
    }
}
