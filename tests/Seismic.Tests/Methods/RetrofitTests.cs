using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Records;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

public sealed class RetrofitTests
{
    private const string Plaster = "thickness_mm: 30, fc_mpa: 35, anchors_per_m2: 5, anchor_spacing_mm: 412.7";
    private const string Rod =
        "rod: {bar_diameter_mm: 12, plate_width_mm: 300, plate_height_mm: 300, plate_thickness_mm: 20}";

    // The plaster guideline's example has 2 × 83.2 kN of plaster on a strut of 275.8 mm; here the masonry has 3 MPa and
    // 0.3 m.
    private const double Lambda = 1 + 2 * 83.2007 / (3 * 275.772 * 0.3);

    private static readonly Lazy<GetJobResponse> HouseJob = new(() =>
        Assessed.Job(Examples.Read<BuildingInput>("house-retrofits.yaml"))
    );

    internal static GetJobResponse House => HouseJob.Value;

    [Fact]
    public void The_plastered_house_is_heavier_stiffer_and_stronger()
    {
        StateResult bare = State("as-is");
        StateResult plastered = State("plastered");
        double area = (3 * 9.89 + 2 * 8) * 6.345 - 17 * 1.2 * 1.45 - 1.2 * 2.5 - 4 * 0.9 * 2.1;

        Assert.Equal(
            2 * area,
            plastered.Quantities.Where(item => item.Id == "plaster/plaster_area_m2").Sum(item => item.Amount),
            tolerance: 1e-6
        );
        // The frame leaves out the lower half of the ground storey, which rests on the ground.
        double lowest = (3 * 9.89 + 2 * 8) * 1.65 - 8 * 1.2 * 0.6 - (1.2 + 2 * 0.9) * 1.65;
        Expect.Near((area - lowest) * 0.06 * 24, plastered.Gravity.WeightKn - bare.Gravity.WeightKn, 1e-6);
        Assert.True(plastered.Modes[0].PeriodS < bare.Modes[0].PeriodS);
        Assert.All(bare.Pushovers.Zip(plastered.Pushovers), pair =>
            Assert.InRange(pair.Second.PeakBaseShearKn / pair.First.PeakBaseShearKn, 1.1, 1.6)
        );
        Assert.True(
            plastered.LifeSafety().ZetaE > bare.LifeSafety().ZetaE
                && State("light").LifeSafety().GlobalZetaE > bare.LifeSafety().GlobalZetaE
        );
        // The west wall carries only itself, so its multiplier goes with its thickness.
        Expect.Near(
            0.31 / 0.25,
            Alpha(plastered, "west/simple_overturning/1-2") / Alpha(bare, "west/simple_overturning/1-2"),
            1e-6
        );
    }

    [Fact]
    public void The_tied_house_gains_the_work_of_its_ties()
    {
        StateResult bare = State("as-is");
        StateResult tied = State("tied");
        const string Id = "south/simple_overturning/1-2";

        // τ0d = 90 / 2.4 kPa on sides of 0.75 m: three at a corner, and two at its top.
        double side = 37.5 * 0.25 * 0.75,
            driving = bare.Mechanisms.Single(result => result.Id == Id).Terms.Sum(term => term.DrivingWorkKnm);
        Assert.Equal(
            Alpha(bare, Id) + 2 * (3 * side * 3.3 + 2 * side * 6.345) / driving,
            Alpha(tied, Id),
            tolerance: 1e-9
        );
    }

    [Theory]
    [InlineData("as-is", 0.25, 4.5, 0)]
    [InlineData("plastered", 0.31, 4.5 + 0.06 * 24, 0)]
    [InlineData("tied", 0.25, 4.5, 37.5 * 0.25 * 0.75)]
    public void The_house_s_west_wall_reaches_the_index_of_a_hand_calculation(
        string state,
        double thickness,
        double perArea,
        double side
    )
    {
        // Each storey is one mass, less two windows of 1.74 m². The wall carries no floor.
        (double Area, double Moment)[] storeys =
        [
            (8 * 3.3 - 3.48, 8 * 3.3 * 1.65 - 3.48 * 1.775),
            (8 * 3.045 - 3.48, 8 * 3.045 * 4.8225 - 3.48 * 5.175),
        ];
        double area = storeys.Sum(storey => storey.Area);
        double moment = storeys.Sum(storey => storey.Moment);
        double mass = moment * moment / (area * storeys.Sum(storey => storey.Moment * storey.Moment / storey.Area));

        // The ties of the two corners punch out on three sides, and that of the spine on four; at the top, on one
        // fewer.
        double ties = side * ((3 + 4 + 3) * 3.3 + (2 + 3 + 2) * 6.345),
            alpha = (perArea * area * thickness / 2 + ties) / (perArea * moment);
        Expect.Near(
            2 * alpha / (mass * 1.35) / (1.2 * 0.15029),
            State(state).Mechanisms.Single(result => result.Id == "west/simple_overturning/1-2").Slv.ZetaE,
            1e-3
        );
    }

    [Fact]
    public void Plaster_raises_the_global_index_of_a_house_that_fails_in_shear_by_its_strength_over_its_weight()
    {
        BuildingInput box = Build.Box();
        box.Storeys[0].HeightM = 2;
        box.Floors[0].CrossSpanShare = 0.5;
        box.Floors[0].G1KnM2 = 15;
        box.Analysis.Corners = Corners.Uncoupled;
        box.Analysis.PDelta = SecondOrderEffects.Ignored;
        box.Materials[0].MasonryType = MasonryType.SplitStone;
        box.Materials[0].Tau0Mpa = 0.02;
        static HazardRow Row(double years, double ag) =>
            new()
            {
                ReturnPeriodYears = years,
                AgG = ag,
                F0 = 2.5,
                TcStarS = 0.2,
            };
        box.Site = new() { Soil = SoilCategory.A, Hazard = { Row(30, 0.2), Row(2475, 0.8) } };
        box.Retrofits.Add(
            Build.From<RetrofitInput>("{name: new, interventions: [{plaster: {factor: tabulated, " + Plaster + "}}]}")
        );

        AssessmentResult result = Assessed.Job(box, AssessmentScope.Global).Result.Assessment;

        // The two walls of 4 m crack diagonally under 90 kN of floor each and their own upper half. On the plateau, q*
        // = 3 sets the capacity.
        double Capacity(double tau0, double perArea) =>
            3
            * 2
            * 1.2
            * 1.5
            * tau0
            * Math.Sqrt(1 + (90 + 4 * perArea) / (1.2 * 1.5 * tau0))
            / (360 + 20 * perArea)
            / 2.5;
        Expect.Near(Capacity(20, 6), result.States[0].LifeSafety().PgaCapacityG, 0.005);
        Expect.Near(Capacity(1.5 * 20, 6 + 1.44), result.States[1].LifeSafety().PgaCapacityG, 0.005);
    }

    [Fact]
    public void A_retrofit_that_lowers_an_index_says_what_changed()
    {
        // Weight alone: a heavier roof on the same walls.
        BuildingInput box = Build.Box(2);
        box.Site.Hazard.ToList().ForEach(row => row.AgG *= 3);
        box.Retrofits.Add(
            Build.From<RetrofitInput>(
                "{name: slab, interventions: [{floor_stiffening: {storeys: [2], diaphragm: rigid, "
                    + "added_load_kn_m2: 8}}]}"
            )
        );

        GetJobResponse job = Assessed.Job(box);

        IList<Warning> warnings = job.Result.Assessment.States[1].Warnings;
        Assert.Contains(
            "simple overturning of",
            Assert.Single(warnings, warning => warning.Code == "local-index-falls").Message
        );
        Assert.Contains(
            "strength over mass goes from",
            Assert.Single(warnings, warning => warning.Code == "global-index-falls").Message
        );
        Assert.DoesNotContain(State("tied").Warnings, warning => warning.Code == "local-index-falls");
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void Every_intervention_combines_with_Resisto_and_reports_what_it_takes()
    {
        StateResult mixed = State("mixed");

        Assert.Equal(
            ["floor_tying", "frcm", "grouting", "resisto", "ring_beam", "ties", "transverse_connectors"],
            mixed.Quantities.Select(item => item.Id.Split('/')[0]).Distinct().Order()
        );
        Assert.All(mixed.Mechanisms.Where(result => result.FromStorey == 1), result =>
            Assert.Equal(MechanismKind.VerticalBending, result.Kind)
        );
        Assert.Equal(
            0.005 * 1.5,
            mixed.Frame.Members.First(member => member is { Wall: "west", Kind: MemberKind.Pier }).ShearDriftLimit,
            tolerance: 1e-12
        );
        Assert.True(mixed.LifeSafety().ZetaE > State("tied").LifeSafety().ZetaE);
        Reports.Calculator.AssertFollows(State("tied").Strengthened.SelectMany(wall => wall.Values));
    }

    [Theory]
    [InlineData("{plaster: {" + Plaster + "}}", 1.5, 1.5, 1.5)]
    [InlineData("{plaster: {factor: analytical, " + Plaster + "}}", Lambda, Lambda, 1.5)]
    [InlineData("{plaster: {section: gross, " + Plaster + "}}", 1.5 * 1.2, 1.5 * 1.2, 1.5 * 1.2)]
    [InlineData("{grouting: {}}", 1.2, 1.2, 1.2)]
    [InlineData("{repointing: {}}", 1.2, 1.2, 1.1)]
    [InlineData("{transverse_connectors: {}}", 1.3, 1.3, 1)]
    [InlineData("{transverse_connectors: {tension_only: true}}", 1.3, 1, 1)]
    [InlineData("{transverse_connectors: {}}, {plaster: {" + Plaster + "}}", 1.5, 1.5, 1.5)]
    [InlineData("{grouting: {}}, {repointing: {}}, {transverse_connectors: {}}", 1.8, 1.8, 1.32)]
    [InlineData("{composite: {system: crm, shear_factor: 2, stiffness_factor: 1.1}}, {grouting: {}}", 1.2, 2.4, 1.32)]
    public void A_wall_s_strength_and_stiffness_grow_by_the_factors_once(
        string interventions,
        double compression,
        double shear,
        double stiffness
    )
    {
        WallStorey wall = Retrofitted(interventions).Walls[0][1];

        Expect.Near(compression * 3000 * 0.3, wall.Masonry.Fm * wall.Thickness, 1e-5);
        Expect.Near(shear * 60 * 0.3, wall.Masonry.Tau0 * wall.Thickness, 1e-5);
        Expect.Near(stiffness * 1.5e6 * 0.3, wall.Masonry.E * wall.Thickness, 1e-5);
    }

    [Fact]
    public void Plaster_on_one_storey_stands_proud_of_the_other()
    {
        BuildingInput box = Box("{plaster: {walls: [west], storeys: [2], " + Plaster + "}}");

        Building building = BuildingFile.Read(box).States[1].Building;
        MechanismResult overturning = Examples
            .Local(box, 1)
            .Mechanisms.Single(result => result.Id == "west/simple_overturning/1-2");

        Assert.Equal(
            [0.3, 0.3, 0.3, 0.3, 0.3, 0.36, 0.3, 0.3],
            building.Walls.SelectMany(wall => wall.Storeys).Select(storey => Math.Round(storey.Thickness, 9))
        );
        Assert.All(overturning.Terms, term => Assert.Equal(0.15, term.RiseM, tolerance: 1e-9));
    }

    [Fact]
    public void A_tie_is_anchored_in_the_masonry_as_strengthened_whatever_the_order()
    {
        Building building = Retrofitted("{ties: {walls: [west], " + Rod + "}}, {grouting: {}}");

        Assert.Equal(1.2 * 30 * 0.3 * 3 * 0.6, building.Walls[2][1].Tie, tolerance: 1e-9);
    }

    [Fact]
    public void A_stiffened_floor_is_rigid_and_heavier()
    {
        BuildingInput box = Box("{floor_stiffening: {storeys: [2], diaphragm: rigid, added_load_kn_m2: 1.25}}");
        box.Floors[1].Diaphragm = Diaphragm.Flexible;

        Building building = BuildingFile.Read(box).States[1].Building;

        Assert.Equal(
            (Diaphragm.Rigid, 3.25, 2, 24),
            (
                building.Floors[1].Diaphragm,
                building.Floors[1].Load,
                building.Floors[0].Load,
                building.Works.Quantities.Single().Amount
            )
        );
    }

    [Theory]
    [InlineData("{repointing: {}}, {plaster: {" + Plaster + "}}", "[1].plaster", "cannot be combined")]
    [InlineData("{grouting: {}}, {grouting: {walls: [west]}}", "[1].grouting", "already")]
    [InlineData("{grouting: {storeys: [3]}}", "[0].grouting.storeys", "no storey 3")]
    [InlineData("{ties: {walls: [wets], capacity_kn: 9}}", "[0].ties.walls[0]", "nearest is 'west'")]
    [InlineData("{ties: {}}", "[0].ties", "give the rod")]
    [InlineData("{composite: {system: frp}}", "[0].composite.shear_factor", "qualification")]
    [InlineData(
        "{floor_stiffening: {diaphragm: flexible, added_load_kn_m2: 0}}",
        "[0].floor_stiffening.diaphragm",
        "stiffer than this"
    )]
    public void An_intervention_that_cannot_act_is_refused(string interventions, string path, string words) =>
        Expect.Problem(Expect.Refusal(Box(interventions)), $"retrofits[0].interventions{path}", words);

    [Fact]
    public void A_tie_is_as_strong_as_its_weakest_part()
    {
        CalculationSheet sheet = Sheet.Of("tie.yaml");

        // An M20 bar has a stress area of 245 mm².
        Assert.Equal(245 * 0.275 / 1.05, sheet.Value("tie_bar_kn"), tolerance: 0.1);
        Assert.Equal(8 * (0.38 * 0.02 * 0.02 / 4 * 275e3 / 1.05) / 0.4, sheet.Value("tie_plate_kn"), tolerance: 1e-9);
        Assert.Equal(3450 / 2.4 * 0.16, sheet.Value("tie_bearing_kn"), tolerance: 1e-9);
        Assert.Equal("punching of the wall", sheet.Conclusion("governing"));
        CalculationSheet round = Sheet.Of("tie.yaml", input => input.Tie.Rod = new()
            {
                BarDiameterMm = 12,
                PlateDiameterMm = 300,
                PlateThicknessMm = 20,
            });
        Assert.Equal(37.5 * Math.PI * 0.38 * (0.38 + 0.3), round.Value("tie_punching_kn"), tolerance: 1e-9);
        Assert.Equal(
            ("yield of the bars", Outcome.NotVerified),
            (round.Conclusion("governing"), round.Check("tie").Outcome)
        );
    }

    private static StateResult State(string name) => House.Result.Assessment.States.Single(state => state.Name == name);

    private static double Alpha(StateResult state, string id) =>
        state.Mechanisms.Single(result => result.Id == id).Alpha0;

    private static Building Retrofitted(string interventions) =>
        BuildingFile.Read(Box(interventions)).States[1].Building;

    private static BuildingInput Box(string interventions)
    {
        BuildingInput box = Build.Box(2);
        box.Materials[0].MasonryType = MasonryType.SolidBrickLimeMortar;
        box.Retrofits.Add(Build.From<RetrofitInput>($"{{name: new, interventions: [{interventions}]}}"));
        return box;
    }
}
