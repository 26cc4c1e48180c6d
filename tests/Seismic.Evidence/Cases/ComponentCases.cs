using System.Text.Json.Nodes;
using Seismic.Codes.Resisto;
using static Seismic.Codes.Resisto.SteelFormulas;

namespace Seismic.Evidence.Cases;

/// <summary>Answers the cases of Appendix A.</summary>
internal static class ComponentCases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs)
    {
        double Of(string key) => inputs.Number(key);
        int Count(string key) => inputs.Whole(key);
        switch (id)
        {
            case "gable-upright-section":
                var angle = new AngleSection(Of("B"), Of("H"), Of("t"));
                return new()
                {
                    ["A"] = angle.Area,
                    ["y_G"] = angle.Centroid,
                    ["I"] = angle.Inertia,
                    ["W1"] = angle.TipModulus,
                    ["W2"] = angle.HeelModulus,
                    ["M_W1"] = ElasticMoment(angle.TipModulus, Of("f_y")),
                    ["M_W2"] = ElasticMoment(angle.HeelModulus, Of("f_y")),
                };
            case "gable-upright-connection":
                return new()
                {
                    ["M_Rd_c"] = JointMoment(
                        Of("p"),
                        BoltTension(Count("n_b"), Of("f_tb"), Of("A_res")),
                        Punching(Count("n_b"), Of("d_m"), Of("t"), Of("f_tk"))
                    ),
                    ["M_S_r"] = ResistoSystem.GableUprightMoment,
                };
        }

        (string key, double value) = id switch
        {
            "bolt-tension" => ("F_t", BoltTension(Count("n_b"), Of("f_tb"), Of("A_res"))),
            "punching" or "punching-head-diameter" => ("B_p", Punching(Count("n_b"), Of("d_m"), Of("t"), Of("f_tk"))),
            "corner-plate-gross" or "frame-gross" or "flat-gross" => ("N_t", GrossTension(Of("A"), Of("f_y"))),
            "corner-plate-net" => (
                "F_n",
                NetTension(
                    Of("A"),
                    Count("holes"),
                    Of("d0"),
                    Of("t"),
                    Of("f_tk"),
                    NetSectionFactor(Of("r"), Of("d0"), Of("u"))
                )
            ),
            "frame-net" => ("F_n", NetTension(Of("A"), Count("holes"), Of("d0"), Of("t"), Of("f_tk"))),
            "bolt-shear" => ("F_v", BoltShear(Count("n_b"), Of("f_tb"), Of("A_res"))),
            "corner-plate-bearing" or "anchor-bearing" => (
                "F_b",
                Bearing(Count("n_b"), Of("e1"), Of("d"), Of("t"), Of("f_tk"))
            ),
            "corner-connection" => ("F_c", ResistoSystem.CornerConnection),
            "anchor-steel-factor" => ("gamma_Ms", AnchorSteelFactor(Of("f_yk"), Of("f_uk"))),
            _ => ("F_r", ResistoSystem.LineForce(ResistoSystem.Upright, Of("V_anchor"), Count("n_a_min"))),
        };
        return new() { [key] = value };
    }
}
