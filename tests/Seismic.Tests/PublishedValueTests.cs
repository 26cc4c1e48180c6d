namespace Seismic.Tests;

/// <summary>Every worked number of the sources, at the value and tolerance that its case names.</summary>
public sealed class PublishedValueTests
{
    public static TheoryData<string> MechanismCases => [.. PublishedCases.Mechanisms.Ids];

    public static TheoryData<string> N2Cases => [.. PublishedCases.N2.Ids];

    public static TheoryData<string> ComponentCases => [.. PublishedCases.Components.Ids];

    [Theory]
    [MemberData(nameof(MechanismCases))]
    public void Local_mechanisms_of_chapter_5(string id) => AllHold(PublishedCases.Mechanisms.Compare(id));

    [Theory]
    [MemberData(nameof(N2Cases))]
    public void Verifications_of_chapter_6(string id) => AllHold(PublishedCases.N2.Compare(id));

    [Theory]
    [MemberData(nameof(ComponentCases))]
    public void Steel_parts_of_appendix_A(string id) => AllHold(PublishedCases.Components.Compare(id));

    [Fact]
    public void First_level_of_heritage_buildings() => AllHold(PublishedCases.Heritage.All());

    [Fact]
    public void Reinforced_plaster() => AllHold(PublishedCases.Plaster.All());

    [Fact]
    public void Piers_and_vault_of_the_church() => AllHold(PublishedCases.Walls.All());

    [Fact]
    public void Site_and_loads_of_the_church() => AllHold(PublishedCases.Actions.All());

    [Fact]
    public void Romanian_codes() => AllHold(PublishedCases.Romania.All());

    [Fact]
    public void Mechanisms_of_the_church() => AllHold(PublishedCases.Kinematics.All());

    private static void AllHold(List<Comparison> comparisons)
    {
        Assert.NotEmpty(comparisons);
        Assert.All(comparisons, comparison => Assert.True(comparison.Holds, comparison.ToString()));
    }
}
