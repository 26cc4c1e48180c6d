using Seismic.Core.Sites;

namespace Seismic.Tests.Frames;

public sealed class LinearAnalysisTests
{
    private static readonly SeismicSite Site = Examples.Site(Examples.House.Site);
    private static readonly double CodePeriod = 0.05 * Math.Pow(3, 0.75);
    private static readonly double Twist = 2 * HandBox.Stiffness(6) * 2 * 2 + 2 * HandBox.Stiffness(4) * 3 * 3;

    // A wall's share of the base shear along it: a half, and the torque of both earthquakes with eccentricities of 0.2
    // and 0.3 m.
    private static readonly double OnSouth = 0.5 + (0.2 + 0.3 * 0.3) * HandBox.Stiffness(6) * 2 / Twist;
    private static readonly double OnWest = 0.5 + (0.3 + 0.3 * 0.2) * HandBox.Stiffness(4) * 3 / Twist;

    [Fact]
    public void The_static_analysis_checks_each_pier_under_the_worst_of_32_combinations()
    {
        (LinearResult result, Func<string, MemberCheckKind, MemberCheck> check) = Analyse(1, LinearMethod.Static);

        double shear = 228 * Site.Demand(LimitState.Slv).Design(CodePeriod, 2);
        Assert.Equal(32, result.Combinations);
        Expect.Near(shear, result.BaseShearXKn, 1e-6);
        Expect.Near(3 * OnSouth * shear, check("south", MemberCheckKind.Flexure).Demand, 1e-6);
        Expect.Near(HandBox.Moment(6, 78, safetyFactor: 2), check("south", MemberCheckKind.Flexure).Capacity, 1e-6);
        Expect.Near(OnWest * shear, check("west", MemberCheckKind.Shear).Demand, 1e-6);
        Expect.Near(1.2 * 45 * Math.Sqrt(1 + 30.0 / 45), check("west", MemberCheckKind.Shear).Capacity, 1e-6);

        LinearSafety lifeSafety = result.Safety.Single(safety => safety.Capacity.LimitState == LimitState.Slv);
        Expect.Near(HandBox.Moment(4, 36, safetyFactor: 2) / (3 * OnWest * shear), lifeSafety.Capacity.ZetaE, 1e-5);
        Assert.StartsWith("flexure", lifeSafety.GovernedBy, StringComparison.Ordinal);
    }

    [Fact]
    public void Drift_is_checked_under_the_elastic_spectrum()
    {
        (LinearResult result, Func<string, MemberCheckKind, MemberCheck> check) = Analyse(1, LinearMethod.Static);

        double drift = OnWest * 228 * Site.Demand(LimitState.Sld).Horizontal(CodePeriod) / HandBox.Stiffness(4) / 3;
        Expect.Near(drift, check("west", MemberCheckKind.Drift).Demand, 1e-6);
        Expect.Near(
            0.002 / drift,
            result.Safety.Single(safety => safety.Capacity.LimitState == LimitState.Sld).Capacity.ZetaE,
            1e-5
        );
    }

    [Fact]
    public void Each_pier_is_checked_across_its_wall()
    {
        MemberCheck across = Analyse(1, LinearMethod.Static).Check("south", MemberCheckKind.OutOfPlane);

        // Sa = 1.75 ag S at mid-height, qa = 3, and 36 kN for each metre of height.
        Expect.Near(1.75 * Site.Demand(LimitState.Slv).Pga * 36 / 3 * 3 * 3 / 8, across.Demand, 1e-6);
        Expect.Near(78 * 0.15 * (1 - 78 / (0.85 * 1500 * 1.8)), across.Capacity, 1e-6);
    }

    [Fact]
    public void The_modal_analysis_combines_its_modes_by_CQC() =>
        Expect.Near(
            HandBox.Combined(period => Site.Demand(LimitState.Slv).Design(period, 2), forces => forces.Sum()),
            Analyse(2, LinearMethod.Modal).Result.BaseShearXKn,
            1e-6
        );

    [Fact]
    public void With_one_storey_the_modal_analysis_is_the_static_one_at_the_true_period()
    {
        double period = Math.Tau * Math.Sqrt(228 / HandBox.Gravity / (2 * HandBox.Stiffness(6)));
        double across = Math.Tau * Math.Sqrt(228 / HandBox.Gravity / (2 * HandBox.Stiffness(4)));
        double inX = 228 * Site.Demand(LimitState.Slv).Design(period, 2);
        double inY = 228 * Site.Demand(LimitState.Slv).Design(across, 2);

        Expect.Near(
            inX / 2 + (0.2 * inX + 0.3 * 0.3 * inY) * HandBox.Stiffness(6) * 2 / Twist,
            Analyse(1, LinearMethod.Modal).Check("south", MemberCheckKind.Shear).Demand,
            1e-6
        );
    }

    [Theory]
    [InlineData(true, true, 3.0)]
    [InlineData(false, true, 2.5)]
    [InlineData(false, false, 1.875)]
    public void The_behaviour_factor_follows_regularity(bool inPlan, bool inHeight, double expected)
    {
        BuildingInput box = HandBox.Of(1);
        box.Analysis.Linear = new LinearOptions
        {
            Methods = { LinearMethod.Modal },
            RegularInPlan = inPlan,
            RegularInHeight = inHeight,
        };

        Assert.Equal(expected, Examples.Global(box).Linear[0].BehaviourFactor, 9);
    }

    private static (LinearResult Result, Func<string, MemberCheckKind, MemberCheck> Check) Analyse(
        int storeys,
        LinearMethod method
    )
    {
        BuildingInput box = HandBox.Of(storeys);
        box.Analysis.Linear = new LinearOptions { Methods = { method }, BehaviourFactor = 2 };
        GlobalResults results = Examples.Global(box);
        LinearResult linear = Assert.Single(results.Linear);
        return (linear, (wall, kind) =>
            linear.Members.Single(check =>
                check.Kind == kind && check.Member == results.Frame.Members.First(member => member.Wall == wall).Id
            )
        );
    }
}
