using Seismic.Core.BuildingFiles;
using static Seismic.Tests.Support.Build;

namespace Seismic.Tests.Mechanisms;

/// <summary>
/// The box's south wall weighs 108 kN a storey and carries 24 kN of floor, which sways with 24 kN more. Expected values
/// are moments taken by hand.
/// </summary>
public sealed class BuildingMechanismTests
{
    [Fact]
    public void The_house_s_south_wall_overturns_as_in_the_guideline_from_geometry_alone()
    {
        LocalResults results = Examples.Local(GuidelineHouse());

        Assert.Equal(0.035, Find(results, "south/simple_overturning/1-2").Alpha0, tolerance: 0.0005);
        Assert.Equal(0.068, Find(results, "south/simple_overturning/2-2").Alpha0, tolerance: 0.0005);
        Assert.Equal(0.122, Find(results, "south/vertical_bending/1-2").Alpha0, tolerance: 0.0005);
        Assert.Equal(
            ["spine/vertical_bending/1-1", "spine/vertical_bending/2-2"],
            results.Mechanisms.Where(result => result.Wall == "spine").Select(result => result.Id).Order()
        );
    }

    [Fact]
    public void The_automatic_layout_has_the_guideline_s_lines_of_steel()
    {
        var layout = Seismic
            .Core.BuildingFiles.BuildingFile.Read(Examples.House)
            .States[1]
            .Building.Walls[0]
            .Resisto.Layout;

        Assert.Equal((12, 14, 6), (layout.Uprights, layout.ConnectionHeights.Count, layout.ContinuousHeights.Count));
        Expect.Near(2.795, Find(Examples.Local(GuidelineHouse(), 1), "south/simple_overturning/1-2").Alpha0, 0.01);
    }

    [Fact]
    public void The_engineer_s_layout_replaces_it()
    {
        BuildingInput house = GuidelineHouse();
        house
            .Retrofits[0]
            .Interventions[0]
            .Resisto.Layouts.Add(
                new ResistoLayoutInput(Examples.Read<CheckInput>("facade.yaml").Facade.Resisto.Layouts[0])
                {
                    Wall = "south",
                }
            );

        Assert.Equal(2.795, Find(Examples.Local(house, 1), "south/simple_overturning/1-2").Alpha0, tolerance: 0.0028);
    }

    [Fact]
    public void Resisto_holds_a_facade_only_at_corners_that_are_clad_too()
    {
        BuildingInput house = GuidelineHouse();
        double Gain(params string[] walls)
        {
            house.Retrofits[0].Interventions[0].Resisto.Walls.Clear();
            house.Retrofits[0].Interventions[0].Resisto.Walls.Add(walls);
            return Find(Examples.Local(house, 1), "south/simple_overturning/1-2").Alpha0
                - Find(Examples.Local(house), "south/simple_overturning/1-2").Alpha0;
        }

        Assert.Equal(0, Gain("south"));
        Expect.Near(Gain() / 2, Gain("south", "west"), 1e-9);
    }

    [Theory]
    [InlineData("", 19.8 / 306)]
    [InlineData("ties: [{storey: 1, walls: [west, east], capacity_kn: 10}]", (19.8 + 60) / 306)]
    [InlineData("ties: [{storey: 1, walls: [south, north], capacity_kn: 10}]", 19.8 / 306)]
    public void A_tie_holds_the_walls_at_its_ends(string addition, double alpha0) =>
        Assert.Equal(alpha0, South(addition, "simple_overturning/1-1").Alpha0, tolerance: 1e-9);

    [Fact]
    public void A_vault_and_a_roof_push_the_wall_out()
    {
        BuildingInput box = Box();
        box.Walls[0]
            .LineLoads.Add([
                new LineLoadInput
                {
                    Storey = 1,
                    VerticalKnM = 5,
                    ThrustKnM = 1,
                    HeightM = 2,
                    InsetM = 0.25,
                },
                new LineLoadInput { Storey = 1, ThrustKnM = 0.2 },
            ]);

        Assert.Equal(
            (19.8 + 7.5 - 12 - 3.6) / (306 + 60),
            Find(Examples.Local(box), "south/simple_overturning/1-1").Alpha0,
            tolerance: 1e-9
        );
    }

    [Fact]
    public void A_wall_that_its_thrust_alone_overturns_has_no_capacity()
    {
        BuildingInput box = Box();
        box.Walls[0].LineLoads.Add(new LineLoadInput { Storey = 1, ThrustKnM = 5 });

        LocalResults results = Examples.Local(box);

        Assert.Equal(
            (0, Outcome.NotVerified),
            (
                Find(results, "south/simple_overturning/1-1").Slv.ZetaE,
                Find(results, "south/simple_overturning/1-1").Outcome
            )
        );
        Assert.Contains(results.Warnings, warning => warning.Code == "static-instability");
    }

    [Fact]
    public void An_outer_wall_that_thins_keeps_its_outer_face()
    {
        BuildingInput box = Box(2);
        box.Walls[0].ClearThicknessM();
        box.Walls[0].ThicknessByStoreyM.Add([0.5, 0.3]);
        box.Mechanisms.Add(
            new MechanismChoice
            {
                Wall = "south",
                Kind = MechanismKind.VerticalBending,
                FromStorey = 1,
                ToStorey = 2,
                HingeM = 4,
            }
        );

        LocalResults results = Examples.Local(box);

        Assert.Equal(
            (204 * 0.25 + 132 * 0.15) / (180 * 1.5 + 48 * 3 + 108 * 4.5 + 48 * 6),
            Find(results, "south/simple_overturning/1-2").Alpha0,
            tolerance: 1e-9
        );
        // The upper body turns twice as fast, and its 96 kN rise by 0.3 + 0.15 × 2.
        Assert.Equal(
            (204 * 0.25 + 36 * 0.15 + 96 * 0.6) / (180 * 1.5 + 48 * 3 + 36 * 3.5 + 72 * 2),
            Find(results, "south/vertical_bending/1-2").Alpha0,
            tolerance: 1e-9
        );
    }

    [Fact]
    public void Compound_overturning_drags_a_wedge_from_each_cross_wall()
    {
        // Two triangles 3 m high and √3 m long weigh 18 √3 kN together, at s + c/3 and 2h/3.
        double wedges = 18 * Math.Sqrt(3);

        Expect.Near(
            (19.8 + wedges * (0.3 + Math.Sqrt(3) / 3)) / (306 + wedges * 2),
            South("", "compound_overturning/1-1").Alpha0,
            1e-4
        );
    }

    [Fact]
    public void A_gable_overturns_with_its_ridge_beam_and_resisto_adds_its_uprights()
    {
        BuildingInput box = Box();
        box.Walls[2].Gable = new GableInput { HeightM = 1.5, RidgeLoadKn = 10 };
        box.MergeFrom(From<BuildingInput>("retrofits: [{name: r, interventions: [{resisto: {anchor_shear_kn: 5}}]}]"));

        // 18 kN at h/3 and 10 kN at h, which sways with 10 kN more. Three modules across the 4 m wall give six uprights
        // of 0.95 kNm.
        Assert.Equal(4.2 / 39, Find(Examples.Local(box), "west/gable_overturning/1-1").Alpha0, tolerance: 1e-9);
        Assert.Equal(
            (4.2 + 6 * 0.95) / 39,
            Find(Examples.Local(box, 1), "west/gable_overturning/1-1").Alpha0,
            tolerance: 1e-3
        );
        Assert.Equal(
            100 * 0.15 / (72 * 1.5 + 18 * 3.5 + 20 * 4.5),
            Find(Examples.Local(box), "west/simple_overturning/1-1").Alpha0,
            tolerance: 1e-9
        );
    }

    [Fact]
    public void Horizontal_bending_rests_on_the_end_wall_and_a_tie_along_the_facade()
    {
        // The strip is the upper 1.5 m, with 17 kN/m. The end wall gives H = 72 × 0.15 / 2.25, and α0 = 8 H s / (w L²).
        Assert.Equal(
            8 * 4.8 * 0.3 / (17 * 36),
            South("analysis: {horizontal_bending: always}", "horizontal_bending/1-1").Alpha0,
            tolerance: 1e-9
        );
        Assert.Equal(
            8 * (4.8 + 40) * 0.3 / (17 * 36),
            South("ties: [{storey: 1, capacity_kn: 30}]", "horizontal_bending/1-1").Alpha0,
            tolerance: 1e-9
        );
        Assert.Null(South("", "horizontal_bending/1-1"));
    }

    [Fact]
    public void Tied_floors_leave_only_the_inter_storey_check()
    {
        BuildingInput house = Examples.House;
        house.Floors.ToList().ForEach(floor => floor.TiedToWalls = true);

        LocalResults results = Examples.Local(house);

        Assert.Equal(10, results.Mechanisms.Count);
        Assert.All(results.Mechanisms, result =>
            Assert.Equal((MechanismKind.VerticalBending, result.FromStorey), (result.Kind, result.ToStorey))
        );
        Assert.Contains(
            "is tied to the wall",
            results.OmittedMechanisms.Single(result => result.Id == "south/simple_overturning/1-2").Reason
        );
    }

    [Fact]
    public void Eaves_do_not_pass_for_a_floor_that_props_the_wall()
    {
        BuildingInput box = Box();
        box.Floors[0] = Floor(1, -0.8, -0.8, 6.8, 4.8);

        Assert.Equal(4, Examples.Local(box).Mechanisms.Count(result => result.Kind == MechanismKind.SimpleOverturning));
    }

    [Fact]
    public void Above_a_low_wing_and_along_an_l_only_the_exposed_wall_overturns()
    {
        BuildingInput box = Box(2);
        box.Walls.Add(
            new[] { Wall("a", 6, 0, 9, 0), Wall("b", 9, 0, 9, 2), Wall("c", 6, 2, 9, 2) }.Select(wall => new WallInput(
                wall
            )
            {
                ToStorey = 1,
            })
        );
        box.Floors.Add(Floor(1, 6, 0, 9, 2));

        IEnumerable<string> overturning = Examples
            .Local(box)
            .Mechanisms.Where(result => result.Kind == MechanismKind.SimpleOverturning)
            .Select(result => result.Id);

        Assert.Superset(
            new HashSet<string>
            {
                "south/simple_overturning/1-2",
                "a/simple_overturning/1-1",
                "c/simple_overturning/1-1",
                "east/simple_overturning/2-2",
            },
            overturning.ToHashSet()
        );
    }

    [Fact]
    public void A_wall_drawn_in_two_pieces_is_one_facade()
    {
        BuildingInput box = Box();
        box.Walls[0].ToM = At(2.5, 0);
        box.Walls.Add(Wall("rest", 6, 0, 2.5, 0));

        Assert.Equal(
            Examples.Local(Box()).Mechanisms.Select(result => Math.Round(result.Alpha0, 9)),
            Examples.Local(box).Mechanisms.Select(result => Math.Round(result.Alpha0, 9))
        );
    }

    [Fact]
    public void The_engineer_can_exclude_a_mechanism_and_is_told_of_a_rule_that_does_nothing()
    {
        BuildingInput box = Box();
        box.MergeFrom(
            From<BuildingInput>(
                "mechanisms: [{wall: south, kind: simple_overturning, exclude: toothed corners}, {kind: "
                    + "vertical_bending, hinge_m: 40}]"
            )
        );

        LocalResults results = Examples.Local(box);

        Assert.Null(Find(results, "south/simple_overturning/1-1"));
        Assert.Equal(
            "toothed corners",
            Assert.Single(results.OmittedMechanisms, result => result.ExcludedByEngineer).Reason
        );
        Assert.StartsWith(
            "mechanisms[1] (vertical bending) changes nothing",
            Assert.Single(results.Warnings, warning => warning.Code == "mechanism-rule-unused").Message
        );
    }

    [Fact]
    public void Low_in_a_tall_building_the_ground_s_acceleration_governs()
    {
        BuildingInput box = Box(6);

        MechanismResult second = Find(Examples.Local(box), "south/simple_overturning/2-6");

        Expect.Near(second.A0G, second.Sld.PgaCapacityG, 1e-6);
    }

    // With Resisto alone as its retrofit.
    private static BuildingInput GuidelineHouse()
    {
        BuildingInput house = Examples.House;
        house.Analysis = new AnalysisOptions { Reading = CodeReading.ResistoGuideline };
        house.Retrofits[0].Interventions.RemoveAt(1);
        return house;
    }

    private static MechanismResult Find(LocalResults results, string id) =>
        results.Mechanisms.SingleOrDefault(result => result.Id == id);

    private static MechanismResult South(string addition, string mechanism)
    {
        BuildingInput box = Box();
        box.MergeFrom(From<BuildingInput>($"format_version: 1\n{addition}"));
        return Find(Examples.Local(box), $"south/{mechanism}");
    }
}
