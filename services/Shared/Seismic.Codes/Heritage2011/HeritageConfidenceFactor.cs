namespace Seismic.Codes.Heritage2011;

/// <summary>
/// The confidence factor of a heritage building, with the partial factors of Table 4.1 from least to most.
/// </summary>
internal static class HeritageConfidenceFactor
{
    public static readonly Clause Source = HeritageDirective.Section("4.2");

    /// <summary>FC1: the survey of the geometry.</summary>
    public static IReadOnlyList<double> Geometry { get; } = [0, 0.05];

    /// <summary>FC2: the history and the construction details.</summary>
    public static IReadOnlyList<double> Details { get; } = [0, 0.06, 0.12];

    /// <summary>FC3: the properties of the materials.</summary>
    public static IReadOnlyList<double> Materials { get; } = [0, 0.06, 0.12];

    /// <summary>FC4: the ground and the foundations.</summary>
    public static IReadOnlyList<double> Ground { get; } = [0, 0.03, 0.06];

    /// <summary>FC = 1 + Σ FCk.</summary>
    public static double Of(IEnumerable<double> partialFactors) => 1 + partialFactors.Sum();
}
