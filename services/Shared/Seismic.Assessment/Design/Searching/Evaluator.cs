namespace Seismic.Assessment.Design.Searching;

/// <summary>A scheme's score by all of its analyses together.</summary>
/// <param name="Cost">Without the required works.</param>
/// <param name="HasProblem">It cannot be built or analysed.</param>
internal sealed record ScoredScheme(Scheme Scheme, double Cost, double Score, bool HasProblem);

/// <summary>Scores schemes by all of their analyses, and keeps the best. Nothing passes on fewer.</summary>
internal sealed class Evaluator
{
    // Short of the target, a design within this share of the strongest is as good, and the cheaper wins.
    private const double NearEnough = 0.99;

    // Of a frame's pushovers, one in so many is run first on a candidate.
    private const int PushoversPerCritical = 8;
    private const int LeastCritical = 2;

    private readonly Evaluations _state;
    private readonly TrialCache _trials;
    private readonly Goal _goal;
    private readonly OrderedDictionary<Scheme, ScoredScheme> _scored = [];

    /// <param name="state">Kept up to date.</param>
    public Evaluator(Evaluations state, ChoiceList choices, TrialCache trials, Goal goal)
    {
        _state = state;
        _trials = trials;
        _goal = goal;
        foreach (Evaluation saved in state.Scored)
        {
            var scheme = Scheme.From(saved.Choices);
            _scored.Add(scheme, new ScoredScheme(scheme, choices.Cost(scheme), saved.Score, saved.HasProblem));
        }

        Best = FindBest();
    }

    public IEnumerable<ScoredScheme> Scored => _scored.Values;

    /// <summary>
    /// The score that a design must have: 1, or while none has reached that, nearly the highest so far.
    /// </summary>
    public double Threshold => _state.Threshold;

    public bool HasReachedTarget => Threshold >= 1;

    /// <summary>The cheapest that reaches the threshold.</summary>
    public ScoredScheme? Best { get; private set; }

    /// <summary>The pushovers that have lately governed, and are the likeliest to refute a candidate.</summary>
    public AnalysisSet Critical => AnalysisSet.OfPushovers(_state.CriticalPushovers);

    /// <returns>Null once out of effort.</returns>
    public ScoredScheme? Evaluate(Scheme scheme)
    {
        if (_trials.Analyse([scheme], AnalysisSet.Everything) is not [SchemeResults results])
        {
            return null;
        }

        ScoredScheme scored = _scored.GetValueOrDefault(scheme) ?? Record(results);
        NoteCritical([.. results.ShortOf(double.PositiveInfinity).Where(analysis => analysis.Pushover > 0)]);
        return scored;
    }

    public SchemeResults ResultsOf(ScoredScheme scored) => _trials.Known(scored.Scheme, AnalysisSet.Everything);

    // The directions are numbered from 1, with the two senses of an axis side by side.
    private static int AxisOf(TrialAnalysis pushover) => ((int)pushover.Direction + 1) / 2;

    private ScoredScheme Record(SchemeResults results)
    {
        bool hasProblem = !results.Problem.IsEmpty;
        double score = hasProblem ? 0 : _goal.Score(results.Analyses);
        var scored = new ScoredScheme(results.Scheme, results.Cost, score, hasProblem);
        _scored.Add(results.Scheme, scored);
        _state.Scored.Add(
            new Evaluation
            {
                Choices = results.Scheme.Saved(),
                Score = score,
                HasProblem = hasProblem,
            }
        );
        _state.Threshold = Math.Max(Threshold, score >= 1 ? 1 : NearEnough * score);
        Best = FindBest();
        return scored;
    }

    private ScoredScheme? FindBest() =>
        Scored.Where(each => each.Score >= Threshold && !each.HasProblem).MinBy(each => (each.Cost, -each.Score));

    // The weakest of each axis, then of each sense; one place is kept for what governed before.
    private void NoteCritical(List<TrialAnalysis> weakestFirst)
    {
        int count = Math.Max(LeastCritical, weakestFirst.Count / PushoversPerCritical);
        IEnumerable<TrialAnalysis> ofAxes = weakestFirst.DistinctBy(AxisOf);
        IEnumerable<TrialAnalysis> ofSenses = weakestFirst.DistinctBy(pushover => pushover.Direction);
        IEnumerable<int> latest = ofAxes.Concat(ofSenses).Select(pushover => pushover.Pushover).Distinct().Take(count);
        List<int> critical = [.. latest.Union(_state.CriticalPushovers).Take(count + 1)];
        _state.CriticalPushovers.Clear();
        _state.CriticalPushovers.Add(critical);
    }
}
