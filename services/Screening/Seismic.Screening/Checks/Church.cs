using Seismic.Codes;
using Seismic.Codes.Heritage2011;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>LV1 of a church, from a survey of its 28 mechanisms (DPCM 2011, 5.4.3).</summary>
internal static class Church
{
    private static readonly Clause Source = ChurchModel.Source;

    private static readonly Words[] Mechanisms =
    [
        Words.Of("heritage.overturning_facade", "overturning of the facade"),
        Words.Of("heritage.top_facade", "top of the facade"),
        Words.Of("heritage.facade_plane", "facade in its plane"),
        Words.Of("heritage.narthex", "narthex"),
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
        Words.Of("heritage.lantern", "lantern"),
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
        Words.Of("heritage.projections", "projections"),
        Words.Of("heritage.bell_tower", "bell tower"),
        Words.Of("heritage.belfry", "belfry"),
    ];

    public static CalculationSheet Assess(ChurchFile file, SeismicSite site)
    {
        CalculationSheet sheet = HeritageSafety.Begin(
            Words.Of("heritage.lv1_assessment_church", "LV1 assessment of a church"),
            file.ConfidenceFactor
        );
        foreach (SurveyedMechanism mechanism in file.Mechanisms)
        {
            int number = mechanism.Number;
            Words name = Mechanisms[mechanism.Number - 1];
            sheet.Put(
                $"mechanism_{number}/weight",
                $"ρ{number}",
                mechanism.Weight,
                "",
                Words.Of("heritage.weight", $"Weight: {name}"),
                Source
            );
            sheet.Put(
                $"mechanism_{number}/vulnerability",
                $"v{number},i",
                ChurchModel.Score(mechanism.Vulnerabilities),
                "",
                Words.Of("heritage.vulnerability", $"Vulnerability: {name}"),
                Source
            );
            sheet.Put(
                $"mechanism_{number}/protection",
                $"v{number},p",
                ChurchModel.Score(mechanism.Protections),
                "",
                Words.Of("heritage.protection", $"Protection: {name}"),
                Source
            );
        }

        double index = ChurchModel.VulnerabilityIndex([.. file.Mechanisms.Select(Scores)]);
        sheet.Put(
            "vulnerability_index",
            "iv",
            index,
            "",
            Words.Of("heritage.vulnerability_index", "Vulnerability index"),
            Source,
            "Σ ρ (vki − vkp) / (6 Σ ρ) + 1/2"
        );
        AddDamage(sheet, file.Mechanisms);
        double damage = sheet.Put(
            "pga_sld_g",
            "aSLD S",
            ChurchModel.Pga(LimitState.Sld, index),
            "g",
            Words.Of("heritage.church_pga_sld", "PGA that reaches SLD, before FC"),
            Source,
            "0.025 · 1.8^(2.75 − 3.44 iv)",
            $"0.025 · 1.8^(2.75 − 3.44 · {index})"
        );
        double lifeSafety = sheet.Put(
            "pga_slv_g",
            "aSLV S",
            ChurchModel.Pga(LimitState.Slv, index),
            "g",
            Words.Of("heritage.church_pga_slv", "PGA that reaches SLV, before FC"),
            Source,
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
                "heritage.church_unconfirmed",
                "No source confirms two cells of the table that turns grades into scores, the weighted "
                    + "damage index, or that FC belongs in the acceleration factor."
            )
        );
        return sheet;
    }

    private static (double Weight, int Vulnerability, int Protection) Scores(SurveyedMechanism mechanism) =>
        (mechanism.Weight, ChurchModel.Score(mechanism.Vulnerabilities), ChurchModel.Score(mechanism.Protections));

    private static void AddDamage(CalculationSheet sheet, IReadOnlyList<SurveyedMechanism> mechanisms)
    {
        if (mechanisms.Any(mechanism => mechanism.Damage is null))
        {
            return;
        }

        List<(double Weight, double Grade)> damage =
        [
            .. mechanisms.Select(each => (each.Weight, (double)(each.Damage ?? 0))),
        ];
        sheet.Put(
            "damage_index",
            "id",
            ChurchModel.DamageIndex(damage),
            "",
            Words.Of("heritage.damage_index", "Damage index"),
            Source,
            "Σ dk / (5 n)"
        );
        sheet.Put(
            "damage_index_weighted",
            "id,ρ",
            ChurchModel.WeightedDamageIndex(damage),
            "",
            Words.Of("heritage.damage_index_weighted", "Damage index, weighted"),
            Source,
            "Σ ρ dk / (5 Σ ρ)"
        );
    }
}
