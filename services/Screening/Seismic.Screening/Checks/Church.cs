using Seismic.Core.Checks;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>LV1 of a church, from a survey of its 28 mechanisms (DPCM 2011, 5.4.3).</summary>
internal static class Church
{
    private const string Clause = "DPCM 2011, 5.4.3";

    private static readonly string[] Mechanisms =
    [
        Words.Of("heritage.overturning_facade", "overturning of the facade"),
        Words.Of("heritage.top_facade", "top of the facade"),
        Words.Of("heritage.facade_plane", "facade in its plane"),
        "narthex",
        Words.Of("heritage.transverse_response_nave", "transverse response of the nave"),
        Words.Of("heritage.shear_side_walls", "shear in the side walls"),
        Words.Of("heritage.longitudinal_response_colonnade", "longitudinal response of the colonnade"),
        Words.Of("heritage.vaults_nave", "vaults of the nave"),
        Words.Of("heritage.vaults_aisles", "vaults of the aisles"),
        Words.Of("heritage.overturning_transept_ends", "overturning of the transept's ends"),
        Words.Of("heritage.shear_transept", "shear in the transept"),
        Words.Of("heritage.vaults_transept", "vaults of the transept"),
        Words.Of("heritage.triumphal_arches", "triumphal arches"),
        Words.Of("heritage.dome_drum", "dome and drum"),
        "lantern",
        Words.Of("heritage.overturning_apse", "overturning of the apse"),
        Words.Of("heritage.shear_presbytery_apse", "shear in the presbytery or apse"),
        Words.Of("heritage.vaults_presbytery_apse", "vaults of the presbytery or apse"),
        Words.Of("heritage.roof_nave", "roof of the nave"),
        Words.Of("heritage.roof_transept", "roof of the transept"),
        Words.Of("heritage.roof_apse", "roof of the apse"),
        Words.Of("heritage.overturning_chapels", "overturning of the chapels"),
        Words.Of("heritage.shear_chapels", "shear in the chapels"),
        Words.Of("heritage.vaults_chapels", "vaults of the chapels"),
        Words.Of("heritage.irregularities_plan_height", "irregularities in plan or height"),
        "projections",
        Words.Of("heritage.bell_tower", "bell tower"),
        "belfry",
    ];

    /// <summary>Table 5.1: the highest grade, and one more when two share it.</summary>
    public static int Score(IReadOnlyList<int> grades) =>
        grades.DefaultIfEmpty().Max() is var highest and > 0
            ? Math.Min(3, highest + (grades.Count(grade => grade == highest) > 1 ? 1 : 0))
            : 0;

    public static double VulnerabilityIndex(IReadOnlyList<(double Weight, int Vulnerability, int Protection)> scores) =>
        scores.Sum(score => score.Weight * (score.Vulnerability - score.Protection))
            / (6 * scores.Sum(score => score.Weight))
        + 0.5;

    /// <summary>The PGA that brings the church to SLD or SLV, before the confidence factor, g.</summary>
    public static double Pga(LimitState state, double vulnerabilityIndex) =>
        0.025 * Math.Pow(1.8, (state == LimitState.Sld ? 2.75 : 5.1) - 3.44 * vulnerabilityIndex);

    public static CalculationSheet Assess(ChurchFile file, SeismicSite site)
    {
        CalculationSheet sheet = HeritageSafety.Begin(
            Words.Of("heritage.lv1_assessment_church", "LV1 assessment of a church"),
            file.ConfidenceFactor
        );
        foreach (SurveyedMechanism mechanism in file.Mechanisms)
        {
            int number = mechanism.Number;
            string name = Mechanisms[mechanism.Number - 1];
            sheet.Put(
                $"mechanism_{number}/weight",
                $"ρ{number}",
                mechanism.Weight,
                "",
                Words.Of("heritage.weight", $"Weight: {name}"),
                Clause
            );
            sheet.Put(
                $"mechanism_{number}/vulnerability",
                $"v{number},i",
                Score(mechanism.Vulnerabilities),
                "",
                Words.Of("heritage.vulnerability", $"Vulnerability: {name}"),
                Clause
            );
            sheet.Put(
                $"mechanism_{number}/protection",
                $"v{number},p",
                Score(mechanism.Protections),
                "",
                Words.Of("heritage.protection", $"Protection: {name}"),
                Clause
            );
        }

        double index = VulnerabilityIndex([
            .. file.Mechanisms.Select(mechanism =>
                (mechanism.Weight, Score(mechanism.Vulnerabilities), Score(mechanism.Protections))
            ),
        ]);
        sheet.Put(
            "vulnerability_index",
            "iv",
            index,
            "",
            Words.Of("heritage.vulnerability_index", "Vulnerability index"),
            Clause,
            "Σ ρ (vki − vkp) / (6 Σ ρ) + 1/2"
        );
        AddDamage(sheet, file.Mechanisms);
        double damage = sheet.Put(
            "pga_sld_g",
            "aSLD S",
            Pga(LimitState.Sld, index),
            "g",
            Words.Of("heritage.pga_reaches_sld_before", "PGA that reaches SLD, before FC"),
            Clause,
            "0.025 · 1.8^(2.75 − 3.44 iv)",
            $"0.025 · 1.8^(2.75 − 3.44 · {index})"
        );
        double lifeSafety = sheet.Put(
            "pga_slv_g",
            "aSLV S",
            Pga(LimitState.Slv, index),
            "g",
            Words.Of("heritage.pga_reaches_slv_before", "PGA that reaches SLV, before FC"),
            Clause,
            "0.025 · 1.8^(5.1 − 3.44 iv)",
            $"0.025 · 1.8^(5.1 − 3.44 · {index})"
        );
        HeritageSafety.Compare(sheet, site, LimitState.Sld, damage / file.ConfidenceFactor, spectrum => spectrum.Pga);
        sheet.LifeSafety = HeritageSafety.Compare(
            sheet,
            site,
            LimitState.Slv,
            lifeSafety / file.ConfidenceFactor,
            spectrum => spectrum.Pga
        );
        sheet.Warn(
            "church-unconfirmed",
            Words.Of(
                "heritage.no_source_confirms_two",
                "No source confirms two cells of the table that turns grades into scores, the weighted damage index, or that FC belongs in the acceleration factor."
            )
        );
        return sheet;
    }

    private static void AddDamage(CalculationSheet sheet, IReadOnlyList<SurveyedMechanism> mechanisms)
    {
        if (mechanisms.All(mechanism => mechanism.Damage is not null))
        {
            sheet.Put(
                "damage_index",
                "id",
                mechanisms.Average(mechanism => mechanism.Damage ?? 0) / 5,
                "",
                Words.Of("heritage.damage_index", "Damage index"),
                Clause,
                "Σ dk / (5 n)"
            );
            double weighted =
                mechanisms.Sum(mechanism => mechanism.Weight * (mechanism.Damage ?? 0))
                / (5 * mechanisms.Sum(mechanism => mechanism.Weight));
            sheet.Put(
                "damage_index_weighted",
                "id,ρ",
                weighted,
                "",
                Words.Of("heritage.damage_index_weighted", "Damage index, weighted"),
                Clause,
                "Σ ρ dk / (5 Σ ρ)"
            );
        }
    }
}
