using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover;

namespace Seismic.Tests.Frames;

/// <summary>Pushovers that stand on one of the code's thresholds.</summary>
public sealed class ThresholdTests
{
    [Fact]
    public void A_curve_that_only_just_clears_the_fall_also_gives_the_index_of_ending_there()
    {
        BuildingInput building = HardBuilding.Read("floor-weight-decides-the-fall");
        var pairs = Examples
            .Global(Transforms.WithFloorWeights(building, 1.01))
            .Pushovers.Zip(Examples.Global(Transforms.WithFloorWeights(building, 1.03)).Pushovers, (lighter, heavier) =>
                new[] { lighter, heavier }.OrderBy(each => each.UltimateDisplacementM).ToArray()
            );

        PushoverResult[] split = pairs.Single(pair =>
            pair[1].UltimateDisplacementM > 1.2 * pair[0].UltimateDisplacementM
        );
        Assert.Equal(
            split[0].UltimateDisplacementM,
            split[1].NearFall.DisplacementM,
            0.02 * split[0].UltimateDisplacementM
        );
        Assert.Equal(
            split[0].LifeSafety().Safety.ZetaE,
            split[1].NearFall.ZetaE,
            0.02 * split[0].LifeSafety().Safety.ZetaE
        );
    }

    // The south wall stands alone under 78 kN, and its diagonal strength is set to a multiple of the shear at which it
    // rocks.
    [Theory]
    [InlineData(0.9999, 0.005)]
    [InlineData(1.0001, 0.01)]
    [InlineData(1.01, 0.01)]
    public void The_mode_of_a_pier_sets_its_drift_limit(double multiple, double drift)
    {
        const double Area = 6 * 0.3;
        const double Stress = 78 / Area;
        BuildingInput box = HandBox.Of(1, Diaphragm.None);
        double tensile = (double.Hypot(Stress, 2 * multiple * HandBox.Moment(6, 78) / 3 / Area) - Stress) / 2;
        box.Materials[0].Tau0Mpa = tensile / 1.5 / 1000;

        PushoverResult south = Examples.Global(box).Pushovers.First(push => push.Wall == "south");

        Expect.Near(drift * 3, south.UltimateDisplacementM, 0.002);
    }
}
