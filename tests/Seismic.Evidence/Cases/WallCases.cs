using System.Text.Json.Nodes;
using Seismic.LocalMechanisms.Checks;

namespace Seismic.Evidence.Cases;

/// <summary>
/// Answers the church thesis's checks of piers, and the one stress of its vault that can be worked out.
/// </summary>
internal static class WallCases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs)
    {
        if (id == "arch-springing")
        {
            return new()
            {
                ["sigma_MPa"] =
                    ArchSheet.PeakStress(
                        double.Hypot(inputs.Number("H_kN"), inputs.Number("V_kN")),
                        inputs.Number("e_m"),
                        inputs.Number("t_m"),
                        inputs.Number("width_m")
                    ) / 1000,
            };
        }

        bool lateral = id.StartsWith("lateral", StringComparison.Ordinal);
        var piers = new PierTableCheck
        {
            Masonry = new()
            {
                FmMpa = inputs.Number(lateral ? "f_kPa" : "fm_kPa") / 1000,
                Tau0Mpa = (double?)inputs["tau0_kPa"] / 1000 ?? 0.025,
            },
            ConfidenceFactor = inputs.Number("FC"),
            GammaM = inputs.Number("gammaM"),
            StaticGammaM = inputs.Number("gammaM"),
            Compression = CompressionSign.Positive,
            Situation = lateral ? DesignSituation.Static : DesignSituation.Seismic,
            Sections =
            {
                new PierSectionInput
                {
                    Id = "a",
                    LengthM = inputs.Number("l_m"),
                    ThicknessM = inputs.Number("t_m"),
                    HeightM = inputs.Number("h_m"),
                    RestraintFactor = (double?)inputs["rho"] ?? 1,
                },
            },
        };
        piers.Forces.Add(
            new PierForces
            {
                Pier = "a",
                AxialLoadKn = inputs.Number("N_kN"),
                InPlaneMomentKnm = (double?)inputs["MEd_kNm"] ?? 0,
                OutOfPlaneMomentKnm = (double?)inputs["Mv_kNm"] ?? 0,
                ShearKn = (double?)inputs["VEd_kN"] ?? 0,
                EccentricityM = (double?)inputs["es_m"] ?? 0,
            }
        );
        CalculationSheet sheet = Checks.Run(new() { Piers = piers });
        return lateral
            ? Lateral(sheet)
            : new()
            {
                ["sigma0_kPa"] = sheet.Value("row_1/sigma0_kpa"),
                ["MRd_in_plane_kNm"] = sheet.Check("row_1/m_rd_in_plane").Capacity,
                ["MRd_out_of_plane_kNm"] = sheet.Check("row_1/m_rd_out_of_plane").Capacity,
                ["VRd_kN"] = sheet.Check("row_1/v_rd_diagonal").Capacity,
                ["bending_ok"] = sheet.Passes("row_1/m_rd_in_plane"),
                ["shear_ok"] = sheet.Passes("row_1/v_rd_diagonal"),
            };
    }

    private static Dictionary<string, object> Lateral(CalculationSheet sheet)
    {
        Verification stress = sheet.Check("row_1/lateral");
        return new()
        {
            ["e2_m"] = sheet.Value("row_1/e2_m"),
            ["slenderness"] = sheet.Check("row_1/slenderness").Demand,
            ["fd_kPa"] = sheet.Value("row_1/fd_kpa"),
            ["sigma_kPa"] = sheet.Value("row_1/sigma0_kpa"),
            ["m"] = sheet.Value("row_1/m"),
            ["Phi"] = stress.HasCapacity ? sheet.Value("row_1/phi") : "none",
            ["utilisation"] = stress.HasCapacity ? stress.Demand / stress.Capacity : "none",
            ["stress_check_ok"] = sheet.Passes("row_1/lateral"),
        };
    }
}
