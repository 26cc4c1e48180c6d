using Seismic.Tests.Reports;

namespace Seismic.Tests.Frames;

/// <summary>Piers that lift off, and the weights on the displaced frame.</summary>
public sealed class OverturningTests
{
    // The tower has six storeys of 3.2 m: 16 m of wall of 0.5 m at 22 kN/m³, and a floor of 16 m² at 3.1 kN/m².
    private static readonly double[] TowerWeights = [.. Enumerable.Repeat(563.2 + 49.6, 5), 563.2 / 2 + 49.6];

    [Theory]
    [InlineData("tower-in-tension")]
    [InlineData("tower-with-frame-0.1.0")]
    public void A_tower_resists_no_more_than_its_overturning(string file)
    {
        GetJobResponse job = Assessed.Job(VerdictFile.Read(file), AssessmentScope.Global);

        StateResult state = job.Result.Assessment.States[0];
        Assert.All(
            state.Pushovers.Where(push => push.Pattern is ForcePattern.Uniform or ForcePattern.Triangular),
            push => Assert.InRange(push.PeakBaseShearKn / TowerOverturning(push.Pattern), 0.85, 1)
        );
        Italian.AssertComplete(job);
    }

    [Fact]
    public void A_frame_of_version_0_1_0_is_told_that_its_weights_go_by_stiffness() =>
        Assert.Contains(Examples.Global(VerdictFile.Read("tower-with-frame-0.1.0")).Warnings, warning =>
            warning.Code == "weights-by-stiffness"
        );

    [Fact]
    public void Elastic_piers_hold_the_tower_down_and_say_so()
    {
        BuildingInput tower = VerdictFile.Read("tower-in-tension");
        tower.Analysis = new AnalysisOptions { AxialResponse = AxialResponse.Elastic };

        GlobalResults results = Examples.Global(tower);

        Assert.True(results.Pushovers.Max(push => push.PeakBaseShearKn) > TowerOverturning(ForcePattern.Uniform));
        Assert.Contains(results.Warnings, warning => warning.Code == "pier-in-tension");
    }

    // Blind boxes of three to eight storeys on a small plan, which overturn before they shear.
    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(8)]
    public void A_slender_box_resists_no_more_than_its_overturning(int storeys)
    {
        BuildingInput box = Build.Box(storeys);
        box.Materials[0].FmMpa = 12;
        box.Materials[0].Tau0Mpa = 0.3;
        double[] weights = [.. Enumerable.Repeat(360.0 + 48, storeys - 1), 180 + 48];
        double height = weights.Select((weight, level) => weight * 3 * (level + 1)).Sum() / weights.Sum();

        foreach (
            PushoverResult push in Examples.Global(box).Pushovers.Where(push => push.Pattern == ForcePattern.Uniform)
        )
        {
            double lever = push.Direction is PushDirection.XPositive or PushDirection.XNegative ? 3 : 2;
            Assert.InRange(push.PeakBaseShearKn / (weights.Sum() * lever / height), 0.85, 1);
        }
    }

    // Once the walls rock, V h + P d is their moment. P includes the weight of the cross walls.
    [Theory]
    [InlineData(Diaphragm.Rigid, 2, 228)]
    [InlineData(Diaphragm.Flexible, 2, 228)]
    [InlineData(Diaphragm.None, 1, 114)]
    public void P_delta_tilts_the_plateau_by_the_weight_over_the_height(Diaphragm floor, int walls, double weight)
    {
        const double Displacement = 0.015;
        BuildingInput box = HandBox.Of(1, floor);
        box.Analysis.PDelta = SecondOrderEffects.Unspecified;
        if (floor == Diaphragm.Flexible)
        {
            box.Floors[0].FloorType = FloorType.ConcreteTopping;
        }

        PushoverResult push = Examples.Global(box).Pushovers.First(each => each.Direction == PushDirection.XPositive);

        double lost = walls * HandBox.Moment(6, 78) / 3 - FrameCase.ShearAt(push.Curve, Displacement);
        Expect.Near(weight * Displacement / 3, lost, 0.01);
    }

    // Across the box only two pillars of 0.3 m stand, with 3 E I / h³ = 47 kN/m each against P / h = 200 kN/m.
    [Fact]
    public void A_storey_that_buckles_under_its_weight_is_a_result_with_no_index()
    {
        BuildingInput box = Build.Box();
        box.Floors[0].G1KnM2 = 20;
        box.Analysis.Corners = Corners.Uncoupled;
        box.Walls.RemoveAt(3);
        box.Walls.RemoveAt(2);
        box.Walls.Add([Build.Wall("west", 0, 0, 0, 0.3, 0.25), Build.Wall("east", 6, 0, 6, 0.3, 0.25)]);

        IEnumerable<PushoverResult> across = Examples
            .Global(box)
            .Pushovers.Where(push => push.Direction == PushDirection.YPositive);

        Assert.Equal(
            [(Outcome.NotComputed, PushoverEnd.NoResistance)],
            across.Select(push => (push.Outcome, push.End)).Distinct()
        );
    }

    // The whole weight about the leeward wall, 2 m from the centre.
    private static double TowerOverturning(ForcePattern pattern)
    {
        double[] heights = [.. Enumerable.Range(1, 6).Select(level => 3.2 * level)];
        double[] forces =
            pattern == ForcePattern.Uniform
                ? TowerWeights
                : [.. TowerWeights.Zip(heights, (weight, height) => weight * height)];
        double arm = forces.Zip(heights, (force, height) => force * height).Sum() / forces.Sum();
        return TowerWeights.Sum() * 2 / arm;
    }
}
