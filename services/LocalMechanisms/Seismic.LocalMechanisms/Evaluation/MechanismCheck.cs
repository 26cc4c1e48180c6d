using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>The checks of a mechanism (C8.7.1.2.1.5 to .8), in terms of PGA as the guideline's 5.1.3 and 5.1.4 ask.</summary>
/// <param name="buildingHeight">m.</param>
/// <param name="buildingPeriod">s; null to estimate it.</param>
internal sealed class MechanismCheck(
    SeismicSite site,
    double buildingHeight,
    int storeys,
    double? buildingPeriod = null
)
{
    public const double BehaviourFactor = 2;

    /// <summary>T1, s.</summary>
    public double BuildingPeriod => FloorAt(buildingHeight).Period;

    /// <summary>Fills in the capacities of a result whose a0 and z are set.</summary>
    /// <param name="ownPeriod">T0 of a body that vibrates freely, s; zero for one that is rigid until it starts.</param>
    public void Verify(MechanismResult result, double ownPeriod = 0)
    {
        double activation = result.A0G;
        FloorMotion floor = FloorOf(result);

        double Usage(Spectrum spectrum) =>
            activation > 0 ? Acceleration(spectrum, floor, ownPeriod) / activation : double.PositiveInfinity;
        CapacityEarthquake start = site.Reach(Usage, PastTable.Scale);
        result.Sld = site.Assess(LimitState.Sld, Usage, start);
        result.Slv = site.Compare(LimitState.Slv, site.ReachPga(BehaviourFactor * result.Sld.PgaCapacityG));
        result.SlvQ1 = site.Compare(LimitState.Slv, site.ReachPga(result.Sld.PgaCapacityG));
        result.Outcome = result.Slv.Outcome;

        // A building is not in operation once a wall has started to rock, and the linear check shows nothing past SLV.
        result.Slo = SameEarthquake(result.Sld, LimitState.Slo);
        result.Slc = SameEarthquake(result.Slv, LimitState.Slc);
        if (result.ZM > 0)
        {
            Value period = Results.Value(
                "t1_s",
                "T1",
                floor.Period,
                "s",
                Words.Of("mechanism.first_period_building", "First period of the building"),
                "C7.3.3.2",
                buildingPeriod is null ? "0.05 H^0.75" : ""
            );
            result.Values.Add(buildingPeriod is null ? period.With($"0.05 · {buildingHeight}^0.75") : period);
            result.Values.Add(
                Results
                    .Value(
                        "psi",
                        "ψ1",
                        floor.Shape,
                        "",
                        Words.Of("mechanism.first_mode_mechanism_height", "First mode at the mechanism's height"),
                        "C7.2.3",
                        "z / H"
                    )
                    .With($"{Math.Min(result.ZM, buildingHeight)} / {buildingHeight}")
            );
            result.Values.Add(
                Results
                    .Value(
                        "gamma1",
                        "γ1",
                        floor.Participation,
                        "",
                        Words.Of("mechanism.participation_factor_first_mode", "Participation factor of the first mode"),
                        "C7.2.3",
                        "3n / (2n + 1)"
                    )
                    .With($"3 · {storeys} / (2 · {storeys} + 1)")
            );
        }

        if (result.ZM > 0 && ownPeriod == 0)
        {
            result.Values.Add(
                Results
                    .Value(
                        "se_g",
                        "Se(T1)",
                        activation / floor.Amplification,
                        "g",
                        Words.Of(
                            "mechanism.spectral_ordinate_starts_mechanism",
                            "Spectral ordinate that starts the mechanism"
                        ),
                        "Resisto (17)",
                        "a0 / (γ1 ψ1 √(1 + 0.0004 ξ²))"
                    )
                    .With(
                        $"{activation} / ({floor.Participation} · {floor.Shape} · √(1 + 0.0004 · {Spectrum.DefaultDamping}²))"
                    )
            );
        }

        result.Values.Add(
            Results.Value(
                "ag_g",
                "ag",
                start.Spectrum.Ag,
                "g",
                Words.Of(
                    "mechanism.acceleration_rock_starts_mechanism",
                    "Acceleration on rock that starts the mechanism"
                ),
                "Resisto 5.1.3"
            )
        );
    }

    /// <summary>Replaces the SLV of a verified mechanism with the check by displacement, and adds that at SLC.</summary>
    public void VerifyDisplacements(MechanismResult result, CapacityPath path)
    {
        result.Values.Add(
            Results.Value(
                "d0_m",
                "d0",
                path.Collapse,
                "m",
                Words.Of(
                    "mechanism.displacement_which_lasting_forces",
                    "Displacement at which the lasting forces no longer resist"
                ),
                "C8.7.1.2.1.6"
            )
        );
        result.SlvLinear = result.Slv;
        result.Slv = Reach(result, path.LifeSafety, atLeast: result.Sld);
        result.Slc = Reach(result, path.NearCollapse, atLeast: result.Slv);
        result.Outcome = result.Slv.Outcome;
        foreach ((double displacement, double acceleration) in path.Curve())
        {
            result.CurveDisplacementM.Add(displacement);
            result.CurveAccelerationG.Add(acceleration);
        }
    }

    /// <summary>The acceleration that SLV asks of a part at a height, before the behaviour factor, g.</summary>
    public double LifeSafetyAcceleration(double height, double ownPeriod = 0) =>
        Acceleration(site.Demand(LimitState.Slv), FloorAt(height), ownPeriod);

    /// <summary>The last steps of a verified mechanism, from the earthquake that starts it to its indices.</summary>
    public static IEnumerable<Value> Indices(MechanismResult result)
    {
        SeismicCapacity damage = result.Sld;
        SeismicCapacity life = result.SlvLinear ?? result.Slv;
        yield return Math.Abs(damage.PgaCapacityG - result.A0G) < 1e-6
            ? Results.Value(
                "sld_pga_capacity_g",
                "PGA,C (SLD)",
                damage.PgaCapacityG,
                "g",
                Words.Of(
                    "mechanism.capacity_sld_ground_own",
                    "Capacity at SLD: the ground's own acceleration starts the mechanism"
                ),
                "C8.7.1.2.1.5",
                "a0"
            )
            : Results.Value(
                "sld_pga_capacity_g",
                "PGA,C (SLD)",
                damage.PgaCapacityG,
                "g",
                Words.Of(
                    "mechanism.capacity_sld_pga_earthquake",
                    "Capacity at SLD: the PGA of the earthquake that starts the mechanism"
                ),
                "C8.7.1.2.1.5"
            );
        yield return SafetyIndex.Describe("sld", damage);
        (string id, string method) = result.SlvLinear is null ? ("slv", "") : ("slv_linear", "by the linear check");
        yield return Results
            .Value(
                $"{id}_pga_capacity_g",
                "PGA,C (SLV)",
                life.PgaCapacityG,
                "g",
                Words.Of("mechanism.capacity_slv", $"Capacity at SLV{method}"),
                "C8.7.1.2.1.7",
                "q · PGA,C (SLD)"
            )
            .With($"{BehaviourFactor} · {damage.PgaCapacityG}");
        yield return SafetyIndex.Describe(id, life, method);
        foreach (SeismicCapacity reached in result.SlvLinear is null ? [] : new[] { result.Slv, result.Slc })
        {
            yield return SafetyIndex.Describe(
                Names.Plain(reached.LimitState),
                reached,
                Words.Of("mechanism.displacement", "by displacement")
            );
        }
    }

    // Low in a building the first mode gives less than the ground's own acceleration, which then governs.
    private static double Acceleration(Spectrum spectrum, FloorMotion floor, double ownPeriod)
    {
        double rigid = Math.Max(spectrum.Pga, floor.PeakAcceleration(spectrum));
        if (ownPeriod == 0)
        {
            return rigid;
        }

        // However long its period, a part that is free to vibrate is not taken as safer than a rigid one.
        double resonant = Math.Max(
            spectrum.Horizontal(ownPeriod),
            floor.Ordinate(spectrum, ownPeriod, Spectrum.DefaultDamping)
        );
        return Math.Max(rigid, resonant);
    }

    /// <summary>The capacity at one limit state, against the demand of another.</summary>
    private SeismicCapacity SameEarthquake(SeismicCapacity known, LimitState state) =>
        site.Compare(
            state,
            new CapacityEarthquake(default, known.PgaCapacityG, known.ReturnPeriodYears, known.ReturnPeriodRange)
        );

    private FloorMotion FloorOf(MechanismResult result) => FloorAt(result.ZM);

    private FloorMotion FloorAt(double height) =>
        FloorMotion.At(Math.Min(height, buildingHeight), buildingHeight, storeys, buildingPeriod);

    // A later limit state is never reached by a weaker earthquake than the one before it.
    private SeismicCapacity Reach(MechanismResult result, LimitPoint point, SeismicCapacity atLeast)
    {
        FloorMotion floor = FloorOf(result);
        string name = Names.Short(point.State);
        string id = Names.Plain(point.State);
        SeismicCapacity earlier = SameEarthquake(atLeast, point.State);
        result.Values.Add(
            Results.Value(
                $"{id}_displacement_m",
                $"d{name}",
                point.Displacement,
                "m",
                Words.Of(
                    "mechanism.displacement_capacity_set",
                    $"Displacement capacity at {name}, set by {point.Cause}"
                ),
                "C8.7.1.2.1.6"
            )
        );
        if (point.Displacement <= 0 || point.Acceleration <= 0)
        {
            return earlier;
        }

        double Demand(Spectrum spectrum) => floor.Displacement(spectrum, point.Period, point.Damping);
        double Usage(Spectrum spectrum) => Demand(spectrum) / point.Displacement;
        result.Values.Add(
            Results.Value(
                $"{id}_acceleration_g",
                $"a(d{name})",
                point.Acceleration,
                "g",
                Words.Of("mechanism.spectral_acceleration", $"Spectral acceleration at {name}"),
                "C8.7.1.2.1.3",
                "α / (e* FC)"
            )
        );
        result.Values.Add(
            Results
                .Value(
                    $"{id}_period_s",
                    $"T{name}",
                    point.Period,
                    "s",
                    Words.Of("mechanism.equivalent_period", $"Equivalent period at {name}"),
                    "C8.7.1.2.1.8",
                    $"{point.PeriodFactor} π √(d / a)"
                )
                .With($"{point.PeriodFactor} · π · √({point.Displacement} / ({point.Acceleration} · {Units.Gravity}))")
        );
        result.Values.Add(
            Results.Value(
                $"{id}_demand_m",
                "SDe",
                Demand(site.Demand(point.State)),
                "m",
                Words.Of("mechanism.displacement_demand", $"Displacement demand at {name}"),
                "C8.7.1.2.1.8"
            )
        );
        SeismicCapacity reached = site.Assess(point.State, Usage, site.Reach(Usage, PastTable.Scale));
        return reached.PgaCapacityG >= earlier.PgaCapacityG ? reached : earlier;
    }
}
