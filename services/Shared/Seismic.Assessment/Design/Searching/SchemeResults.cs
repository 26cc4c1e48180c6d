using Seismic.Core.Messages;

namespace Seismic.Assessment.Design.Searching;

/// <summary>Which analyses to look at.</summary>
/// <param name="Pushovers">Their numbers; null for all.</param>
internal sealed record AnalysisSet(bool HasMechanisms, IReadOnlyList<int>? Pushovers)
{
    public static AnalysisSet Mechanisms { get; } = new(true, []);

    public static AnalysisSet Everything { get; } = new(true, null);

    public bool HasPushovers => Pushovers is not [];

    public static AnalysisSet OfPushovers(IEnumerable<int> numbers) => new(false, [.. numbers]);
}

/// <summary>Some analyses of a scheme.</summary>
/// <param name="Cost">Without the required works.</param>
/// <param name="Problem">Why it cannot be built or analysed; empty when it can.</param>
internal sealed record SchemeResults(Scheme Scheme, double Cost, IReadOnlyList<TrialAnalysis> Analyses, Words Problem)
{
    // More than the shortfall of any scheme that can be analysed.
    private const double ShortfallOfAProblem = 1e6;

    // Scores that agree to this many decimals keep their order.
    private const int ScoreDecimals = 9;

    /// <summary>The score of the weakest analysis. The scheme's own is no higher.</summary>
    public double Lowest { get; } =
        Problem.IsEmpty ? Analyses.Select(analysis => analysis.Score).DefaultIfEmpty(double.PositiveInfinity).Min() : 0;

    /// <summary>The weakest first.</summary>
    public List<TrialAnalysis> ShortOf(double aim) =>
        [
            .. Analyses
                .Where(analysis => analysis.Score < aim)
                .OrderBy(analysis => Math.Round(analysis.Score, ScoreDecimals)),
        ];

    /// <summary>Summed over the analyses, so that mending one of several weak points counts as progress.</summary>
    public double Shortfall(double aim) =>
        Problem.IsEmpty
            ? Analyses.Sum(analysis => analysis.Score < aim ? 1 - analysis.Score / aim : 0)
            : ShortfallOfAProblem;
}
