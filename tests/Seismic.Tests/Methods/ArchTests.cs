using Seismic.LocalMechanisms.Checks;

namespace Seismic.Tests.Methods;

public sealed class ArchTests
{
    // Milankovitch's least thickness, for radial joints, is 0.1075 of the mean radius.
    [Theory]
    [InlineData(0.53, Outcome.NotVerified, Outcome.NotComputed)]
    [InlineData(0.60, Outcome.Verified, Outcome.Verified)]
    public void A_semicircle_needs_its_known_least_thickness(double thickness, Outcome line, Outcome stress)
    {
        CalculationSheet sheet = Arches.Semicircle(thickness);

        Assert.Equal(0.1075, sheet.Value("least_thickness_m") / 5, tolerance: 0.00005);
        Assert.Equal((line, stress), (sheet.Check("line_within_ring").Outcome, sheet.Check("stress").Outcome));
        Expect.Near(Math.PI * 5 * thickness * 20 / 2, sheet.Value("left_reaction_kn"), 1e-3);
    }

    [Fact]
    public void The_least_thrust_is_that_of_the_worst_hinge_in_the_haunch()
    {
        // The line touches the extrados at the crown. A sector from there to the angle a turns about its intrados.
        double Thrust(double a) =>
            (20 * 5 * a * 4.5 * Math.Sin(a) - 20 * (Math.Pow(5.5, 3) - Math.Pow(4.5, 3)) / 3 * (1 - Math.Cos(a)))
            / (5.5 - 4.5 * Math.Cos(a));

        Expect.Near(
            Enumerable.Range(1, 900).Max(tenths => Thrust(tenths * Math.PI / 1800)),
            Arches.Semicircle(1).Value("least_thrust_kn"),
            1e-3
        );
    }

    [Theory]
    [InlineData(ThrustLineRule.Centred, 0.5)]
    [InlineData(ThrustLineRule.Mery, 0.5 + 0.03 / 3)]
    public void A_shallow_arch_under_a_heavy_even_load_thrusts_as_a_parabola(ThrustLineRule line, double lever)
    {
        CalculationSheet sheet = Arches.Semicircle(0.03, arch =>
        {
            arch.SpanM = 10;
            arch.RiseM = 0.5;
            arch.Line = line;
            arch.WidthM = 2;
            arch.Loads.Add(new ArchLoad { LoadKnM2 = 100 });
        });

        Expect.Near((100 + 0.03 * 20) * 10 * 10 / (8 * lever), sheet.Value("thrust_kn_m"), 0.01);
    }

    [Fact]
    public void A_force_off_centre_loads_the_supports_by_the_lever_rule()
    {
        // Méry's line meets the springings a third of the depth out from the intrados.
        CalculationSheet sheet = Arches.Semicircle(0.9, arch =>
        {
            arch.Line = ThrustLineRule.Mery;
            arch.Loads.Add(new ArchLoad { ForceKn = 50, AtM = 2 });
        });

        Assert.Equal(
            50 * (7.4 - 2.3) / 9.7,
            sheet.Value("left_reaction_kn") - sheet.Value("right_reaction_kn"),
            tolerance: 1e-6
        );
    }

    [Fact]
    public void The_fill_weighs_what_lies_between_its_level_and_the_extrados() =>
        Expect.Near(
            Math.PI * 5 * 20 + 15 * (11 * 6 - Math.PI * 5.5 * 5.5 / 2),
            Arches.Semicircle(1, arch => arch.Fill = new() { LevelM = 6, UnitWeightKnM3 = 15 }).Value("load_kn"),
            1e-3
        );

    [Fact]
    public void A_pointed_arch_thrusts_less_than_a_round_one_and_weighs_its_two_arcs()
    {
        // Equilateral: each arc of the intrados is 60° at a radius of the span. The ring adds a kite at the apex.
        CalculationSheet sheet = Arches.Semicircle(1, arch => arch.RiseM = 9 * Math.Sqrt(3) / 2);
        static double Half(double radius) =>
            (radius * radius * Math.Acos(4.5 / radius) - 4.5 * Math.Sqrt(radius * radius - 4.5 * 4.5)) / 2;

        Expect.Near(2 * 20 * (Half(10) - Half(9)), sheet.Value("load_kn"), 1e-3);
        Assert.True(sheet.Value("least_thrust_kn") < Arches.Semicircle(1).Value("least_thrust_kn"));
    }

    [Theory]
    [InlineData(0.05, 200)]
    [InlineData(-0.10, 400)]
    public void A_joint_takes_no_tension(double eccentricity, double stress) =>
        Assert.Equal(stress, ArchSheet.PeakStress(60, eccentricity, 0.3, 2), tolerance: 1e-9);
}
