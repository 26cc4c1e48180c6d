using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;

namespace Seismic.Tests.Frames;

/// <summary>The code's rules for the global analyses, worked by hand on both sides of each condition.</summary>
public sealed class AnalysisFormulaTests
{
    // [C7.3.8] gives 0.02 / 2 · (1 + 0.4 / 0.2) for the first. [C7.3.7] holds for the others.
    [Theory]
    [InlineData(2, 0.2, 0.03)]
    [InlineData(2, 0.5, 0.02)]
    [InlineData(0.8, 0.2, 0.02)]
    public void Only_a_stiff_system_that_yields_moves_more_than_an_elastic_one(
        double ratio,
        double period,
        double demand
    ) => Assert.Equal(demand, N2Method.Demand(elastic: 0.02, ratio, period, tc: 0.4), 12);

    // A bilinear of 100 kN, from 0.01 m to 0.03 m, holds 0.5 + 2 kNm.
    [Fact]
    public void The_plateau_of_equal_areas_gives_back_that_of_a_bilinear() =>
        Assert.Equal(100, BilinearRule.EqualAreaShear(stiffness: 10_000, ultimate: 0.03, area: 2.5), 9);

    // [7.3.5b] at β = 0.25 is 8 · 0.0025 · 0.125 / (1.25 · (0.5625 + 0.0025)).
    [Theory]
    [InlineData(1, 1)]
    [InlineData(0.25, 0.0025 / 0.70625)]
    [InlineData(4, 0.0025 / 0.70625)]
    public void Modes_are_correlated_by_the_ratio_of_their_periods(double beta, double correlation) =>
        Assert.Equal(correlation, ModalCombination.Correlation(beta), 12);

    [Theory]
    [InlineData(3, 0.79, 0.85)]
    [InlineData(2, 0.79, 1)]
    [InlineData(3, 0.8, 1)]
    public void Lambda_needs_three_floors_and_a_period_under_twice_TC(int floors, double period, double lambda) =>
        Assert.Equal(lambda, LinearStaticAnalysis.MassFactor(floors, period, tc: 0.4));

    [Theory]
    [InlineData(0.3, 0.4, 0.4)]
    [InlineData(0.3, 0.8, 0.5)]
    [InlineData(0.6, 0.3, 0.5)]
    public void A_joint_is_no_wider_than_its_narrower_member_and_half_the_column_s_depth(
        double column,
        double beam,
        double width
    ) => Assert.Equal(width, JointGeometry.EffectiveWidth(column, columnDepth: 0.4, beam), 12);
}
