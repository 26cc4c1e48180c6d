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
                Words.Of("frame.modal_participation_factor", "Modal participation factor"),
                "C7.3.4.2",
                "Σ m φ / Σ m φ²"
            ),
            Results.Value(
                "equivalent_mass_t",
                "m*",
                result.Bilinear.EquivalentMassT,
                "t",
                Words.Of("frame.mass_equivalent_oscillator", "Mass of the equivalent oscillator"),
                "C7.3.4.2",
                "Σ m φ"
            ),
            Results.Value(
                "peak_base_shear_kn",
                "Fu",
                result.PeakBaseShearKn,
                "kN",
                Words.Of("frame.peak_base_shear", "Peak base shear"),
                "C7.3.4.2"
            ),
            Results.Value(
                "stiffness_kn_m",
                "k*",
                result.Bilinear.StiffnessKnM,
                "kN/m",
                Words.Of("frame.secant_stiffness_fu", $"Secant stiffness at {rule.Secant} Fu"),
                rule.Clause
            ),
            Results.Value(
                "yield_shear_kn",
                "Fy",
                result.Bilinear.YieldShearKn,
                "kN",
                Words.Of("frame.plateau_bilinear_equal_areas", "Plateau of the bilinear, by equal areas"),
                "C7.3.4.2"
            ),
            Results
                .Value(
                    "yield_displacement_m",
                    "dy",
                    result.Bilinear.YieldDisplacementM,
                    "m",
                    Words.Of("frame.elastic_limit", "Elastic limit"),
                    "C7.3.4.2",
                    "Fy / k*"
                )
                .With($"{result.Bilinear.YieldShearKn} / {result.Bilinear.StiffnessKnM}"),
            Results.Value(
                "ultimate_displacement_m",
                "du",
                result.UltimateDisplacementM,
                "m",
                Words.Of("frame.ultimate_displacement", "Ultimate displacement"),
                rule == BilinearRule.Masonry ? Clause : rule.Clause
            ),
            Results
                .Value(
                    "period_s",
                    "T*",
                    result.Bilinear.PeriodS,
                    "s",
                    Words.Of("frame.period_equivalent_oscillator", "Period of the equivalent oscillator"),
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
            Results.Value(
                "slv_demand_m",
                "dD",
                check.DemandM,
                "m",
                Words.Of("frame.displacement_demand_slv", "Displacement demand at SLV"),
                clause,
                formula
            );
        return
        [
            Results.Value(
                "slv_se_g",
                "Se(T*)",
                acceleration,
                "g",
                Words.Of("frame.spectral_acceleration_slv", "Spectral acceleration at SLV"),
                "NTC [3.2.2]"
            ),
            period > spectrum.TE
                ? Results.Value(
                    "slv_sde_m",
                    "SDe(T*)",
                    displacement,
                    "m",
                    Words.Of("frame.spectral_displacement_slv", "Spectral displacement at SLV"),
                    "NTC [3.2.11]"
                )
                : Results
                    .Value(
                        "slv_sde_m",
                        "SDe(T*)",
                        displacement,
                        "m",
                        Words.Of("frame.spectral_displacement_slv", "Spectral displacement at SLV"),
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
                    Words.Of("frame.elastic_force_over_yield", "Elastic force over the yield force"),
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
                    Words.Of(
                        "frame.displacement_capacity_slv",
                        $"Displacement capacity at SLV: {first.DescriptionWords}"
                    ),
                    "C8.7.2"
                )
                : Results
                    .Value(
                        "slv_capacity_m",
                        "dC",
                        check.CapacityM,
                        "m",
                        Words.Of("frame.displacement_capacity_slv_2", "Displacement capacity at SLV"),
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
                        ? Words.Of(
                            "frame.pga_rarest_tabulated_earthquake",
                            "PGA of the rarest tabulated earthquake, which does not use up the capacity"
                        )
                    : check.LimitedByQStar
                        ? Words.Of(
                            "frame.pga_earthquake_which_q",
                            "PGA of the earthquake at which q* reaches its limit"
                        )
                    : Words.Of(
                        "frame.pga_earthquake_which_demand",
                        "PGA of the earthquake at which the demand reaches the capacity"
                    ),
                "Resisto 6.3.6.6"
            ),
            SafetyIndex.Describe("slv", check.Safety),
        ];
    }

    private static Value[] OfWall(WallDemand wall)
    {
        Value Own(string id, string symbol, double value, string unit, string what) =>
            Results.Value(
                $"wall_{id}",
                symbol,
                value,
                unit,
                Words.Of("frame.top_wall", $"{what}, at the top of wall {wall.Wall}"),
                "NTC 7.3.4.2"
            );
        return
        [
            Own(
                "participation_factor",
                "Γ,w",
                wall.Bilinear.ParticipationFactor,
                "",
                Words.Of("frame.modal_participation_factor", "Modal participation factor")
            ),
            Own(
                "equivalent_mass_t",
                "m*,w",
                wall.Bilinear.EquivalentMassT,
                "t",
                Words.Of("frame.mass_equivalent_oscillator", "Mass of the equivalent oscillator")
            ),
            Own(
                "yield_shear_kn",
                "Fy,w",
                wall.Bilinear.YieldShearKn,
                "kN",
                Words.Of("frame.plateau_bilinear_equal_areas", "Plateau of the bilinear, by equal areas")
            ),
            Own(
                "period_s",
                "T*,w",
                wall.Bilinear.PeriodS,
                "s",
                Words.Of("frame.period_equivalent_oscillator", "Period of the equivalent oscillator")
            ),
            Own(
                "slv_q_star",
                "q*,w",
                wall.QStar,
                "",
                Words.Of("frame.elastic_force_over_yield", "Elastic force over the yield force")
            ),
            Own(
                "slv_demand_m",
                "dD,w",
                wall.DemandM,
                "m",
                Words.Of("frame.displacement_demand_slv", "Displacement demand at SLV")
            ),
            Own(
                "slv_capacity_m",
                "dC,w",
                wall.CapacityM,
                "m",
                Words.Of("frame.displacement_capacity_slv_2", "Displacement capacity at SLV")
            ),
        ];
    }
}
