using Seismic.Tests.Frames;

namespace Seismic.Tests.Verdicts;

public sealed class VerdictPropertyTests
{
    [Fact]
    public void A_restraint_never_lowers_the_local_index_and_more_load_never_raises_zeta_v() =>
        Assert.Empty(Enumerable.Range(0, 30).SelectMany(VerdictProperties.Faults));

    [Fact]
    public void A_loose_roof_never_takes_a_gable_out_of_resonance()
    {
        BuildingInput building = HardBuilding.Read("loose-roof-lengthens-gable-period");

        Assert.Empty(VerdictProperties.FaultsOf(building, changes: new Random(1160)));
    }
}
