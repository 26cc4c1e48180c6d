namespace Seismic.Tests.Methods;

/// <summary>The box weighs 360 kN of walls and 48 kN of floor for each storey; its 6 m walls carry 132 kN, and its 4 m walls 72.</summary>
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
        Assert.Equal(72 * 4 / 6.0 * (1 - 1.15 * 72 / 3600), sheet.Value("storey_1/west/pier_1/rocking_kn"), tolerance: 1e-6);
        Assert.Equal(100 * 2 * sliding / (408 * ShearPerWeight), sheet.Value("r3"), tolerance: 1e-6);
        Assert.Equal(("storey 1, along y", "Rs II", "P100-3/2019", "1"), (sheet.Conclusion("governing"), sheet.Conclusion("risk_class"), sheet.Conclusion("edition"), sheet.Conclusion("regularity_group")));
        Assert.Equal((4.5 + 0.5, 100 * 8 * 0.3 / 24), (sheet.Check("storey_1/y/density").Demand, sheet.Check("storey_1/y/density").Capacity));
        Assert.Equal(18 * 0.3 / 2 * (1 - 9 / (0.85 * 3000 * 0.3)) / 2, sheet.Check("storey_1/west/out_of_plane").Capacity, tolerance: 1e-6);
    }

    [Fact]
    public void Upper_storeys_take_the_shear_that_goes_with_weight_and_height() =>
        Assert.Equal(816 * ShearPerWeight * 228 * 6 / (228 * 6 + 408 * 3), Assess(Build.Box(2)).Check("storey_2/x/strength").Demand, tolerance: 1e-6);

    [Fact]
    public void Under_a_flexible_floor_each_wall_takes_the_shear_of_its_own_load()
    {
        BuildingInput box = Build.Box();
        (box.Floors[0].Diaphragm, box.Walls[2].ThicknessM) = (Diaphragm.Flexible, 0.6);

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
        foreach (PlanPoint point in box.Walls.SelectMany(wall => new[] { wall.FromM, wall.ToM }).Concat(box.Floors.SelectMany(floor => floor.OutlineM)))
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
        Assert.Equal(Outcome.NotComputed, Sheet.Of("p100-walls.yaml", input => input.P100.Options.ClearR1()).Check("risk_class").Outcome);

    [Fact]
    public async Task Assess_sends_a_Romanian_building_to_check()
    {
        using var scratch = new Scratch();

        Ran ran = await scratch.Run("assess", Scratch.Example("romanian-house.yaml"), "--out", scratch.PathOf("out"));

        Assert.Equal(2, ran.ExitCode);
        Assert.Matches(@"^\S+romanian-house.yaml:5: site.romania: .*run `seismic check`[^\n]*\n?$", ran.Error);
        Assert.Equal(0, (await scratch.Run("validate", Scratch.Example("romanian-house.yaml"))).ExitCode);
    }

    private static CalculationSheet Assess(BuildingInput building)
    {
        building.Site = new SiteInput { Romania = new() { AgG = 0.2, TcS = 0.7 } };
        building.P100 = new P100Options { R1 = 80, R2 = 95, PeriodS = 0.2, OutOfPlanePressureKnM2 = 2 };
        return Checks.Run(new() { RomanianBuilding = building });
    }
}
