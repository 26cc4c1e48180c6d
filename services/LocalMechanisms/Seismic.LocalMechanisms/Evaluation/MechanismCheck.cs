using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Codes.Resisto;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>
/// The checks of a mechanism (C8.7.1.2.1.5 to .8), in terms of PGA as the guideline's 5.1.3 and 5.1.4 ask.
/// </summary>
/// <param name="buildingHeight">m.</param>
/// <param name="buildingPeriod">s; null to estimate it.</param>
internal sealed class MechanismCheck(
    SeismicSite site,
    double buildingHeight,
    int storeys,
    double? buildingPeriod = null
)
{
    private static readonly Words FirstPeriod = Words.Of(
        "mechanism.first_period_building",
        "First period of the building"
    );
    private static readonly Words ModeShape = Words.Of(
        "mechanism.first_mode_mechanism_height",
        "First mode at the mechanism's height"
    );
    private static readonly Words ModeParticipation = Words.Of(
        "mechanism.participation_factor_first_mode",
        "Participation factor of the first mode"
    );
    private static readonly Words StartingOrdinate = Words.Of(
        "mechanism.spectral_ordinate_starts_mechanism",
        "Spectral ordinate that starts the mechanism"
    );
    private static readonly Words StartingRockAcceleration = Words.Of(
        "mechanism.acceleration_rock_starts_mechanism",
        "Acceleration on rock that starts the mechanism"
    );

    /// <summary>T1, s.</summary>
    public double BuildingPeriod => FloorAt(buildingHeight).Period;

    /// <summary>Fills in the capacities of a result whose a0 and z are set.</summary>
    /// <param name="ownPeriod">
    /// T0 of a body that vibrates freely, s; zero for one that is rigid until it starts.
    /// </param>
    public void Verify(MechanismResult result, double ownPeriod = 0)
    {
        double activation = result.A0G;
        FloorMotion floor = FloorOf(result);

        double Usage(Spectrum spectrum) =>
            activation > 0 ? LinearKinematics.Demand(spectrum, floor, ownPeriod) / activation : double.PositiveInfinity;
        CapacityEarthquake start = site.Reach(Usage, PastTable.Scale);
        result.Sld = site.Assess(LimitState.Sld, Usage, start);
        result.Slv = site.Compare(
            LimitState.Slv,
            site.ReachPga(LinearKinematics.LifeSafetyPga(result.Sld.PgaCapacityG))
        );
        result.SlvQ1 = site.Compare(LimitState.Slv, site.ReachPga(result.Sld.PgaCapacityG));
        result.Outcome = result.Slv.Outcome;

        // A building is not in operation once a wall has started to rock, and the linear check shows nothing past SLV.
        result.Slo = SameEarthquake(result.Sld, LimitState.Slo);
        result.Slc = SameEarthquake(result.Slv, LimitState.Slc);
        if (result.ZM > 0)
        {
            AddFloorMotion(result, floor);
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
                        StartingOrdinate,
                        ResistoMechanisms.ActivationOrdinate,
                        "a0 / (γ1 ψ1 √(1 + 0.0004 ξ²))"
                    )
                    .With(
                        $"{activation} / ({floor.Participation} · {floor.Shape} · √(1 + 0.0004 · {Spectrum.DefaultDamping}²))"
                    )
            );
        }

        result.Values.Add(
            Results.Value("ag_g", "ag", start.Spectrum.Ag, "g", StartingRockAcceleration, ResistoMechanisms.Activation)
        );
    }

    /// <summary>
    /// Replaces the SLV of a verified mechanism with the check by displacement, and adds that at SLC.
    /// </summary>
    public void VerifyDisplacements(MechanismResult result, CapacityPath path)
    {
        result.Values.Add(
            Results.Value(
                "d0_m",
                "d0",
                path.Collapse,
                "m",
                Words.Of(
                    "mechanism.collapse_displacement",
                    "Displacement at which the lasting forces no longer resist"
                ),
                NonLinearKinematics.CapacitySource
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
        LinearKinematics.Demand(site.Demand(LimitState.Slv), FloorAt(height), ownPeriod);

    /// <summary>The last steps of a verified mechanism, from the earthquake that starts it to its indices.</summary>
    public static IEnumerable<Value> Indices(MechanismResult result)
    {
        SeismicCapacity damage = result.Sld;
        SeismicCapacity life = result.SlvLinear ?? result.Slv;
        bool startsAtGround = Math.Abs(damage.PgaCapacityG - result.A0G) < 1e-6;
        Words start = startsAtGround
            ? Words.Of(
                "mechanism.capacity_sld_at_ground",
                "Capacity at SLD: the ground's own acceleration starts the mechanism"
            )
            : Words.Of(
                "mechanism.capacity_sld_at_height",
                "Capacity at SLD: the PGA of the earthquake that starts the mechanism"
            );
        yield return Results.Value(
            "sld_pga_capacity_g",
            "PGA,C (SLD)",
            damage.PgaCapacityG,
            "g",
            start,
            LinearKinematics.DamageSource,
            startsAtGround ? "a0" : ""
        );
        yield return SafetyIndex.Describe("sld", damage);

        bool hasBothChecks = result.SlvLinear is not null;
        string id = hasBothChecks ? "slv_linear" : "slv";
        Words method = hasBothChecks ? Words.Of("mechanism.by_linear_check", "by the linear check") : Words.None;
        Words capacity = Words.Join(", ", Words.Of("mechanism.capacity_slv", "Capacity at SLV"), method);
        yield return Results
            .Value(
                $"{id}_pga_capacity_g",
                "PGA,C (SLV)",
                life.PgaCapacityG,
                "g",
                capacity,
                LinearKinematics.LifeSafetySource,
                "q · PGA,C (SLD)"
            )
            .With($"{LinearKinematics.BehaviourFactor} · {damage.PgaCapacityG}");
        yield return SafetyIndex.Describe(id, life, method);
        if (hasBothChecks)
        {
            Words byDisplacement = Words.Of("mechanism.by_displacement", "by displacement");
            yield return SafetyIndex.Describe("slv", result.Slv, byDisplacement);
            yield return SafetyIndex.Describe("slc", result.Slc, byDisplacement);
        }
    }

    private static Words DescribeLimit(LimitPoint point)
    {
        string state = Names.Short(point.State);
        double share = NonLinearKinematics.DisplacementShare(point.State);
        return point.Cause switch
        {
            LimitCause.ShareOfCollapse => Words.Of(
                "mechanism.limit_by_share",
                $"Displacement capacity at {state}, set by {share} d0"
            ),
            LimitCause.BrokenTie => Words.Of(
                "mechanism.limit_by_tie",
                $"Displacement capacity at {state}, set by a tie that breaks"
            ),
            LimitCause.UnseatedLoad => Words.Of(
                "mechanism.limit_by_seat",
                $"Displacement capacity at {state}, set by a load that falls off its seat"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(point)),
        };
    }

    private void AddFloorMotion(MechanismResult result, FloorMotion floor)
    {
        Value period = Results.Value(
            "t1_s",
            "T1",
            floor.Period,
            "s",
            FirstPeriod,
            FloorMotion.PeriodSource,
            buildingPeriod is null ? "0.05 H^0.75" : ""
        );
        result.Values.Add(buildingPeriod is null ? period.With($"0.05 · {buildingHeight}^0.75") : period);
        result.Values.Add(
            Results
                .Value("psi", "ψ1", floor.Shape, "", ModeShape, FloorMotion.Source, "z / H")
                .With($"{Math.Min(result.ZM, buildingHeight)} / {buildingHeight}")
        );
        result.Values.Add(
            Results
                .Value("gamma1", "γ1", floor.Participation, "", ModeParticipation, FloorMotion.Source, "3n / (2n + 1)")
                .With($"3 · {storeys} / (2 · {storeys} + 1)")
        );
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
                DescribeLimit(point),
                NonLinearKinematics.CapacitySource
            )
        );
        if (point.Displacement <= 0 || point.Acceleration <= 0)
        {
            return earlier;
        }

        double periodFactor = NonLinearKinematics.PeriodFactor(point.State);
        double Demand(Spectrum spectrum) => floor.Displacement(spectrum, point.Period, point.Damping);
        double Usage(Spectrum spectrum) => Demand(spectrum) / point.Displacement;
        result.Values.Add(
            Results.Value(
                $"{id}_acceleration_g",
                $"a(d{name})",
                point.Acceleration,
                "g",
                Words.Of("mechanism.spectral_acceleration", $"Spectral acceleration at {name}"),
                LinearKinematics.OscillatorSource,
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
                    NonLinearKinematics.DemandSource,
                    $"{periodFactor} π √(d / a)"
                )
                .With($"{periodFactor} · π · √({point.Displacement} / ({point.Acceleration} · {Units.Gravity}))")
        );
        result.Values.Add(
            Results.Value(
                $"{id}_demand_m",
                "SDe",
                Demand(site.Demand(point.State)),
                "m",
                Words.Of("mechanism.displacement_demand", $"Displacement demand at {name}"),
                NonLinearKinematics.DemandSource
            )
        );
        SeismicCapacity reached = site.Assess(point.State, Usage, site.Reach(Usage, PastTable.Scale));
        return reached.PgaCapacityG >= earlier.PgaCapacityG ? reached : earlier;
    }
}
