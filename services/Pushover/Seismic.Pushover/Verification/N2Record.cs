using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Codes.Resisto;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using static Seismic.Core.Records.Results;

namespace Seismic.Pushover.Verification;

/// <summary>The steps of a pushover's verification, as a reader would work them through.</summary>
internal static class N2Record
{
    /// <summary>Where the capacity is put as a peak ground acceleration.</summary>
    public static readonly Clause PgaCapacitySource = ResistoGuideline.Section("6.3.6.6");

    private static Words Participation => Words.Of("frame.participation_factor", "Modal participation factor");

    private static Words EquivalentMass => Words.Of("frame.equivalent_mass", "Mass of the equivalent oscillator");

    private static Words YieldShear => Words.Of("frame.yield_shear", "Plateau of the bilinear, by equal areas");

    private static Words Period => Words.Of("frame.equivalent_period", "Period of the equivalent oscillator");

    private static Words StrengthRatio => Words.Of("frame.strength_ratio", "Elastic force over the yield force");

    private static Words Demand => Words.Of("frame.slv_demand", "Displacement demand at SLV");

    private static Words Capacity => Words.Of("frame.slv_capacity", "Displacement capacity at SLV");

    public static Value[] OfBilinear(PushoverResult result, BilinearRule rule)
    {
        Bilinear system = result.Bilinear;
        Clause source = N2Method.Source;
        Words peak = Words.Of("frame.peak_base_shear", "Peak base shear");
        Words secant = Words.Of("frame.secant_stiffness", $"Secant stiffness at {rule.Secant} Fu");
        Words elasticLimit = Words.Of("frame.elastic_limit", "Elastic limit");
        Words ultimate = Words.Of("frame.ultimate_displacement", "Ultimate displacement");
        return
        [
            Value("participation_factor", "Γ", system.ParticipationFactor, "", Participation, source, "Σ m φ / Σ m φ²"),
            Value("equivalent_mass_t", "m*", system.EquivalentMassT, "t", EquivalentMass, source, "Σ m φ"),
            Value("peak_base_shear_kn", "Fu", result.PeakBaseShearKn, "kN", peak, source),
            Value("stiffness_kn_m", "k*", system.StiffnessKnM, "kN/m", secant, rule.SecantSource),
            Value("yield_shear_kn", "Fy", system.YieldShearKn, "kN", YieldShear, source),
            Value("yield_displacement_m", "dy", system.YieldDisplacementM, "m", elasticLimit, source, "Fy / k*")
                .With($"{system.YieldShearKn} / {system.StiffnessKnM}"),
            Value("ultimate_displacement_m", "du", result.UltimateDisplacementM, "m", ultimate, rule.ResidualSource),
            Value("period_s", "T*", system.PeriodS, "s", Period, source, "2π √(m* / k*)")
                .With($"2 · π · √({system.EquivalentMassT} / {system.StiffnessKnM})"),
        ];
    }

    public static Value[] OfLifeSafety(PushoverResult result, SeismicSite site)
    {
        Bilinear system = result.Bilinear;
        DisplacementCheck check = result.LifeSafety();
        Spectrum spectrum = site.Demand(LimitState.Slv);
        double acceleration = spectrum.Horizontal(system.PeriodS);
        double gamma = system.ParticipationFactor;
        Words spectral = Words.Of("frame.slv_spectral_acceleration", "Spectral acceleration at SLV");
        Value[] ofWall = check.Wall is { Governs: true } wall ? OfWall(wall) : [];
        return
        [
            Value("slv_se_g", "Se(T*)", acceleration, "g", spectral, Ntc.Equation("3.2.2")),
            SpectralDisplacement(system.PeriodS, spectrum),
            Value("slv_q_star", "q*", check.QStar, "", StrengthRatio, N2Method.Source, "Se g m* Γ / Fy")
                .With($"{acceleration} · {Units.Gravity} · {system.EquivalentMassT} · {gamma} / {system.YieldShearKn}"),
            DisplacementDemand(system, check, spectrum),
            DisplacementCapacity(system, check),
            .. ofWall,
            Value("slv_pga_capacity_g", "PGA,C", check.Safety.PgaCapacityG, "g", PgaCapacity(check), PgaCapacitySource),
            SafetyIndex.Describe("slv", check.Safety),
        ];
    }

    private static Value SpectralDisplacement(double period, Spectrum spectrum)
    {
        Words description = Words.Of("frame.slv_spectral_displacement", "Spectral displacement at SLV");
        Value Line(Clause clause, string formula) =>
            Value("slv_sde_m", "SDe(T*)", spectrum.Displacement(period), "m", description, clause, formula);
        if (period > spectrum.TE)
        {
            return Line(Ntc.Equation("3.2.11"), "");
        }

        return Line(Ntc.Equation("3.2.10"), "Se g (T* / 2π)²")
            .With($"{spectrum.Horizontal(period)} · {Units.Gravity} · ({period} / (2 · π))²");
    }

    private static Value DisplacementDemand(Bilinear system, DisplacementCheck check, Spectrum spectrum)
    {
        double period = system.PeriodS;
        double gamma = system.ParticipationFactor;
        double elastic = spectrum.Displacement(period);
        Value Line(Clause clause, string formula) =>
            Value("slv_demand_m", "dD", check.DemandM, "m", Demand, clause, formula);
        if (N2Method.KeepsElasticDisplacement(N2.StrengthRatio(system, spectrum), period, spectrum.TC))
        {
            return Line(N2Method.ElasticDemandSource, "Γ SDe").With($"{gamma} · {elastic}");
        }

        return Line(N2Method.InelasticDemandSource, "Γ SDe / q* · (1 + (q* − 1) TC / T*)")
            .With($"{gamma} · {elastic} / {check.QStar} · (1 + ({check.QStar} − 1) · {spectrum.TC} / {period})");
    }

    private static Value DisplacementCapacity(Bilinear system, DisplacementCheck check)
    {
        if (check.FirstFailure() is { } first)
        {
            Words description = Words.Of(
                "frame.slv_capacity_at_failure",
                $"Displacement capacity at SLV: {first.DescriptionWords}"
            );
            return Value("slv_capacity_m", "dC", check.CapacityM, "m", description, Circolare.Section("C8.7.2"));
        }

        return Value("slv_capacity_m", "dC", check.CapacityM, "m", Capacity, MasonryLimitStates.Source, "3/4 du")
            .With($"3 / 4 · {system.UltimateDisplacementM}");
    }

    private static Words PgaCapacity(DisplacementCheck check)
    {
        if (check.Safety.ReturnPeriodRange == TableRange.Above)
        {
            return Words.Of(
                "frame.pga_above_table",
                "PGA of the rarest tabulated earthquake, which does not use up the capacity"
            );
        }

        return check.LimitedByQStar
            ? Words.Of("frame.pga_at_q_star_limit", "PGA of the earthquake at which q* reaches its limit")
            : Words.Of("frame.pga_at_capacity", "PGA of the earthquake at which the demand reaches the capacity");
    }

    private static Value[] OfWall(WallDemand wall)
    {
        Value Line(string id, string symbol, double value, string unit, Words what)
        {
            Words description = Words.Of("frame.at_top_of_wall", $"{what}, at the top of wall {wall.Wall}");
            return Value($"wall_{id}", symbol, value, unit, description, Ntc.Section("7.3.4.2"));
        }

        return
        [
            Line("participation_factor", "Γ,w", wall.Bilinear.ParticipationFactor, "", Participation),
            Line("equivalent_mass_t", "m*,w", wall.Bilinear.EquivalentMassT, "t", EquivalentMass),
            Line("yield_shear_kn", "Fy,w", wall.Bilinear.YieldShearKn, "kN", YieldShear),
            Line("period_s", "T*,w", wall.Bilinear.PeriodS, "s", Period),
            Line("slv_q_star", "q*,w", wall.QStar, "", StrengthRatio),
            Line("slv_demand_m", "dD,w", wall.DemandM, "m", Demand),
            Line("slv_capacity_m", "dC,w", wall.CapacityM, "m", Capacity),
        ];
    }
}
