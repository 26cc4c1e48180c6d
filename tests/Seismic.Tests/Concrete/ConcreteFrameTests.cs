using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Pushover;
using Seismic.Pushover.Concrete;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Verification;
using static Seismic.Evidence.Buildings.RandomFrames;

namespace Seismic.Tests.Concrete;

/// <summary>The mechanics of concrete frames, against closed forms. Each building has four columns, 6 m by 4 m apart.</summary>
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
        double work = 4 * Moment(frame, "column", results.Gravity.WeightKn / 4) + 4 * (Moment(frame, "along", 0) + Moment(frame, "along", 0, hogging: true)) * 6 / (6 - 0.5);
        PushoverResult uniform = results.Pushovers.First(pushover => pushover.Pattern == ForcePattern.Uniform);

        Expect.Near(work / ((3 * masses[0] + 6 * masses[1]) / masses.Sum()), uniform.PeakBaseShearKn, 0.01);
    }

    [Fact]
    public void A_joint_takes_its_beam_s_chord_force_less_the_shear_of_the_column_above()
    {
        BuildingInput frame = WeakBeams();
        BuildingState state = BuildingFile.Read(frame).States[0];
        FrameDraft draft = FrameBuilder.Build(state.Building);
        var structure = new StructureAnalysis(draft.Frame, "", state.Building.Settings, Examples.Site(frame.Site), new ConcreteFrames(draft.Parts, 0.005));
        MemberResponse[] pushed = new PushRun(structure.Gravity, structure.Cases[0].Load, new PushLimits(0.001, 0.12, 0, false)).Run(CancellationToken.None).Structure.Responses;

        // Pushed towards +x, the beam sags at the first column and hogs at the second.
        foreach ((string column, bool hogging) in new[] { ("0/0", false), ("1/0", true) })
        {
            FrameJoint joint = FrameJoint.AllOf(structure.Model).Single(each => draft.Frame.Members[each.Below] is { Storey: 1, PlaneAngleDeg: 0 } below && below.Name == column);
            double above = Math.Abs(2 * pushed[joint.Above].Forces.Sway / (3 - 0.6));

            Expect.Near(Math.Abs(Moment(frame, "along", 0, hogging) / (0.4 - 0.08) - above) / (0.5 * 0.42), joint.Stress(structure.Model, pushed).Shear, 0.005);
        }
    }

    [Fact]
    public void The_periods_are_those_of_a_shear_frame()
    {
        BuildingInput frame = Box([3.5, 3.5], Section(0.3, 0.3, 2, 2), Section(0.6, 1.5, 8, 8, 24), SecondOrder.Ignored);
        GlobalResults results = Examples.Global(frame, share: new WorkShare(0, 32));
        (double k1, double k2, double m1, double m2) = (Stiffness(3.5 - 0.75), Stiffness(3.5 - 1.5), results.Frame.Masses[0].MassT, results.Frame.Masses[1].MassT);
        double half = ((k1 + k2) / m1 + k2 / m2) / 2, root = Math.Sqrt(half * half - k1 * k2 / (m1 * m2));
        Mode[] modes = [.. results.Modes.Where(mode => mode.MassRatioX > 1e-4)];

        // The closed form has rigid beams and columns that do not shorten, so it is a little stiff.
        Assert.InRange(modes[0].PeriodS / (Math.Tau / Math.Sqrt(half - root)), 1, 1.03);
        Assert.InRange(modes[1].PeriodS / (Math.Tau / Math.Sqrt(half + root)), 1, 1.03);
    }

    [Fact]
    public void P_delta_amplifies_the_sway_and_tilts_the_plateau()
    {
        (GlobalResults first, GlobalResults second) = (Examples.Global(Portal(SecondOrder.Ignored), share: new WorkShare(0, 32)), Examples.Global(Portal(SecondOrder.PDelta), share: new WorkShare(0, 32)));
        (CapacityCurve plain, CapacityCurve leaning, double weight) = (first.Pushovers[0].Curve, second.Pushovers[0].Curve, first.Gravity.WeightKn);
        double Flexibility(CapacityCurve curve) => curve.DisplacementM[1] / curve.BaseShearKn[1];

        Expect.Near(1 / (1 - weight * Flexibility(plain) / 3) - 1, Flexibility(leaning) / Flexibility(plain) - 1, 0.001);
        Expect.Near(weight * leaning.DisplacementM[^1] / 3, plain.BaseShearKn[^1] - leaning.BaseShearKn[^1], 0.02);
    }

    [Fact]
    public void Crossed_braces_add_one_yielded_tube_and_one_buckled()
    {
        BuildingInput portal = Portal(SecondOrder.Ignored);
        Intervention Cross(int line) => new() { Braces = new() { FromColumn = $"0/{line}", ToColumn = $"1/{line}", DiameterMm = 60, ThicknessMm = 3, FykMpa = 235 } };
        portal.Retrofits.Add(new RetrofitInput { Name = "braced", Interventions = { Cross(0), Cross(1) } });
        (PushoverResult bare, PushoverResult braced) = (Examples.Global(portal, 0, new WorkShare(0, 32)).Pushovers[0], Examples.Global(portal, 1, new WorkShare(0, 32)).Pushovers[0]);

        // A = 537.2 mm², i = 20.18 mm and L = 6.708 m give a slenderness of 3.540, and χ = 0.0752 on curve a.
        double tension = 537.2 * 0.235 / 1.05, compression = 0.3 * 0.0752 * tension;
        Expect.Near(0.0752 * tension, BuildingFile.Read(portal).States[1].Building.Skeleton.Braces[0].Buckling, 0.003);

        // The tubes also press the columns, which gain a little moment.
        Assert.InRange((braced.PeakBaseShearKn - bare.PeakBaseShearKn) / (2 * (tension + compression) * 6 / 6.708), 1, 1.1);
        Assert.Equal((2, 2), (braced.Hinges.Count(hinge => hinge.Kind == HingeKind.BraceYielded), braced.Hinges.Count(hinge => hinge.Kind == HingeKind.BraceBuckled)));
    }

    [Fact]
    public void The_limits_fall_where_the_columns_reach_their_drift_and_their_rotation()
    {
        BuildingInput portal = Portal(SecondOrder.Ignored);
        portal.Concrete.DamageDrift = 0.001;
        PushoverResult pushover = Examples.Global(portal, share: new WorkShare(0, 32)).Pushovers[0];
        double rotation = new ChordRotation(SectionOf(portal, "column")).Ultimate(Examples.Global(portal, share: new WorkShare(0, 32)).Gravity.WeightKn / 4, 2.25 / 2);

        // The eccentricity and the overturning bring one column there a little before the mean.
        Assert.InRange(pushover.Checks[1].Ductile.DisplacementM / (0.001 * 3), 0.9, 1);
        Expect.Near(2.0 / 3, pushover.Checks[0].Ductile.DisplacementM / pushover.Checks[1].Ductile.DisplacementM, 0.001);
        Assert.InRange(pushover.Checks[3].Ductile.DisplacementM / (rotation * 2.25), 0.9, 1);
        Expect.Near(0.75, pushover.Checks[2].Ductile.DisplacementM / pushover.Checks[3].Ductile.DisplacementM, 0.01);
        Assert.Equal([FailureKind.StoreyDrift, FailureKind.StoreyDrift, FailureKind.ChordRotation, FailureKind.ChordRotation], pushover.Checks.Select(check => check.Ductile.Kind));
    }

    // The tip of a cantilever under a tip load moves by its chord rotation times its height, however many storeys it is cut into.
    [Fact]
    public void A_wall_s_rotation_is_taken_over_its_whole_shear_span()
    {
        BuildingInput walls = Box([3, 3, 3], new ConcreteSectionInput(Section(0.2, 1, 2, 2, 24)) { BarsSide = 10 }, Section(0.3, 0.4, 3, 2), SecondOrder.Ignored);
        walls.Concrete.Beams.Clear();
        walls.Concrete.DamageDrift = 0.01;
        walls.Concrete.Columns.ToList().ForEach(column => column.Wall = true);
        walls.Floors.ToList().ForEach(floor => (floor.G1KnM2, floor.G2KnM2, floor.QKnM2) = (0, 0, 0));
        BuildingState state = BuildingFile.Read(walls).States[0];
        FrameDraft draft = FrameBuilder.Build(state.Building);
        var structure = new StructureAnalysis(draft.Frame, "", state.Building.Settings, Examples.Site(walls.Site), new ConcreteFrames(draft.Parts, 1));
        PushLoad atTip = structure.Cases[0].Load with { Forces = structure.Cases[0].Load.Control };
        var watch = new FailureWatch(new WatchList(structure.Model, 1));
        new PushRun(structure.Gravity, atTip, new PushLimits(0.001, 0.4, 0, false)) { Watch = watch }.Run(CancellationToken.None);
        ConcreteSection section = state.Building.Skeleton.Columns[0].Section;

        Expect.Near(9 * new ChordRotation(section).Yield(section.YieldCurvature(25 * 0.2 * 7.5), 9), watch.Ductile(LimitState.Sld).DisplacementM, 0.02);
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
        BuildingInput mixed = WithMasonryEnd(Grid([0, 5, 10], [0, 4], [3, 3], Section(0.4, 0.4, 3, 3), Section(0.3, 0.5, 3, 3), Section(0.3, 0.5, 4, 3)));
        GetJobResponse job = Assessed.Job(mixed);
        StateResult state = job.Result.Assessment.States[0];
        double floors = 2 * 40 * 5, beams = 2 * 25 * 0.15 * (2 * (10 - 0.6) + 2 * 3.6), columns = 4 * 25 * 0.16 * 4.5, wall = 18 * 0.4 * 4 * 4.5;

        Expect.Near(floors + beams + columns + wall, state.Gravity.ReactionsKn, 1e-6);
        Expect.Near(floors + beams + columns + wall, 9.81 * state.Frame.Masses.Sum(mass => mass.MassT), 1e-6);
        Assert.Contains(state.Pushovers, pushover => pushover.Checks[3].Ductile.Kind == FailureKind.MasonryDrift);
        Assert.NotEmpty(state.Mechanisms);
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void The_bilinear_follows_the_rule_for_concrete()
    {
        Bilinear fitted = BilinearFit.Fit(new CapacityCurve { DisplacementM = { 0, 0.02, 0.05, 0.09, 0.14 }, BaseShearKn = { 0, 600, 950, 1000, 800 } }, 1.25, 400, BilinearRule.Concrete);

        Cases.Holds("formula-bilinear", ("k_star", fitted.StiffnessKnM), ("du_star", fitted.OscillatorUltimateDisplacementM), ("Fy_star", fitted.YieldShearKn / 1.25), ("T_star", fitted.PeriodS));
    }

    [Fact]
    public void Random_concrete_and_mixed_buildings_converge()
    {
        var log = new StringWriter();

        Assert.True(Survey(3, log), log.ToString());
        Assert.DoesNotContain("refused", log.ToString());
    }

    private static BuildingInput Box(double[] heights, ConcreteSectionInput column, ConcreteSectionInput beam, SecondOrder order, ConcreteSectionInput across = null)
    {
        BuildingInput box = Grid([0, 6], [0, 4], heights, column, beam, across ?? beam);
        box.Concrete.SecondOrder = order;
        return box;
    }

    private static BuildingInput Portal(SecondOrder order) => Box([3], Section(0.3, 0.3, 2, 2), Section(0.6, 1.5, 8, 8, 24), order);

    private static BuildingInput WeakBeams() => Box([3, 3], Section(0.5, 0.5, 4, 4), Section(0.3, 0.4, 3, 2), SecondOrder.Ignored, Section(0.4, 0.6, 5, 5));

    private static ConcreteSection SectionOf(BuildingInput input, string id) => BuildingFile.Read(input).States[0].Building.Skeleton is var skeleton && id == "column" ? skeleton.Columns[0].Section : skeleton.Spans[0].Section;

    // As the fibre integration of the checks' tests confirms it.
    private static double Moment(BuildingInput input, string id, double axial, bool hogging = false) =>
        (hogging ? SectionOf(input, id).Flipped() : SectionOf(input, id)).Moment(new Strengths(25e3, 450e3), axial);

    // Four columns of 0.3 m square, fixed at both ends, with their shear deformation.
    private static double Stiffness(double height) => 4 / (Math.Pow(height, 3) / (12 * Modulus * 0.0081 / 12) + 1.2 * height / (Modulus / 2.4 * 0.09));
}
