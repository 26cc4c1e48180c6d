using Seismic.Codes;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Pushover.Verification;

/// <summary>The steps of a pushover's verification, as a reader would work them through.</summary>
internal static class N2Record
{
    private const string Clause = "C8.7.1.3.1";

    public static Value[] OfBilinear(PushoverResult result, BilinearRule rule) =>
        [
            Results.Value(
                "participation_factor",
                "Γ",
                result.Bilinear.ParticipationFactor,
                "",
                "Modal participation factor",
                "C7.3.4.2",
                "Σ m φ / Σ m φ²"
            ),
            Results.Value(
                "equivalent_mass_t",
                "m*",
                result.Bilinear.EquivalentMassT,
                "t",
                "Mass of the equivalent oscillator",
                "C7.3.4.2",
                "Σ m φ"
            ),
            Results.Value("peak_base_shear_kn", "Fu", result.PeakBaseShearKn, "kN", "Peak base shear", "C7.3.4.2"),
            Results.Value(
                "stiffness_kn_m",
                "k*",
                result.Bilinear.StiffnessKnM,
                "kN/m",
                $"Secant stiffness at {rule.Secant} Fu",
                rule.Clause
            ),
            Results.Value(
                "yield_shear_kn",
                "Fy",
                result.Bilinear.YieldShearKn,
                "kN",
                "Plateau of the bilinear, by equal areas",
                "C7.3.4.2"
            ),
            Results
                .Value(
                    "yield_displacement_m",
                    "dy",
                    result.Bilinear.YieldDisplacementM,
                    "m",
                    "Elastic limit",
                    "C7.3.4.2",
                    "Fy / k*"
                )
                .With($"{result.Bilinear.YieldShearKn} / {result.Bilinear.StiffnessKnM}"),
            Results.Value(
                "ultimate_displacement_m",
                "du",
                result.UltimateDisplacementM,
                "m",
                "Ultimate displacement",
                rule == BilinearRule.Masonry ? Clause : rule.Clause
            ),
            Results
                .Value(
                    "period_s",
                    "T*",
                    result.Bilinear.PeriodS,
                    "s",
                    "Period of the equivalent oscillator",
                    "C7.3.4.2",
                    "2π √(m* / k*)"
                )
                .With($"2 · π · √({result.Bilinear.EquivalentMassT} / {result.Bilinear.StiffnessKnM})"),
        ];

    public static Value[] OfLifeSafety(PushoverResult result, SeismicSite site)
    {
        Bilinear system = result.Bilinear;
        DisplacementCheck check = result.LifeSafety();
        Spectrum spectrum = site.Demand(LimitState.Slv);
        double period = system.PeriodS;
        double gamma = system.ParticipationFactor;
        double acceleration = spectrum.Horizontal(period);
        double displacement = spectrum.Displacement(period);
        Value Demand(string clause, string formula) =>
            Results.Value("slv_demand_m", "dD", check.DemandM, "m", "Displacement demand at SLV", clause, formula);
        return
        [
            Results.Value("slv_se_g", "Se(T*)", acceleration, "g", "Spectral acceleration at SLV", "NTC [3.2.2]"),
            period > spectrum.TE
                ? Results.Value(
                    "slv_sde_m",
                    "SDe(T*)",
                    displacement,
                    "m",
                    "Spectral displacement at SLV",
                    "NTC [3.2.11]"
                )
                : Results
                    .Value(
                        "slv_sde_m",
                        "SDe(T*)",
                        displacement,
                        "m",
                        "Spectral displacement at SLV",
                        "NTC [3.2.10]",
                        "Se g (T* / 2π)²"
                    )
                    .With($"{acceleration} · {Units.Gravity} · ({period} / (2 · π))²"),
            Results
                .Value(
                    "slv_q_star",
                    "q*",
                    check.QStar,
                    "",
                    "Elastic force over the yield force",
                    "C7.3.4.2",
                    "Se g m* Γ / Fy"
                )
                .With($"{acceleration} · {Units.Gravity} · {system.EquivalentMassT} · {gamma} / {system.YieldShearKn}"),
            N2.KeepsElasticDisplacement(system, spectrum)
                ? Demand("[C7.3.7]", "Γ SDe").With($"{gamma} · {displacement}")
                : Demand("[C7.3.8]", "Γ SDe / q* · (1 + (q* − 1) TC / T*)")
                    .With(
                        $"{gamma} · {displacement} / {check.QStar} · (1 + ({check.QStar} − 1) · {spectrum.TC} / {period})"
                    ),
            check.FirstFailure() is { } first
                ? Results.Value(
                    "slv_capacity_m",
                    "dC",
                    check.CapacityM,
                    "m",
                    $"Displacement capacity at SLV: {first.Description}",
                    "C8.7.2"
                )
                : Results
                    .Value(
                        "slv_capacity_m",
                        "dC",
                        check.CapacityM,
                        "m",
                        "Displacement capacity at SLV",
                        Clause,
                        "3/4 du"
                    )
                    .With($"3 / 4 · {system.UltimateDisplacementM}"),
            .. check.Wall is { Governs: true } wall ? OfWall(wall) : [],
            Results.Value(
                "slv_pga_capacity_g",
                "PGA,C",
                check.Safety.PgaCapacityG,
                "g",
                check.Safety.ReturnPeriodRange == TableRange.Above
                        ? "PGA of the rarest tabulated earthquake, which does not use up the capacity"
                    : check.LimitedByQStar ? "PGA of the earthquake at which q* reaches its limit"
                    : "PGA of the earthquake at which the demand reaches the capacity",
                "Resisto 6.3.6.6"
            ),
            SafetyIndex.Describe("slv", check.Safety),
        ];
    }

    private static Value[] OfWall(WallDemand wall)
    {
        Value Own(string id, string symbol, double value, string unit, string what) =>
            Results.Value($"wall_{id}", symbol, value, unit, $"{what}, at the top of wall {wall.Wall}", "NTC 7.3.4.2");
        return
        [
            Own("participation_factor", "Γ,w", wall.Bilinear.ParticipationFactor, "", "Modal participation factor"),
            Own("equivalent_mass_t", "m*,w", wall.Bilinear.EquivalentMassT, "t", "Mass of the equivalent oscillator"),
            Own("yield_shear_kn", "Fy,w", wall.Bilinear.YieldShearKn, "kN", "Plateau of the bilinear, by equal areas"),
            Own("period_s", "T*,w", wall.Bilinear.PeriodS, "s", "Period of the equivalent oscillator"),
            Own("slv_q_star", "q*,w", wall.QStar, "", "Elastic force over the yield force"),
            Own("slv_demand_m", "dD,w", wall.DemandM, "m", "Displacement demand at SLV"),
            Own("slv_capacity_m", "dC,w", wall.CapacityM, "m", "Displacement capacity at SLV"),
        ];
    }
}
