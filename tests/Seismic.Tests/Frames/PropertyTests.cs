using System.Globalization;
using Seismic.Pushover;

namespace Seismic.Tests.Frames;

/// <summary>
/// What must hold for any building: the example house, the first of the random ones, and those of
/// tests/cases/hard-buildings, which are hard for the solver.
/// </summary>
public sealed class PropertyTests
{
    private const string House = "house";
    private const string RandomPrefix = "random ";

    public static TheoryData<string> Many => [House, .. RandomOnes(60)];

    public static TheoryData<string> Few => [House, .. RandomOnes(8)];

    [Theory]
    [MemberData(nameof(Many))]
    [InlineData("drop-through-zero")]
    [InlineData("snap-decides-a-cascade")]
    public void Every_pushover_ends_for_a_physical_reason_and_in_equilibrium(string name)
    {
        GlobalResults results = Examples.Global(Building(name));

        Assert.All(results.Pushovers, pushover =>
        {
            Assert.False(pushover.End is PushoverEnd.NotConverged or PushoverEnd.Unspecified, pushover.EndDetail);
            Assert.Equal(pushover.Curve?.DisplacementM.Count ?? 0, pushover.ShearImbalanceKn.Count);
        });
        Assert.InRange(Surveys.Imbalance(results), 0, Surveys.Balanced);
    }

    [Theory]
    [MemberData(nameof(Few))]
    [InlineData("long-snap")]
    [InlineData("adaptive-pattern-on-plateau")]
    [InlineData("thousands-of-steps")]
    [InlineData("smooth-decline")]
    public void Mirroring_turning_or_reordering_moves_the_index_little(string name)
    {
        BuildingInput building = Building(name);
        GlobalResults results = Examples.Global(building);

        BuildingInput[] others =
        [
            Transforms.Mirrored(building),
            Transforms.Turned(building),
            Transforms.Reordered(building),
        ];
        Assert.All(others, other => Assert.InRange(Surveys.Excess(results, other), -Surveys.Unmoved, Surveys.Unmoved));
    }

    [Theory]
    [MemberData(nameof(Few))]
    [InlineData("yield-undone-within-step")]
    [InlineData("yield-undone-within-step-again")]
    [InlineData("adaptive-pattern-changes-fast")]
    [InlineData("failure-straight-after-snap")]
    [InlineData("two-piers-fail-almost-together")]
    [InlineData("pier-topples-in-mid-step")]
    [InlineData("first-yield-prevents-second")]
    [InlineData("fork-after-drop")]
    [InlineData("failures-in-mid-snap")]
    [InlineData("yield-and-unloading-in-drop")]
    [InlineData("two-members-near-their-limits")]
    [InlineData("cascade-of-failures")]
    [InlineData("brief-shear-yield-in-drop")]
    [InlineData("yield-unloads-others")]
    [InlineData("long-sliding-on-open-section")]
    [InlineData("drop-ends-at-80-percent")]
    [InlineData("pier-turns-back-at-drift-limit")]
    [InlineData("pier-just-reaches-shear-strength")]
    [InlineData("unstable-between-sliding-and-bending")]
    [InlineData("order-of-yields-picks-branch")]
    [InlineData("p-delta-collapse-in-mid-snap")]
    public void Halving_the_step_moves_the_index_little(string name)
    {
        BuildingInput building = Building(name);

        double excess = Surveys.Excess(Examples.Global(building), Transforms.WithHalfStep(building));

        Assert.InRange(excess, -Surveys.Unmoved, Surveys.Unmoved);
    }

    [Theory]
    [MemberData(nameof(Few))]
    public void Threads_and_parts_change_no_digit(string name)
    {
        BuildingInput building = Building(name);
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

    [Fact]
    public void A_member_that_the_weights_take_past_its_limit_fails_before_the_push()
    {
        GlobalResults results = Examples.Global(HardBuilding.Read("spandrel-fails-at-rest"));

        PushoverResult pushover = results.Pushovers[0];
        MemberHistory failed = Assert.Single(pushover.Members, member =>
            member.States.Zip(member.Steps).Any(entry => entry.First > MemberState.ShearYielded && entry.Second <= 1)
        );
        Assert.Equal([0, 0], pushover.Curve.BaseShearKn.Take(2));
        Assert.NotNull(pushover.Bilinear);
        FrameMember spandrel = results.Frame.Members.Single(member => member.Id == failed.Member);
        Assert.Contains(
            $"spandrel {spandrel.Id} (wall {spandrel.Wall}, storey {spandrel.Storey})",
            Assert.Single(results.Warnings, warning => warning.Code == "failed-at-rest").Place
        );
    }

    [Theory]
    [InlineData("slow-collapse-in-drop")]
    [InlineData("slow-collapse-at-rest")]
    public void A_mechanism_that_is_slow_to_solve_ends_as_a_collapse(string name)
    {
        List<PushoverEnd> ends = [.. Examples.Global(HardBuilding.Read(name)).Pushovers.Select(push => push.End)];

        Assert.Contains(PushoverEnd.GravityCollapse, ends);
        Assert.DoesNotContain(PushoverEnd.NotConverged, ends);
    }

    [Fact]
    public void A_wall_that_overturns_at_rest_names_the_pier()
    {
        ILookup<bool, PushoverResult> byWall = Examples
            .Global(HardBuilding.Read("wall-overturns-at-rest"))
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

    private static IEnumerable<string> RandomOnes(int count) =>
        Enumerable.Range(0, count).Select(seed => $"{RandomPrefix}{seed}");

    private static BuildingInput Building(string name)
    {
        if (name.StartsWith(RandomPrefix, StringComparison.Ordinal))
        {
            return RandomBuilding.Draw(int.Parse(name[RandomPrefix.Length..], CultureInfo.InvariantCulture));
        }

        return name == House ? Examples.House : HardBuilding.Read(name);
    }
}
