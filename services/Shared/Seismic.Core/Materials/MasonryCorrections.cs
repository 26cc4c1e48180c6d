using Seismic.Codes.Circolare2019;
using Seismic.Core.Messages;

namespace Seismic.Core.Materials;

/// <summary>The features of a masonry, which correct the values of its type.</summary>
internal sealed class MasonryCorrections(
    MasonryType type,
    IReadOnlyList<MasonryFeature> features,
    double? mortarStrengthMpa
)
{
    public bool Has(MasonryFeature feature) => features.Contains(feature);

    public MasonryCorrections With(IEnumerable<MasonryFeature> added) =>
        new(type, [.. features.Union(added)], mortarStrengthMpa);

    public double Factor(MasonryProperty property) =>
        MasonryCorrectionTable.Factor(type, features, mortarStrengthMpa, property);

    /// <summary>What further features add to a property, within the table's overall maximum.</summary>
    public double Gain(MasonryProperty property, params IEnumerable<MasonryFeature> added) =>
        With(added).Factor(property) / Factor(property);

    /// <summary>Why the features cannot be applied to this masonry.</summary>
    public IEnumerable<Words> Objections()
    {
        foreach (MasonryFeature feature in features.Where(feature => !MasonryCorrectionTable.Applies(type, feature)))
        {
            yield return Words.Of(
                "material.feature_has_no_factor",
                $"the tables give no factor for {Words.Of(feature)} in {Words.Of(type)}."
            );
        }

        bool needsMortarStrength = Has(MasonryFeature.GoodMortar) && type == MasonryType.SolidBrickLimeMortar;
        if (Has(MasonryFeature.GoodMortar) && Has(MasonryFeature.PoorMortar))
        {
            yield return Words.Of("material.mortar_good_and_poor", "the mortar cannot be both good and poor.");
        }
        else if (needsMortarStrength && mortarStrengthMpa is not > MasonryCorrectionTable.GoodBrickMortarMpa)
        {
            yield return Words.Of(
                "material.good_mortar_needs_strength",
                "good mortar in solid brick needs mortar_strength_mpa, above 2."
            );
        }

        if (Has(MasonryFeature.ReinforcedPlaster) && Has(MasonryFeature.ReinforcedRepointing))
        {
            yield return Words.Of(
                "material.plaster_with_repointing",
                "reinforced plaster and reinforced repointing cannot be combined."
            );
        }
    }
}
