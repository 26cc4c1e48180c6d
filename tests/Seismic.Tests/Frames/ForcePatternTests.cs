using Seismic.Codes.Ntc2018;

namespace Seismic.Tests.Frames;

public sealed class ForcePatternTests
{
    private static readonly Spectrum Slv = Examples.Site(Examples.House.Site).Demand(LimitState.Slv);

    [Theory]
    [InlineData(ForcePattern.Uniform)]
    [InlineData(ForcePattern.Triangular)]
    [InlineData(ForcePattern.Modal)]
    [InlineData(ForcePattern.StoreyForces)]
    [InlineData(ForcePattern.Multimodal)]
    public void The_peak_is_the_plastic_collapse_load_of_the_pattern(ForcePattern pattern)
    {
        double Combined(Func<double[], double> effect) => HandBox.Combined(period => Slv.Horizontal(period), effect);
        double[] forces = pattern switch
        {
            ForcePattern.Uniform => HandBox.Weights,
            ForcePattern.Triangular => [3 * HandBox.Weights[0], 6 * HandBox.Weights[1]],
            ForcePattern.Modal => HandBox.Modes()[0].Forces,
            ForcePattern.StoreyForces =>
            [
                Combined(mode => mode.Sum()) - Combined(mode => mode[1]),
                Combined(mode => mode[1]),
            ],
            _ => [Combined(mode => mode[0]), Combined(mode => mode[1])],
        };

        Assert.All(PeaksInX(pattern), peak => Expect.Near(CollapseLoad(forces), peak, 0.001));
    }

    [Fact]
    public void The_adaptive_pattern_follows_the_deflected_shape_to_the_first_mode() =>
        Assert.All(PeaksInX(ForcePattern.Adaptive), peak =>
            Expect.Near(CollapseLoad(HandBox.Modes()[0].Forces), peak, 0.005)
        );

    [Fact]
    public void Periods_and_the_equivalent_oscillator_come_from_the_first_mode()
    {
        GlobalResults results = Examples.Global(HandBox.Of(2));
        (double period, double[] forces) = HandBox.Modes()[0];

        Expect.Near(period, results.Modes.MaxBy(mode => mode.MassRatioX).PeriodS, 1e-6);
        Expect.Near(forces[1] / HandBox.Weights[1], results.Pushovers[0].Bilinear.ParticipationFactor, 1e-6);
        Assert.Equal(
            16,
            results
                .Pushovers.DistinctBy(pushover => (pushover.Direction, pushover.Pattern, pushover.EccentricityM))
                .Count()
        );
    }

    [Fact]
    public void The_modal_pattern_gives_way_where_no_mode_moves_enough_mass()
    {
        BuildingInput box = HandBox.Of(1, Diaphragm.Flexible);
        box.Materials.Add(
            new MaterialInput(box.Materials[0])
            {
                Id = "stiff",
                EMpa = 6000,
                GMpa = 2000,
            }
        );
        box.Walls.ToList().ForEach(wall => wall.Material = wall.Id == "north" ? "stiff" : "brick");
        box.Analysis.Patterns.Add([ForcePattern.Modal, ForcePattern.Uniform]);

        GlobalResults results = Examples.Global(box);

        Assert.Equal(
            [ForcePattern.Uniform, ForcePattern.StoreyForces],
            results
                .Pushovers.Where(push => push.Direction == PushDirection.XPositive)
                .Select(push => push.Pattern)
                .Distinct()
                .Order()
        );
        Assert.Contains(results.Warnings, warning => warning.Code == "pattern-replaced");
    }

    [Fact]
    public void A_long_period_adds_the_storey_forces()
    {
        GlobalResults results = Examples.Global(HandBox.Of(7));

        Assert.True(results.Modes[0].PeriodS > 1.3 * Slv.TC);
        Assert.Contains(results.Pushovers, pushover => pushover.Pattern == ForcePattern.StoreyForces);
    }

    [Fact]
    public void A_pattern_from_each_group_is_needed()
    {
        BuildingInput box = HandBox.Of(1);
        box.Analysis.Patterns.Add([ForcePattern.Uniform, ForcePattern.Adaptive]);

        Expect.Problem(Expect.Refusal(box), "analysis.patterns", "NTC 7.3.4.2");
    }

    // The south and north walls rock at the base, under 210 kN each, or at the first floor, under 78 kN.
    private static double CollapseLoad(double[] forces) =>
        2
        * forces.Sum()
        * Math.Min(HandBox.Moment(6, 210) / (3 * forces[0] + 6 * forces[1]), HandBox.Moment(6, 78) / (3 * forces[1]));

    private static List<double> PeaksInX(ForcePattern pattern)
    {
        BuildingInput box = HandBox.Of(2);
        box.Analysis.Patterns.Add(new[] { ForcePattern.Uniform, ForcePattern.Triangular, pattern }.Distinct());
        List<double> peaks =
        [
            .. Examples
                .Global(box)
                .Pushovers.Where(push => push.Pattern == pattern && push.Direction <= PushDirection.XNegative)
                .Select(push => push.PeakBaseShearKn),
        ];
        Assert.Equal(4, peaks.Count);
        return peaks;
    }
}
