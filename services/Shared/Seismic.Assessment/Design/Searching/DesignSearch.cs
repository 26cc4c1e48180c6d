using Seismic.Core.Buildings;

namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// Finds a design that passes, and then spends its effort on cheaper ones. It never takes more works to be better.
/// Whatever must outlast a question stands in the state, so that it can stop at any: see
/// <see cref="RoundAwaitedException"/>.
/// </summary>
internal sealed class DesignSearch
{
    // The size of a round is fixed, so that the design does not depend on the number of workers.
    private const int NeighboursPerRound = 48;

    // A design rebuilt without a whole measure may cost this much more than the best: pruning follows, and it may be
    // worth considering as it is.
    private const double RebuiltCostFactor = 1.5;

    // The shares of the effort at which the restarts end and the rebuilding ends; and that of each design for
    // comparison.
    private const double RestartsEnd = 0.5;
    private const double RebuildingEnds = 0.75;
    private const double PerComparison = 0.04;

    // Scores, against the best design's, of those that are made for comparison.
    private static readonly double[] Comparisons = [0.4, 0.7, 1.25];

    private readonly SearchState _state;
    private readonly ChoiceList _choices;
    private readonly Neighbours _neighbours;
    private readonly GreedySearch _greedy;
    private readonly CandidateFilter _filter;
    private readonly Pruning _pruning;

    /// <param name="state">Kept up to date.</param>
    /// <param name="outcomesOf">It may throw <see cref="RoundAwaitedException"/>.</param>
    public DesignSearch(
        SearchState state,
        ChoiceList choices,
        Goal goal,
        Building building,
        Func<Round, IReadOnlyList<TrialOutcome>> outcomesOf
    )
    {
        _state = state;
        _choices = choices;
        Goal = goal;
        Trials = new TrialCache(state.Trials, choices, goal, outcomesOf);
        state.Evaluations ??= new Evaluations();
        Evaluator = new Evaluator(state.Evaluations, choices, Trials, goal);
        _neighbours = new Neighbours(choices);
        _greedy = new GreedySearch(choices, Trials, Evaluator, new Additions(choices, building));
        _filter = new CandidateFilter(Trials, Evaluator);
        _pruning = new Pruning(Trials, _filter, _neighbours);
    }

    public ChoiceList Choices => _choices;

    public Goal Goal { get; }

    public TrialCache Trials { get; }

    public Evaluator Evaluator { get; }

    private Scheme Best => Evaluator.Best?.Scheme ?? Scheme.Empty;

    /// <summary>Goes on from its state to the end.</summary>
    /// <param name="effort">What it may spend after its first design, in assessments.</param>
    /// <exception cref="RoundAwaitedException">The state then holds its place.</exception>
    public void Run(double effort)
    {
        if (_state.Phase == SearchPhase.Unspecified)
        {
            bool needsNothing = Evaluator.Evaluate(Scheme.Empty)?.Score >= 1;
            Trials.Effort.Exhaustive = needsNothing;
            Enter(needsNothing ? SearchPhase.Ended : SearchPhase.FirstClimb);
        }

        if (_state.Phase == SearchPhase.FirstClimb)
        {
            _state.Climb ??= GreedySearch.Start(Scheme.Empty, 1, banned: Scheme.Empty);
            Scheme climbed = FinishClimb()?.Scheme ?? Best;
            _state.FirstClimbEffort = Trials.Spent;
            Trials.Allow(_state.FirstClimbEffort + RestartsEnd * effort);
            Enter(SearchPhase.Restarts);
            _state.Origin = climbed.Saved();
        }

        if (_state.Phase == SearchPhase.Restarts)
        {
            Restart(Scheme.From(_state.Origin));
            Trials.Allow(_state.FirstClimbEffort + RebuildingEnds * effort);
            Enter(SearchPhase.FirstPruning);
        }

        if (_state.Phase == SearchPhase.FirstPruning)
        {
            _state.Pruning ??= _pruning.Start(Best);
            FinishPruning();
            Enter(SearchPhase.Rebuilding);
        }

        if (_state.Phase == SearchPhase.Rebuilding)
        {
            WhileTheBestChanges(Rebuild);
            Enter(SearchPhase.Comparisons);
        }

        if (_state.Phase == SearchPhase.Comparisons)
        {
            MakeComparisons(effort);
            Trials.Allow(_state.FirstClimbEffort + effort);
            Enter(SearchPhase.Neighbours);
        }

        if (_state.Phase == SearchPhase.Neighbours)
        {
            WhileTheBestChanges(TryCheaperNeighbours);
            Trials.Effort.Exhaustive = !Trials.IsOutOfEffort && Evaluator.HasReachedTarget;
            Enter(SearchPhase.Ended);
        }
    }

    private void Enter(SearchPhase phase)
    {
        _state.Phase = phase;
        StartFrom(null);
    }

    private void StartFrom(Scheme? origin)
    {
        _state.Origin = origin?.Saved();
        _state.Done = 0;
        _state.LastNeighbour = null;
    }

    private ScoredScheme? FinishClimb()
    {
        ScoredScheme? reached = _greedy.Climb(_state.Climb);
        _state.Climb = null;
        return reached;
    }

    private void FinishPruning()
    {
        _pruning.Run(_state.Pruning);
        _state.Pruning = null;
    }

    // Looks round the best design, and again round each better one that this finds.
    private void WhileTheBestChanges(Action<Scheme> lookRound)
    {
        _state.Origin ??= Best.Saved();
        while (!Trials.IsOutOfEffort)
        {
            var origin = Scheme.From(_state.Origin);
            lookRound(origin);
            if (Best.Equals(origin))
            {
                return;
            }

            StartFrom(Best);
        }
    }

    // One of the works of a climb that is stuck may be what blocks it; or it may take a whole measure before anything
    // is gained.
    private void Restart(Scheme stuck)
    {
        List<Scheme> used = MeasuresOf(stuck);
        while (_state.RestartScores.Count < used.Count && !Evaluator.HasReachedTarget)
        {
            ScoredScheme? without = Evaluator.Evaluate(stuck.Without(used[_state.RestartScores.Count]));
            _state.RestartScores.Add(without?.Score ?? double.NegativeInfinity);
        }

        IEnumerable<ClimbState> withoutOne = used.Zip(_state.RestartScores, (measure, score) => (measure, score))
            .OrderByDescending(each => each.score)
            .Select(each => GreedySearch.Start(stuck.Without(each.measure), 1, banned: each.measure));
        IEnumerable<ClimbState> fromWhole = _choices.Measures.Select(measure =>
            GreedySearch.Start(measure, 1, banned: Scheme.Empty)
        );
        foreach (ClimbState restart in withoutOne.Concat(fromWhole).Skip(_state.Done))
        {
            if (_state.Climb is null && Evaluator.HasReachedTarget)
            {
                return;
            }

            _state.Climb ??= restart;
            FinishClimb();
            _state.Done++;
        }
    }

    // Each on all of its places; the one that the scheme spends most on comes first.
    private List<Scheme> MeasuresOf(Scheme scheme)
    {
        IEnumerable<Scheme> used = _choices.Measures.Where(measure => scheme.Choices.Any(measure.Has));
        return [.. used.OrderByDescending(measure => _choices.Cost(scheme.Where(measure.Has)))];
    }

    // Takes out each part of a design in turn, and climbs back without it.
    private void Rebuild(Scheme design)
    {
        double cost = _choices.Cost(design);
        var measures = MeasuresOf(design).Select(measure => (Part: measure, CostLimit: RebuiltCostFactor * cost));
        var cuts = _neighbours.Cuts(design).Select(cut => (Part: cut, CostLimit: cost));
        foreach ((Scheme part, double costLimit) in measures.Concat(cuts).Skip(_state.Done))
        {
            if (_state is { Climb: null, Pruning: null })
            {
                if (!Best.Equals(design) || Trials.IsOutOfEffort)
                {
                    return;
                }

                _state.Climb = GreedySearch.Start(design.Without(part), Evaluator.Threshold, banned: part, costLimit);
            }

            if (_state.Climb is not null && FinishClimb() is { } rebuilt)
            {
                _state.Pruning = _pruning.Start(rebuilt.Scheme);
            }

            if (_state.Pruning is not null)
            {
                FinishPruning();
            }

            _state.Done++;
        }
    }

    // Weaker designs, from nothing; and a stronger one, from the best, if that reaches the target.
    private void MakeComparisons(double effort)
    {
        for (; _state.Done < Comparisons.Length; _state.Done++)
        {
            double share = Comparisons[_state.Done];
            if (share >= 1 && !Evaluator.HasReachedTarget)
            {
                continue;
            }

            if (_state.Climb is null)
            {
                Trials.Allow(Trials.Spent + PerComparison * effort);
                Scheme start = share < 1 ? Scheme.Empty : Best;
                _state.Climb = GreedySearch.Start(start, share * Evaluator.Threshold, banned: Scheme.Empty);
            }

            FinishClimb();
        }
    }

    // With no guide at all, since a work far from what governs can still tip the balance.
    private void TryCheaperNeighbours(Scheme design)
    {
        while (_state.Filter is not null || (Best.Equals(design) && !Trials.IsOutOfEffort))
        {
            if (_state.Filter is null)
            {
                Scheme? last = _state.LastNeighbour is null ? null : Scheme.From(_state.LastNeighbour);
                IEnumerable<Scheme> open = _neighbours
                    .Cheaper(design, after: last)
                    .Where(scheme => !Trials.Refutes(scheme, Evaluator.Threshold));
                List<Scheme> next = [.. open.Take(NeighboursPerRound)];
                if (next.Count == 0)
                {
                    return;
                }

                _state.LastNeighbour = next[^1].Saved();
                _state.Filter = CandidateFilter.Start(next.OrderBy(_choices.Cost));
            }

            _filter.FirstPassing(_state.Filter);
            _state.Filter = null;
        }
    }
}
