namespace Seismic.Tests.Verdicts;

public sealed class VerdictPropertyTests
{
    [Fact]
    public void A_restraint_never_lowers_the_local_index_and_more_load_never_raises_zeta_v() =>
        Assert.Empty(Enumerable.Range(0, 30).SelectMany(VerdictProperties.Faults));
}
