using Seismic.Core.Messages;

namespace Seismic.Core.Materials;

/// <summary>The factors of Table C8.5.II and of the notes to Table C8.5.I, combined as C8.5.3.1 says.</summary>
internal sealed class MasonryCorrections(
    MasonryType type,
    IReadOnlyList<MasonryFeature> features,
    double? mortarStrengthMpa
)
{
    private const double None = double.NaN;

    // Good mortar, courses, cross ties, grouting, reinforced plaster, reinforced repointing, overall maximum.
    // Solid brick takes its good-mortar factor from the mortar's strength.
    private static readonly double[][] Factors =
    [
        [1.5, 1.3, 1.5, 2.0, 2.5, 1.6, 3.5],
        [1.4, 1.2, 1.5, 1.7, 2.0, 1.5, 3.0],
        [1.3, 1.1, 1.3, 1.5, 1.5, 1.4, 2.4],
        [1.5, 1.2, 1.3, 1.4, 1.7, 1.1, 2.0],
        [1.6, None, 1.2, 1.2, 1.5, 1.2, 1.8],
        [1.2, None, 1.2, 1.2, 1.2, None, 1.4],
        [1.0, None, 1.3, 1.2, 1.5, 1.2, 1.8],
        [1.2, None, None, None, 1.3, None, 1.3],
    ];

    private double[] Row => Factors[(int)type - 1];

    public bool Has(MasonryFeature feature) => features.Contains(feature);

    public MasonryCorrections With(IEnumerable<MasonryFeature> added) =>
        new(type, [.. features.Union(added)], mortarStrengthMpa);

    /// <summary>What further features add to a property, within the table's overall maximum.</summary>
    public double Gain(MasonryProperty property, params IEnumerable<MasonryFeature> added) =>
        With(added).Factor(property) / Factor(property);

    /// <summary>Why the features cannot be applied to this masonry.</summary>
    public IEnumerable<string> Objections()
    {
        foreach (MasonryFeature feature in features.Where(feature => !Applies(feature)))
        {
            yield return $"the tables give no factor for {Names.Plain(feature)} in {Names.Plain(type)}.";
        }

        if (features.Contains(MasonryFeature.GoodMortar) && features.Contains(MasonryFeature.PoorMortar))
        {
            yield return "the mortar cannot be both good and poor.";
        }
        else if (
            features.Contains(MasonryFeature.GoodMortar)
            && type == MasonryType.SolidBrickLimeMortar
            && mortarStrengthMpa is not > 2
        )
        {
            yield return "good mortar in solid brick needs mortar_strength_mpa, above 2.";
        }

        if (
            features.Contains(MasonryFeature.ReinforcedPlaster)
            && features.Contains(MasonryFeature.ReinforcedRepointing)
        )
        {
            yield return "reinforced plaster and reinforced repointing cannot be combined.";
        }
    }

    public double Factor(MasonryProperty property)
    {
        bool modulus = property is MasonryProperty.E or MasonryProperty.G;
        bool plastered = features.Contains(MasonryFeature.ReinforcedPlaster);
        double[] asFound =
        [
            Column(MasonryFeature.GoodMortar),
            property is MasonryProperty.Fm or MasonryProperty.Tau0 ? Column(MasonryFeature.Courses) : 1,
            modulus || plastered ? 1 : Column(MasonryFeature.CrossTies),
        ];
        double repointing = Column(MasonryFeature.ReinforcedRepointing);
        double improvement =
            asFound.OrderDescending().Take(2).Aggregate((a, b) => a * b)
            * Column(MasonryFeature.Grouting)
            * Column(MasonryFeature.ReinforcedPlaster)
            * (modulus ? 1 + (repointing - 1) / 2 : repointing);
        bool weakJoints = features.Contains(MasonryFeature.PoorMortar) || features.Contains(MasonryFeature.ThickJoints);
        // The overall maximum is taken to include the as-found factors, which is the safe reading.
        return Math.Min(improvement, Row[^1])
            * (weakJoints ? (modulus ? 0.8 : 0.7) : 1)
            * (!modulus && features.Contains(MasonryFeature.StoneWedges) ? 1.2 : 1);
    }

    private bool Applies(MasonryFeature feature) =>
        feature switch
        {
            MasonryFeature.PoorMortar => true,
            MasonryFeature.ThickJoints => type == MasonryType.SolidBrickLimeMortar,
            MasonryFeature.StoneWedges => type == MasonryType.RoughHewnStone,
            _ => !double.IsNaN(Row[(int)feature - 1]),
        };

    private double Column(MasonryFeature feature) =>
        !features.Contains(feature) || !Applies(feature) ? 1
        : feature == MasonryFeature.GoodMortar && type == MasonryType.SolidBrickLimeMortar
            ? Math.Pow(mortarStrengthMpa ?? 1, 0.35)
        : Row[(int)feature - 1];
}
