using Seismic.Assessment.Verdicts;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Screening.Romania;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

/// <summary>
/// The box weighs 360 kN of walls and 48 kN of floor for each storey; its 6 m walls carry 132 kN, and its 4 m walls 72.
/// </summary>
public sealed class RomanianTests
{
    // Sd η = 0.2 × 2.5 / 1.5 × 0.88 on the plateau.
    private const double ShearPerWeight = 0.2 * 2.5 / 1.5 * 0.88;

    [Fact]
    public void R3_comes_from_the_walls_of_the_weaker_direction()
    {
        CalculationSheet sheet = Assess(Build.Box());

        // Sliding, with the whole length compressed up to M = N l / 6, and bonded over 2 lc − l = 2 l − 6 M / N beyond.
        double sliding = 1.33 / 3 * (45 * 0.3 * 8 + 0.4 * 72) / (1 + 1.33 / 3 * 45 * 0.3 * 6 * 3 / 72);
        Assert.Equal(408 * ShearPerWeight, sheet.Value("base_shear_kn"), tolerance: 1e-6);
        Assert.Equal(
            72 * 4 / 6.0 * (1 - 1.15 * 72 / 3600),
            sheet.Value("storey_1/west/pier_1/rocking_kn"),
            tolerance: 1e-6
        );
        Assert.Equal(100 * 2 * sliding / (408 * ShearPerWeight), sheet.Value("r3"), tolerance: 1e-6);
        Assert.Equal(
            ("storey 1, along y", "Rs II", "P100-3/2019", "1"),
            (
                sheet.Conclusion("governing"),
                sheet.Conclusion("risk_class"),
                sheet.Conclusion("edition"),
                sheet.Conclusion("regularity_group")
            )
        );
        Assert.Equal(
            (4.5 + 0.5, 100 * 8 * 0.3 / 24),
            (sheet.Check("storey_1/y/density").Demand, sheet.Check("storey_1/y/density").Capacity)
        );
        Assert.Equal(
            18 * 0.3 / 2 * (1 - 9 / (0.85 * 3000 * 0.3)) / 2,
            sheet.Check("storey_1/west/out_of_plane").Capacity,
            tolerance: 1e-6
        );
    }

    [Fact]
    public void Upper_storeys_take_the_shear_that_goes_with_weight_and_height() =>
        Assert.Equal(
            816 * ShearPerWeight * 228 * 6 / (228 * 6 + 408 * 3),
            Assess(Build.Box(2)).Check("storey_2/x/strength").Demand,
            tolerance: 1e-6
        );

    [Fact]
    public void Under_a_flexible_floor_each_wall_takes_the_shear_of_its_own_load()
    {
        BuildingInput box = Build.Box();
        box.Floors[0].Diaphragm = Diaphragm.Flexible;
        box.Walls[2].ThicknessM = 0.6;

        CalculationSheet sheet = Assess(box);

        Assert.Equal(480 * ShearPerWeight / 3, sheet.Check("storey_1/y/east/strength").Demand, tolerance: 1e-6);
        // The stiffness lies at x = 2 m, and the weight at (132 × 6 + 72 × 6) / 480.
        Assert.Equal(100 * (2.55 - 2) / 6, sheet.Check("eccentricity/y").Demand, tolerance: 1e-4);
        Assert.Equal("2", sheet.Conclusion("regularity_group"));
    }

    [Fact]
    public void A_turned_building_has_the_same_R3()
    {
        BuildingInput box = Build.Box(2);
        foreach (
            PlanPoint point in box
                .Walls.SelectMany(wall => new[] { wall.FromM, wall.ToM })
                .Concat(box.Floors.SelectMany(floor => floor.OutlineM))
        )
        {
            (point.X, point.Y) = (0.8 * point.X - 0.6 * point.Y, 0.6 * point.X + 0.8 * point.Y);
        }

        Assert.All(box.Floors, floor => floor.SpanAngleDeg += double.RadiansToDegrees(Math.Atan2(0.6, 0.8)));
        Expect.Near(Assess(Build.Box(2)).Value("r3"), Assess(box).Value("r3"), 1e-3);
    }

    [Fact]
    public void A_low_upper_storey_on_a_thin_ground_storey_is_irregular()
    {
        BuildingInput box = Build.Box(2);
        box.Storeys[1].HeightM = 2.1;
        box.Walls[0].ClearThicknessM();
        box.Walls[0].ThicknessByStoreyM.Add([0.3, 0.9]);

        CalculationSheet sheet = Assess(box);

        Assert.Equal(30, sheet.Check("storey_heights").Demand, tolerance: 1e-6);
        Assert.Equal(Outcome.NotVerified, sheet.Check("weak_storey").Outcome);
    }

    [Fact]
    public void Without_the_survey_there_is_no_class() =>
        Assert.Equal(
            Outcome.NotComputed,
            Sheet.Of("p100-walls.yaml", input => input.P100.Options.ClearR1()).Check("risk_class").Outcome
        );

    [Theory]
    [InlineData(1, 6, false, "sparse walls", 6, Outcome.Verified)]
    [InlineData(1, 6, true, "close walls", 4, Outcome.Verified)]
    [InlineData(1, 12, false, "hall", 12, Outcome.Verified)]
    [InlineData(2, 12, false, "none that the code allows", 12, Outcome.NotVerified)]
    [InlineData(2, 12, true, "sparse walls", 6, Outcome.Verified)]
    public void The_widest_cell_gives_the_system_of_walls(
        int storeys,
        double length,
        bool divided,
        string system,
        double spacing,
        Outcome outcome
    )
    {
        BuildingInput box = Build.Box(storeys);
        foreach (
            PlanPoint point in box
                .Walls.SelectMany(wall => new[] { wall.FromM, wall.ToM })
                .Concat(box.Floors.SelectMany(floor => floor.OutlineM))
        )
        {
            point.X *= length / 6;
        }

        // The cross wall is drawn to the faces of the others.
        box.Walls.Add(divided ? [Build.Wall("middle", length / 2, 0.15, length / 2, 3.85)] : Array.Empty<WallInput>());

        CalculationSheet sheet = Assess(box);

        Assert.Equal(
            (system, spacing, outcome),
            (sheet.Conclusion("wall_system"), sheet.Check("wall_spacing").Demand, sheet.Check("wall_spacing").Outcome)
        );
        Assert.Equal(
            system == "hall" ? [] : [4 * length / (divided ? 2 : 1)],
            sheet.Verifications.Where(check => check.Id == "cell_area").Select(check => check.Demand)
        );
    }

    [Fact]
    public void Without_a_pressure_each_wall_takes_that_of_its_weight_and_height()
    {
        BuildingInput box = Romanian(Build.Box(2));
        box.P100.ClearOutOfPlanePressureKnM2();

        CalculationSheet sheet = Checks.Run(new() { RomanianBuilding = box });

        // The wall weighs 6 kN/m², and Kz is 1.5 and 2.5 at the middle of the two storeys.
        Assert.Equal(0.2 * 6 * 1.5 / 1.5 * 9 / 8, sheet.Check("storey_1/west/out_of_plane").Demand, tolerance: 1e-9);
        Assert.Equal(0.2 * 6 * 2.5 / 1.5 * 9 / 8, sheet.Check("storey_2/west/out_of_plane").Demand, tolerance: 1e-9);
        Assert.True(sheet.Warns("p100-pressure-unconfirmed"));
    }

    [Fact]
    public void Plaster_raises_the_strengths_once_and_adds_its_weight()
    {
        StateResult state = Retrofitted(
            "interventions: [{plaster: {thickness_mm: 30, fc_mpa: 35, anchors_per_m2: 5, factor: "
                + "tabulated}}], p100: {r1: 91, r2: 100}"
        ).States[1];

        // Table C8.5.II gives brick 1.5, and the two coats weigh 1.44 kN/m² on 60 m² of wall.
        double load = 72 + 1.44 * 12,
            cohesion = 1.33 / 3 * 1.5 * 45 * 0.3,
            sliding = (cohesion * 8 + 1.33 / 3 * 0.4 * load) / (1 + cohesion * 6 * 3 / load);
        Assert.Equal(100 * 2 * sliding / ((408 + 1.44 * 60) * ShearPerWeight), state.P100.R3.Value, tolerance: 1e-6);
        Assert.Equal(
            (91, 100, "Rs II", Outcome.NotVerified),
            (state.P100.R1.Value, state.P100.R2.Value, state.P100.RiskClass, state.RetrofitChecks.Single().Outcome)
        );
        Assert.Equal(100 * 8 * 0.3 / 24, state.P100.Layout.Check("storey_1/y/density").Capacity, tolerance: 1e-9);
        Assert.Contains(state.Warnings, warning => warning.Code == "p100-foreign-factors");
    }

    [Theory]
    [InlineData("ties: {capacity_kn: 40}", "ties")]
    [InlineData("resisto: {anchor_shear_kn: 5}", "Resisto")]
    [InlineData("floor_tying: {}", "floor tying")]
    [InlineData("composite: {system: frp, drift_factor: 2}", "drift")]
    public void A_retrofit_that_the_method_cannot_credit_says_so(string intervention, string words)
    {
        AssessmentResult result = Retrofitted($"interventions: [{{{intervention}}}]");

        Assert.Equal(result.States[0].P100.R3, result.States[1].P100.R3);
        Assert.Contains(
            words,
            Assert.Single(result.States[1].Warnings, warning => warning.Code == "p100-not-credited").Message
        );
        Assert.All(result.States[1].Warnings.Concat(result.Warnings), warning =>
            Assert.NotEqual(warning.Message, Language.Italian.Say(warning.MessageWords))
        );
    }

    [Fact]
    public async Task Assess_gives_a_Romanian_building_its_class_and_nothing_of_the_Italian_verdict()
    {
        using var scratch = new Scratch();
        string example = Scratch.Example("romanian-house.yaml");

        Ran ran = await scratch.Run("assess", example, "--out", scratch.PathOf("out"), "--report", "html");

        Assert.True(ran.ExitCode == 0, ran.Error);
        AssessmentResult result = AssessmentResult.Parser.ParseJson(
            await File.ReadAllTextAsync(scratch.PathOf("out", "result.json"), Scratch.Cancellation)
        );
        Assert.Equal(
            [("as-is", 78, 95), ("plastered", 78, 95), ("tied", 84, 95)],
            result.States.Select(state => (state.Name, state.P100.R1.Value, state.P100.R2.Value))
        );
        Assert.All(result.States, state =>
            Assert.True(state is { Safety: [], RiskClass: null, Mechanisms: [], Pushovers: [] })
        );
        Assert.All(
            [ran.Out, await File.ReadAllTextAsync(scratch.PathOf("out", "report.html"), Scratch.Cancellation)],
            text =>
            {
                Assert.Contains("Risk class by P100-3/2019", text);
                Assert.Contains("Greatest distance between walls", text);
                Assert.DoesNotMatch(@"ζE|&#950;|PAM \(|IS-V|NTC \d", text);
            }
        );
        Reports.Calculator.AssertFollows(
            result.States.SelectMany(state => state.P100.Strength.Values.Concat(state.P100.OutOfPlane.Values))
        );
        Reports.Italian.AssertComplete(
            new GetJobResponse
            {
                Input = new() { Assessment = new() { Building = Examples.Read<BuildingInput>("romanian-house.yaml") } },
                Result = new() { Assessment = result },
            }
        );
        Assert.Contains("2 retrofits", (await scratch.Run("validate", example)).Out);
        Assert.Contains(
            "no local and global halves",
            (await scratch.Run("assess", example, "--out", scratch.PathOf("out"), "--only", "local")).Error
        );
    }

    [Fact]
    public void What_follows_the_Italian_code_refuses_a_Romanian_site_and_its_scores()
    {
        BuildingInput italian = Build.Box();
        italian.Retrofits.Add(
            Build.From<RetrofitInput>("{name: new, interventions: [{floor_tying: {}}], p100: {r1: 80}}")
        );

        Expect.Problem(Expect.Refusal(Romanian(Build.Box())), "site.romania", "seismic assess");
        Expect.Problem(Expect.Refusal(italian), "retrofits[0].p100", "only to a Romanian site");
    }

    private static AssessmentResult Retrofitted(string retrofit)
    {
        BuildingInput box = Romanian(Build.Box());
        box.Materials[0].MasonryType = MasonryType.SolidBrickLimeMortar;
        box.Retrofits.Add(Build.From<RetrofitInput>($"{{name: new, {retrofit}}}"));
        return RomanianAssembler.Assemble(box, RomanianBuildingFile.Read(box).States.Select(RomanianBuilding.Assess));
    }

    private static CalculationSheet Assess(BuildingInput building) =>
        Checks.Run(new() { RomanianBuilding = Romanian(building) });

    private static BuildingInput Romanian(BuildingInput building)
    {
        building.Site = new SiteInput
        {
            Romania = new() { AgG = 0.2, TcS = 0.7 },
        };
        building.Analysis = null;
        building.P100 = new P100Options
        {
            R1 = 80,
            R2 = 95,
            PeriodS = 0.2,
            OutOfPlanePressureKnM2 = 2,
        };
        return building;
    }
}
