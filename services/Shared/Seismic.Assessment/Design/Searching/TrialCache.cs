using Seismic.Assessment.Design.Choices;

namespace Seismic.Assessment.Design.Searching;

/// <summary>The trials that a search is waiting for. Their outcomes come back in this order, the mechanisms first.</summary>
internal sealed record Round(IReadOnlyList<Trial> Mechanisms, IReadOnlyList<Trial> Pushovers);

/// <summary>
/// Answers a search's questions from the outcomes so far, and asks for no analysis twice. A search always asks the same
/// questions in the same order, so it is taken up by running it again: at the first that has no answer yet, the ledger halts it.
/// </summary>
internal sealed class Ledger
{
    /// <summary>A mechanism that scores more is forgotten, unless it governs.</summary>
    public const double Headroom = 1.3;

    // Shares of one assessment of the building as it is: all of its mechanisms, all of its pushovers, the making of one model, and a round itself.
    private const double MechanismsWork = 0.15,
        PushoversWork = 0.82,
        ModelWork = 0.015,
        RoundWork = 0.1;

    private readonly Menu _menu;
    private readonly Goal _goal;
    private readonly IReadOnlyList<TrialOutcome> _outcomes;
    private readonly Dictionary<Scheme, TrialOutcome> _mechanisms = [];
    private readonly Dictionary<Scheme, Pushed> _frames = [];
    private readonly HashSet<Scheme> _seen = [];
    private int _read;

    /// <param name="outcomes">The first two are the mechanisms and the pushovers of the building as it is.</param>
    public Ledger(Menu menu, Goal goal, IReadOnlyList<TrialOutcome> outcomes)
    {
        _menu = menu;
        _goal = goal;
        _outcomes = outcomes;
        TrialOutcome mechanisms = NextOutcome();
        TrialOutcome pushovers = NextOutcome();
        Effort = new DesignEffort
        {
            Choices = menu.Count,
            LocalAnalyses = 1,
            Pushovers = pushovers.Analysed,
        };
        if (!menu.HasRequired)
        {
            _mechanisms[Scheme.Empty] = mechanisms;
            FrameOf(Scheme.Empty).Add(null, pushovers);
        }
    }

    public DesignEffort Effort { get; }

    /// <summary>In assessments of one state, by fixed shares and never by the clock.</summary>
    public double Spent { get; private set; }

    public double Allowance { get; set; } = double.PositiveInfinity;

    public Round? Awaited { get; private set; }

    public bool IsHalted => Awaited is not null || Spent >= Allowance;

    /// <summary>Whether what is known already shows that a scheme falls short.</summary>
    public bool Refutes(Scheme scheme, double aim) => Known(scheme, Focus.Everything).Lowest < aim;

    /// <returns>One for each distinct scheme; none once halted.</returns>
    public List<Sighting> Look(IEnumerable<Scheme> candidates, Focus focus)
    {
        List<Scheme> schemes = IsHalted ? [] : [.. candidates.Distinct()];
        bool hasFrame = focus.Pushovers is not [];
        List<Scheme> mechanisms = focus.HasMechanisms
            ? [.. schemes.Select(_menu.ForMechanisms).Distinct().Where(part => !_mechanisms.ContainsKey(part))]
            : [];
        List<Scheme> frames = hasFrame
            ?
            [
                .. schemes
                    .Select(_menu.ForFrame)
                    .Distinct()
                    .Where(part => FrameOf(part).Missing(focus.Pushovers) is not []),
            ]
            : [];
        if (_read + mechanisms.Count + frames.Count > _outcomes.Count)
        {
            Awaited = new Round(
                [.. mechanisms.Select(part => TrialOf(part, null))],
                [.. frames.Select(part => TrialOf(part, FrameOf(part).Missing(focus.Pushovers)))]
            );
            return [];
        }

        foreach (Scheme part in mechanisms)
        {
            TrialOutcome outcome = _mechanisms[part] = NextOutcome();
            Spent += ModelWork + MechanismsWork * outcome.Analysed / Math.Max(1, _outcomes[0].Analysed);
            Effort.LocalAnalyses++;
        }

        foreach (Scheme part in frames)
        {
            TrialOutcome outcome = NextOutcome();
            FrameOf(part).Add(focus.Pushovers, outcome);
            Spent += ModelWork + PushoversWork * outcome.Analysed / _outcomes[1].Analysed;
            Effort.Pushovers += outcome.Analysed;
        }

        Spent += mechanisms.Count + frames.Count > 0 ? RoundWork : 0;
        _seen.UnionWith(schemes);
        Effort.Designs = _seen.Count;
        Effort.Reused +=
            (focus.HasMechanisms ? schemes.Count - mechanisms.Count : 0)
            + (hasFrame ? schemes.Count - frames.Count : 0);
        return [.. schemes.Select(scheme => Known(scheme, focus))];
    }

    private Sighting Known(Scheme scheme, Focus focus)
    {
        TrialOutcome? mechanisms = focus.HasMechanisms
            ? _mechanisms.GetValueOrDefault(_menu.ForMechanisms(scheme))
            : null;
        Pushed? frame = focus.Pushovers is [] ? null : _frames.GetValueOrDefault(_menu.ForFrame(scheme));
        IEnumerable<TrialAnalysis> pushovers = frame?.Analyses.Values.Where(analysis =>
            focus.Pushovers?.Contains(analysis.Pushover) != false
        )
            ?? [];
        return new Sighting(
            scheme,
            _menu.Cost(scheme),
            [.. mechanisms?.Analyses ?? [], .. pushovers],
            mechanisms?.Problem is { Length: > 0 } problem ? problem : frame?.Problem ?? ""
        );
    }

    private Trial TrialOf(Scheme scheme, IReadOnlyList<int>? pushovers) =>
        new() { Interventions = { RetrofitWriter.Write(_menu.Works(scheme)) }, Pushovers = { pushovers ?? [] } };

    private Pushed FrameOf(Scheme part) =>
        _frames.TryGetValue(part, out Pushed? known) ? known : _frames[part] = new Pushed();

    // A new outcome is scored and cut down in place, so that the notes stay small and a later run need not do it again.
    private TrialOutcome NextOutcome()
    {
        TrialOutcome outcome = _outcomes[_read++];
        if (outcome.Analyses is [{ HasScore: false }, ..])
        {
            List<TrialAnalysis> all = [.. outcome.Analyses];
            outcome.Analysed = all.Count;
            all.ForEach(analysis => analysis.Score = _goal.Score([analysis]));
            HashSet<object> governing = new(Goal.Governing(all), ReferenceEqualityComparer.Instance);
            outcome.Analyses.Clear();
            outcome.Analyses.Add(
                all.Where(analysis =>
                    analysis.Pushover > 0
                    || analysis.HasStaticRatio
                    || analysis.Score < Headroom
                    || governing.Contains(analysis)
                )
            );
        }

        return outcome;
    }

    /// <summary>The pushovers of one frame so far. Null stands for all of them.</summary>
    private sealed class Pushed
    {
        private readonly HashSet<int> _asked = [];
        private bool _isWhole;

        public SortedList<int, TrialAnalysis> Analyses { get; } = [];

        public string Problem { get; private set; } = "";

        public IReadOnlyList<int>? Missing(IReadOnlyList<int>? wanted) =>
            _isWhole ? [] : wanted?.Where(number => !_asked.Contains(number)).ToList();

        public void Add(IReadOnlyList<int>? asked, TrialOutcome outcome)
        {
            _isWhole = asked is null || outcome.Problem.Length > 0;
            Problem = outcome.Problem;
            _asked.UnionWith(asked ?? []);
            foreach (TrialAnalysis analysis in outcome.Analyses)
            {
                Analyses[analysis.Pushover] = analysis;
            }
        }
    }
}
