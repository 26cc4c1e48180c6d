using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover;

namespace Seismic.Tests.Frames;

/// <summary>Pushovers that stand on one of the code's thresholds.</summary>
public sealed class StepRefinementTests
{
    [Fact]
    public void Only_a_pushover_near_a_threshold_is_run_again_with_a_shorter_step()
    {
        BuildingInput building = HardBuilding.Read("one-pushover-near-threshold");
        double step = 5e-5 * building.Storeys.Sum(storey => storey.HeightM);

        double[] longest = [.. Examples.Global(building).Pushovers.Select(LongestStep)];

        Assert.Equal([13], Enumerable.Range(0, longest.Length).Where(index => longest[index] < step / 10));
    }

    [Fact]
    public void A_curve_that_only_just_clears_the_fall_also_gives_the_index_of_ending_there()
    {
        BuildingInput building = HardBuilding.Read("floor-weight-decides-the-fall");
        var pairs = Examples
            .Global(Transforms.WithFloorWeights(building, 0.995))
            .Pushovers.Zip(
                Examples.Global(Transforms.WithFloorWeights(building, 1.005)).Pushovers,
                (lighter, heavier) => new[] { lighter, heavier }.OrderBy(each => each.UltimateDisplacementM).ToArray()
            );

        PushoverResult[] split = Assert.Single(pairs, pair =>
            pair[1].UltimateDisplacementM > 1.05 * pair[0].UltimateDisplacementM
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
    [InlineData(0.9999, 0.005, false)]
    [InlineData(1.0001, 0.01, true)]
    [InlineData(1.01, 0.01, false)]
    public void The_mode_of_a_pier_sets_its_drift_limit_and_one_near_its_shear_strength_is_run_again(
        double multiple,
        double drift,
        bool runAgain
    )
    {
        const double Area = 6 * 0.3;
        const double Stress = 78 / Area;
        const double Step = 5e-5 * 3;
        BuildingInput box = HandBox.Of(1, Diaphragm.None);
        double tensile = (double.Hypot(Stress, 2 * multiple * HandBox.Moment(6, 78) / 3 / Area) - Stress) / 2;
        box.Materials[0].Tau0Mpa = tensile / 1.5 / 1000;

        PushoverResult south = Examples.Global(box).Pushovers.First(push => push.Wall == "south");

        Expect.Near(drift * 3, south.UltimateDisplacementM, 0.002);
        Assert.Equal(runAgain, LongestStep(south) < Step / 10);
    }

    [Theory]
    [InlineData(3, 5e-5, false)]
    [InlineData(5, 5e-5, true)]
    [InlineData(5, 5e-6, false)]
    public void A_frame_too_large_to_run_again_says_so_unless_its_step_is_already_short(
        int storeys,
        double step,
        bool warns
    )
    {
        BuildingInput building = Tenement.Of(5, 4, storeys);
        building.Analysis = new AnalysisOptions { StepDrift = step };

        StructureAnalysis structure = BuildingModel
            .Of(BuildingFile.Read(building).States[0], Examples.Site(building.Site))
            .Structures.Single();

        string[] italian =
        [
            .. structure
                .StepWarnings.Where(warning => warning.Code == "large-frame")
                .Select(warning => Language.Of(ReportLanguage.It).Say(warning.MessageWords)),
        ];
        Assert.Equal(storeys == 5, structure.Model.MemberCount > 500);
        Assert.Equal(warns ? 1 : 0, italian.Length);
        Assert.All(italian, text => Assert.Contains("anche con analysis.step_drift: 0.000005", text));
    }

    private static double LongestStep(PushoverResult push) =>
        push.Curve.DisplacementM.Zip(push.Curve.DisplacementM.Skip(1), (from, to) => to - from).Max();
}
