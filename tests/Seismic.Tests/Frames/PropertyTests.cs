using Seismic.Core;
using Seismic.Pushover;

namespace Seismic.Tests.Frames;

/// <summary>
/// What must hold for any building, on the example house and the first of the random ones. Each further seed once broke
/// the solver, for the reason beside it.
/// </summary>
public sealed class PropertyTests
{
    private const int House = -1;

    public static TheoryData<int> Many => [.. Enumerable.Range(House, 61)];

    public static TheoryData<int> Few => [.. Enumerable.Range(House, 9)];

    [Theory]
    [MemberData(nameof(Many))]
    [InlineData(1868)] // A drop that goes through zero.
    public void Every_pushover_ends_for_a_physical_reason_and_in_equilibrium(int seed)
    {
        GlobalResults results = Examples.Global(Building(seed));

        Assert.All(results.Pushovers, pushover =>
        {
            Assert.False(pushover.End is PushoverEnd.NotConverged or PushoverEnd.Unspecified, pushover.EndDetail);
            Assert.Equal(pushover.Curve?.DisplacementM.Count ?? 0, pushover.ShearImbalanceKn.Count);
        });
        Assert.InRange(Surveys.Imbalance(results), 0, Surveys.Balanced);
    }

    [Theory]
    [MemberData(nameof(Few))]
    [InlineData(37)] // A long snap.
    [InlineData(2641)] // An adaptive pattern on a plateau.
    [InlineData(1430)] // Thousands of steps, along which rounding could grow.
    [InlineData(1591)] // A smooth decline through 80%, which is no close call.
    public void Mirroring_turning_or_reordering_changes_nothing(int seed)
    {
        BuildingInput building = Building(seed);
        GlobalResults results = Examples.Global(building);

        Assert.All(
            [
                .. Surveys.Changes(results, Transforms.Mirrored(building), Transforms.Mirror),
                .. Surveys.Changes(results, Transforms.Turned(building), Transforms.Turn),
                .. Surveys.Changes(results, Transforms.Reordered(building), point => point),
            ],
            ((string Push, double Peak, double Displacement) change) =>
                Assert.InRange(Math.Max(change.Peak, change.Displacement), 0, Surveys.Unchanged)
        );
    }

    [Theory]
    [MemberData(nameof(Few))]
    [InlineData(188)] // A yield that is undone within one long step.
    [InlineData(224)]
    [InlineData(362)] // An adaptive pattern that changes fast at first.
    [InlineData(364)] // A snap, and a failure at once.
    [InlineData(269)] // Two piers that reach their drift limits almost together.
    [InlineData(461)] // A pier that topples in mid-step.
    [InlineData(865)] // Two yields almost together, of which the first prevents the second.
    [InlineData(100)] // A fork straight after a drop.
    [InlineData(742)] // Snaps whose depth one long round would overshoot.
    [InlineData(855)] // Members that fail in mid-snap.
    [InlineData(210)] // A drop in which other members yield and unload.
    [InlineData(180)] // Two members within a thousandth of their limits at once.
    [InlineData(2386)] // A cascade of failures, which magnifies any error in its first drop.
    [InlineData(2328)] // A pier that reaches its shear strength for a moment in a drop.
    [InlineData(2053)] // A yield that makes others unload, so that the tangent aims the next step wrongly.
    [InlineData(2338)] // Long sliding on an open section, whose flow turns.
    [InlineData(1929)] // A drop that ends at 80% of the peak.
    [InlineData(3602)] // A pier that turns back at its drift limit.
    [InlineData(1399)] // A pier that grazes its shear strength, which halves its drift limit.
    [InlineData(1071)] // A frame that is unstable while a pier passes from sliding to bending.
    [InlineData(5839)] // A fork, at which the order of two yields picks the branch.
    [InlineData(17)] // A storey that P-delta brings down in mid-snap.
    public void Halving_the_step_moves_little(int seed)
    {
        BuildingInput building = Building(seed);

        Assert.All(
            Surveys.Changes(Examples.Global(building), Transforms.WithHalfStep(building), point => point),
            change =>
            {
                Assert.InRange(change.Peak, 0, Surveys.HalfStepPeak);
                Assert.InRange(change.Displacement, 0, Surveys.HalfStepDisplacement);
            }
        );
    }

    [Theory]
    [MemberData(nameof(Few))]
    public void Threads_and_parts_change_no_digit(int seed)
    {
        BuildingInput building = Building(seed);
        GlobalResults alone = Examples.Global(building);

        Assert.Equal(alone, Examples.Global(building, share: new WorkShare(Threads: 4)));
        Assert.Equal(
            alone.Pushovers,
            Enumerable
                .Range(0, 3)
                .SelectMany(part => Examples.Global(building, share: new WorkShare(part, 3)).Pushovers)
                .OrderBy(pushover => pushover.Number)
        );
    }

    // In seed 441 it is a spandrel, and the wall still resists.
    [Fact]
    public void A_member_that_the_weights_take_past_its_limit_fails_before_the_push()
    {
        GlobalResults results = Examples.Global(Building(441));

        PushoverResult pushover = results.Pushovers[0];
        MemberHistory failed = Assert.Single(pushover.Members, member =>
            member.States.Zip(member.Steps).Any(entry => entry.First > MemberState.ShearYielded && entry.Second <= 1)
        );
        Assert.Equal([0, 0], pushover.Curve.BaseShearKn.Take(2));
        Assert.NotNull(pushover.Bilinear);
        Assert.Contains(
            $"'{results.Frame.Members.Single(member => member.Id == failed.Member).Wall}'",
            Assert.Single(results.Warnings, warning => warning.Code == "failed-at-rest").Message
        );
    }

    // In seed 5334 two storeys of a wall 3.4 m long stand on one pier of 0.26 m at its end, with no floor to hold them.
    [Fact]
    public void A_wall_that_overturns_at_rest_names_the_pier()
    {
        ILookup<bool, PushoverResult> byWall = Examples
            .Global(Building(5334))
            .Pushovers.ToLookup(pushover => pushover.Wall == "w2");

        Assert.Equal(
            [(PushoverEnd.GravityCollapse, Outcome.NotComputed)],
            byWall[true].Select(pushover => (pushover.End, pushover.Outcome)).Distinct()
        );
        Assert.All(byWall[true], pushover =>
            Assert.EndsWith("(wall w2, storey 1) cannot carry its load even at rest.", pushover.EndDetail)
        );
        Assert.Equal([PushoverEnd.StrengthLoss], byWall[false].Select(pushover => pushover.End).Distinct());
    }

    private static BuildingInput Building(int seed) => seed == House ? Examples.House : RandomBuilding.Draw(seed);
}
