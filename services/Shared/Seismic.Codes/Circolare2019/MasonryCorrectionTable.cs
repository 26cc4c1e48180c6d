namespace Seismic.Codes.Circolare2019;

/// <summary>The factors of Table C8.5.II and of the notes to Table C8.5.I, combined as C8.5.3.1 says.</summary>
internal static class MasonryCorrectionTable
{
    public static readonly Clause Source = Circolare.Table("C8.5.II");

    /// <summary>The mortar of solid brick is good above this strength, MPa.</summary>
    public const double GoodBrickMortarMpa = 2;

    // The notes to Table C8.5.I: poor mortar or thick joints, and stone wedges.
    private const double WeakJointsOnStrength = 0.7;
    private const double WeakJointsOnModulus = 0.8;
    private const double WedgesOnStrength = 1.2;

    private const double None = double.NaN;

    // A row for each MasonryType. The columns are the first six of MasonryFeature (good mortar, courses, cross ties,
    // grouting, reinforced plaster, reinforced repointing), then the overall maximum.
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

    /// <summary>Whether the tables give a factor for a feature in a masonry.</summary>
    public static bool Applies(MasonryType type, MasonryFeature feature) =>
        feature switch
        {
            MasonryFeature.PoorMortar => true,
            MasonryFeature.ThickJoints => type == MasonryType.SolidBrickLimeMortar,
            MasonryFeature.StoneWedges => type == MasonryType.RoughHewnStone,
            _ => !double.IsNaN(Cell(type, feature)),
        };

    /// <summary>On a value of Table C8.5.I.</summary>
    public static double Factor(
        MasonryType type,
        IReadOnlyList<MasonryFeature> features,
        double? mortarStrengthMpa,
        MasonryProperty property
    )
    {
        double Of(MasonryFeature feature) => features.Contains(feature) ? Single(type, feature, mortarStrengthMpa) : 1;
        bool isModulus = MasonryTable.IsModulus(property);
        bool isPlastered = features.Contains(MasonryFeature.ReinforcedPlaster);

        // Of the three features that a masonry is found with, the two highest count.
        double mortar = Of(MasonryFeature.GoodMortar);
        double courses = property is MasonryProperty.Fm or MasonryProperty.Tau0 ? Of(MasonryFeature.Courses) : 1;
        double crossTies = isModulus || isPlastered ? 1 : Of(MasonryFeature.CrossTies);
        double[] ranked = [.. new[] { mortar, courses, crossTies }.OrderDescending()];
        double asFound = ranked[0] * ranked[1];

        // Repointing gives the moduli half of its gain.
        double fullRepointing = Of(MasonryFeature.ReinforcedRepointing);
        double repointing = isModulus ? 1 + (fullRepointing - 1) / 2 : fullRepointing;
        double improvement = asFound * Of(MasonryFeature.Grouting) * Of(MasonryFeature.ReinforcedPlaster) * repointing;

        // The overall maximum is taken to include the as-found factors, which is the safe reading.
        double factor = Math.Min(improvement, Row(type)[^1]);
        if (features.Contains(MasonryFeature.PoorMortar) || features.Contains(MasonryFeature.ThickJoints))
        {
            factor *= isModulus ? WeakJointsOnModulus : WeakJointsOnStrength;
        }

        if (!isModulus && features.Contains(MasonryFeature.StoneWedges))
        {
            factor *= WedgesOnStrength;
        }

        return factor;
    }

    private static double Single(MasonryType type, MasonryFeature feature, double? mortarStrengthMpa)
    {
        if (!Applies(type, feature))
        {
            return 1;
        }

        bool isBrickMortar = feature == MasonryFeature.GoodMortar && type == MasonryType.SolidBrickLimeMortar;
        return isBrickMortar ? Math.Pow(mortarStrengthMpa ?? 1, 0.35) : Cell(type, feature);
    }

    private static double[] Row(MasonryType type) => Factors[(int)type - 1];

    private static double Cell(MasonryType type, MasonryFeature feature) => Row(type)[(int)feature - 1];
}
