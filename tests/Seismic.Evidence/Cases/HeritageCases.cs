using System.Text.Json.Nodes;
using Seismic.Codes.Heritage2011;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Sites;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Cases;

/// <summary>Answers the cases of the first level of assessment of heritage buildings.</summary>
internal static class HeritageCases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs) =>
        id switch
        {
            "fc-partial" or "fc-worst" => Confidence(inputs),
            "material-rubble-lc2" => Material(MasonryType.RubbleStone),
            "material-brick-lc2" => Material(MasonryType.SolidBrickLimeMortar),
            "return-periods" or "return-periods-cu15" => ReturnPeriods(inputs),
            "iv-arithmetic-only" => new()
            {
                ["iv"] = ChurchModel.VulnerabilityIndex([
                    .. inputs
                        .Items("mechanisms")
                        .Select(each => (each.Number("rho"), each.Whole("vki"), each.Whole("vkp"))),
                ]),
            },
            "iv-from-survey" or "iv-from-survey-2011-weights" or "damage-index" => Survey(inputs),
            "church-safety-index" => Safety(inputs, inputs.Number("aSLV_S_g"), inputs.Number("aSLD_S_g")),
            "return-period-endpoints" => inputs
                .Numbers("aS_g")
                .Index()
                .ToDictionary(
                    each => $"T_{each.Index + 1}_yr",
                    object (each) => HeritageIndices.ReturnPeriod(Hazard(inputs), each.Item).Years
                ),
            "score-table" => inputs
                .Items("grades")
                .Select(list => list.AsArray().Select(grade => (int)grade).ToArray())
                .ToDictionary(
                    grades => $"v_{(grades.Length == 0 ? "none" : string.Join('_', grades))}",
                    object (grades) => (double)ChurchModel.Score(grades)
                ),
            "palace-lv1" => Palace(inputs),
            "tower-lv1" => Tower(inputs),
            _ => new()
            {
                ["aSLD_S_g"] = ChurchModel.Pga(LimitState.Sld, inputs.Number("iv")),
                ["aSLV_S_g"] = ChurchModel.Pga(LimitState.Slv, inputs.Number("iv")),
            },
        };

    private static (double Years, double Level)[] Hazard(JsonNode inputs) =>
        [.. inputs.Items("hazard_TR_yr_agS_g").Select(row => ((double)row[0], (double)row[1]))];

    private static Dictionary<string, object> Confidence(JsonNode inputs)
    {
        CheckInput input = Examples.Read<CheckInput>("church.yaml");
        input.Church.PartialConfidenceFactors = new()
        {
            Geometry = inputs.Number("FC1"),
            Details = inputs.Number("FC2"),
            Materials = inputs.Number("FC3"),
            Ground = inputs.Number("FC4"),
        };
        return new() { ["FC"] = Checks.Run(input).Value("confidence_factor") };
    }

    private static Dictionary<string, object> Material(MasonryType type)
    {
        Masonry masonry = MasonryReader.Read(
            new Fields(new MaterialInput { MasonryType = type }, "", new Findings()),
            KnowledgeLevel.Lc2,
            1.2
        );
        return new()
        {
            ["f_MPa"] = masonry.Fm / 1000,
            ["tau0_MPa"] = masonry.Tau0 / 1000,
            ["fv0_MPa"] = masonry.Fv0 / 1000,
            ["E_MPa"] = masonry.E / 1000,
            ["G_MPa"] = masonry.G / 1000,
        };
    }

    private static Dictionary<string, object> ReturnPeriods(JsonNode inputs)
    {
        var site = new SiteInput
        {
            NominalLifeYears = inputs.Number("VN_yr"),
            UseClass = inputs.Number("Cu") > 1 ? UseClass.Iii : UseClass.Ii,
        };
        double reference = SiteRequest.Read(new Fields(site, "", new Findings())).ReferencePeriod;
        return new()
        {
            ["VR_yr"] = reference,
            ["TR_SLD_yr"] = SeismicSite.ReturnPeriod(LimitState.Sld, reference),
            ["TR_SLV_yr"] = SeismicSite.ReturnPeriod(LimitState.Slv, reference),
        };
    }

    // The thesis gives the hazard as two values of ag S, which no site's table can spell.
    private static Dictionary<string, object> Safety(JsonNode inputs, double lifeSafety, double damage)
    {
        (double Years, double Level)[] hazard = Hazard(inputs);
        double confidence = inputs.Number("FC");
        (double years, TableRange range) = HeritageIndices.ReturnPeriod(hazard, lifeSafety / confidence);
        return new()
        {
            ["T_SLV_yr"] = years,
            ["Is_SLV"] = years / hazard[1].Years,
            ["fa_SLV"] = lifeSafety / confidence / hazard[1].Level,
            ["fa_SLV_without_FC"] = lifeSafety / hazard[1].Level,
            ["fa_SLD"] = damage / confidence / hazard[0].Level,
            ["extrapolated"] = range == TableRange.Below ? "true" : "false",
        };
    }

    private static Dictionary<string, object> Survey(JsonNode inputs)
    {
        CheckInput input = Examples.Read<CheckInput>("church.yaml");
        input.Church.Mechanisms.Clear();
        input.Church.Mechanisms.Add(
            inputs
                .Items("mechanisms")
                .Select(each => new ChurchMechanism
                {
                    Number = each.Whole("k"),
                    Weight = each.Number("rho"),
                    VulnerabilityGrades = { each.Items("vulnerability_grades").Select(grade => (int)grade) },
                    ProtectionGrades = { each.Items("protection_grades").Select(grade => (int)grade) },
                    DamageGrade = (int?)each["d"] ?? 0,
                })
        );
        CalculationSheet sheet = Checks.Run(input);
        Dictionary<string, object> answer = inputs["FC"] is null
            ? []
            : Safety(inputs, sheet.Value("pga_slv_g"), sheet.Value("pga_sld_g"));
        answer["iv"] = sheet.Value("vulnerability_index");
        answer["aSLD_S_g"] = sheet.Value("pga_sld_g");
        answer["aSLV_S_g"] = sheet.Value("pga_slv_g");
        answer["id_weighted"] = sheet.Value("damage_index_weighted");
        answer["id_unweighted"] = sheet.Value("damage_index");
        foreach (int number in input.Church.Mechanisms.Select(mechanism => mechanism.Number))
        {
            answer[$"vki_{number}"] = sheet.Value($"mechanism_{number}/vulnerability");
            answer[$"vkp_{number}"] = sheet.Value($"mechanism_{number}/protection");
        }

        return answer;
    }

    private static Dictionary<string, object> Palace(JsonNode inputs)
    {
        var palace = new PalaceCheck
        {
            Site = Checks.SiteWith(inputs["site"]),
            ConfidenceFactor = inputs.Number("FC"),
            Tau0Mpa = inputs.Number("tau0_kPa") / 1000,
            WeightKn = inputs.Number("W_kN"),
            PeriodS = inputs.Number("T1_s"),
            BehaviourFactor = inputs.Number("q"),
        };
        palace.Storeys.Add(
            inputs
                .Items("storeys")
                .Select(storey => new PalaceStorey
                {
                    VerticalStressMpa = storey.Number("sigma0_kPa") / 1000,
                    X = new()
                    {
                        PierAreasM2 = { storey.Numbers("pier_areas_m2") },
                        EccentricityM = storey.Number("e_m"),
                        FarthestWallM = storey.Number("d_m"),
                        FailureFactor = storey.Number("xi"),
                        SpandrelFactor = inputs.Number("zeta"),
                    },
                })
        );
        CalculationSheet sheet = Checks.Run(new() { Palace = palace });
        return new()
        {
            ["F_storey1_kN"] = sheet.Value("storey_1/x/shear_kn"),
            ["F_storey2_kN"] = sheet.Value("storey_2/x/shear_kn"),
            ["e_star"] = sheet.Value("e_star"),
            ["Se_capacity_g"] = sheet.Value("se_capacity_g"),
            ["fa"] = sheet.LifeSafety.ZetaE,
        };
    }

    private static Dictionary<string, object> Tower(JsonNode inputs)
    {
        var tower = new TowerCheck
        {
            Site = Checks.SiteWith(inputs["site"]),
            ConfidenceFactor = inputs.Number("FC"),
            FmMpa = inputs.Number("fd_kPa") / 1000,
            PeriodS = inputs.Number("T1_s"),
            BehaviourFactor = inputs.Number("q"),
        };
        tower.Sectors.Add(
            inputs
                .Items("sectors")
                .Select(sector => new TowerSector
                {
                    HeightM = sector.Number("h_m"),
                    SideXM = sector.Number("b_m"),
                    SideYM = sector.Number("a_m"),
                    WallThicknessM = sector.Number("wall_m"),
                    WeightKn = sector.Number("W_kN"),
                })
        );
        CalculationSheet sheet = Checks.Run(new() { Tower = tower });
        Dictionary<string, object> answer = new() { ["fa"] = sheet.LifeSafety.ZetaE };
        foreach (int sector in Enumerable.Range(1, tower.Sectors.Count))
        {
            answer[$"Mu_{sector}_kNm"] = sheet.Value($"sector_{sector}/x/moment_knm");
            answer[$"Se_{sector}_g"] = sheet.Value($"sector_{sector}/x/se_g");
        }

        return answer;
    }
}
