using Seismic.Core.Messages;

namespace Seismic.Tests.Mechanisms;

public sealed class MechanismWarningTests
{
    [Fact]
    public void Walls_that_their_thrusts_overturn_share_one_warning()
    {
        BuildingInput box = Build.Box();
        WallInput[] pushed = [.. box.Walls.Where(wall => wall.Id is "south" or "north")];
        foreach (WallInput wall in pushed)
        {
            wall.LineLoads.Add(new LineLoadInput { Storey = 1, ThrustKnM = 5 });
        }

        Warning warning = Assert.Single(Examples.Local(box).Warnings, each => each.Code == "static-instability");

        string italian = Language.Italian.Say(warning.MessageWords);
        Assert.Equal(2, pushed.Length);
        foreach (WallInput wall in pushed)
        {
            Assert.Contains($"simple overturning of {wall.Id}, storey 1", warning.Message);
            Assert.Contains($"ribaltamento semplice della parete {wall.Id}, piano 1", italian);
        }
    }

    [Fact]
    public void Mechanisms_that_no_tie_brings_to_the_target_share_one_warning()
    {
        BuildingInput house = Examples.House;
        house.Analysis = new() { TargetZetaE = 2.5 };

        LocalResults results = Examples.Local(house);

        List<MechanismResult> beyondTies =
        [
            .. results.Mechanisms.Where(result =>
                result.Slv.ZetaE < 2.5 && result.Values.All(value => value.Id != "tie_force_needed_kn")
            ),
        ];
        Warning warning = Assert.Single(results.Warnings, each => each.Code == "ties-not-enough");
        Assert.True(beyondTies.Count > 1);
        Assert.All(beyondTies, result => Assert.Contains(result.Description, warning.Message));
    }
}
