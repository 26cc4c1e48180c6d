using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Members;
using Seismic.Core.Resisto;

namespace Seismic.Tests.Core;

/// <summary>
/// A panel of 1.5 by 0.3 m, 1.8 m high, so b = 1.2. Each expected value is the code's formula worked by hand.
/// </summary>
public sealed class StrengthTests
{
    private static readonly PanelSection Panel = new(1.5, 0.3, 1.8);
    private static readonly MasonryStrength Brick = new(
        Compression: 3000,
        Tau0: 60,
        Fv0: 150,
        Horizontal: 1500,
        Unit: double.PositiveInfinity,
        Interlocking: 1
    );

    [Theory]
    [InlineData(180, 113.8235)] // 135 × (1 − 400 / 2550)
    [InlineData(-10, 0)]
    [InlineData(1150, 0)]
    public void Bending_is_lost_in_tension_and_in_crushing(double load, double moment) =>
        Assert.Equal(moment, PierStrength.Moment(Panel, Brick, load).Value, tolerance: 1e-4);

    [Fact]
    public void Each_shear_criterion_follows_its_clause()
    {
        MasonryStrength weakUnits = Brick with { Unit = 2000 };

        Assert.Equal(78.75, PierStrength.DiagonalIrregular(Panel, Brick, 180).Value, tolerance: 1e-6); // 0.375 × 90 × √(1 + 400/90)
        Assert.Equal(90.5517, PierStrength.DiagonalRegular(Panel, Brick, 180).Value, tolerance: 1e-4); // 0.375 × (150 + 0.577 × 400) / 1.577
        Assert.Equal(56.4799, PierStrength.DiagonalRegular(Panel, weakUnits, 180).Value, tolerance: 1e-4); // 0.375 × 200 / 2.3 × √3
        Assert.Equal(139.5, PierStrength.Sliding(Panel, Brick, 180).Value, tolerance: 1e-6); // 0.45 × 150 + 72
        Assert.Equal(83.5714, PierStrength.Sliding(Panel, weakUnits, 180).Value, tolerance: 1e-4); // 0.45 × 0.065 × 2000 / 0.7
    }

    [Fact]
    public void Sliding_counts_only_the_compressed_length()
    {
        // M = 90 gives e = 0.5 and l' = 0.75: 0.75 × 0.3 × 150 + 72.
        CrackedShear shear = PierStrength.CrackedSliding(Panel, Brick, 180);

        Assert.Equal(105.75, shear.AtZeroMoment.Value - shear.PerMoment.Value * 90, tolerance: 1e-9);
    }

    [Theory]
    [InlineData(180, 0.010)]
    [InlineData(540, 0.0075)] // 1.25% × (1 − 0.4)
    public void High_compression_lowers_the_drift_limit(double load, double limit) =>
        Assert.Equal(limit, PierStrength.FlexureDriftLimit(Panel, Brick, load), tolerance: 1e-12);

    [Fact]
    public void A_spandrel_is_a_strut_with_a_tie_and_interlocks_without()
    {
        Assert.Equal(40.2941, SpandrelStrength.StrutMoment(Panel, Brick, 60), tolerance: 1e-4); // 45 × (1 − 60 / 573.75)
        Assert.Equal(107.2059, SpandrelStrength.StrutMoment(Panel, Brick, 1000), tolerance: 1e-4); // Hp = 270
        Assert.Equal(18.6306, SpandrelStrength.InterlockingMoment(Panel, Brick, 200), tolerance: 1e-4); // ft = 57.7 over a tension block 1.4351 m deep, arm 0.75
        Assert.Equal(
            5.625,
            SpandrelStrength.InterlockingMoment(Panel, Brick with { Unit = 1000 }, 200),
            tolerance: 1e-9
        ); // 50 × 0.3 × 1.5² / 6
        Assert.Equal(67.5, SpandrelStrength.Shear(Panel, Brick, tied: true, regularCriterion: false), tolerance: 1e-9);
        Assert.Equal(
            33.75,
            SpandrelStrength.Shear(Panel, Brick, tied: false, regularCriterion: false),
            tolerance: 1e-9
        );
    }

    [Fact]
    public void A_ring_beam_takes_its_strengths_from_its_bars()
    {
        // 2 + 2 Ø14 and Ø6 at 0.25 m in 0.25 by 0.20 m, FC = 1.2: one layer yields at 115.454 kN, with a block 19.79 mm
        // deep.
        var beam = new ConcreteBeam(0.2, 307.876e-6, 307.876e-6, 226.195e-6, 28_000, 450_000);

        Assert.Equal(230.907, beam.Tension(1.2), tolerance: 1e-3);
        Assert.Equal(17.907, beam.Moment(0.25, 1.2), tolerance: 1e-3);
        Assert.Equal(27.383, beam.Shear(0.25, 1.2), tolerance: 1e-3); // 0.1485 × 226.195 × 0.32609 × 2.5
    }

    [Theory]
    [InlineData(0, 1, 0, 5.0976)]
    [InlineData(32.4, 1, 10.1952, 10.1952)]
    [InlineData(32.4, 0.5, 10.1952, 20.3904)]
    public void Resisto_adds_shear_and_when_connected_also_moment(
        double edge,
        double shearSpan,
        double moment,
        double shear
    )
    {
        // Two anchors in the poorer half give 10.8 kN, on uprights 1.5 − 0.556 m apart, in a pier 2 m high.
        var cladding = new ResistoCladding(
            5.4,
            edge,
            shearSpan,
            0,
            new ResistoLayout(2, [], [], [0.2, 0.8, 1.2, 1.5, 1.9], [], 0)
        );

        (double addedMoment, double addedShear) = cladding.PierGain(1.5, new(0, 2));

        Assert.Equal(moment, addedMoment, tolerance: 1e-9);
        Assert.Equal(shear, addedShear, tolerance: 1e-9);
    }
}
