using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting;
using Seismic.Reporting.Documents;
using Seismic.Tests.Reports;
using static Seismic.Tests.Verdicts.Case;

namespace Seismic.Tests.Verdicts;

/// <summary>A metre of the box's south wall weighs 18 kN, and carries 4 kN of floor.</summary>
public sealed class RestraintTests
{
    [Fact]
    public void A_ring_beam_holds_no_more_than_it_can_span()
    {
        GetJobResponse job = Assessed.Job(Read("long-hall"), AssessmentScope.Local);

        // Two bars of 8 mm at each face, 0.31 m apart, with hinges at both ends and at mid-span.
        double moment = 2 * Math.PI * 0.004 * 0.004 * 450_000 / 1.2 * 0.31,
            pull = 16 * moment / (24 * 24);
        double wall = 6.84 * (120 - 6 * 1.68),
            centroid = (120 * 2.5 - 6 * 1.68 * 1.6) / (120 - 6 * 1.68),
            roof = 1.2 * 4 * 24;
        double concrete = (25 - 18) * 0.38 * 0.2 * 24;
        double zeta = IndexOnTheGround(
            (wall + roof + concrete) * 0.19 + pull * 24 * 5,
            (wall, centroid),
            (2 * roof + concrete, 5)
        );
        StateResult state = job.Result.Assessment.States[0];
        RestraintResult beam = state.Restraints.Single(each => each.Wall == "south");
        Expect.Near(zeta, state.LifeSafety().ZetaE, 1e-3);
        Assert.True(zeta < 0.78);
        Assert.Equal((RestraintKind.RingBeam, Outcome.NotVerified), (beam.Kind, beam.Outcome));
        Expect.Near(pull, beam.CapacityKnM, 1e-9);
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_ring_beam_spans_between_centre_lines_however_its_wall_is_drawn()
    {
        BuildingInput box = Build.Box();
        box.RingBeams.Add(Build.RingBeam(1));
        box.Walls[0] = Build.Wall("south", 0.15, 0, 5.85, 0);

        IList<RestraintResult> beams = Assess(box).States[0].Restraints;

        double moment = 2 * Math.PI * 0.007 * 0.007 * 450_000 * 0.23;
        Assert.All(beams.Where(each => each.Wall is "south" or "north"), each =>
            Expect.Near(16 * moment / 36, each.CapacityKnM, 1e-9)
        );
    }

    [Fact]
    public void A_tied_floor_with_no_capacity_is_told_the_forces_that_it_must_carry()
    {
        GetJobResponse job = Assessed.Job(TiedBox(), AssessmentScope.Local);

        // T1 = 0.114 s is on the plateau of soil B, and γ1 ψ1 = 1. The anchors take half of the wall and the floor on
        // it.
        double acceleration =
            LifeSafetyPga * 2.5884 * Math.Sqrt(1.01) * (0.114 / 0.1282 + (1 - 0.114 / 0.1282) / 2.5884) * 1.35 / 2;
        IEnumerable<RestraintResult> south = job
            .Result.Assessment.States[0]
            .Restraints.Where(each => each.Wall == "south");
        Assert.Collection(
            south,
            anchors => Expect.Near(acceleration * (9 + 4), anchors.DemandKnM, 0.005),
            diaphragm => Expect.Near(acceleration * (9 + 8 + 9) * 3 / 4, diaphragm.DemandKnM, 0.005)
        );
        Assert.All(south, each => Assert.Equal(Outcome.NotComputed, each.Outcome));
        Assert.Contains(
            Reporting.Reports.Compose(job, Language.English).Blocks.OfType<Reporting.Documents.Bullets>().First().Items,
            item => item.Contains("holds only if these restraints", StringComparison.Ordinal)
        );
        Reports.Italian.AssertComplete(job);
    }

    // The diaphragm takes 26 kN/m over a half span of 3 m on its depth of 4 m, for each 13 kN/m that the wall pulls
    // with.
    [Theory]
    [InlineData(0.2, 100, 0.2, RestraintKind.FloorAnchors)]
    [InlineData(100, 0.3, 0.3 * 13 * 4 / (26 * 3), RestraintKind.FloorDiaphragm)]
    public void The_weaker_of_the_anchors_and_the_diaphragm_limits_the_hold(
        double anchors,
        double shear,
        double pull,
        RestraintKind weaker
    )
    {
        BuildingInput box = TiedBox();
        box.Floors[0].AnchorCapacityKnM = anchors;
        box.Floors[0].ShearCapacityKnM = shear;

        StateResult state = Assess(box).States[0];

        Expect.Near(
            IndexOnTheGround(22 * 0.15 + pull * 3, (18, 1.5), (4, 3)),
            state.Find("south/simple_overturning/1-1").Slv.ZetaE,
            1e-3
        );
        Assert.Equal(
            weaker,
            state.Restraints.Single(each => each is { Wall: "south", Outcome: Outcome.NotVerified }).Kind
        );
    }

    [Fact]
    public void Restraints_of_the_stated_strength_pass_the_mechanisms()
    {
        BuildingInput house = Read("slender-gable");
        house.Walls.Where(wall => wall.Gable is not null).ToList().ForEach(wall => wall.Gable.TiedToRoof = true);
        IList<RestraintResult> stated = Assess(house).States[0].Restraints;
        double Most(RestraintKind kind, int storey) =>
            stated.Where(each => each.Kind == kind && each.Storey == storey).Max(each => each.DemandKnM);
        foreach (FloorInput floor in house.Floors)
        {
            floor.AnchorCapacityKnM = Most(RestraintKind.FloorAnchors, floor.Storey);
            floor.ShearCapacityKnM = Most(RestraintKind.FloorDiaphragm, floor.Storey);
        }

        house
            .Walls.Where(wall => wall.Gable is not null)
            .ToList()
            .ForEach(wall => wall.Gable.AnchorCapacityKnM = Most(RestraintKind.GableAnchors, 2));
        GetJobResponse job = Assessed.Job(house, AssessmentScope.Local);

        StateResult state = job.Result.Assessment.States[0];
        Assert.Contains(state.Mechanisms, each => each.Kind == MechanismKind.GableOverturning);
        Assert.All(state.Restraints, each => Assert.Equal(Outcome.Verified, each.Outcome));
        Assert.InRange(state.Find("west/gable_overturning/2-2").Slv.ZetaE, 1, 1.5);
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void A_floor_with_no_diaphragm_holds_nothing_and_says_so()
    {
        BuildingInput box = TiedBox();
        box.Floors[0].Diaphragm = Diaphragm.None;

        GetJobResponse job = Assessed.Job(box, AssessmentScope.Local);

        StateResult state = job.Result.Assessment.States[0];
        Expect.Near(
            IndexOnTheGround(22 * 0.15, (18, 1.5), (4, 3)),
            state.Find("south/simple_overturning/1-1").Slv.ZetaE,
            1e-3
        );
        Assert.Contains(state.Warnings, warning => warning.Code == "tied-without-diaphragm");
        Reports.Italian.AssertComplete(job);
    }

    [Theory]
    [InlineData("{gable_tying: {}}", "no wall has a gable")]
    [InlineData("{gable_tying: {walls: [south]}}", "wall 'south' has no gable")]
    public void Tying_a_gable_that_is_not_there_is_refused(string intervention, string cause) =>
        Expect.Problem(
            Expect.Refusal(Build.Box().With($"retrofits: [{{name: r, interventions: [{intervention}]}}]")),
            "retrofits[0].interventions[0].gable_tying.walls",
            cause
        );

    private static BuildingInput TiedBox()
    {
        BuildingInput box = Build.Box();
        box.Floors[0].TiedToWalls = true;
        return box;
    }
}
