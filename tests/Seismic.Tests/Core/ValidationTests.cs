using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using static Seismic.Tests.Support.Build;

namespace Seismic.Tests.Core;

public sealed class ValidationTests
{
    [Fact]
    public void All_problems_come_at_once()
    {
        BuildingInput box = Box(2);
        box.Walls[0].ThicknessM = 30;
        box.Walls[1]
            .Openings.Add([
                Opening(1, 1, 1.2, 1, 1),
                Opening(1, 2, 1, 1.5, 1),
                Opening(1, 5.5, 1, 1, 1),
                Opening(2, 1, 1, 2, 1.5),
                Opening(3, 1, 1, 1, 1),
            ]);
        box.Floors[0].AnchorCapacityKnM = 5;
        box.Walls.Add(new WallInput(Wall("flying", 3, 0, 3, 4)) { FromStorey = 2 });

        IReadOnlyList<Problem> problems = Expect.Refusal(box);

        Expect.Problem(problems, "walls[0].thickness_m", "centimetres");
        Expect.Problem(problems, "walls[1].openings[1]", "overlaps walls[1].openings[0]");
        Expect.Problem(problems, "walls[1].openings[2]", "leaves the wall: it ends at 6.5 m");
        Expect.Problem(problems, "walls[1].openings[3]", "leaves the wall: its head is 3.5 m up");
        Expect.Problem(problems, "walls[1].openings[4].storey", "no storey 3");
        Expect.Problem(problems, "walls[4].from_storey", "stands on nothing");
        Expect.Problem(problems, "floors[0].anchor_capacity_kn_m", "applies only with `tied_to_walls: true`");
    }

    [Theory]
    [InlineData("storeys", "31 storeys is over the limit of 30")]
    [InlineData("retrofits", "21 retrofits is over the limit of 20")]
    [InlineData("walls", "over the limit of 20000")]
    public void A_limit_is_named(string field, string words)
    {
        BuildingInput box = Box(field == "storeys" ? 31 : 1);
        box.Retrofits.Add(
            Enumerable.Range(0, field == "retrofits" ? 21 : 0).Select(index => new RetrofitInput { Name = $"r{index}" })
        );
        box.Walls[0].Openings.Add(Enumerable.Repeat(Opening(1, 1, 1, 1, 1), field == "walls" ? 10_000 : 0));

        Expect.Problem(Expect.Refusal(box), field, words);
    }

    [Theory]
    [InlineData(
        "floors: [{storey: 1, outline_m: [{x: 1, y: 1}, {x: 5, y: 1}, {x: 5, y: 3}], span_angle_deg: 0, "
            + "diaphragm: rigid, g1_kn_m2: 1}]",
        "floors[1].outline_m",
        "overlaps floors[0]"
    )]
    [InlineData(
        "floors: [{storey: 1, outline_m: [{x: 20, y: 0}, {x: 25, y: 0}, {x: 25, y: 4}], span_angle_deg: 0, "
            + "diaphragm: rigid, g1_kn_m2: 1}]",
        "floors[1]",
        "bears on nothing"
    )]
    [InlineData(
        "floors: [{storey: 1, outline_m: [{x: 0, y: 0}, {x: 6, y: 4}, {x: 6, y: 0}, {x: 0, y: 4}]}]",
        "floors[1].outline_m",
        "crosses itself"
    )]
    [InlineData("floors: [{q_kn_m2: 2}]", "floors[1].psi2", "is required")]
    [InlineData(
        "walls: [{id: twin, from_m: {x: 2, y: 0}, to_m: {x: 9, y: 0}, thickness_m: 0.3}]",
        "walls[4]",
        "overlaps wall 'south' for 4 m"
    )]
    [InlineData(
        "walls: [{id: south, from_m: {x: 3, y: 0}, to_m: {x: 3, y: 4}, thickness_m: 0.3}]",
        "walls[4].id",
        "another wall 'south'"
    )]
    [InlineData(
        "walls: [{id: a, from_m: {x: 3, y: 0}, to_m: {x: 3, y: 4}, thickness_by_storey_m: [0.4, 0.3]}]",
        "walls[4].thickness_by_storey_m",
        "has 2 values"
    )]
    [InlineData(
        "walls: [{id: a, from_m: {x: 3, y: 0}, to_m: {x: 3, y: 4}, thickness_m: 0.3, openings: [{storey: 1, "
            + "offset_m: 0.1, width_m: 3.8, sill_m: 0, height_m: 2}]}]",
        "walls[4].openings",
        "leave no pier"
    )]
    [InlineData("analysis: {patterns: [triangular, modal]}", "analysis.patterns", "and one of uniform")]
    [InlineData("analysis: {patterns: [triangular, adaptive]}", "analysis.patterns", "pairs the triangular pattern")]
    [InlineData("analysis: {shear_criteria: [sliding]}", "analysis.shear_criteria", "irregular bond")]
    [InlineData(
        "mechanisms: [{wall: south, kind: simple_overturning, exclude: true}]",
        "mechanisms[0].exclude",
        "must be the reason"
    )]
    [InlineData(
        "mechanisms: [{wall: south, kind: simple_overturning, hinge_m: 1}]",
        "mechanisms[0].hinge_m",
        "only vertical and horizontal"
    )]
    [InlineData(
        "retrofits: [{name: r, interventions: [{resisto: {}}]}]",
        "retrofits[0].interventions[0].resisto.anchor_shear_kn",
        "is required"
    )]
    [InlineData(
        "site: {use_class: IV, hazard: [{return_period_years: 475, ag_g: 0.2, f0: 2.5, tc_star_s: 0.3}]}",
        "site.hazard[9].return_period_years",
        "given twice"
    )]
    public void An_addition_that_cannot_stand_is_refused(string addition, string path, string words)
    {
        BuildingInput box = Box();
        box.MergeFrom(From<BuildingInput>(addition));

        Expect.Problem(Expect.Refusal(box), path, words);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("site.hazard[0].ag_g", "")]
    [InlineData("storeys[1].height_m", "storey 2")]
    [InlineData("walls[0].from_m.x", "wall south")]
    [InlineData("walls[0].openings[2].width_m", "wall south, storey 1, opening 2")]
    [InlineData("walls[0].openings[1]", "wall south, storey 2, opening 1")]
    [InlineData("walls[0].openings[7].width_m", "wall south")]
    [InlineData("walls[0].no_such_key[0].x", "wall south")]
    [InlineData("walls[99999999999].id", "")]
    [InlineData("floors[1].outline_m[2].x", "storey 2, floor 1, corner 3")]
    [InlineData("materials[1].fm_mpa", "material 'rubble'")]
    [InlineData("retrofits[0].interventions[0].ties.walls[0]", "retrofit 'ties', intervention 1")]
    public void A_path_is_named_as_the_engineer_knows_it(string path, string place)
    {
        BuildingInput box = Box(2);
        box.Walls[0].Openings.Add([Opening(1, 1, 1, 1, 1), Opening(2, 1, 1, 1, 1), Opening(1, 3, 1, 1, 1)]);
        box.Materials.Add(new MaterialInput { Id = "rubble" });
        box.Retrofits.Add(From<RetrofitInput>("{name: ties, interventions: [{ties: {walls: [south]}}]}"));

        Assert.Equal(place, InputPlaces.Of(box, path).English);
    }

    [Fact]
    public void A_problem_is_printed_with_its_place_in_either_language()
    {
        BuildingInput box = Box();
        box.Walls[0].Openings.Add(Opening(1, 1, 120.5, 1, 1));

        Problem problem = Assert.Single(Expect.Refusal(box));

        Assert.Equal(
            "walls[0].openings[0].width_m (wall south, storey 1, opening 1): 120.5 is outside the range 0.05 "
                + "to 30. It looks like centimetres, and this field is in metres: write 1.205.",
            InvalidInputException.Describe(problem)
        );
        Assert.Equal(
            "walls[0].openings[0].width_m (parete south, piano 1, apertura 1): 120,5 è fuori dall'intervallo "
                + "da 0,05 a 30. Sembra un valore in centimetri, mentre questo campo è in metri: scrivere 1.205.",
            Language.Italian.Say(InvalidInputException.InWords(problem))
        );
    }

    [Fact]
    public void A_problem_of_the_whole_building_has_its_place_too()
    {
        BuildingInput box = Box(2);
        box.Walls.Add(new WallInput(Wall("flying", 3, 0, 3, 4)) { FromStorey = 2 });

        Assert.Equal("wall flying", Assert.Single(Expect.Refusal(box)).Place);
    }

    [Fact]
    public void A_warning_that_holds_for_several_things_comes_once()
    {
        BuildingInput box = Box(3);
        box.Floors.RemoveAt(0);
        box.Floors.RemoveAt(0);
        box.Walls.Add([Wall("a", 2, 0.4, 2, 4), Wall("b", 4, 0.5, 4, 4)]);

        List<Warning> warnings = BuildingFile.Read(box).Findings.Warnings;

        Assert.StartsWith(
            "Storeys 1, 2 have no floor",
            Assert.Single(warnings, each => each.Code == "no-floor").Message
        );
        Assert.Contains(
            "'a' 0.25 m short of 'south' at (2, 0.4); 'b' 0.35 m short of 'south' at (4, 0.5)",
            Assert.Single(warnings, each => each.Code == "walls-nearly-meet").Message
        );
    }

    [Fact]
    public void A_floor_past_its_last_support_is_named_by_its_storey()
    {
        BuildingInput box = Box(2);
        box.Floors[1] = new FloorInput(Floor(2, 0, 0, 6, 7)) { SpanAngleDeg = 90 };

        Warning warning = Assert.Single(BuildingFile.Read(box).Findings.Warnings, each =>
            each.Code == "floor-cantilever"
        );

        Assert.StartsWith("Floor 1 of storey 2 runs more than 2.5 m", warning.Message);
    }

    [Fact]
    public void A_long_list_is_cut_short()
    {
        Words list = Listing.Of(Enumerable.Range(1, 15).Append(1).Select(number => $"{number}"));

        Assert.Equal("1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 and 3 more", list.English);
        Assert.EndsWith("12 e altri 3", Language.Italian.Say(list));
    }

    [Fact]
    public void Hazard_rows_must_reach_the_demand()
    {
        BuildingInput box = Box();
        box.Site.UseClass = UseClass.Iv;
        box.Site.Hazard.RemoveAt(8);

        Expect.Problem(
            Expect.Refusal(box),
            "site.hazard",
            "span 30 to 975 years, and this building's limit states need 60 to 1950"
        );
    }
}
