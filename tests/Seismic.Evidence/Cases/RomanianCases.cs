using System.Text.Json.Nodes;
using Seismic.Codes;
using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Evidence.Buildings;
using Seismic.Screening.Romania;

namespace Seismic.Evidence.Cases;

/// <summary>Answers the cases of the Romanian codes, most of them by changing the example of listed walls.</summary>
internal static class RomanianCases
{
    private static readonly string[] Classes = ["I", "II", "III", "IV"];

    public static Dictionary<string, object> Answer(string id, JsonNode inputs) =>
        id.Split('-') switch
        {
            ["class", "thesis", string indicator] => inputs
                .Numbers("values_points")
                .ToDictionary(
                    value => $"class_{value}",
                    object (value) => Classes[P100Classes.Band(P100Edition.Thesis, indicator[1] - '0', value)]
                ),
            ["class", ..] => Class(inputs),
            ["vf1", ..] => Rocking(inputs),
            ["oop", ..] => OutOfPlane(inputs),
            ["wall", ..] => Density(inputs),
            ["moduli"] => Moduli(inputs.Number("fk_MPa")),
            ["us", ..] => Quoted(inputs),
            ["spectrum", ..] => Spectrum(inputs),
            ["storey", ..] => Storey(inputs),
            ["level1", ..] => FirstLevel(inputs),
            _ => new()
            {
                ["R2"] = Run(check =>
                    {
                        check.Options.VerticalDamage = Damage(DamageSeverity.Serious, 0.5);
                        check.Options.HorizontalDamage = Damage(DamageSeverity.Moderate, 0.2);
                    })
                    .Value("r2"),
            },
        };

    private static P100Damage Damage(DamageSeverity severity, double extent) =>
        new() { Severity = severity, Extent = extent };

    private static CalculationSheet Run(Action<P100Check> change)
    {
        CheckInput input = Examples.Read<CheckInput>("p100-walls.yaml");
        change(input.P100);
        return Checks.Run(input);
    }

    private static CalculationSheet WithWall(JsonNode inputs, P100Wall wall, Action<P100Check>? change = null) =>
        Run(check =>
        {
            check.FmMpa = (double?)inputs["fd_kPa"] / 1000 ?? 3;
            check.ConfidenceFactor = 1;
            check.Walls.Clear();
            check.Walls.Add(wall);
            change?.Invoke(check);
        });

    private static P100Wall Wall(JsonNode wall) =>
        new()
        {
            LengthM = wall.Number("l_m"),
            ThicknessM = wall.Number("t_m"),
            HeightM = wall.Number("H_m"),
            Ends = wall.Number("cp") == 1 ? PierEnds.Fixed : PierEnds.Cantilever,
            AxialLoadKn = wall.Number("N_kN"),
            MomentKnm = (double?)wall["Md_kNm"] ?? 0,
            Count = (int?)wall["count"] ?? 1,
        };

    private static Dictionary<string, object> Class(JsonNode inputs)
    {
        var sheet = new CalculationSheet();
        var settings = P100Settings.Read(
            new Fields(new P100Options { R1 = inputs.Number("R1"), R2 = inputs.Number("R2") }, "", new Findings())
        );
        RiskIndicators.Conclude(sheet, RiskIndicators.Classify(settings, inputs.Number("R3_pct")));
        string Of(string id) => sheet.Conclusion(id)["Rs ".Length..];
        return new()
        {
            ["class_R1"] = Of("class_r1"),
            ["class_R2"] = Of("class_r2"),
            ["class_R3"] = Of("class_r3"),
            ["building_class"] = Of("risk_class"),
        };
    }

    private static Dictionary<string, object> Rocking(JsonNode inputs)
    {
        CalculationSheet sheet = WithWall(inputs, Wall(inputs));
        return new() { ["nu_d"] = sheet.Value("wall_1/axial_ratio"), ["Vf1_kN"] = sheet.Value("wall_1/rocking_kn") };
    }

    private static Dictionary<string, object> OutOfPlane(JsonNode inputs)
    {
        var wall = new P100Wall
        {
            LengthM = 2,
            ThicknessM = inputs.Number("t_m"),
            HeightM = inputs.Number("h_m"),
            AxialLoadKn = 2 * inputs.Number("N_kN_per_m"),
        };
        Verification On(StripSupports supports) =>
            WithWall(inputs, wall, check =>
                {
                    check.Options.OutOfPlanePressureKnM2 = inputs.Number("w_kPa");
                    check.Options.OutOfPlaneSupports = supports;
                })
                .Check("wall_1/out_of_plane");
        return new()
        {
            ["M_pinned_kNm_m"] = On(StripSupports.Pinned).Demand,
            ["M_fixed_kNm_m"] = On(StripSupports.Fixed).Demand,
            ["M_propped_kNm_m"] = On(StripSupports.Propped).Demand,
            ["MRd_kNm_m"] = On(StripSupports.Pinned).Capacity,
        };
    }

    private static Dictionary<string, object> Density(JsonNode inputs)
    {
        const string Id = "storey_1/density";
        CalculationSheet By(DensityTable table) =>
            WithWall(
                inputs,
                new P100Wall
                {
                    LengthM = inputs.Number("Az_net_m2"),
                    ThicknessM = 1,
                    HeightM = 3,
                    AxialLoadKn = 100,
                },
                check =>
                {
                    check.FloorAreaM2 = inputs.Number("A_floor_m2");
                    check.Storeys = inputs.Whole("levels");
                    check.Site.AgG = inputs.Number("ag_g");
                    check.Options.DensityTable = table;
                }
            );
        CalculationSheet first = By(DensityTable.ByUnits);
        CalculationSheet second = By(DensityTable.ClayOnly);
        return new()
        {
            ["p_pct"] = first.Check(Id).Capacity,
            ["required_first_table_pct"] = first.Check(Id).Demand,
            ["required_table2_pct"] = second.Check(Id).Demand,
            ["ok_first_table"] = first.Passes(Id),
            ["ok_table2"] = second.Passes(Id),
        };
    }

    private static Dictionary<string, object> Moduli(double strength)
    {
        CalculationSheet sheet = Run(check => check.Options.FkMpa = strength);
        return new()
        {
            ["E_dynamic_MPa"] = sheet.Value("e_dynamic_mpa"),
            ["E_ULS_MPa"] = sheet.Value("e_ultimate_mpa"),
            ["E_SLS_MPa"] = sheet.Value("e_service_mpa"),
            ["G_dynamic_MPa"] = sheet.Value("g_dynamic_mpa"),
        };
    }

    private static Dictionary<string, object> Quoted(JsonNode inputs) =>
        new(
            inputs
                .Numbers("E_MPa")
                .Index()
                .ToDictionary(each => $"G_{each.Index + 1}_MPa", each => Moduli(each.Item / 1000)["G_dynamic_MPa"])
        )
        {
            ["mesh_mm2_m"] = 5 * Bars.Area(8) * 1e6,
        };

    private static Dictionary<string, object> Spectrum(JsonNode inputs)
    {
        CalculationSheet sheet = Run(check =>
        {
            check.Site.AgG = inputs.Number("ag_g");
            check.Site.TcS = inputs.Number("TC_s");
            check.Options.BehaviourFactor = inputs.Number("q");
            check.Options.SpectrumPeriodsS.Add(inputs.Numbers("T_s"));
        });
        return inputs
            .Items("T_s")
            .SelectMany(period =>
                new (string, object)[]
                {
                    ($"beta_{period}", sheet.Value($"spectrum/{(double)period}/beta")),
                    ($"Sd_{period}_g", sheet.Value($"spectrum/{(double)period}/sd_g")),
                }
            )
            .ToDictionary();
    }

    // The example has this case's site, weight and masonry.
    private static Dictionary<string, object> Storey(JsonNode inputs)
    {
        CalculationSheet sheet = Run(check =>
        {
            check.Walls.Clear();
            check.Walls.Add(inputs.Items("walls").Select(Wall));
        });
        Dictionary<string, object> answer = new()
        {
            ["Fb_kN"] = sheet.Value("base_shear_kn"),
            ["R3_pct"] = sheet.Value("r3"),
            ["class_R3"] = sheet.Conclusion("class_r3")["Rs ".Length..],
        };
        foreach (int wall in Enumerable.Range(1, inputs.Items("walls").Count()))
        {
            foreach (
                (string key, string id) in new[]
                {
                    ("Vf1", "rocking"),
                    ("Vf21", "sliding"),
                    ("Vf22", "cracking"),
                    ("Vcap", "capacity"),
                }
            )
            {
                answer[$"wall{wall}_{key}_kN"] = sheet.Value($"wall_{wall}/{id}_kn");
            }

            answer[$"wall{wall}_mode"] = sheet
                .Values.Single(value => value.Id == $"wall_{wall}/capacity_kn")
                .Description.Split(' ', ':')[1];
        }

        return answer;
    }

    private static Dictionary<string, object> FirstLevel(JsonNode inputs)
    {
        CalculationSheet usual = Run(_ => { });
        double area = inputs.Number("Az_min_m2"),
            shearPerWeight = usual.Value("base_shear_kn") / usual.Value("weight_kn");
        CalculationSheet sheet = WithWall(
            inputs,
            new P100Wall
            {
                LengthM = area,
                ThicknessM = 1,
                HeightM = 3,
                AxialLoadKn = area * inputs.Number("sigma0_kPa"),
            },
            check =>
            {
                check.Options.Level = 1;
                check.Options.TauKMpa = inputs.Number("tau_k_kPa") / 1000;
                check.WeightKn = inputs.Number("Fb_kN") / shearPerWeight;
            }
        );
        return new() { ["Scap_kN"] = sheet.Check("strength").Capacity, ["R3_pct"] = sheet.Value("r3") };
    }
}
