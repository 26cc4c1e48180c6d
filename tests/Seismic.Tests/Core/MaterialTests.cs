using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Tests.Core;

/// <summary>Expected values are worked by hand from Tables C8.5.I to III, in MPa.</summary>
public sealed class MaterialTests
{
    [Theory]
    [InlineData("rubble_stone", 1.0, 1.5, 0.025, 0, 870, 290, 19)]
    [InlineData("rough_hewn_stone", 2.0, 2.0, 0.043, 0, 1230, 410, 20)]
    [InlineData("split_stone", 2.6, 3.2, 0.065, 0, 1740, 580, 21)]
    [InlineData("irregular_soft_stone", 1.4, 1.8, 0.035, 0, 1080, 360, 14.5)]
    [InlineData("regular_soft_stone", 2.0, 2.6, 0.06, 0.145, 1410, 450, 14.5)]
    [InlineData("squared_stone", 5.8, 7.0, 0.105, 0.23, 2850, 950, 22)]
    [InlineData("solid_brick_lime_mortar", 2.6, 3.45, 0.09, 0.20, 1500, 500, 18)]
    [InlineData("semi_solid_brick_cement_mortar", 5.0, 6.5, 0.125, 0.28, 4550, 1137.5, 15)]
    public void Lc1_takes_the_least_strength_and_lc2_the_middle(
        string type,
        double leastFm,
        double fm,
        double tau0,
        double fv0,
        double e,
        double g,
        double weight
    )
    {
        Masonry lc1 = Read($"masonry_type: {type}", KnowledgeLevel.Lc1);
        Masonry lc2 = Read($"masonry_type: {type}", KnowledgeLevel.Lc2);

        Assert.Equal([leastFm, e], InMpa(lc1.Fm, lc1.E));
        Assert.Equal([fm, tau0, fv0, e, g], InMpa(lc2.Fm, lc2.Tau0, lc2.Fv0, lc2.E, lc2.G));
        Assert.Equal(weight, lc2.UnitWeight);
    }

    [Theory]
    [InlineData("rubble_stone", "good_mortar, courses, cross_ties", 2.25, 1.5)] // the two largest of three
    [InlineData("rubble_stone", "good_mortar, grouting, reinforced_plaster", 3.5, 3.5)] // the overall maximum
    [InlineData("rubble_stone", "cross_ties, reinforced_plaster", 2.5, 2.5)] // plaster takes the place of the ties
    [InlineData("split_stone", "reinforced_repointing", 1.4, 1.2)] // half the gain on the moduli
    [InlineData("rough_hewn_stone", "stone_wedges, courses", 1.44, 1)]
    [InlineData("solid_brick_lime_mortar", "thick_joints", 0.7, 0.8)]
    [InlineData("solid_brick_lime_mortar", "good_mortar", 1.756465, 1.756465)] // 5^0.35
    public void Features_correct_the_table(string type, string features, double onStrength, double onModulus)
    {
        Masonry plain = Read($"masonry_type: {type}");
        Masonry corrected = Read($"masonry_type: {type}, mortar_strength_mpa: 5, features: [{features}]");

        Assert.Equal(onStrength, corrected.Fm / plain.Fm, tolerance: 1e-6);
        Assert.Equal(onModulus, corrected.E / plain.E, tolerance: 1e-6);
    }

    [Fact]
    public void Tests_update_the_table_at_lc3_and_untested_strengths_keep_the_factor_of_lc2()
    {
        Masonry brick = Read(
            "masonry_type: solid_brick_lime_mortar, tests: [{method: double_flat_jack, property: fm, "
                + "results_mpa: [4, 5]}]",
            KnowledgeLevel.Lc3
        );

        // (4 + 5 + 2 × 3.45) / (2 + 2), and 0.09 / 1.2.
        Assert.Equal([3.975, 0.075, 1500], InMpa(brick.Fm, brick.Tau0, brick.E));
    }

    [Fact]
    public void A_value_given_outright_takes_no_correction() =>
        Assert.Equal(4000, Read("masonry_type: rubble_stone, features: [grouting], fm_mpa: 4").Fm);

    [Theory]
    [InlineData("masonry_type: squared_stone, features: [courses]", "no factor for courses")]
    [InlineData("masonry_type: solid_brick_lime_mortar, features: [good_mortar]", "needs mortar_strength_mpa")]
    [InlineData(
        "masonry_type: rubble_stone, tests: [{method: joint_shear, property: e, results_mpa: [900]}]",
        "do not let"
    )]
    [InlineData("fm_mpa: 3", "is required")]
    public void What_the_tables_do_not_allow_is_refused(string keys, string words)
    {
        var findings = new Findings();

        MasonryReader.Read(
            new Fields(Build.From<MaterialInput>($"{{id: m, {keys}}}"), "m", findings),
            KnowledgeLevel.Lc3,
            1
        );

        Assert.Contains(findings.Problems, problem => problem.Message.Contains(words, StringComparison.Ordinal));
    }

    private static Masonry Read(string keys, KnowledgeLevel level = KnowledgeLevel.Lc2)
    {
        var findings = new Findings();
        Masonry masonry = MasonryReader.Read(
            new Fields(Build.From<MaterialInput>($"{{id: m, {keys}}}"), "m", findings),
            level,
            MasonryTable.ConfidenceFactor(level)
        );
        findings.ThrowIfAny();
        return masonry;
    }

    private static double[] InMpa(params double[] kpa) => [.. kpa.Select(value => Math.Round(value / 1000, 9))];
}
