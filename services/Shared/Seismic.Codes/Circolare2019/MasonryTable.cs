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
            _ => G,
        };
}

/// <summary>Tables C8.5.I and C8.5.III of the Circolare 2019.</summary>
internal static class MasonryTable
{
    /// <summary>FC at LC1, which is also that of a check that names none.</summary>
    public const double HighestConfidenceFactor = 1.35;

    // Soft stone weighs 13 to 16 kN/m³ in the table: the middle is taken.
    public static MasonryRow Row(MasonryType type) =>
        type switch
        {
            MasonryType.RubbleStone => new(
                new(1.0, 2.0),
                new(0.018, 0.032),
                default,
                new(690, 1050),
                new(230, 350),
                19
            ),
            MasonryType.RoughHewnStone => new(
                new(2.0, 2.0),
                new(0.035, 0.051),
                default,
                new(1020, 1440),
                new(340, 480),
                20
            ),
            MasonryType.SplitStone => new(
                new(2.6, 3.8),
                new(0.056, 0.074),
                default,
                new(1500, 1980),
                new(500, 660),
                21
            ),
            MasonryType.IrregularSoftStone => new(
                new(1.4, 2.2),
                new(0.028, 0.042),
                default,
                new(900, 1260),
                new(300, 420),
                14.5
            ),
            MasonryType.RegularSoftStone => new(
                new(2.0, 3.2),
                new(0.04, 0.08),
                new(0.10, 0.19),
                new(1200, 1620),
                new(400, 500),
                14.5
            ),
            MasonryType.SquaredStone => new(
                new(5.8, 8.2),
                new(0.09, 0.12),
                new(0.18, 0.28),
                new(2400, 3300),
                new(800, 1100),
                22
            ),
            MasonryType.SolidBrickLimeMortar => new(
                new(2.6, 4.3),
                new(0.05, 0.13),
                new(0.13, 0.27),
                new(1200, 1800),
                new(400, 600),
                18
            ),
            MasonryType.SemiSolidBrickCementMortar => new(
                new(5.0, 8.0),
                new(0.08, 0.17),
                new(0.20, 0.36),
                new(3500, 5600),
                new(875, 1400),
                15
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };

    /// <summary>C8.5.4.</summary>
    public static double ConfidenceFactor(KnowledgeLevel level) =>
        level switch
        {
            KnowledgeLevel.Lc3 => 1.00,
            KnowledgeLevel.Lc2 => 1.20,
            _ => HighestConfidenceFactor,
        };

    /// <summary>κ: how many tests the table's value is worth. Null when the method does not measure the property.</summary>
    public static double? PriorWeight(MasonryTestMethod method, MasonryProperty property) =>
        (method, property) switch
        {
            (MasonryTestMethod.DirectCompression or MasonryTestMethod.DoubleFlatJack, MasonryProperty.E) => 1.5,
            (MasonryTestMethod.DirectCompression, MasonryProperty.Fm) => 1,
            (MasonryTestMethod.DoubleFlatJack or MasonryTestMethod.UnitsAndMortar, MasonryProperty.Fm) => 2,
            (MasonryTestMethod.InferredFromModulus, MasonryProperty.Fm) => 3,
            (MasonryTestMethod.ShearCompression or MasonryTestMethod.DiagonalCompression, MasonryProperty.G) => 1.5,
            (MasonryTestMethod.ShearCompression or MasonryTestMethod.DiagonalCompression, MasonryProperty.Tau0) => 1,
            (MasonryTestMethod.ShearCompression, MasonryProperty.Fv0) => 1,
            (MasonryTestMethod.JointShear, MasonryProperty.Fv0) => 2,
            _ => null,
        };
}
