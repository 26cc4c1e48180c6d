using Seismic.Codes.Circolare2019;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Materials;
using Seismic.Pushover;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Verification;
using Seismic.Tests.Reports;
using static Seismic.Evidence.Buildings.RandomFrames;

namespace Seismic.Tests.Concrete;

/// <summary>
/// The mechanics of concrete frames, against closed forms. Each building has four columns, 6 m by 4 m apart.
/// </summary>
public sealed class ConcreteFrameTests
{
    // NTC [11.2.5] for 25 MPa, cracked, kPa.
    private static readonly double Modulus = 0.5 * 22e6 * Math.Pow(2.5, 0.3);

    [Fact]
    public void A_portal_with_strong_beams_sways_at_its_columns_plastic_load()
    {
        BuildingInput portal = Portal(SecondOrder.Ignored);
        GlobalResults results = Examples.Global(portal);
        double expected = 4 * 2 * Moment(portal, "column", results.Gravity.WeightKn / 4) / (3 - 0.75);

        Assert.Equal(32, results.Pushovers.DistinctBy(pushover => pushover.Description).Count());
        Assert.All(results.Pushovers.Take(16), pushover => Expect.Near(expected, pushover.PeakBaseShearKn, 0.01));
        Assert.All(results.Pushovers, pushover => Assert.Equal(PushoverEnd.MemberCollapse, pushover.End));
    }

    [Fact]
    public void Two_storeys_with_weak_beams_sway_at_the_load_of_the_beam_mechanism()
    {
        BuildingInput frame = WeakBeams();
        GlobalResults results = Examples.Global(frame);
        double[] masses = [.. results.Frame.Masses.Select(mass => mass.MassT)];

        // The hinges stand at the columns' faces, and so turn by more than the columns do.
        double work =
            4 * Moment(frame, "column", results.Gravity.WeightKn / 4)
            + 4 * (Moment(frame, "along", 0) + Moment(frame, "along", 0, hogging: true)) * 6 / (6 - 0.5);
        PushoverResult uniform = results.Pushovers.First(pushover => pushover.Pattern == ForcePattern.Uniform);

        Expect.Near(work / ((3 * masses[0] + 6 * masses[1]) / masses.Sum()), uniform.PeakBaseShearKn, 0.01);
    }

    [Fact]
    public void Anchored_sheets_raise_the_load_of_the_beam_mechanism()
    {
        BuildingInput frame = WeakBeams();
        var wrap = new FibreWrap
        {
            PlyThicknessMm = 0.33,
            EMpa = 230_000,
            DesignStrain = 0.004,
            SoffitPlies = 1,
            TopPlies = 1,
            AnchoredAtSupports = true,
        };
        frame.Retrofits.Add(
            new RetrofitInput
            {
                Name = "wrapped",
                Interventions =
                {
                    new Intervention
                    {
                        FibreWraps = new() { Beams = { "x0", "x1" }, Wrap = wrap },
                    },
                },
            }
        );
        (StructureAnalysis structure, PushCase push) = Prepare(frame, 1, ForcePattern.Uniform);
        double[] masses = [.. structure.Model.Masses.Select(mass => mass.Mass)];
        double Hinge(int compressed, int pulled) =>
            new FibreIntegration(0.3, 0.4, [(0.04, compressed), (0.36, pulled)], 25e3, 450e3)
                .AtSheetStrain(230e6 * 0.33e-3 * 0.3, 0.004)
                .Moment;
        double work =
            4 * Moment(frame, "column", structure.Model.Weight / 4) + 4 * (Hinge(3, 2) + Hinge(2, 3)) * 6 / (6 - 0.5);

        // With no monitor, the push goes on past the debonding to the mechanism.
        PushRun run = new PushRun(structure.Gravity, push.Load, new PushLimits(0.002, 0.2, 0, false)).Run(
            CancellationToken.None
        );
        Expect.Near(work / ((3 * masses[0] + 6 * masses[1]) / masses.Sum()), run.Result.PeakBaseShearKn, 0.01);
        Assert.True(
            structure.Push(push, CancellationToken.None).Result.UltimateDisplacementM
                < 0.7 * Pushed(frame, ForcePattern.Uniform).UltimateDisplacementM
        );
    }

    // Plane by plane, a column that is turned by 45° would seem up to √2 times as strong.
    // A joint that is square with its beams is checked in each direction alone, and so escapes the √1.09 of the 30%
    // across the push.
    [Theory]
    [InlineData(FailureKind.Shear, 1, 0.02)]
    [InlineData(FailureKind.JointTension, 0.958, 0.05)]
    public void Square_columns_and_their_joints_gain_nothing_from_being_turned(
        FailureKind kind,
        double ratio,
        double tolerance
    )
    {
        double ShearAtFailure(double angle)
        {
            BuildingInput portal = Box(
                [3],
                new(Section(0.4, 0.4, 5, 5, 24)) { BarsSide = 3, StirrupSpacingM = 0.6 },
                Section(0.6, 1.5, 8, 8, 24),
                SecondOrder.Ignored
            );
            portal.Concrete.Columns.ToList().ForEach(column => column.AngleDeg = angle);
            portal.Retrofits.Add(
                new RetrofitInput
                {
                    Name = "plated",
                    Interventions =
                    {
                        new Intervention
                        {
                            JointPlates = new()
                            {
                                Plate = new() { ThicknessMm = 10, FykMpa = 355 },
                            },
                        },
                    },
                }
            );
            (StructureAnalysis structure, PushCase push) = Prepare(portal, kind == FailureKind.Shear ? 1 : 0);
            PushoverResult pushover = structure.Push(push, CancellationToken.None).Result;
            Assert.Equal(kind, pushover.Checks[2].Brittle.Kind);
            return pushover.Checks[2].Brittle.DisplacementM
                * pushover.Curve.BaseShearKn[1]
                / pushover.Curve.DisplacementM[1];
        }

        Expect.Near(ratio * ShearAtFailure(0), ShearAtFailure(45), tolerance);
    }

    // Under light loads the exponent of NTC [4.1.19] is 1. At the mechanism one plane is at its strength, and the other
    // at 30% of it.
    [Fact]
    public void A_warning_gives_how_far_the_two_moments_of_a_column_pass_its_biaxial_strength()
    {
        BuildingInput portal = Box([3], Section(0.4, 0.4, 2, 2), Section(0.6, 1.5, 8, 8, 24), SecondOrder.Ignored);
        (StructureAnalysis structure, PushCase push) = Prepare(portal);
        var loads = new LateralLoads(structure.Model, structure.Modal, new(1, 0));
        double[] along = loads.Forces([1], 0);
        double[] across = new LateralLoads(structure.Model, structure.Modal, new(0, 1)).Forces([1], 0);
        (double Usage, bool Warns) Crossed(double share)
        {
            var (result, warnings) = structure.Push(
                push with
                {
                    Load = push.Load with { Forces = [.. along.Zip(across, (x, y) => x + share * y)] },
                },
                CancellationToken.None
            );
            return (
                result.Values.Single(value => value.Id == "biaxial_usage").Value_,
                warnings.Any(warning => warning.Code == "biaxial-bending")
            );
        }

        // The weights bend the columns a little across the push, and the overturning weakens the lighter ones.
        var plain = Crossed(0);
        var crossed = Crossed(0.3);
        Assert.Equal((false, true), (plain.Warns, crossed.Warns));
        Assert.InRange(plain.Usage, 1, 1.05);
        Assert.InRange(crossed.Usage, 1.3, 1.4);
    }

    // The closed form has columns that are fixed at both ends and bend without shear; those at x = 6 m are twice as
    // deep along x.
    [Fact]
    public void The_symmetry_in_plan_is_that_of_columns_under_a_rigid_floor()
    {
        BuildingInput portal = Box([6], Section(0.3, 0.3, 2, 2), Section(0.6, 1.5, 8, 8, 24), SecondOrder.Ignored);
        portal.Concrete.Sections.Add(new ConcreteSectionInput(Section(0.3, 0.6, 2, 2)) { Id = "stout" });
        portal.Concrete.Columns.Where(column => column.AtM.X > 0).ToList().ForEach(column => column.Section = "stout");
        GlobalResults results = Examples.Global(portal, share: new WorkShare(0, 32));
        FrameMass floor = results.Frame.Masses.Single();

        // In units of a slim column's stiffness, a stout one has 8 along x and 2 along y. The centre of stiffness is at
        // x = 4 m.
        double torsion = 2 * 4 * 4 + 2 * 2 * 2 * 2 + (2 + 2 * 8) * 2 * 2;
        Expect.Near((4 - floor.PositionM.X) / Math.Sqrt(torsion / 6), Regularity(results, "eccentricity").Demand, 0.05);
        Expect.Near(
            Math.Sqrt(floor.InertiaTM2 / floor.MassT) / Math.Sqrt(torsion / 18),
            Regularity(results, "torsion").Demand,
            0.05
        );
        Assert.Equal(
            0,
            Regularity(
                Examples.Global(Portal(SecondOrder.Ignored), share: new WorkShare(0, 32)),
                "eccentricity"
            ).Demand,
            3
        );
    }

    [Fact]
    public void The_storeys_capacity_over_demand_is_that_of_a_shear_frame()
    {
        BuildingInput frame = Box(
            [3.5, 3.5],
            Section(0.3, 0.3, 2, 2),
            Section(0.6, 1.5, 8, 8, 24),
            SecondOrder.Ignored
        );
        GlobalResults results = Examples.Global(frame, share: new WorkShare(0, 32));
        double k1 = Stiffness(3.5 - 0.75);
        double k2 = Stiffness(3.5 - 1.5);
        double m1 = results.Frame.Masses[0].MassT;
        double m2 = results.Frame.Masses[1].MassT;
        double half = ((k1 + k2) / m1 + k2 / m2) / 2;
        double lowerSway = 1 - (half - Math.Sqrt(half * half - k1 * k2 / (m1 * m2))) * m2 / k2;
        double Strength(int storey, double height) =>
            2
            * Moment(
                frame,
                "column",
                results.Gravity.AxialForcesKn[
                    results.Frame.Members.ToList().FindIndex(member => member.Storey == storey)
                ]
            )
            / height;

        // The first mode moves nearly all the mass, and so gives the storey shears.
        double upperOverLower = Strength(2, 3.5 - 1.5) / m2 / (Strength(1, 3.5 - 0.75) / (m2 + m1 * lowerSway));
        Expect.Near(upperOverLower, 1 + Regularity(results, "strength").Demand / 100, 0.02);
        Assert.Equal(Outcome.NotVerified, Regularity(results, "strength").Outcome);
    }

    [Fact]
    public void A_joint_takes_its_beam_s_chord_force_less_the_shear_of_the_column_above()
    {
        BuildingInput frame = WeakBeams();
        StructureAnalysis structure = Prepare(frame).Structure;
        MemberResponse[] pushed = new PushRun(
            structure.Gravity,
            structure.Cases[0].Load,
            new PushLimits(0.001, 0.12, 0, false)
        )
            .Run(CancellationToken.None)
            .Structure.Responses;

        // Pushed towards +x, the beam sags at the first column and hogs at the second.
        foreach ((string column, bool hogging) in new[] { ("0/0", false), ("1/0", true) })
        {
            FrameJoint joint = FrameJoint
                .AllOf(structure.Model)
                .Single(each =>
                    structure.Model.Frame.Members[each.Below] is { Storey: 1, PlaneAngleDeg: 0 } below
                    && below.Name == column
                );
            double above = Math.Abs(2 * pushed[joint.Above].Forces.Sway / (3 - 0.6));

            Expect.Near(
                Math.Abs(Moment(frame, "along", 0, hogging) / (0.4 - 0.08) - above) / (0.5 * 0.42),
                joint.Stress(structure.Model, pushed).Shear,
                0.005
            );
        }
    }

    [Fact]
    public void The_periods_are_those_of_a_shear_frame()
    {
        BuildingInput frame = Box(
            [3.5, 3.5],
            Section(0.3, 0.3, 2, 2),
            Section(0.6, 1.5, 8, 8, 24),
            SecondOrder.Ignored
        );
        GlobalResults results = Examples.Global(frame, share: new WorkShare(0, 32));
        double k1 = Stiffness(3.5 - 0.75);
        double k2 = Stiffness(3.5 - 1.5);
        double m1 = results.Frame.Masses[0].MassT;
        double m2 = results.Frame.Masses[1].MassT;
        double half = ((k1 + k2) / m1 + k2 / m2) / 2;
        double root = Math.Sqrt(half * half - k1 * k2 / (m1 * m2));
        Mode[] modes = [.. results.Modes.Where(mode => mode.MassRatioX > 1e-4)];

        // The closed form has rigid beams and columns that do not shorten, so it is a little stiff.
        Assert.InRange(modes[0].PeriodS / (Math.Tau / Math.Sqrt(half - root)), 1, 1.03);
        Assert.InRange(modes[1].PeriodS / (Math.Tau / Math.Sqrt(half + root)), 1, 1.03);
    }

    [Fact]
    public void P_delta_amplifies_the_sway_and_tilts_the_plateau()
    {
        GlobalResults first = Examples.Global(Portal(SecondOrder.Ignored), share: new WorkShare(0, 32));
        GlobalResults second = Examples.Global(Portal(SecondOrder.PDelta), share: new WorkShare(0, 32));
        CapacityCurve plain = first.Pushovers[0].Curve;
        CapacityCurve leaning = second.Pushovers[0].Curve;
        double weight = first.Gravity.WeightKn;
        double Flexibility(CapacityCurve curve) => curve.DisplacementM[1] / curve.BaseShearKn[1];

        Expect.Near(
            1 / (1 - weight * Flexibility(plain) / 3) - 1,
            Flexibility(leaning) / Flexibility(plain) - 1,
            0.001
        );
        Expect.Near(weight * leaning.DisplacementM[^1] / 3, plain.BaseShearKn[^1] - leaning.BaseShearKn[^1], 0.02);
    }

    [Fact]
    public void Crossed_braces_add_one_yielded_tube_and_one_buckled()
    {
        BuildingInput portal = Portal(SecondOrder.Ignored);
        Intervention Cross(int line) =>
            new()
            {
                Braces = new()
                {
                    FromColumn = $"0/{line}",
                    ToColumn = $"1/{line}",
                    DiameterMm = 60,
                    ThicknessMm = 3,
                    FykMpa = 235,
                },
            };
        portal.Retrofits.Add(new RetrofitInput { Name = "braced", Interventions = { Cross(0), Cross(1) } });
        PushoverResult bare = Examples.Global(portal, 0, new WorkShare(0, 32)).Pushovers[0];
        PushoverResult braced = Examples.Global(portal, 1, new WorkShare(0, 32)).Pushovers[0];

        // A = 537.2 mm², i = 20.18 mm and L = 6.708 m give a slenderness of 3.540, and χ = 0.0752 on curve a.
        double tension = 537.2 * 0.235 / 1.05;
        double compression = 0.3 * 0.0752 * tension;
        Expect.Near(0.0752 * tension, BuildingFile.Read(portal).States[1].Building.Skeleton.Braces[0].Buckling, 0.003);

        // The tubes also press the columns, which gain a little moment.
        Assert.InRange(
            (braced.PeakBaseShearKn - bare.PeakBaseShearKn) / (2 * (tension + compression) * 6 / 6.708),
            1,
            1.1
        );
        Assert.Equal(
            (2, 2),
            (
                braced.Hinges.Count(hinge => hinge.Kind == HingeKind.BraceYielded),
                braced.Hinges.Count(hinge => hinge.Kind == HingeKind.BraceBuckled)
            )
        );
    }

    [Fact]
    public void The_limits_fall_where_the_columns_reach_their_drift_and_their_rotation()
    {
        BuildingInput portal = Portal(SecondOrder.Ignored);
        portal.Concrete.DamageDrift = 0.001;
        PushoverResult pushover = Examples.Global(portal, share: new WorkShare(0, 32)).Pushovers[0];
        double rotation = new ChordRotation(SectionOf(portal, "column")).Ultimate(
            Examples.Global(portal, share: new WorkShare(0, 32)).Gravity.WeightKn / 4,
            2.25 / 2
        );

        // The eccentricity and the overturning bring one column there a little before the mean.
        Assert.InRange(pushover.Checks[1].Ductile.DisplacementM / (0.001 * 3), 0.9, 1);
        Expect.Near(
            2.0 / 3,
            pushover.Checks[0].Ductile.DisplacementM / pushover.Checks[1].Ductile.DisplacementM,
            0.001
        );
        Assert.InRange(pushover.Checks[3].Ductile.DisplacementM / (rotation * 2.25), 0.9, 1);
        Expect.Near(0.75, pushover.Checks[2].Ductile.DisplacementM / pushover.Checks[3].Ductile.DisplacementM, 0.01);
        Assert.Equal(
            [FailureKind.StoreyDrift, FailureKind.StoreyDrift, FailureKind.ChordRotation, FailureKind.ChordRotation],
            pushover.Checks.Select(check => check.Ductile.Kind)
        );
    }

    // The tip of a cantilever under a tip load moves by its chord rotation times its height, however many storeys it is
    // cut into.
    [Fact]
    public void A_wall_s_rotation_is_taken_over_its_whole_shear_span()
    {
        BuildingInput walls = Box(
            [3, 3, 3],
            new ConcreteSectionInput(Section(0.2, 1, 2, 2, 24)) { BarsSide = 10 },
            Section(0.3, 0.4, 3, 2),
            SecondOrder.Ignored
        );
        walls.Concrete.Beams.Clear();
        walls.Concrete.DamageDrift = 0.01;
        walls.Concrete.Columns.ToList().ForEach(column => column.Wall = true);
        walls.Floors.ToList().ForEach(floor => (floor.G1KnM2, floor.G2KnM2, floor.QKnM2) = (0, 0, 0));
        StructureAnalysis structure = Prepare(walls).Structure;
        PushLoad atTip = structure.Cases[0].Load with { Forces = structure.Cases[0].Load.Control };
        var monitor = new FailureMonitor(new MonitoredFrame(structure.Model, 1));
        new PushRun(structure.Gravity, atTip, new PushLimits(0.001, 0.4, 0, false)) { Monitor = monitor }.Run(
            CancellationToken.None
        );
        ConcreteSection section = SectionOf(walls, "column");

        Expect.Near(
            9 * new ChordRotation(section).Yield(section.YieldCurvature(25 * 0.2 * 7.5), 9),
            monitor.Ductile(LimitState.Sld).DisplacementM,
            0.02
        );
    }

    [Fact]
    public void The_static_moments_of_a_span_add_up_to_those_of_a_simple_beam()
    {
        GlobalResults results = Examples.Global(WeakBeams(), share: new WorkShare(0, 32));
        int beam = results.Frame.Members.First(member => member.Name.StartsWith("y0")).Id;
        double Demand(string id) => results.Concrete.StaticChecks.Single(check => check.Id == $"{beam}/{id}").Demand;
        double load = (1.3 * 3 + 1.5 * (1.4 + 2)) * 3 + 1.3 * 25 * 0.4 * 0.6;

        Expect.Near(load * 3.5 * 3.5 / 8, Demand("hogging") + Demand("sagging"), 0.005);
        Expect.Near(load * 3.5 / 2, Demand("shear"), 0.005);
    }

    [Fact]
    public void A_mixed_building_carries_each_weight_once()
    {
        BuildingInput mixed = WithMasonryEnd(
            Grid([0, 5, 10], [0, 4], [3, 3], Section(0.4, 0.4, 3, 3), Section(0.3, 0.5, 3, 3), Section(0.3, 0.5, 4, 3))
        );
        GetJobResponse job = Assessed.Job(mixed);
        StateResult state = job.Result.Assessment.States[0];
        double floors = 2 * 40 * 5;
        double beams = 2 * 25 * 0.15 * (2 * (10 - 0.6) + 2 * 3.6);
        double columns = 4 * 25 * 0.16 * 4.5;
        double wall = 18 * 0.4 * 4 * 4.5;

        Expect.Near(floors + beams + columns + wall, state.Gravity.ReactionsKn, 1e-6);
        Expect.Near(floors + beams + columns + wall, 9.81 * state.Frame.Masses.Sum(mass => mass.MassT), 1e-6);
        Assert.Contains(state.Pushovers, pushover => pushover.Checks[3].Ductile.Kind == FailureKind.MasonryDrift);
        Assert.NotEmpty(state.Mechanisms);
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void The_bilinear_follows_the_rule_for_concrete()
    {
        Bilinear fitted = BilinearFit.Fit(
            new CapacityCurve
            {
                DisplacementM = { 0, 0.02, 0.05, 0.09, 0.14 },
                BaseShearKn = { 0, 600, 950, 1000, 800 },
            },
            1.25,
            400,
            BilinearRule.Concrete
        );

        Cases.Holds(
            "formula-bilinear",
            ("k_star", fitted.StiffnessKnM),
            ("du_star", fitted.OscillatorUltimateDisplacementM),
            ("Fy_star", fitted.YieldShearKn / 1.25),
            ("T_star", fitted.PeriodS)
        );
    }

    [Fact]
    public void Random_concrete_and_mixed_buildings_converge()
    {
        var log = new StringWriter();

        Assert.True(Survey(3, log), log.ToString());
        Assert.DoesNotContain("refused", log.ToString());
    }

    [Fact]
    public void Every_condition_of_regularity_has_a_measure_in_random_buildings() =>
        Assert.All(Enumerable.Range(0, 9).Select(Make), building =>
            Assert.All(
                Examples.Global(building, building.Retrofits.Count, new WorkShare(0, 32)).Concrete.Regularity,
                check => Assert.InRange(check.Demand, 0, 2000)
            )
        );

    private static V1.Verification Regularity(GlobalResults results, string id) =>
        results.Concrete.Regularity.Single(check => check.Id == id);

    private static (StructureAnalysis Structure, PushCase Push) Prepare(
        BuildingInput input,
        int state = 0,
        ForcePattern? pattern = null
    )
    {
        Building building = BuildingFile.Read(input).States[state].Building;
        FrameDraft draft = FrameBuilder.Build(building);
        var structure = new StructureAnalysis(
            draft.Frame,
            "",
            building.Settings,
            Examples.Site(input.Site),
            new ConcreteFrames(draft.Parts, 0.005)
        );
        return (structure, structure.Cases.First(push => pattern is null || push.Heading.Pattern == pattern));
    }

    private static PushoverResult Pushed(BuildingInput input, ForcePattern? pattern = null)
    {
        (StructureAnalysis structure, PushCase push) = Prepare(input, 0, pattern);
        return structure.Push(push, CancellationToken.None).Result;
    }

    private static BuildingInput Box(
        double[] heights,
        ConcreteSectionInput column,
        ConcreteSectionInput beam,
        SecondOrder order,
        ConcreteSectionInput across = null
    )
    {
        BuildingInput box = Grid([0, 6], [0, 4], heights, column, beam, across ?? beam);
        box.Concrete.SecondOrder = order;
        return box;
    }

    private static BuildingInput Portal(SecondOrder order) =>
        Box([3], Section(0.3, 0.3, 2, 2), Section(0.6, 1.5, 8, 8, 24), order);

    private static BuildingInput WeakBeams() =>
        Box([3, 3], Section(0.5, 0.5, 4, 4), Section(0.3, 0.4, 3, 2), SecondOrder.Ignored, Section(0.4, 0.6, 5, 5));

    private static ConcreteSection SectionOf(BuildingInput input, string id) =>
        BuildingFile.Read(input).States[0].Building.Skeleton is var skeleton && id == "column"
            ? skeleton.Columns[0].Section
            : skeleton.Spans[0].Section;

    // As the fibre integration of the checks' tests confirms it.
    private static double Moment(BuildingInput input, string id, double axial, bool hogging = false) =>
        (hogging ? SectionOf(input, id).Flipped() : SectionOf(input, id)).Moment(new Strengths(25e3, 450e3), axial);

    // Four columns of 0.3 m square, fixed at both ends, with their shear deformation.
    private static double Stiffness(double height) =>
        4 / (Math.Pow(height, 3) / (12 * Modulus * 0.0081 / 12) + 1.2 * height / (Modulus / 2.4 * 0.09));
}
