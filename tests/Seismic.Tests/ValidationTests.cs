using System.Text.Json.Nodes;
using Seismic.Core.Materials;
using Seismic.Evidence.Validation;

namespace Seismic.Tests;

/// <summary>What the validation page computes, against hand calculations and the sources' own figures.</summary>
public sealed class ValidationTests
{
    [Fact]
    public void A_group_s_statistics_are_those_worked_by_hand()
    {
        // The logarithms are −2, −1, 1 and 2 times ln 2, so the scatter is ln 2 × √(10 / 3) = 1.27.
        var ratios = new Ratios([4, 0.5, 2, 0.25]);

        Assert.Equal("4 | 1.25 | 1.27 | 0.25 | 4.00 | 2", ratios.Cells);
        Assert.EndsWith(":** high (1.25).", Ratios.Verdict([("low", new Ratios([0.9])), ("high", ratios)]));
    }

    [Fact]
    public void A_reference_value_is_counted_by_where_it_comes_from()
    {
        static Comparison Value(string inputs, double? printed, double actual) =>
            new("case", "source", "key", 1.0, 0.1, printed == 1, printed, actual) { Inputs = JsonNode.Parse(inputs) };

        var origins = ValueOrigins.Of([
            Value("""{"Gamma": 1.2, "site": {}}""", printed: 1, actual: 1),
            Value("""{"site": {}}""", printed: 2, actual: 1),
            Value("""{"site": {}}""", printed: null, actual: 1),
            Value("{}", printed: null, actual: 3),
        ]);

        Assert.Equal(new ValueOrigins(4, 1, 1, 2, 1, 2, 3), origins);
    }

    [Fact]
    public void A_tested_wall_gets_the_strengths_worked_by_hand()
    {
        // Test 13 (CL07): 1.25 by 0.3 by 2.6 m, fixed at both ends, under 0.5 MPa, so N = 187.5 kN.
        ModernWall test = ModernWalls()[12];

        // By the table it rocks: 187.5 × 0.625 × (1 − 0.5 / (0.85 × 6.6)) / 1.3.
        Assert.Equal(82.110, test.ByTable().Predict().Strength, tolerance: 1e-3);

        // By the units it cracks in steps, with half its cohesion and φ = 190 / 125:
        // 0.375 / 1.5 × (375 / 2 + 0.577 × 500) / (1 + 0.577 × 1.52).
        Assert.Equal(63.398, test.ByUnits().Predict().Strength, tolerance: 1e-3);
        Assert.Equal((72.12 + 75) / 2, test.ByTable().Strength);
    }

    [Fact]
    public void The_warnings_about_hollow_clay_say_what_the_tests_show()
    {
        List<ModernWall> clay = ModernWalls().FindAll(wall => wall.Units == ModernWall.HollowClay);
        IEnumerable<double?> drifts = clay.Where(wall => wall.FailedInShear).Select(wall => wall.UltimateDrift);
        List<ModernWall> high = clay.FindAll(wall =>
            wall.HasUnfilledHeadJoints && wall.ByTable().Section.Height >= 2.4
        );

        Assert.Equal(DriftLimits.TestedHollowClayShear, Ratios.MedianOf(drifts.OfType<double>()), tolerance: 0.00005);
        Assert.True(new Ratios(high.Select(wall => wall.ByTable().Ratio())).Median > 1);
        Assert.Contains(high, wall => wall.ByUnits()?.Ratio() > 1);
    }

    [Theory]
    [InlineData("a1")]
    [InlineData("a2")]
    public void The_fit_to_Tremuri_s_records_is_that_of_the_reference(string set)
    {
        JsonNode reference = new WholeBuilding(Scratch.Shared(WholeBuilding.EucBuild8)).Reference["tremuri"];
        var demands = new TremuriDemands(Scratch.Shared(TremuriDemands.SharedPath), set);
        double[] accelerations = reference.Numbers("pga_g");

        Assert.Equal(
            reference["mean_of_two_walls_mm"].Numbers(set),
            accelerations.Select(pga => Math.Round(demands.MeanOfWalls(pga), 1))
        );
        Assert.Equal(
            reference["weak_wall_mm"].Numbers(set),
            accelerations.Select(pga => Math.Round(demands.WeakWall(pga), 1))
        );
    }

    [Fact]
    public void The_two_rules_for_pier_heights_bracket_the_first_period_of_the_Petrinja_house()
    {
        var house = new WholeBuilding(Scratch.Shared(WholeBuilding.Petrinja));
        BuildingInput input = house.Input("input.yaml");

        double betweenOpenings = WholeBuilding.Periods(input).Y;
        input.Analysis.PierHeightRule = PierHeightRule.Dolce;
        double byDolce = WholeBuilding.Periods(input).Y;

        Assert.InRange(house.Reference["opensees_macroelement"].Numbers("periods_s")[0], betweenOpenings, byDolce);
    }

    private static List<ModernWall> ModernWalls() => ModernWall.Read(Scratch.Shared(ModernWall.SharedPath));
}
