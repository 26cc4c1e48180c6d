namespace Seismic.Assessment.Design.Searching;

/// <summary>Which analyses to look at.</summary>
/// <param name="Pushovers">Their numbers; null for all.</param>
internal sealed record Focus(bool HasMechanisms, IReadOnlyList<int>? Pushovers)
{
    public static Focus Mechanisms { get; } = new(true, []);

    public static Focus Everything { get; } = new(true, null);
}

/// <summary>Some analyses of a scheme.</summary>
/// <param name="Cost">Without the required works.</param>
/// <param name="Problem">Why it cannot be built or analysed; empty when it can.</param>
internal sealed record Sighting(Scheme Scheme, double Cost, IReadOnlyList<TrialAnalysis> Analyses, string Problem)
{
    private const double Hopeless = 1e6;

    /// <summary>The score of the weakest analysis. The scheme's own is no higher.</summary>
    public double Lowest { get; } =
        Problem.Length > 0
            ? 0
            : Analyses.Select(analysis => analysis.Score).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>The weakest first.</summary>
    public List<TrialAnalysis> ShortOf(double aim) =>
        [.. Analyses.Where(analysis => analysis.Score < aim).OrderBy(analysis => Math.Round(analysis.Score, 9))];

    /// <summary>Summed over the analyses, so that mending one of several weak points counts as progress.</summary>
    public double Shortfall(double aim) =>
        Problem.Length > 0 ? Hopeless : Analyses.Sum(analysis => analysis.Score < aim ? 1 - analysis.Score / aim : 0);
}

/// <summary>Every analysis of a scheme, and its score by all of them together.</summary>
internal sealed record Verdict(Sighting Seen, double Score)
{
    public Scheme Scheme => Seen.Scheme;

    public double Cost => Seen.Cost;
}
