using System.Text.Json.Nodes;
using Seismic.Codes.Circolare2019;
using Seismic.Evidence.Buildings;
using Seismic.LocalMechanisms.Evaluation;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.Evidence.Cases;

/// <summary>
/// Answers the church thesis's mechanisms. It gives no geometry, so most start from its printed moments and a straight
/// capacity curve.
/// </summary>
internal static class KinematicCases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs) =>
        id switch
        {
            "kin-single-block" => Block(inputs),
            "kin-tower-in-height" => AtHeight(inputs),
            _ => FromMoments(inputs),
        };

    private static Dictionary<string, object> FromMoments(JsonNode inputs)
    {
        double multiplier = inputs.Number("M_stabilising_kNm") / inputs.Number("M_overturning_unit_alpha_kNm");
        var result = new MechanismResult
        {
            A0G = LinearKinematics.Acceleration(multiplier, inputs.Number("e_star"), inputs.Number("FC")),
        };
        new MechanismCheck(Examples.Site(Checks.SiteWith(inputs["site_SLV"])), 10, 1).Verify(result);
        double collapse = inputs.Number("d_SLV_m") / NonLinearKinematics.DisplacementShare(LimitState.Slv);
        LimitPoint At(LimitState state)
        {
            double share = NonLinearKinematics.DisplacementShare(state);
            return new LimitPoint(state, share * collapse, (1 - share) * result.A0G, LimitCause.ShareOfCollapse);
        }

        LimitPoint life = At(LimitState.Slv);
        LimitPoint near = At(LimitState.Slc);
        double demand = FloorMotion
            .At(0, 10, 1)
            .Displacement(
                Checks.SpectrumOf(inputs["site_SLV"]),
                (double?)inputs["T_for_demand_s"] ?? life.Period,
                life.Damping
            );
        return new()
        {
            ["alpha0"] = multiplier,
            ["a0_g"] = result.A0G,
            ["ratio_SLD_ground"] = inputs.Number("agS_SLD_g") / result.Sld.PgaCapacityG,
            ["ratio_SLV_ground"] = 1 / result.Slv.ZetaE,
            ["T_SLV_s"] = life.Period,
            ["demand_SLV_ground_m"] = demand,
            ["ratio_SLV_displacement"] = demand / life.Displacement,
            ["d_SLC_m"] = near.Displacement,
            ["T_SLC_s"] = near.Period,
        };
    }

    private static Dictionary<string, object> AtHeight(JsonNode inputs)
    {
        Dictionary<string, object> answer = [];
        foreach (int height in new[] { 16, 20 })
        {
            var floor = FloorMotion.At(height, inputs.Number("H_m"), inputs.Whole("storeys"));
            answer[$"az_SLD_{height}m_g"] = floor.PeakAcceleration(Checks.SpectrumOf(inputs["site_SLD"]));
            answer[$"az_SLV_over_q_{height}m_g"] =
                floor.PeakAcceleration(Checks.SpectrumOf(inputs["site_SLV"])) / inputs.Number("q");
        }

        answer["ratio_SLV_16m"] = (double)answer["az_SLV_over_q_16m_g"] / inputs.Number("a0_16m_g");
        return answer;
    }

    private static Dictionary<string, object> Block(JsonNode inputs)
    {
        double length = inputs.Number("length_m");
        double height = inputs.Number("h_m");
        PlanPoint[] outline =
        [
            new() { X = 0, Y = 0 },
            new() { X = length, Y = 0 },
            new() { X = length, Y = height },
            new() { X = 0, Y = height },
        ];
        var blocks = new RigidBlocksCheck
        {
            Site = Checks.SiteWith(inputs["site_SLV"]),
            ConfidenceFactor = inputs.Number("FC"),
            UnitWeightKnM3 = inputs.Number("unit_weight_kN_m3"),
            Blocks =
            {
                new RigidBlock { OutlineM = { outline }, ThicknessM = inputs.Number("t_m") },
            },
            Loads =
            {
                new BlockLoad
                {
                    HeightM = height,
                    InsetM = inputs.Number("top_load_arm_m"),
                    WeightKn = inputs.Number("top_load_kN"),
                },
            },
        };
        CalculationSheet sheet = Checks.Run(new() { RigidBlocks = blocks });
        return new()
        {
            ["alpha0"] = sheet.Value("alpha0"),
            ["e_star"] = sheet.Value("e_star"),
            ["a0_g"] = sheet.Value("a0_g"),
            ["ratio_linear_SLV"] = 1 / sheet.Value("slv_linear_zeta_e"),
            ["d0_m"] = sheet.Value("d0_m"),
            ["d_SLV_m"] = sheet.Value("slv_displacement_m"),
            ["T_SLV_s"] = sheet.Value("slv_period_s"),
            ["demand_m"] = sheet.Value("slv_demand_m"),
            ["ratio_nonlinear_SLV"] = sheet.Value("slv_demand_m") / sheet.Value("slv_displacement_m"),
        };
    }
}
