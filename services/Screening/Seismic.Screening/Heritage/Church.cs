using Seismic.Core.Checks;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Heritage;

/// <summary>LV1 of a church, from a survey of its 28 mechanisms (DPCM 2011, 5.4.3).</summary>
internal static class Church
{
    private const string Clause = "DPCM 2011, 5.4.3";

    private static readonly string[] Mechanisms =
    [
        "overturning of the facade",
        "top of the facade",
        "facade in its plane",
        "narthex",
        "transverse response of the nave",
        "shear in the side walls",
        "longitudinal response of the colonnade",
        "vaults of the nave",
        "vaults of the aisles",
        "overturning of the transept's ends",
        "shear in the transept",
        "vaults of the transept",
        "triumphal arches",
        "dome and drum",
        "lantern",
        "overturning of the apse",
        "shear in the presbytery or apse",
        "vaults of the presbytery or apse",
        "roof of the nave",
        "roof of the transept",
        "roof of the apse",
        "overturning of the chapels",
        "shear in the chapels",
        "vaults of the chapels",
        "irregularities in plan or height",
        "projections",
        "bell tower",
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
        CalculationSheet sheet = HeritageSafety.Begin("LV1 assessment of a church", file.ConfidenceFactor);
        foreach (SurveyedMechanism mechanism in file.Mechanisms)
        {
            int number = mechanism.Number;
            string name = Mechanisms[mechanism.Number - 1];
            sheet.Put($"mechanism_{number}/weight", $"ρ{number}", mechanism.Weight, "", $"Weight: {name}", Clause);
            sheet.Put(
                $"mechanism_{number}/vulnerability",
                $"v{number},i",
                Score(mechanism.Vulnerabilities),
                "",
                $"Vulnerability: {name}",
                Clause
            );
            sheet.Put(
                $"mechanism_{number}/protection",
                $"v{number},p",
                Score(mechanism.Protections),
                "",
                $"Protection: {name}",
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
            "Vulnerability index",
            Clause,
            "Σ ρ (vki − vkp) / (6 Σ ρ) + 1/2"
        );
        AddDamage(sheet, file.Mechanisms);
        double damage = sheet.Put(
            "pga_sld_g",
            "aSLD S",
            Pga(LimitState.Sld, index),
            "g",
            "PGA that reaches SLD, before FC",
            Clause,
            "0.025 · 1.8^(2.75 − 3.44 iv)",
            $"0.025 · 1.8^(2.75 − 3.44 · {index})"
        );
        double lifeSafety = sheet.Put(
            "pga_slv_g",
            "aSLV S",
            Pga(LimitState.Slv, index),
            "g",
            "PGA that reaches SLV, before FC",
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
            "No source confirms two cells of the table that turns grades into scores, the weighted damage index, or that FC belongs in the acceleration factor."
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
                "Damage index",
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
                "Damage index, weighted",
                Clause,
                "Σ ρ dk / (5 Σ ρ)"
            );
        }
    }
}
