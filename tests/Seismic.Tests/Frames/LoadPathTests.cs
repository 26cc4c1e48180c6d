using Seismic.Core.BuildingFiles;
using Seismic.Pushover;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Frames;

/// <summary>The frame at rest, against tributary areas.</summary>
public sealed class LoadPathTests
{
    // Three floors of 3 + 2 + 0.6 · 5 kN/m² over half of their 5 m span, and 8 m of wall of 0.4 m at 18 kN/m³ above
    // mid-height, less the 0.8 m of each door that lies above it.
    [Fact]
    public void The_piers_of_a_shop_front_carry_their_tributary_lengths()
    {
        const double PerMetre = 3 * 8 * 2.5 + 7.2 * 8;
        const double Door = 7.2 * 2.2 * 0.8;

        GlobalResults results = Examples.Global(VerdictFile.Read("shop-front-pier"));

        double end = 1.65 * PerMetre - Door / 2;
        Assert.Equal([end, 2.7 * PerMetre - Door, end], GroundForces(results, "S"), (a, b) => Math.Abs(a - b) < 1e-6);
        Expect.Near(5 * 7.2 * 8, GroundForces(results, "W").Single(), 1e-9);
        Assert.Contains(results.Warnings, warning =>
            warning.Code == "pier-crushed" && warning.Place.Contains("'S'", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_pier_that_is_crushed_at_rest_leaves_no_pushover_and_is_named()
    {
        GetJobResponse job = Assessed.Job(VerdictFile.Read("shop-front-pier-narrower"), AssessmentScope.Global);

        // 0.85 · 2600 / 1.35 · 0.36 · 0.4 = 236 kN.
        Assert.All(job.Result.Assessment.States[0].Pushovers, push =>
        {
            Assert.Equal(Outcome.NotComputed, push.Outcome);
            Assert.Matches(
                @"^pier 2 \(wall S, storey 1\) is crushed at rest: it carries 3\d\d kN and 0.85 fd A is 236 kN\.$",
                push.EndDetail
            );
        });
        Italian.AssertComplete(job);
    }

    // An inner pier takes 3.2 m of three floors of 5.1 kN/m² over 3 m, and of 8 m of wall of 9.5 kN/m², less its
    // windows.
    [Fact]
    public void A_pier_that_fails_only_its_static_check_is_still_pushed()
    {
        GlobalResults results = Examples.Global(VerdictFile.Read("overloaded-rubble"));

        double tributary = 3.2 * (3 * 5.1 * 3 + 9.5 * 8) - 9.5 * 1.2 * (2 * 1.4 + 0.7);
        Expect.Near(tributary, GroundForces(results, "south")[1], 1e-9);
        Assert.All(results.Pushovers, push => Assert.NotEqual(Outcome.NotComputed, push.Outcome));
    }

    // 2 m of wall weigh 36 kN, and stand 2 m from the axis of a wall whose own upper half weighs 54 kN.
    [Fact]
    public void A_set_back_keeps_its_eccentricity_in_the_strength_of_the_wall_below()
    {
        BuildingInput wall = HandBox.Of(2);
        wall.Floors.Clear();
        wall.Walls.Clear();
        wall.Walls.Add([Build.Wall("low", 0, 0, 6, 0), Build.Wall("high", 0, 0, 2, 0)]);
        wall.Walls[0].ToStorey = 1;
        wall.Walls[1].FromStorey = 2;

        Frame frame = Examples.Global(wall).Frame;

        Expect.Near(-2 * 36 / (36 + 54.0), frame.Members[0].RestEccentricityM, 1e-9);
        Expect.Near(36 * 1 + 54 * 3, frame.GravityLoads.Sum(load => load.WeightKn * load.PositionM.X), 1e-9);
    }

    [Fact]
    public void Coupled_corners_still_act_under_the_push()
    {
        BuildingInput box = HandBox.Of(1);
        box.Analysis.Corners = Corners.Coupled;

        PushoverResult push = Examples.Global(box).Pushovers[0];

        // Two walls that rock alone, and the whole box of 228 kN about its edge.
        Assert.InRange(push.PeakBaseShearKn, 1.1 * 2 * HandBox.Moment(6, 78) / 3, 228 * 3 / 3.0);
    }

    [Fact]
    public void Random_buildings_start_from_the_take_down_unless_a_wall_overhangs()
    {
        int compared = 0;
        foreach (BuildingInput input in Enumerable.Range(0, 60).Select(RandomBuilding.Draw))
        {
            BuildingState state = BuildingFile.Read(input).States[0];
            var model = BuildingModel.Of(state, Examples.Site(input.Site));
            if (model.Draft.Warnings.Any(warning => warning.Code == "wall-overhangs"))
            {
                continue;
            }

            IEnumerable<double> tributary = state
                .Building.Plan.Lines.SelectMany(line => state.Building.PiersOn(line).SelectMany(storey => storey))
                .Select(pier => pier.AtMidHeight);
            IEnumerable<double> inFrame = model
                .Structures.SelectMany(structure =>
                    structure.Model.Frame.Members.Zip(structure.Gravity.Structure.Responses)
                )
                .Where(member => member.First.Kind == MemberKind.Pier)
                .Select(member => member.Second.Forces.Axial);
            Assert.Equal(tributary.Order(), inFrame.Order(), (a, b) => Math.Abs(a - b) < 1e-6);
            compared++;
        }

        Assert.InRange(compared, 45, 60);
    }

    private static double[] GroundForces(GlobalResults results, string wall) =>
        [
            .. results
                .Frame.Members.Zip(results.Gravity.AxialForcesKn)
                .Where(row => row.First is { Kind: MemberKind.Pier, Storey: 1 } && row.First.Wall == wall)
                .Select(row => row.Second),
        ];
}
