using System.Text.Json.Nodes;
using Seismic.Codes.Ntc2018;
using Seismic.Pushover.Verification;

namespace Seismic.Evidence.Cases;

/// <summary>Answers the church thesis's cases on its site and its loads.</summary>
internal static class ActionCases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs) =>
        id.Split('-')[0] switch
        {
            "soil" => new()
            {
                ["category"] = Checks
                    .Run(
                        new()
                        {
                            SoilProfile = new()
                            {
                                Layers =
                                {
                                    new SoilLayer { ThicknessM = 40, VsMS = inputs.Number("Vs_eq_m_s") },
                                },
                            },
                        }
                    )
                    .Conclusion("soil"),
            },
            "spectrum" => Ordinates(Checks.SpectrumOf(inputs)),
            "wind" => Wind(inputs),
            "snow" => Snow(inputs),
            "roof" => Roof(inputs),
            "combinations" => Combinations(),
            _ => Modes(inputs),
        };

    private static Dictionary<string, object> Ordinates(Spectrum spectrum) =>
        new()
        {
            ["Ss"] = spectrum.SoilFactor,
            ["Cc"] = spectrum.TC / spectrum.TcStar,
            ["S"] = spectrum.S,
            ["agS_g"] = spectrum.Pga,
            ["TB_s"] = spectrum.TB,
            ["TC_s"] = spectrum.TC,
            ["TD_s"] = spectrum.TD,
            ["ag_vertical_g"] = spectrum.Vertical(0) / spectrum.TopographicFactor,
            ["Fv"] = spectrum.Vertical(0.1) / (spectrum.Ag * spectrum.TopographicFactor),
            ["Se_plateau_g"] = spectrum.Horizontal(spectrum.TB),
            ["Se_1s_g"] = spectrum.Horizontal(1),
            ["Se_3s_g"] = spectrum.Horizontal(3),
        };

    // Zone 1 has the thesis's 25 m/s at its altitude of 750 m.
    private static Dictionary<string, object> Wind(JsonNode inputs)
    {
        var wind = new WindInput
        {
            Zone = 1,
            Exposure = Enum.Parse<ExposureCategory>(inputs.Text("exposure"), ignoreCase: true),
            InternalPressureFactor = inputs.Number("cpi"),
        };
        wind.Faces.Add(
            new WindFace
            {
                HeightM = inputs.Number("h_m"),
                DepthM = inputs.Number("d_m"),
                ZM = inputs.Number("z_m"),
            }
        );
        CalculationSheet sheet = Checks.Run(
            new()
            {
                Loads = new() { AltitudeM = 750, Wind = wind },
            }
        );
        return new()
        {
            ["qr_Pa"] = 1000 * sheet.Value("wind/kinetic_kn_m2"),
            ["ce"] = sheet.Value("wind/face_1/exposure"),
            ["p_windward_Pa"] = 1000 * sheet.Value("wind/face_1/windward_kn_m2"),
            ["p_leeward_Pa"] = 1000 * sheet.Value("wind/face_1/leeward_kn_m2"),
        };
    }

    private static Dictionary<string, object> Snow(JsonNode inputs)
    {
        CalculationSheet sheet = Checks.Run(
            new()
            {
                Loads = new()
                {
                    AltitudeM = inputs.Number("altitude_m"),
                    Snow = new() { Zone = SnowZone.IAlpine },
                    TributaryWidthsM = { inputs.Numbers("widths_m") },
                },
            }
        );
        return new(Lines(sheet, inputs, "line", "snow"))
        {
            ["qsk_kPa"] = sheet.Value("snow/ground_kn_m2"),
            ["qs_kPa"] = sheet.Value("snow/roof_kn_m2"),
        };
    }

    private static Dictionary<string, object> Roof(JsonNode inputs)
    {
        var roof = new RoofInput
        {
            AreaM2 = inputs.Number("area_m2"),
            UnitWeightKnM3 = inputs.Number("unit_weight_kN_m3"),
            G2KnM2 = inputs.Number("G2_kPa"),
        };
        roof.Members.Add(
            inputs
                .Items("members_b_h_l_m_count")
                .Select(sizes => new RoofMember
                {
                    WidthM = (double)sizes[0],
                    DepthM = (double)sizes[1],
                    LengthM = (double)sizes[2],
                    Count = (int)sizes[3],
                })
        );
        CalculationSheet sheet = Checks.Run(
            new()
            {
                Loads = new() { Roof = roof, TributaryWidthsM = { inputs.Numbers("widths_m") } },
            }
        );
        return new(Lines(sheet, inputs, "G1", "g1").Concat(Lines(sheet, inputs, "G2", "g2")))
        {
            ["volume_m3"] = sheet.Value("roof/volume_m3"),
        };
    }

    private static Dictionary<string, object> Lines(CalculationSheet sheet, JsonNode inputs, string key, string id) =>
        Enumerable
            .Range(1, inputs.Numbers("widths_m").Length)
            .ToDictionary(width => $"{key}_{width}_kN_m", object (width) => sheet.Value($"width_{width}/{id}_kn_m"));

    private static Dictionary<string, object> Combinations()
    {
        var combinations = new CombinationsInput
        {
            G1 = 10,
            Seismic = new()
            {
                X = 100,
                Y = 7,
                Z = 1,
            },
        };
        combinations.Variables.Add(
            new[] { ActionCategory.Snow, ActionCategory.Wind }.Select(category => new VariableAction
            {
                Category = category,
                Effect = 1,
            })
        );
        CalculationSheet sheet = Checks.Run(
            new()
            {
                Loads = new() { AltitudeM = 750, Combinations = combinations },
            }
        );
        return new()
        {
            ["snow_accompanying"] = sheet.Value("q1/accompanying_factor"),
            ["wind_accompanying"] = sheet.Value("q2/accompanying_factor"),
            ["seismic_combinations"] = (double)
                sheet
                    .Values.Where(value => value.Id.StartsWith("seismic/", StringComparison.Ordinal))
                    .DistinctBy(value => value.Formula)
                    .Count(),
        };
    }

    // The thesis's model cannot be rebuilt: each mode stands as an oscillator of unit mass.
    private static Dictionary<string, object> Modes(JsonNode inputs)
    {
        Dictionary<string, object> answer = [];
        foreach ((int index, double omega) in inputs.Numbers("omega_rad_s").Index())
        {
            double period = BilinearFit.Of(omega * omega, 1, 1, 1, 1).PeriodS;
            answer[$"T{index + 1}_s"] = period;
            answer[$"f{index + 1}_Hz"] = 1 / period;
        }

        return answer;
    }
}
