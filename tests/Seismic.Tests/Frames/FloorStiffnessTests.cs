using Seismic.Core.BuildingFiles;
using Seismic.Core.Geometry;
using Seismic.Core.Records;
using Seismic.Evidence.Validation;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Frames;

public sealed class FloorStiffnessTests
{
    [Theory]
    [InlineData(300)]
    [InlineData(10_000)]
    [InlineData(250_000)]
    public void A_membrane_shares_the_load_by_its_shear_stiffness(double shearStiffness)
    {
        BuildingInput box = HandBox.Of(1, Diaphragm.Flexible);
        box.Walls[1].ThicknessM = 0.6;
        box.Floors[0].ShearStiffnessKnM = shearStiffness;
        var frame = new ElasticFrame(
            new FrameModel(FrameBuilder.Build(BuildingFile.Read(box).States[0].Building).Frame)
        );
        var loads = new LateralLoads(frame.Model, new ModalAnalysis(frame), new Vec2(1, 0));

        double control = DenseKernels.Dot(
            loads.Control,
            frame.Deflect(loads.Forces(loads.Accelerations(ForcePattern.Uniform, default), 0))
        );

        // Two springs joined by the panel, whose shear also bends the cross walls. Each takes its wall, half of the
        // floor and half of the cross walls.
        double south = HandBox.Stiffness(6);
        double north = HandBox.Stiffness(6, 0.6);
        double panel = 6 / (4 / shearStiffness + 16 / (3 * HandBox.Stiffness(4)));
        double onSouth = 114.0 / (114 + 168);
        double onNorth = 1 - onSouth;
        double expected =
            (onSouth * onSouth * north + onNorth * onNorth * south + panel) / (south * north + panel * (south + north));
        Expect.Near(expected, control, 0.001);
    }

    [Fact]
    public void Under_a_flexible_floor_one_wall_ends_the_pushover_before_the_total_shear_does()
    {
        BuildingInput box = HandBox.Of(1, Diaphragm.Flexible);
        box.Floors[0].FloorType = FloorType.ConcreteTopping;
        box.Walls.Add(Enumerable.Range(1, 3).Select(y => Build.Wall($"spine-{y}", 0, y, 6, y)));

        // The south wall fails in shear at 0.5% of drift, while the other four rock up to 1%.
        box.Materials.Add(new MaterialInput(box.Materials[0]) { Id = "weak", Tau0Mpa = 0.005 });
        box.Walls.ToList().ForEach(wall => wall.Material = wall.Id == "south" ? "weak" : "brick");

        PushoverResult push = Examples
            .Global(box)
            .Pushovers.First(each => each.Direction == PushDirection.XPositive && each.EccentricityM > 0);

        Assert.Equal(PushoverEnd.WallCollapse, push.End);
        Assert.Contains("wall south", push.EndDetail, StringComparison.Ordinal);
        Assert.True(push.Curve.BaseShearKn[^1] > 0.8 * push.PeakBaseShearKn);
    }

    // The floor is so soft that the thin south wall is all but alone with its 114 kN, and the eccentricity's share of
    // the 282 kN.
    [Fact]
    public void Under_a_soft_floor_the_weak_wall_has_the_demand_of_its_own_oscillator()
    {
        BuildingInput box = SoftBox();

        PushoverResult push = Examples
            .Global(box)
            .Pushovers.First(each => each.Direction == PushDirection.XPositive && each.EccentricityM < 0);

        double weight = 114 + 282 * 0.2 / 4;
        double period = Math.Tau * Math.Sqrt(weight / HandBox.Gravity / HandBox.Stiffness(6));
        double acceleration = Examples.Site(box.Site).Demand(LimitState.Slv).Horizontal(period);
        WallDemand wall = push.LifeSafety().Wall;
        Assert.Equal("south", wall.Wall);
        Expect.Near(period, wall.Bilinear.PeriodS, 0.002);
        Expect.Near(acceleration * weight / (HandBox.Moment(6, 78) / 3), wall.QStar, 0.005);
        Expect.Near(0.75 * 0.01 * 3, wall.CapacityM, 0.002);
        Expect.Near(1, push.Bilinear.ParticipationFactor, 1e-9);
        Expect.Near(282 / HandBox.Gravity, push.Bilinear.EquivalentMassT, 1e-9);
    }

    [Fact]
    public void A_wall_that_governs_sets_the_index_and_is_reported_in_Italian_too()
    {
        GetJobResponse job = Assessed.Job(SoftBox(), AssessmentScope.Global);

        List<DisplacementCheck> checks =
        [
            .. job
                .Result.Assessment.States[0]
                .Pushovers.SelectMany(push => push.Checks)
                .Where(check => check.Wall is not null),
        ];
        Assert.Contains(checks, check => check.Wall.Governs);
        Assert.All(checks, check => Assert.InRange(check.Safety.ZetaE, 0, check.Wall.ZetaE + 1e-9));
        Italian.AssertComplete(job);
    }

    // Along X, where the house has one weak wall and one strong one.
    [Theory]
    [InlineData(5000)]
    [InlineData(576)]
    [InlineData(300)]
    [InlineData(10)]
    public void The_flexible_floor_of_EUC_BUILD_8_scores_no_higher_than_a_rigid_one(double shearStiffness)
    {
        BuildingInput flexible = new WholeBuilding(Scratch.Shared(WholeBuilding.EucBuild8)).Input("set-a-1.yaml");
        flexible.Floors[0].ShearStiffnessKnM = shearStiffness;
        BuildingInput rigid = flexible.Clone();
        rigid.Floors[0].Diaphragm = Diaphragm.Rigid;
        rigid.Floors[0].ClearShearStiffnessKnM();
        rigid.Floors[0].ClearSpanStiffnessKnM();
        rigid.Floors[0].ClearCrossStiffnessKnM();
        static double Index(BuildingInput house) =>
            Examples
                .Global(house)
                .Pushovers.Where(push => push.Direction is PushDirection.XPositive or PushDirection.XNegative)
                .Min(push => push.LifeSafety().Safety.ZetaE);

        Assert.InRange(Index(flexible), 0.1, Index(rigid));
    }

    [Fact]
    public void With_no_floor_stiffness_each_wall_is_pushed_alone()
    {
        GlobalResults results = Examples.Global(HandBox.Of(1, Diaphragm.None));
        PushoverResult south = results.Pushovers.First(push => push.Wall == "south");

        Assert.Equal(
            ["east", "north", "south", "west"],
            results.Pushovers.Select(push => push.Wall).Distinct().Order()
        );
        Expect.Near(HandBox.Moment(6, 78) / 3, south.PeakBaseShearKn, 0.001);
        Expect.Near(0.01 * 3, south.UltimateDisplacementM, 0.002);
        Expect.Near(114 / HandBox.Gravity, south.Bilinear.EquivalentMassT, 1e-6);
        Assert.Equal([MemberState.FlexureYielded, MemberState.FlexureFailed], Assert.Single(south.Members).States);
    }

    [Theory]
    [InlineData(DamageRule.Curve)]
    [InlineData(DamageRule.Drift)]
    public void The_damage_rule_sets_the_displacements_at_SLD_and_SLO(DamageRule rule)
    {
        BuildingInput box = HandBox.Of(1, Diaphragm.None);
        box.Analysis.DamageRule = rule;

        PushoverResult south = Examples.Global(box).Pushovers.First(push => push.Wall == "south");

        double damage = rule == DamageRule.Drift ? 0.002 * 3 : HandBox.Moment(6, 78) / 3 / HandBox.Stiffness(6);
        Expect.Near(damage, south.Checks.Single(check => check.LimitState == LimitState.Sld).CapacityM, 0.002);
        Expect.Near(damage * 2 / 3, south.Checks.Single(check => check.LimitState == LimitState.Slo).CapacityM, 0.002);
    }

    private static BuildingInput SoftBox()
    {
        BuildingInput box = HandBox.Of(1, Diaphragm.Flexible);
        box.Walls[1].ThicknessM = 0.6;
        box.Floors[0].ShearStiffnessKnM = 10;
        return box;
    }
}
