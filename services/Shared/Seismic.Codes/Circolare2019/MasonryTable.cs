namespace Seismic.Codes.Circolare2019;

internal readonly record struct TableSpan(double Min, double Max)
{
    public double Middle => (Min + Max) / 2;
}

/// <summary>One row of Table C8.5.I: MPa, and kN/m³ for the weight.</summary>
internal sealed record MasonryRow(
    TableSpan Fm,
    TableSpan Tau0,
    TableSpan Fv0,
    TableSpan E,
    TableSpan G,
    double UnitWeight
)
{
    public TableSpan this[MasonryProperty property] =>
        property switch
        {
            MasonryProperty.Fm => Fm,
            MasonryProperty.Tau0 => Tau0,
            MasonryProperty.Fv0 => Fv0,
            MasonryProperty.E => E,
            MasonryProperty.G => G,
            _ => throw new ArgumentOutOfRangeException(nameof(property), property, "No such property."),
        };
}

/// <summary>The mean values of each type of existing masonry, and the confidence factors.</summary>
internal static class MasonryTable
{
    public static readonly Clause Source = Circolare.Table("C8.5.I");
    public static readonly Clause ConfidenceSource = Circolare.Section("C8.5.4");

    /// <summary>FC at LC1, which is also that of a check that names none.</summary>
    public const double HighestConfidenceFactor = 1.35;

    // Soft stone weighs 13 to 16 kN/m³ in the table: the middle is taken.
    public static MasonryRow Row(MasonryType type) =>
        type switch
        {
            MasonryType.RubbleStone => new(
                Fm: new(1.0, 2.0),
                Tau0: new(0.018, 0.032),
                Fv0: default,
                E: new(690, 1050),
                G: new(230, 350),
                UnitWeight: 19
            ),
            MasonryType.RoughHewnStone => new(
                Fm: new(2.0, 2.0),
                Tau0: new(0.035, 0.051),
                Fv0: default,
                E: new(1020, 1440),
                G: new(340, 480),
                UnitWeight: 20
            ),
            MasonryType.SplitStone => new(
                Fm: new(2.6, 3.8),
                Tau0: new(0.056, 0.074),
                Fv0: default,
                E: new(1500, 1980),
                G: new(500, 660),
                UnitWeight: 21
            ),
            MasonryType.IrregularSoftStone => new(
                Fm: new(1.4, 2.2),
                Tau0: new(0.028, 0.042),
                Fv0: default,
                E: new(900, 1260),
                G: new(300, 420),
                UnitWeight: 14.5
            ),
            MasonryType.RegularSoftStone => new(
                Fm: new(2.0, 3.2),
                Tau0: new(0.04, 0.08),
                Fv0: new(0.10, 0.19),
                E: new(1200, 1620),
                G: new(400, 500),
                UnitWeight: 14.5
            ),
            MasonryType.SquaredStone => new(
                Fm: new(5.8, 8.2),
                Tau0: new(0.09, 0.12),
                Fv0: new(0.18, 0.28),
                E: new(2400, 3300),
                G: new(800, 1100),
                UnitWeight: 22
            ),
            MasonryType.SolidBrickLimeMortar => new(
                Fm: new(2.6, 4.3),
                Tau0: new(0.05, 0.13),
                Fv0: new(0.13, 0.27),
                E: new(1200, 1800),
                G: new(400, 600),
                UnitWeight: 18
            ),
            MasonryType.SemiSolidBrickCementMortar => new(
                Fm: new(5.0, 8.0),
                Tau0: new(0.08, 0.17),
                Fv0: new(0.20, 0.36),
                E: new(3500, 5600),
                G: new(875, 1400),
                UnitWeight: 15
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };

    /// <summary>C8.5.4.</summary>
    public static double ConfidenceFactor(KnowledgeLevel level) =>
        level switch
        {
            KnowledgeLevel.Lc3 => 1.00,
            KnowledgeLevel.Lc2 => 1.20,
            KnowledgeLevel.Lc1 or KnowledgeLevel.Unspecified => HighestConfidenceFactor,
            _ => throw new ArgumentOutOfRangeException(nameof(level), level, "No such level."),
        };

    /// <summary>E or G, as against a strength.</summary>
    public static bool IsModulus(MasonryProperty property) => property is MasonryProperty.E or MasonryProperty.G;
}
