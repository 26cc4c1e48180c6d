using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Evidence.Designs;
using Seismic.Reporting;
using Seismic.Reporting.Documents;
using Seismic.Tests.Reports;
using static Seismic.Tests.Verdicts.Case;

namespace Seismic.Tests.Verdicts;

/// <summary>
/// Three-digit values are the independent calculations that came with the cases; the rest are worked here.
/// </summary>
public sealed class MechanismVerdictTests
{
    private const double Overturning = 0.257,
        OverturningOnBorneWeight = 0.350,
        Rounding = 0.001;

    [Theory]
    [InlineData("untied-floor-mass")]
    [InlineData("mechanisms-at-lc3")]
    [InlineData("useless-ties")]
    public void The_house_overturns_with_its_floors_whole_mass_whatever_is_known_of_it(string name)
    {
        Safety life = AsIs(name).LifeSafety();

        Assert.Equal(Overturning, life.ZetaE, Rounding);
        Assert.Equal("simple overturning of north, storeys 1-2", life.GovernedBy);
    }

    [Theory]
    [InlineData("{floor_inertia: borne}", OverturningOnBorneWeight, "simple overturning")]
    [InlineData("{floor_inertia: borne, local_confidence_factor: 1}", 0.473, "simple overturning")]
    [InlineData("{reading: resisto_guideline}", 0.021, "horizontal bending")]
    [InlineData(
        "{reading: resisto_guideline, horizontal_bending: where_tied}",
        OverturningOnBorneWeight * 1.35 / 1.2,
        "simple overturning"
    )]
    public void The_guideline_s_readings_come_back_alone_or_together(string options, double zeta, string governing)
    {
        Safety life = Assess(Examples.House.With($"analysis: {options}")).States[0].LifeSafety();

        Assert.Equal(zeta, life.ZetaE, Rounding);
        Assert.StartsWith(governing, life.GovernedBy);
    }

    [Fact]
    public void Counting_the_compressive_strength_brings_back_the_building_s_confidence_factor()
    {
        StateResult state = Assess(Examples.House.With("analysis: {hinge_setback: triangular}")).States[0];

        Assert.All(state.Mechanisms, result => Assert.Equal(1.2, result.ValueOf("confidence_factor")));
    }

    [Fact]
    public void Ties_along_a_facade_gain_nothing_and_meet_no_target()
    {
        StateResult tied = Assess(Read("useless-ties"), AssessmentScope.Unspecified).States[1];

        Assert.Equal(Overturning, tied.LifeSafety().ZetaE, Rounding);
        Assert.All(tied.RetrofitChecks, check => Assert.Equal(Outcome.NotVerified, check.Outcome));
    }

    [Fact]
    public void A_wall_whose_arch_gives_way_stands_as_the_free_wall()
    {
        GetJobResponse job = Assessed.Job(Read("resisto-lowers-index"), AssessmentScope.Local);

        StateResult clad = job.Result.Assessment.States[1];
        MechanismResult strip = clad.Find("north/horizontal_bending/1-2");
        Assert.Equal(Overturning, clad.LifeSafety().ZetaE, Rounding);
        Assert.InRange(strip.ValueOf("arch_zeta_e"), 0.01, Overturning / 2);
        Assert.StartsWith("simple overturning of north, storeys 1-2", strip.StandsAs);
        Reports.Calculator.AssertFollows(clad.Mechanisms.SelectMany(result => result.Values));
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_strip_is_loaded_only_up_to_the_next_restraint()
    {
        StateResult state = Assess(Read("roof-ring-beam").With("analysis: {horizontal_bending: always}")).States[0];

        // The masonry from the upper sills to the roof, less three windows, and none of the roof.
        double piers = state
            .Find("south/horizontal_bending/1-2")
            .Terms.Where(term => term.Label == "pier above")
            .Sum(term => term.ForceKn);
        Assert.Equal(4.5 * (9.89 * (3.045 - 1.15) - 3 * 1.2 * 1.45), piers, tolerance: 1e-9);
        Assert.StartsWith("vertical bending", AsIs("roof-ring-beam").LifeSafety().GovernedBy);
    }

    [Fact]
    public void A_facade_that_continues_in_line_is_the_abutment_of_an_inner_bay()
    {
        StateResult always = Assess(Read("continuous-facade").With("analysis: {horizontal_bending: always}")).States[0];

        // Past each end, piers rock under the thrust at 2.85 m: two of 1.6 m, half of a third, and the last of 0.8 m.
        // One of 1.6 m carries 3 m of roof and of the wall's upper half, less 0.9 m of window.
        double load = 3 * 7.5 + 7.2 * (3 * 1.6 - 1.4 * 0.9),
            crushing = load / (0.85 * 2600 / 2.7 * 1.6 * 0.4);
        MechanismResult inner = always.Find("S/horizontal_bending/1-1/9-18");
        double inLine = 2.5 * load * 0.8 * (1 - crushing) / 2.85;
        Assert.Equal(inLine, inner.ValueOf("h_in_line_kn"), tolerance: 1e-9);

        // The end wall adds its 115.2 kN. The strip sways with 20.04 kN/m, and the roof pushes with 0.6 kN/m.
        Assert.Equal(((inLine + 115.2 * 0.2 / 2.85) * 0.4 * 8 / 81 - 0.6) / 20.04, inner.Alpha0, tolerance: 1e-9);
        Assert.Equal("simple overturning of S, storey 1", AsIs("continuous-facade").LifeSafety().GovernedBy);
    }

    [Fact]
    public void A_short_wall_in_line_takes_what_it_can_by_rocking()
    {
        BuildingInput box = Build.Box().With("analysis: {horizontal_bending: always}");
        box.Walls[2] = new WallInput(box.Walls[2]) { FromM = Build.At(0, -1), ToM = Build.At(0, 5) };

        // A metre of wall at each end, with 9 kN at mid-height, pushed at 2.25 m. fd is 3000 / 2.7 kPa.
        double rocking = 9 * 0.5 * (1 - 9 / (0.85 * 3000 / 2.7 * 0.3)) / 2.25;
        MechanismResult strip = Assess(box)
            .States[0]
            .Mechanisms.Single(each => each is { Wall: "west", Kind: MechanismKind.HorizontalBending });
        Assert.Equal(rocking, strip.ValueOf("h_in_line_kn"), tolerance: 1e-9);
    }

    [Fact]
    public void The_mechanisms_bound_collapse_and_operation()
    {
        StateResult state = Assess(Read("collapse-verified"), AssessmentScope.Unspecified).States[0];

        Assert.Equal(Outcome.NotVerified, state.Safety[3].Outcome);
        Assert.InRange(state.Safety[3].ZetaE, 0.1, 0.37);
        Assert.Equal(state.Safety[2].PgaCapacityG, state.Safety[3].PgaCapacityG);
        Assert.Equal(state.Safety[1].PgaCapacityG, state.Safety[0].PgaCapacityG);
    }

    [Fact]
    public void A_gable_takes_the_floor_spectrum_at_its_own_period()
    {
        MechanismResult gable = AsIs("slender-gable").Find("west/gable_overturning/2-2");
        MechanismResult rigid = Assess(
            Read("slender-gable").With("analysis: {projecting_parts: rigid, local_confidence_factor: 1.2}")
        )
            .States[0]
            .Find("west/gable_overturning/2-2");

        // An uncracked rectangle has 0.110 s. Cracking halves E, and the triangle's frequency is 7.156 / 3.516 times as
        // high.
        double period = 0.110 * Math.Sqrt(2) * 3.516 / 7.156;
        double peak = 1.1 / Math.Sqrt(0.05),
            plateau = 0.8 * 0.05 * Math.Pow(6.345, 0.75);
        double amplification = peak / (1 + (peak - 1) * Math.Pow(1 - period / plateau, 1.6));
        Assert.Equal(0.565, rigid.Slv.ZetaE, Rounding);
        Assert.Equal(period, gable.ValueOf("t0_s"), tolerance: 0.0005);

        // The spectrum's shape changes a little between the two earthquakes.
        Expect.Near(0.565 * 1.2 / 1.35 / amplification, gable.Slv.ZetaE, 0.03);
        Assert.InRange(gable.Slv.ZetaE * 1.35 / 1.2, 0.184, 0.342);
    }

    [Fact]
    public void A_parapet_takes_its_own_period_too()
    {
        BuildingInput box = Build.Box(2);
        box.Storeys[1].HeightM = 1.2;
        box.Floors.RemoveAt(1);

        StateResult state = Assess(box).States[0];

        double period = 6.2 * 1.2 * 4 * Math.Sqrt(20 / (750_000 * 9.81));
        Expect.Near(period, state.Find("south/simple_overturning/2-2").ValueOf("t0_s"), 1e-3);
        Assert.DoesNotContain(state.Find("south/simple_overturning/1-2").Values, value => value.Id == "t0_s");
    }

    [Fact]
    public void Vertical_bending_acts_midway_between_its_restraints()
    {
        BuildingInput house = Read("vertical-bending-height");
        house.Analysis.LocalConfidenceFactor = 1.2;

        Safety life = Assess(house).States[0].LifeSafety();

        Assert.Equal(0.583, life.ZetaE, Rounding);
        Assert.Equal("vertical bending of east, storeys 1-2", life.GovernedBy);
    }

    [Fact]
    public void A_corner_overturns_along_its_bisector_under_a_hip_rafter()
    {
        BuildingInput box = Build.Box();
        box.Floors[0].G1KnM2 = 0;
        box.Walls[0]
            .LineLoads.Add(
                new LineLoadInput
                {
                    Storey = 1,
                    ThrustKnM = 5,
                    LengthM = 0.2,
                }
            );
        box.Walls[2]
            .LineLoads.Add(
                new LineLoadInput
                {
                    Storey = 1,
                    ThrustKnM = 5,
                    LengthM = 0.2,
                }
            );
        GetJobResponse job = Assessed.Job(
            box.With("retrofits: [{name: t, interventions: [{ties: {walls: [south], capacity_kn: 10}}]}]"),
            AssessmentScope.Local
        );

        // Two triangles, 3 m high and √3 m long. The thrusts of 1 kN make √2 kN on the bisector, and the tie 10 / √2.
        double weight = 18 * Math.Sqrt(3),
            arm = (0.3 + Math.Sqrt(3) / 3) / Math.Sqrt(2);
        double Alpha(int state) =>
            job.Result.Assessment.States[state].Find("south/corner_overturning/1-1/0-1.73").Alpha0;
        Expect.Near((weight * arm - Math.Sqrt(2) * 3) / (weight * 2), Alpha(0), 1e-4);
        Expect.Near(10 / Math.Sqrt(2) * 3 / (weight * 2), Alpha(1) - Alpha(0), 1e-4);
        Assert.Equal(
            4,
            job.Result.Assessment.States[0].Mechanisms.Count(each => each.Kind == MechanismKind.CornerOverturning)
        );
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_gable_can_be_tied_and_a_design_does_so()
    {
        BuildingInput terrace = Read("gable-out-of-reach");
        terrace.Retrofits[0].Interventions.Add(new Intervention { GableTying = new GableTyingInput() });
        BuildingInput box = Build.Box();
        box.Floors[0].TiedToWalls = true;
        box.Walls[2].Gable = new GableInput { HeightM = 2.5 };

        GetJobResponse job = Assessed.Job(terrace, AssessmentScope.Local);
        DesignResult design = Designed.Result(Designed.Job(box, 0.8));

        Assert.DoesNotContain(job.Result.Assessment.States[1].Mechanisms, each =>
            each.Kind == MechanismKind.GableOverturning
        );
        Reports.Italian.AssertComplete(job);
        Assert.True(design.Reached);
        Assert.Equal(("gable_tying", "west"), design.Works.Select(work => (work.Kind, work.Wall)).Single());
        Assert.Equal(2 * double.Hypot(2, 2.5), design.Bill.Single().Quantity.Amount, tolerance: 1e-9);
    }

    [Fact]
    public void A_wall_that_stops_short_of_a_corner_is_named_and_the_tie_at_one_end_does_not_hold_the_facade()
    {
        GetJobResponse job = Assessed.Job(Read("corner-gap"), AssessmentScope.Local);

        AssessmentResult result = job.Result.Assessment;
        Assert.StartsWith(
            "Wall 'E' stops 0.15 m short of wall 'S'",
            Assert.Single(result.Warnings, warning => warning.Code == "walls-nearly-meet").Message
        );

        // A metre of the free wall weighs 23.04 kN, and carries 7.5 kN of a floor that sways with twice that.
        double free = IndexOnTheGround((23.04 + 7.5) * 0.2, (23.04, 1.6), (15, 3.2));
        Expect.Near(free, result.States[0].LifeSafety().ZetaE, 1e-3);
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_wall_drawn_to_the_faces_of_its_cross_walls_carries_its_floors()
    {
        BuildingFile file = BuildingFile.Read(Read("walls-drawn-to-faces"));

        Building building = file.States[0].Building;
        WallLine spine = building.Plan.Lines.Single(line => line.Name == "M");
        Assert.Empty(file.Findings.Warnings);
        Assert.Equal(2 * 6 * 5, building.LoadsOn(spine).Sum(load => load.Vertical * load.Span.Length), tolerance: 1e-9);
    }

    [Fact]
    public void The_decree_s_return_periods_stand_beside_the_code_s()
    {
        GetJobResponse job = Assessed.Job(Read("two-return-periods"));

        // TR,D at SLD is 50.3 years.
        StateResult state = job.Result.Assessment.States[0];
        double byDecree = -50 / Math.Log(1 - 0.63) * Math.Pow(state.Safety[1].ZetaE, 1 / 0.41);
        Assert.Equal(
            byDecree,
            state.RiskClass.LossCurve.Single(point => point.State == "SLD").ReturnPeriodYears,
            tolerance: 1e-6
        );
        Reporting.Documents.Table table = Reporting
            .Reports.Compose(job, Language.English)
            .Blocks.OfType<Reporting.Documents.Table>()
            .Single(each => each.Caption.StartsWith("Return period of the capacity", StringComparison.Ordinal));
        Assert.Equal(
            [$"{state.Safety[1].ReturnPeriodYears:0}", $"{byDecree:0}"],
            table.Rows[1].TakeLast(2).Select(cell => cell.Text)
        );
    }
}
