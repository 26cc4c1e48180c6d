using System.Text.Json.Nodes;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Cases;

/// <summary>Answers the plaster guideline's cases from the sheet of a plastered pier.</summary>
internal static class PlasterCases
{
    private static readonly (string Key, string Id, string Unit)[] Capacities =
    [
        ("N_rd", "n_rd", "kn"),
        ("M_rd_in", "m_rd_in_plane", "knm"),
        ("M_rd_out", "m_rd_out_of_plane", "knm"),
        ("V_rd1", "v_rd_diagonal", "kn"),
        ("V_rd2", "v_rd_stepped", "kn"),
    ];

    private static readonly (string Key, string Id)[] Values =
    [
        ("lambda", "lambda"),
        ("w", "strut_width_mm"),
        ("gamma", "support_ratio"),
        ("c_cr", "c_cr"),
        ("P_e", "p_e_kn"),
        ("U_0", "u_0_mm"),
        ("U_max", "u_max_mm"),
        ("i", "imperfection_factor"),
        ("N_m", "n_m_kn"),
        ("N_pc", "n_pc_kn"),
        ("N_pi", "n_pi_kn"),
        ("gamma_retro", "unit_weight_retrofit_kn_m3"),
        ("delta_L", "anchor_protrusion_mm"),
        ("L", "anchor_length_mm"),
        ("E_p", "e_p_mpa"),
        ("alpha", "anchor_stiffness_kn_m"),
        ("r_n", "anchor_rows"),
        ("c_n", "anchor_columns"),
        ("n_tot", "anchors_per_face"),
        ("n_e", "anchor_density_m2"),
    ];

    // Every case is the guideline's one example, with its pier, its spacing or its layout changed.
    public static Dictionary<string, object> Answer(string id, JsonNode inputs)
    {
        CheckInput input = Examples.Read<CheckInput>("plastered-pier.yaml");
        PlasteredPierCheck pier = input.PlasteredPier;
        (pier.LengthM, pier.ThicknessM) = (
            (double?)inputs["a"] / 1000 ?? pier.LengthM,
            (double?)inputs["t_m"] / 1000 ?? pier.ThicknessM
        );
        pier.Plaster.AnchorSpacingMm = (double?)inputs["spacing"] ?? pier.Plaster.AnchorSpacingMm;
        if (inputs["s"] is not null)
        {
            pier.Plaster.HorizontalSpacingMm = inputs.Number("s");
            pier.Plaster.VerticalSpacingMm = inputs.Number("s_v");
        }

        CalculationSheet sheet = Checks.Run(input);
        Dictionary<string, object> answer = Values.ToDictionary(
            value => value.Key,
            object (value) => sheet.Value(value.Id)
        );
        answer["mode"] = sheet.Conclusion("plaster_failure");
        answer["gain"] = 100 * (sheet.Value("unit_weight_retrofit_kn_m3") / pier.Masonry.UnitWeightKnM3 - 1);
        string own = id switch
        {
            "reinforced-ntc" => "_table",
            "reinforced-analytical" => "_retrofit",
            _ => "",
        };
        answer["f_md"] = sheet.Value($"fd{own}_mpa");
        answer["tau_0d"] = sheet.Value($"tau0d{own}_mpa");
        answer["f_v0d"] = sheet.Value($"fv0d{own}_mpa");
        foreach ((string key, string name, string unit) in Capacities)
        {
            foreach (
                (string prefix, string suffix) in new[]
                {
                    ("", own),
                    ("unreinforced.", ""),
                    ("ntc.", "_table"),
                    ("analytical.", "_retrofit"),
                }
            )
            {
                answer[prefix + key] = sheet.Value($"{name}{suffix}_{unit}");
            }

            answer[$"gain_{key}"] = own.Length > 0 ? sheet.Value($"{name}{own}_gain_percent") : 0;
        }

        return answer;
    }
}
