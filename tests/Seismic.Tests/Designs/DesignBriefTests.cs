using Seismic.Assessment.Design;
using Seismic.Assessment.Design.Choices;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Retrofits;
using Seismic.Evidence.Designs;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Designs;

/// <summary>What a brief and a price list allow, cost and refuse.</summary>
public sealed class DesignBriefTests
{
    [Fact]
    public void The_examples_offer_every_kind_that_raises_the_index_and_every_quantity_has_a_price()
    {
        BuildingInput masonry = Examples.Read<BuildingInput>("house-retrofits.yaml");
        masonry.Walls[3].Gable = new GableInput { HeightM = 1.5 };
        DesignFile[] files = [Read(masonry), Read(Examples.Read<BuildingInput>("town-hall.yaml"))];

        IEnumerable<Choice> offered = files.SelectMany(file =>
            file.Offer.Open.DistinctBy(choice => choice.Measure).Where(choice => file.CostOf([choice]) > 0)
        );

        Assert.Equal(["infill_meshes"], RetrofitKinds.Keys.Except(offered.Select(choice => choice.Kind.Key)));
        Assert.All(files, file =>
            Assert.All(file.Building.States.Skip(1), state =>
                Assert.True(Prices.Total(file.Prices.Bill(state.Building)) > 0)
            )
        );
    }

    [Fact]
    public void A_composite_and_Resisto_are_choices_only_where_the_engineer_has_given_their_values()
    {
        BuildingInput bare = Examples.House;
        bare.Retrofits.Clear();

        Assert.Empty(Open(bare, "{}", "composite").Concat(Open(bare, "{}", "resisto")));
        Assert.Equal(
            ["east 1", "east 2", "west 1", "west 2"],
            Open(Examples.Read<BuildingInput>("house-retrofits.yaml"), "{}", "composite")
        );
        Assert.Equal(
            ["north 2"],
            Open(
                bare,
                "offer: [{composite: {system: CRM, walls: [north], storeys: [2], shear_factor: 1.5}}]",
                "composite"
            )
        );
    }

    [Theory]
    [InlineData("{walls: [south]}", "plaster", "east 1, east 2, north 1, north 2, spine 1, spine 2, west 1, west 2")]
    [InlineData("{walls: [south]}", "ties", "north 1, north 2, spine 1, spine 2")]
    [InlineData("{kinds: [ties], storeys: [1]}", "ties", "east 2, north 2, south 2, spine 2, west 2")]
    [InlineData("{storeys: [2]}", "resisto", "")]
    [InlineData("{inside: true}", "", "east 0, north 0, south 0, west 0")]
    public void A_prohibition_rules_out_what_meets_all_of_its_conditions(string rule, string kind, string left) =>
        Assert.Equal(left, string.Join(", ", Open(Examples.House, $"forbid: [{rule}]", kind)));

    [Fact]
    public void From_outside_a_frame_takes_only_plates_and_braces_in_its_facades()
    {
        BuildingInput hall = Examples.Read<BuildingInput>("town-hall.yaml");

        // Twelve columns and twelve bays stand in the facades of each of the four storeys, and C5 has two of those
        // bays.
        Assert.Equal(
            [KeyValuePair.Create("joint_plates", 44), KeyValuePair.Create("braces", 40)],
            Read(hall, "forbid: [{inside: true}, {members: [C5]}]").Offer.Open.CountBy(choice => choice.Kind.Key)
        );
    }

    [Fact]
    public void Required_works_are_billed_by_their_real_quantities_at_the_prices_in_force()
    {
        DesignJob job = Designed.Job(Build.Box(2), 0.05);
        job.Brief.MergeFrom(
            Build.From<DesignBrief>(
                "require: [{floor_tying: {storeys: [2]}}, {composite: {system: CRM, walls: [west], storeys: "
                    + "[1], shear_factor: 1.5}}]"
            )
        );
        job.PriceList = Build.From<PriceList>("prices: [{id: crm/area_m2, unit_price_eur: 10}]");

        DesignResult design = Designed.Result(job);

        // 2 · (6 + 4) m of wall at the shipped € 110, and two faces of 4 by 3 m at € 10.
        Assert.Equal(
            [("floor_tying/length_m", 2200.0, true), ("crm/area_m2", 240.0, false)],
            design.Bill.Select(item => (item.Quantity.Id, item.CostEur, item.Illustrative))
        );
        Assert.Equal((2440, true), (design.CostEur, design.IllustrativePrices));
        Assert.Equal([("floor_tying", ""), ("composite", "west")], design.Works.Select(work => (work.Kind, work.Wall)));
        Assert.All(design.Works, work => Assert.True(work.Required));
    }

    [Fact]
    public void The_engineer_is_told_when_only_the_works_that_lost_have_illustrative_prices()
    {
        DesignJob job = Cottage.Job("{target: {zeta_e: 0.05}, require: [{floor_tying: {}}]}");
        job.PriceList = Build.From<PriceList>("prices: [{id: floor_tying/length_m, unit_price_eur: 90}]");

        DesignResult design = Designed.Result(job);

        Assert.Equal((false, "illustrative-rivals"), (design.IllustrativePrices, Assert.Single(design.Warnings).Code));
        Reports.Italian.AssertComplete(DesignReportTests.JobOf(job, design));
    }

    [Fact]
    public void Other_prices_give_another_design()
    {
        DesignJob job = Cottage.Job("effort: 1");
        job.PriceList = Build.From<PriceList>("prices: [{id: floor_tying/length_m, unit_price_eur: 50000}]");

        Assert.Contains(Cottage.Design.Works, work => work.Kind == "floor_tying");
        Assert.DoesNotContain(Designed.Result(job).Works, work => work.Kind == "floor_tying");
    }

    [Theory]
    [InlineData("brief: {target: {zeta_e: 80}}", "brief.target.zeta_e", "outside the range")]
    [InlineData("brief: {effort: 0}", "brief.effort", "outside the range")]
    [InlineData("brief: {forbid: [{walls: [suoth]}]}", "brief.forbid[1].walls[0]", "the nearest is 'south'")]
    [InlineData("brief: {forbid: [{kinds: [plastre]}]}", "brief.forbid[1].kinds[0]", "the nearest is 'plaster'")]
    [InlineData("brief: {forbid: [{}]}", "brief.forbid[1]", "needs kinds")]
    [InlineData("brief: {offer: [{grouting: {walls: [nord]}}]}", "brief.offer[0].grouting.walls[0]", "no wall 'nord'")]
    [InlineData(
        "brief: {offer: [{composite: {system: FRP}}]}",
        "brief.offer[0].composite.shear_factor",
        "qualification"
    )]
    [InlineData(
        "brief: {offer: [{braces: {diameter_mm: 90, thickness_mm: 4, fyk_mpa: 355}}]}",
        "brief.offer[0]",
        "no place"
    )]
    [InlineData("brief: {require: [{plaster: {thickness_mm: 30}}]}", "brief.require[0].plaster.fc_mpa", "is required")]
    [InlineData("brief: {require: [{grouting: {}}], forbid: [{walls: [west]}]}", "brief.require[0]", "rules out")]
    [InlineData(
        "price_list: {prices: [{id: ties/plate, unit_price_eur: 1}]}",
        "price_list.prices[0].id",
        "the nearest is 'ties/plates'"
    )]
    [InlineData(
        "price_list: {prices: [{id: ties/plates, unit_price_eur: -1}]}",
        "price_list.prices[0].unit_price_eur",
        "outside the range"
    )]
    [InlineData(
        "building: {site: {use_class: I}}\nbrief: {target: {code: improvement}}",
        "brief.target",
        "no target for use class I"
    )]
    [InlineData(
        "building: {ties: [{storey: 1, capacity_kn: 100}]}\nbrief: {target: {risk_classes: 7}}",
        "brief.target",
        "can gain at most"
    )]
    [InlineData("building: {frame: {}}", "frame", "built from the walls")]
    public void A_bad_job_is_refused_with_its_place_and_cause(string change, string path, string cause)
    {
        DesignJob job = Cottage.Job();
        job.MergeFrom(Build.From<DesignJob>(change));

        Expect.Problem(Assert.Throws<InvalidInputException>(() => Designed.Result(job)).Problems, path, cause);
    }

    [Fact]
    public void Any_choices_are_written_as_a_retrofit_of_the_same_quantities()
    {
        foreach (
            DesignFile file in new[] { "house-retrofits.yaml", "town-hall.yaml" }.Select(name =>
                Read(Examples.Read<BuildingInput>(name))
            )
        )
        {
            // Plaster is left out, since it thickens the wall under a ring beam or a tie.
            var random = new Random(1);
            List<Choice> some =
            [
                .. file
                    .Offer.Open.Where(choice => choice.Kind.Key != "plaster" && random.Next(3) == 0)
                    .DistinctBy(choice => choice.Slot),
            ];
            var building = new BuildingInput(file.AsIs)
            {
                Retrofits =
                {
                    new RetrofitInput { Name = "some", Interventions = { RetrofitWriter.Write(some) } },
                },
            };

            Assert.Equal(
                some.Sum(choice => file.CostOf([choice])),
                Prices.Total(file.Prices.Bill(BuildingFile.Read(building).States[1].Building)),
                tolerance: 0.01 * some.Count
            );
        }
    }

    private static DesignFile Read(BuildingInput building, string brief = "{}")
    {
        DesignJob job = Designed.Job(building, 0.8);
        job.Brief.MergeFrom(Build.From<DesignBrief>(brief));
        return Designed.Read(job);
    }

    private static IEnumerable<string> Open(BuildingInput building, string brief, string kind) =>
        Read(building, brief)
            .Offer.Open.Where(choice => kind.Length == 0 || choice.Kind.Key == kind)
            .Select(choice => $"{choice.Place.Wall} {choice.Place.Storey}")
            .Order(StringComparer.Ordinal);
}
