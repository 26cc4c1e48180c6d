using System.Text.Json.Nodes;
using Seismic.Codes;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Pushover.Checks;

namespace Seismic.Evidence.Cases;

/// <summary>
/// Answers Tables 6.6 to 6.15 by a `capacity_curve` check. The cases are in mm, and give m* as a weight.
/// </summary>
internal static class N2Cases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs)
    {
        if (id.StartsWith("spectrum", StringComparison.Ordinal))
        {
            return PublishedCases.Spectrum(inputs);
        }

        var check = new CapacityCurveCheck
        {
            Site = PublishedCases.SiteInput(inputs["site"]),
            ParticipationFactor = inputs.Number("Gamma"),
            EquivalentMassT = inputs.Number("m_star_g") / Units.Gravity,
            Bilinear = new BilinearInput
            {
                StiffnessKnM = inputs.Number("K"),
                YieldShearKn = inputs.Number("Fy"),
                UltimateDisplacementM = inputs.Number("du") / 1000,
            },
            QStarLimits = (bool)inputs["q_limit"] ? StrengthRatioLimits.Applied : StrengthRatioLimits.Ignored,
        };
        if (inputs["d_SLD"] is not null)
        {
            check.SldDisplacementM = inputs.Number("d_SLD") / 1000;
            check.SloDisplacementM = inputs.Number("d_SLO") / 1000;
        }

        SeismicSite site = PublishedCases.Site(inputs["site"]);
        CurveFile file = CheckKinds.CapacityCurve.Read(new CheckInput { CapacityCurve = check });
        PushoverResult result = CurveCheck.Run(file, site).Pushover;
        Dictionary<string, object> values = new()
        {
            ["T_star"] = result.Bilinear.PeriodS,
            ["dy"] = 1000 * result.Bilinear.YieldDisplacementM,
        };
        foreach (DisplacementCheck state in result.Checks)
        {
            string name = Names.Short(state.LimitState);
            SeismicCapacity safety = state.Safety;
            values[$"{name}.d_D"] = 1000 * state.DemandM;
            values[$"{name}.d_C"] = 1000 * state.CapacityM;
            values[$"{name}.PGA_D"] = safety.PgaDemandG;
            values[$"{name}.PGA_C"] = safety.PgaCapacityG;
            values[$"{name}.zeta"] = safety.ZetaE;
            values[$"{name}.TR_D"] = site.DemandPeriod(state.LimitState);
            values[$"{name}.TR_ratio"] = safety.ReturnPeriodYears / site.DemandPeriod(state.LimitState);
            values[$"{name}.TR_C"] = safety.ReturnPeriodRange == TableRange.Below ? "<30" : safety.ReturnPeriodYears;
            values[$"{name}.state"] = safety.Outcome == Outcome.Verified ? "ok" : "ko";
        }

        return values;
    }
}
