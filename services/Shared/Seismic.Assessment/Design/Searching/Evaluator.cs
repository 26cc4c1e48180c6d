namespace Seismic.Assessment.Design.Searching;

/// <summary>Judges schemes by all of their analyses, and keeps the best. Nothing passes on fewer.</summary>
internal sealed class Jury(Ledger ledger, Goal goal)
{
    // Short of the target, a design within this share of the strongest is as good, and the cheaper wins.
    private const double NearEnough = 0.99;

    // Of a frame's pushovers, the share that is run first on a candidate.
    private const int PushoversPerCritical = 8;

    private const int FewCandidates = 4;

    private readonly OrderedDictionary<Scheme, Verdict> _verdicts = [];
    private List<int> _critical = [];

    public IEnumerable<Verdict> Verdicts => _verdicts.Values;

    /// <summary>The score that a design must have: 1, or while none has reached that, nearly the highest so far.</summary>
    public double Bar { get; private set; }

    /// <summary>The cheapest that clears the bar.</summary>
    public Verdict? Best { get; private set; }

    /// <summary>The pushovers that have lately governed, and are the likeliest to refute a candidate.</summary>
    public Focus Critical => new(false, _critical);

    /// <returns>Null once the search is halted.</returns>
    public Verdict? Judge(Scheme scheme)
    {
        if (ledger.Look([scheme], Focus.Everything) is not [Sighting seen])
        {
            return null;
        }

        if (!_verdicts.TryGetValue(scheme, out Verdict? verdict))
        {
            verdict = _verdicts[scheme] = new Verdict(seen, seen.Problem.Length > 0 ? 0 : goal.Score(seen.Analyses));
            Bar = Math.Max(Bar, verdict.Score >= 1 ? 1 : NearEnough * verdict.Score);
            Best = Verdicts
                .Where(each => each.Score >= Bar && each.Seen.Problem.Length == 0)
                .MinBy(each => (each.Cost, -each.Score));
        }

        NoteCritical([.. seen.ShortOf(double.PositiveInfinity).Where(analysis => analysis.Pushover > 0)]);
        return verdict;
    }

    /// <summary>Those that the mechanisms and the critical pushovers do not refute, which costs far less than to judge them.</summary>
    public List<Scheme> Screen(IEnumerable<Scheme> schemes)
    {
        List<Scheme> Surviving(IEnumerable<Scheme> left, Focus focus) =>
            [.. ledger.Look(left, focus).Where(seen => seen.Lowest >= Bar).Select(seen => seen.Scheme)];
        List<Scheme> left = Surviving(schemes.Where(scheme => !ledger.Refutes(scheme, Bar)), Focus.Mechanisms);

        // The candidates of a round are alike, so the pushover that refutes the first is tried alone on the rest.
        if (
            left.Count > FewCandidates
            && ledger.Look([left[0]], Critical) is [Sighting first]
            && first.ShortOf(Bar) is [TrialAnalysis weakest, ..]
        )
        {
            left = Surviving(left.Skip(1), new Focus(false, [weakest.Pushover]));
        }

        return Surviving(left, Critical);
    }

    /// <summary>Judges them in turn, and stops at one that clears the bar. What refutes one is then tried on the rest.</summary>
    public Verdict? FirstPassing(IEnumerable<Scheme> schemes)
    {
        for (List<Scheme> left = Screen(schemes); left.Count > 0; left = Screen(left.Skip(1)))
        {
            if (Judge(left[0]) is { } verdict && verdict.Score >= Bar)
            {
                return verdict;
            }
        }

        return null;
    }

    // The weakest of each axis, then of each sense; one place is kept for what governed before.
    private void NoteCritical(List<TrialAnalysis> weakestFirst)
    {
        int count = Math.Max(2, weakestFirst.Count / PushoversPerCritical);
        IEnumerable<TrialAnalysis> axes = weakestFirst.DistinctBy(pushover => ((int)pushover.Direction + 1) / 2),
            senses = weakestFirst.DistinctBy(pushover => pushover.Direction);
        _critical =
        [
            .. axes.Concat(senses)
                .Select(pushover => pushover.Pushover)
                .Distinct()
                .Take(count)
                .Union(_critical)
                .Take(count + 1),
        ];
    }
}
