namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// Rules candidates out by their mechanisms and the critical pushovers, which costs far less than to evaluate them.
/// </summary>
internal sealed class CandidateFilter(TrialCache trials, Evaluator evaluator)
{
    private const int FewCandidates = 4;

    public static FilterState Start(IEnumerable<Scheme> schemes) =>
        new() { Left = { schemes.Select(scheme => scheme.Saved()) }, Stage = FilterStage.Mechanisms };

    /// <returns>Those that are not refuted. Once it is done, it gives them again with no more work.</returns>
    public List<Scheme> Run(FilterState filter)
    {
        if (filter.Stage == FilterStage.Mechanisms)
        {
            IEnumerable<Scheme> open = Left(filter).Where(scheme => !trials.Refutes(scheme, evaluator.Threshold));
            Keep(filter, open, AnalysisSet.Mechanisms);
            filter.Stage =
                filter.Left.Count > FewCandidates ? FilterStage.FirstCandidate : FilterStage.CriticalPushovers;
        }

        // The candidates of a round are alike, so the pushover that refutes the first is tried alone on the rest.
        if (filter.Stage == FilterStage.FirstCandidate)
        {
            List<SchemeResults> first = trials.Analyse(Left(filter).Take(1), evaluator.Critical);
            TrialAnalysis? weakest = first.SelectMany(results => results.ShortOf(evaluator.Threshold)).FirstOrDefault();
            filter.RefutingPushover = weakest?.Pushover ?? 0;
            filter.Stage = weakest is null ? FilterStage.CriticalPushovers : FilterStage.RefutingPushover;
        }

        if (filter.Stage == FilterStage.RefutingPushover)
        {
            Keep(filter, Left(filter).Skip(1), AnalysisSet.OfPushovers([filter.RefutingPushover]));
            filter.Stage = FilterStage.CriticalPushovers;
        }

        if (filter.Stage == FilterStage.CriticalPushovers)
        {
            Keep(filter, Left(filter), evaluator.Critical);
            filter.Stage = FilterStage.Done;
        }

        return [.. Left(filter)];
    }

    /// <summary>
    /// Evaluates them in turn, and stops at one that reaches the threshold. What refutes one is then tried on the rest.
    /// </summary>
    public ScoredScheme? FirstPassing(FilterState filter)
    {
        while (Run(filter) is [Scheme first, ..])
        {
            if (evaluator.Evaluate(first) is { } scored && scored.Score >= evaluator.Threshold)
            {
                return scored;
            }

            filter.Left.RemoveAt(0);
            filter.Stage = FilterStage.Mechanisms;
        }

        return null;
    }

    private static IEnumerable<Scheme> Left(FilterState filter) => filter.Left.Select(Scheme.From);

    private void Keep(FilterState filter, IEnumerable<Scheme> schemes, AnalysisSet analyses)
    {
        List<SchemeResults> passing = trials
            .Analyse(schemes, analyses)
            .FindAll(results => results.Lowest >= evaluator.Threshold);
        filter.Left.Clear();
        filter.Left.Add(passing.Select(results => results.Scheme.Saved()));
    }
}
