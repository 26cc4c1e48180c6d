using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Sites;

namespace Seismic.Tests.Core;

/// <summary>ag = 0.25 g, F0 = 2.4 and Tc* = 0.4 s, worked by hand from NTC 3.2.3.</summary>
public sealed class SpectrumTests
{
    private static readonly Spectrum Rock = Spectrum.For(0.25, 2.4, 0.4, SoilCategory.A, 1);

    [Theory]
    [InlineData(SoilCategory.B, 1.16, 0.52849)]
    [InlineData(SoilCategory.C, 1.34, 0.56829)]
    [InlineData(SoilCategory.D, 1.50, 0.79057)]
    [InlineData(SoilCategory.E, 1.34, 0.66364)]
    public void Soil_amplifies_and_widens_the_plateau(SoilCategory soil, double factor, double tc)
    {
        var spectrum = Spectrum.For(0.25, 2.4, 0.4, soil, 1.2);

        Assert.Equal(1.2 * factor, spectrum.S, tolerance: 1e-9);
        Assert.Equal(tc, spectrum.TC, tolerance: 1e-5);
    }

    [Theory]
    [InlineData(0, 0.25, 0.16875)]
    [InlineData(0.1, 0.5125, 0.405)]
    [InlineData(0.3, 0.6, 0.2025)]
    [InlineData(2, 0.12, 0.0151875)]
    [InlineData(4, 0.039, 0.003796875)]
    public void Horizontal_and_vertical_spectra_follow_their_branches(double period, double horizontal, double vertical)
    {
        Assert.Equal(horizontal, Rock.Horizontal(period), tolerance: 1e-9);
        Assert.Equal(vertical, Rock.Vertical(period), tolerance: 1e-9);
    }

    [Fact]
    public void Damping_and_q_lower_the_spectrum_to_their_floors()
    {
        Assert.Equal(0.6 * Math.Sqrt(10.0 / 15), Rock.Horizontal(0.3, 10), tolerance: 1e-9);
        Assert.Equal(0.33, Rock.Horizontal(0.3, 40), tolerance: 1e-9);
        Assert.Equal(0.2, Rock.Design(0.3, 3), tolerance: 1e-9);
        Assert.Equal(0.05, Rock.Design(3, 3), tolerance: 1e-9);
    }

    [Theory]
    [InlineData(1, 0.059638)]
    [InlineData(7.25, 0.108401)] // half-way from 2.4 dg to dg
    [InlineData(12, 0.063765)] // dg = 0.025 × 2.4525 × 0.4 × 2.6
    public void Displacement_ends_at_the_ground_s(double period, double metres) =>
        Assert.Equal(metres, Rock.Displacement(period), tolerance: 1e-6);

    [Theory]
    [InlineData(0, 0.72359)] // az = 0.6 × 1.2 × √1.01
    [InlineData(0.3, 3.55960)] // × 1.1 / √0.05
    [InlineData(0.66, 0.72359)]
    public void The_floor_spectrum_peaks_at_the_building_s_period(double period, double ordinate) =>
        Assert.Equal(ordinate, FloorMotion.At(6, 6, 2, 0.3).Ordinate(Rock, period, 5), tolerance: 1e-5);

    [Fact]
    public void A_failed_check_never_shows_an_index_of_one_where_pga_falls_with_the_return_period()
    {
        // On soil D, ag S is 0.384 g at 201 years and 0.378 g at 475, and the capacity lies between their spectra at 1
        // s.
        HazardRow Row(double years, double ag, double tc) =>
            new()
            {
                ReturnPeriodYears = years,
                AgG = ag,
                F0 = 2.5,
                TcStarS = tc,
            };
        var site = new SeismicSite(
            [Row(30, 0.1, 0.25), Row(201, 0.32, 0.3), Row(475, 0.42, 0.4), Row(2475, 0.6, 0.45)],
            SoilCategory.D,
            1,
            _ => 475
        );
        double Usage(Spectrum spectrum) => spectrum.Horizontal(1) / 0.7;

        SeismicCapacity capacity = site.Assess(LimitState.Slv, Usage, site.Reach(Usage, PastTable.Stop));

        Assert.Equal(Outcome.NotVerified, capacity.Outcome);
        Assert.Equal(0.7 / (0.378 * 2.5 * 0.79057), capacity.ZetaE, tolerance: 1e-3);
    }
}
