using Seismic.Core.Messages;
using Seismic.Reporting;
using Seismic.Reporting.Documents;

namespace Seismic.Tests.Reports;

public sealed class FirstPageTests
{
    [Fact]
    public void The_weakest_wall_comes_first_and_the_global_weakness_after_the_walls()
    {
        StateResult asIs = Assessed.House.Result.Assessment.States[0];
        IReadOnlyList<string> advice = Blocks(Assessed.House).OfType<Bullets>().First().Items;

        Assert.Equal("simple overturning of north, storeys 1-2", asIs.Safety[2].GovernedBy);
        Assert.StartsWith("Wall north can fall out of its plane by simple overturning", advice[0]);
        Assert.StartsWith("The building as a whole is too weak along Y", advice[^3]);
    }

    [Fact]
    public void A_building_with_no_wall_along_Y_gets_no_index_and_is_told_why()
    {
        BuildingInput box = Build.Box();
        box.Walls.RemoveAt(3);
        box.Walls.RemoveAt(2);
        GetJobResponse job = Assessed.Job(box);

        Assert.Equal("No index", Blocks(job).OfType<Cards>().Single().Items.Single().Figure);
        Assert.StartsWith("The building has no resistance along Y", Blocks(job).OfType<Bullets>().First().Items[0]);
        Italian.AssertComplete(job);
    }

    private static IReadOnlyList<Block> Blocks(GetJobResponse job) =>
        Reporting.Reports.Compose(job, Language.Of(ReportLanguage.En)).Blocks;
}
