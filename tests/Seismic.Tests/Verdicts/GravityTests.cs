using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Evidence.Designs;
using Seismic.Reporting;
using Seismic.Reporting.Documents;
using Seismic.Tests.Reports;
using static Seismic.Tests.Verdicts.Case;

namespace Seismic.Tests.Verdicts;

/// <summary>The expected forces are tributary areas, and Φ is read from NTC Table 4.5.III by hand.</summary>
public sealed class GravityTests
{
    [Fact]
    public void A_house_whose_piers_are_overloaded_has_no_class_and_no_retrofit_meets_the_code()
    {
        BuildingInput house = Read("overloaded-rubble")
            .With("retrofits: [{name: ties, interventions: [{ties: {capacity_kn: 50}}]}]");
        house.Site.Hazard.ToList().ForEach(row => row.AgG /= 10);

        GetJobResponse job = Assessed.Job(house);

        StateResult asIs = job.Result.Assessment.States[0],
            tied = job.Result.Assessment.States[1];
        StaticPier pier = asIs.StaticCheck.Piers[0];
        Assert.Equal((Outcome.NotVerified, 0), (asIs.StaticCheck.Outcome, asIs.StaticCheck.ZetaV));
        Assert.Equal("compression at the foot: pier of south, storey 1, 2.4 to 4.4 m", asIs.StaticCheck.GovernedBy);
        Assert.Equal(528, pier.DesignLoadKn, tolerance: 0.5);

        // λ = 6.4 and m = 0.192, between 0.97 and 0.71 at λ = 5 and between 0.86 and 0.61 at λ = 10. fd A is 417 kN.
        double phi = double.Lerp(double.Lerp(0.97, 0.71, 0.384), double.Lerp(0.86, 0.61, 0.384), 0.28);
        Assert.Equal(phi * 1500 / 3.6, pier.Check.Capacity, tolerance: 1e-6);
        Assert.Equal("", asIs.RiskClass.Grade);
        Assert.True(tied.LifeSafety().ZetaE > 1);
        Assert.All(tied.RetrofitChecks, check => Assert.Equal(Outcome.NotVerified, check.Outcome));

        IReadOnlyList<Block> blocks = Reporting.Reports.Compose(job, Language.English).Blocks;
        Assert.All(blocks.OfType<Cards>().First().Items, card =>
            Assert.Equal(("Fails under static loads", Outcome.NotVerified), (card.Verdict, card.Outcome))
        );
        Assert.StartsWith("The building fails under its static loads", blocks.OfType<Bullets>().First().Items[0]);
        Reports.Calculator.AssertFollows(asIs.StaticCheck.Values);
        Reports.Italian.AssertComplete(job);
    }

    [Theory]
    [InlineData("shop-front-pier")]
    [InlineData("shop-front-pier-narrower")]
    public void A_shop_front_s_pier_carries_its_tributary_load_and_fails_as_a_result(string name)
    {
        BuildingInput shop = Read(name);
        IList<OpeningInput> doors = shop.Walls[0].Openings;
        double width = (doors[1].OffsetM + doors[1].WidthM / 2) - (doors[0].OffsetM + doors[0].WidthM / 2);

        GetJobResponse job = Assessed.Job(shop);

        // Three floors of 8 kN/m² over 2.5 m, and 8 m of wall less the doors' last 0.8 m.
        StaticResult check = job.Result.Assessment.States[0].StaticCheck;
        double masonry = 7.2 * (8 * width - 0.8 * (doors[0].WidthM + doors[1].WidthM) / 2);
        Assert.Equal(3 * 8 * 2.5 * width + masonry, check.Piers[0].SeismicLoadKn, tolerance: 1e-6);
        Assert.InRange(check.Piers[0].SeismicLoadKn, 300, 320);
        Assert.Equal((Outcome.NotVerified, "S", 1), (check.Outcome, check.Piers[0].Wall, check.Piers[0].Storey));
        Assert.True(check.Piers[0].Check.Capacity < 128.4);
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void Zeta_v_is_the_imposed_load_that_uses_up_the_weakest_section()
    {
        BuildingInput box = Build.Box().With("wind: {zone: 1, exposure: V}");
        box.Floors[0].QKnM2 = 10;
        box.Floors[0].Psi2 = 0.3;

        // At the top e = t/6 + h/200, so m = 1.3, and λ = 10 between cross walls 6 m apart. The floor spans 2 m onto
        // it.
        double capacity = double.Lerp(0.45, 0.27, 0.6) * 1000 * 0.3;
        Assert.Equal((capacity - 1.3 * 2 * 2) / (1.5 * 10 * 2), Run(box).ZetaV, tolerance: 1e-5);
        Assert.Equal(Outcome.Verified, Run(box).Outcome);
    }

    [Fact]
    public void An_inner_wall_takes_the_imposed_load_on_one_side_for_its_eccentricity()
    {
        BuildingInput box = Build.Box();
        box.Walls.Add(Build.Wall("spine", 0, 2, 6, 2));
        box.Floors[0].QKnM2 = 30;
        box.Floors[0].Psi2 = 0.3;

        // A metre of floor on each side: 95.2 kN/m in all, of which one side's 45 kN/m of imposed load is t/6 off
        // centre.
        double ratio = 6 * (45 * 0.05 / 95.2 + 0.015) / 0.3;
        Verification spine = Run(box).Piers.Single(pier => pier.Wall == "spine").Check;
        Assert.Equal(6 * 95.2, spine.Demand, tolerance: 1e-9);
        Assert.Equal(double.Lerp(0.61, 0.45, (ratio - 0.5) / 0.5) * 1000 * 1.8, spine.Capacity, tolerance: 1e-6);
    }

    [Fact]
    public void Cross_walls_shorten_a_blind_wall()
    {
        StaticResult check = Run(
            Build.Box().With("wind: {zone: 1, exposure: V}").With("analysis: {static_gamma_m: 2, static_gamma_g1: 1.1}")
        );

        // h / a = 0.75, so ρ = 0.75.
        Assert.Equal(1.1 * 36, check.Piers.Single(pier => pier.Wall == "west").DesignLoadKn, tolerance: 1e-9);
        Building building = BuildingFile.Read(Build.Box()).States[0].Building;
        WallLine west = building.Plan.Lines.Single(line => line.Name == "west");
        Assert.Equal(0.75, PierSupports.Of(building, west, Pier.LayOut(west, 1).Piers[0]).Restraint, tolerance: 1e-9);
    }

    [Fact]
    public void A_light_wall_fails_under_the_site_s_wind_and_is_left_open_under_the_default_one()
    {
        BuildingInput box = Build.Box();
        box.Walls[2].ThicknessM = 0.15;
        GetJobResponse assumed = Assessed.Job(box, AssessmentScope.Local);

        StaticResult given = Run(box.Clone().With("wind: {zone: 3, exposure: II}"));

        // qr ce at zmin = 4 m, on 4 m of wall less a triangle of h²/4 at each end.
        double profile = Math.Log(4 / 0.05),
            pressure = 0.625 * 0.729 * 0.19 * 0.19 * profile * (7 + profile) * 1.1;
        Assert.Equal(Outcome.NotVerified, given.Outcome);
        Assert.StartsWith("bending across the wall: pier of west", given.GovernedBy);
        Expect.Near(1.5 * pressure * (4 - 1.5) * 9 / 8, given.Piers[0].Check.Demand, 1e-6);

        // 18 kN at mid-height and 36 kN at the base, with Φ = 0.69 at λ = 15.
        double Resisted(double force) => force * (0.075 * (1 - force / (0.69 * 0.85 * 1000 * 0.6)) - 0.0075);
        Expect.Near(Resisted(18) + Resisted(36) / 2, given.Piers[0].Check.Capacity, 1e-6);
        Assert.Equal(Outcome.NotComputed, assumed.Result.Assessment.States[0].StaticCheck.Outcome);
        Reports.Italian.AssertComplete(assumed);
    }

    [Fact]
    public void A_concentrated_load_is_checked_on_its_seat()
    {
        BuildingInput box = Build.Box();
        box.Walls[2]
            .LineLoads.Add(
                new LineLoadInput
                {
                    Storey = 1,
                    VerticalKnM = 250,
                    OffsetM = 2,
                    LengthM = 0.2,
                }
            );

        GetJobResponse job = Assessed.Job(box, AssessmentScope.Global);

        Verification seat = job.Result.Assessment.States[0].StaticCheck.Piers[0].Check;
        Assert.StartsWith("bearing under a concentrated load: pier of west", seat.Description);
        Assert.Equal(
            (Outcome.NotVerified, 75, 60),
            (seat.Outcome, Math.Round(seat.Demand, 6), Math.Round(seat.Capacity, 6))
        );
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_wall_more_slender_than_the_table_gets_no_pass()
    {
        BuildingInput box = Build.Box();
        box.Walls.Add(Build.Wall("thin", 3, 1, 3, 3, thickness: 0.12));

        GetJobResponse job = Assessed.Job(box, AssessmentScope.Local);

        StaticResult check = job.Result.Assessment.States[0].StaticCheck;
        Assert.Equal((Outcome.NotComputed, "thin"), (check.Outcome, check.Piers[0].Wall));
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_design_for_a_target_of_the_code_mends_the_piers_too()
    {
        BuildingInput box = Build.Box();
        box.Materials[0].MasonryType = MasonryType.SplitStone;
        box.Floors[0].TiedToWalls = true;
        box.Walls[2]
            .LineLoads.Add(
                new LineLoadInput
                {
                    Storey = 1,
                    VerticalKnM = 220,
                    OffsetM = 2,
                    LengthM = 0.2,
                }
            );
        box.Site.Hazard.ToList().ForEach(row => row.AgG /= 4);
        DesignJob job = Designed.Job(box, 1);

        DesignResult forIndex = Designed.Result(job);
        job.Brief.Target = new DesignTarget { Code = CodeTarget.Upgrade };
        DesignResult forCode = Designed.Result(job);

        Assert.Empty(forIndex.Works);
        Assert.Contains(forIndex.Warnings, warning => warning.Code == "design-fails-statics");
        Assert.True(forCode.Reached);
        Assert.Equal("west", forCode.Works.Single().Wall);
        Assert.Equal(Outcome.Verified, forCode.Assessment.States[1].StaticCheck.Outcome);
    }

    [Fact]
    public async Task The_terminal_and_a_portfolio_show_the_failure()
    {
        using var scratch = new Scratch();
        await File.WriteAllTextAsync(
            scratch.PathOf("rubble.json"),
            Google.Protobuf.JsonFormatter.Default.Format(Read("overloaded-rubble")),
            Scratch.Cancellation
        );
        await File.WriteAllTextAsync(
            scratch.PathOf("town.csv"),
            "id,building_file\n1,rubble.json\n",
            Scratch.Cancellation
        );

        Ran assessed = await scratch.Run(
            "assess",
            scratch.PathOf("rubble.json"),
            "--only",
            "local",
            "--out",
            scratch.PathOf("one"),
            "--report",
            "none"
        );
        Ran screened = await scratch.Run(
            "portfolio",
            scratch.PathOf("town.csv"),
            "--out",
            scratch.PathOf("all"),
            "--report",
            "none"
        );

        Assert.Equal((0, 0), (assessed.ExitCode, screened.ExitCode));
        Assert.Contains("NOT VERIFIED, ζV 0.000", assessed.Out);
        Assert.Contains(
            "It fails under its static loads",
            await File.ReadAllTextAsync(scratch.PathOf("all", "results.csv"), Scratch.Cancellation)
        );
    }

    private static StaticResult Run(BuildingInput building) =>
        GravityCheck.Run(BuildingFile.Read(building).States[0].Building);
}
