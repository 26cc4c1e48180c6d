using Seismic.Assessment.Design.Choices;
using Seismic.Core.Messages;

namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// Answers a search's questions from the outcomes so far, asks for no analysis twice, and counts the effort.
/// </summary>
internal sealed class TrialCache
{
    // A mechanism that scores more is forgotten, unless it governs.
    private const double HighestScoreKept = 1.3;

    // Shares of one assessment of the building as it is: all of its mechanisms, all of its pushovers, the making of one
    // model, and a round itself.
    private const double MechanismsWork = 0.15;
    private const double PushoversWork = 0.82;
    private const double ModelWork = 0.015;
    private const double RoundWork = 0.1;

    private readonly TrialRecords _state;
    private readonly ChoiceList _choices;
    private readonly Goal _goal;
    private readonly Func<Round, IReadOnlyList<TrialOutcome>> _outcomesOf;
    private readonly Dictionary<Scheme, TrialRecord> _mechanisms;
    private readonly Dictionary<Scheme, TrialRecord> _frames;
    private readonly HashSet<Scheme> _candidates;

    /// <param name="state">Kept up to date. At first it holds only the outcomes of the building as it is.</param>
    /// <param name="outcomesOf">It may throw <see cref="RoundAwaitedException"/>.</param>
    public TrialCache(
        TrialRecords state,
        ChoiceList choices,
        Goal goal,
        Func<Round, IReadOnlyList<TrialOutcome>> outcomesOf
    )
    {
        _state = state;
        _choices = choices;
        _goal = goal;
        _outcomesOf = outcomesOf;
        _mechanisms = state.Mechanisms.ToDictionary(record => Scheme.From(record.Choices));
        _frames = state.Frames.ToDictionary(record => Scheme.From(record.Choices));
        _candidates = [.. state.Candidates.Select(Scheme.From)];
        if (state.Effort is null)
        {
            RecordAsIs();
        }
    }

    public DesignEffort Effort => _state.Effort;

    /// <summary>In assessments of one state, by fixed shares and never by the clock.</summary>
    public double Spent => _state.Spent;

    public bool IsOutOfEffort => _state.HasAllowance && Spent >= _state.Allowance;

    /// <summary>The calls of <see cref="Analyse"/> since the state was loaded.</summary>
    public int Questions { get; private set; }

    /// <summary>Sets how much may have been spent before the questions get no answer.</summary>
    public void Allow(double effort) => _state.Allowance = effort;

    /// <summary>Whether what is known already shows that a scheme falls short.</summary>
    public bool Refutes(Scheme scheme, double aim) => Known(scheme, AnalysisSet.Everything).Lowest < aim;

    /// <returns>One for each distinct scheme; none once out of effort.</returns>
    /// <exception cref="RoundAwaitedException">Nothing has changed.</exception>
    public List<SchemeResults> Analyse(IEnumerable<Scheme> candidates, AnalysisSet analyses)
    {
        Questions++;
        if (IsOutOfEffort)
        {
            return [];
        }

        List<Scheme> schemes = [.. candidates.Distinct()];
        List<Scheme> forMechanisms = analyses.HasMechanisms ? schemes : [];
        List<Scheme> forFrames = analyses.HasPushovers ? schemes : [];
        List<Scheme> mechanisms =
        [
            .. forMechanisms.Select(_choices.ForMechanisms).Distinct().Where(part => !_mechanisms.ContainsKey(part)),
        ];
        List<Scheme> frames =
        [
            .. forFrames.Select(_choices.ForFrame).Distinct().Where(part => Missing(part, analyses) is not []),
        ];
        if (mechanisms.Count + frames.Count > 0)
        {
            Run(mechanisms, frames, analyses);
        }

        _state.Candidates.Add(schemes.Where(_candidates.Add).Select(scheme => scheme.Saved()));
        Effort.Designs = _candidates.Count;
        Effort.Reused += forMechanisms.Count - mechanisms.Count + forFrames.Count - frames.Count;
        return [.. schemes.Select(scheme => Known(scheme, analyses))];
    }

    /// <summary>Those of the analyses that have been run.</summary>
    public SchemeResults Known(Scheme scheme, AnalysisSet analyses)
    {
        TrialOutcome? mechanisms = analyses.HasMechanisms
            ? _mechanisms.GetValueOrDefault(_choices.ForMechanisms(scheme))?.Outcome
            : null;
        TrialOutcome? frame = analyses.HasPushovers
            ? _frames.GetValueOrDefault(_choices.ForFrame(scheme))?.Outcome
            : null;
        bool IsWanted(TrialAnalysis analysis) =>
            analyses.Pushovers is null || analyses.Pushovers.Contains(analysis.Pushover);
        IEnumerable<TrialAnalysis> pushovers = frame?.Analyses.Where(IsWanted) ?? [];
        TrialOutcome? failed = mechanisms is { Problem.Length: > 0 } ? mechanisms : frame;
        return new SchemeResults(
            scheme,
            _choices.Cost(scheme),
            [.. mechanisms?.Analyses ?? [], .. pushovers],
            failed?.ProblemWords ?? Words.None
        );
    }

    private void RecordAsIs()
    {
        Score(_state.AsIsMechanisms);
        Score(_state.AsIsPushovers);
        _state.Effort = new DesignEffort
        {
            Choices = _choices.Count,
            LocalAnalyses = 1,
            Pushovers = _state.AsIsPushovers.Analysed,
        };
        if (!_choices.HasRequired)
        {
            RecordMechanisms(Scheme.Empty, _state.AsIsMechanisms);
            RecordPushovers(Scheme.Empty, null, _state.AsIsPushovers);
        }
    }

    private void Run(List<Scheme> mechanisms, List<Scheme> frames, AnalysisSet analyses)
    {
        var round = new Round(
            [.. mechanisms.Select(part => TrialOf(part, null))],
            [.. frames.Select(part => TrialOf(part, Missing(part, analyses)))]
        );
        IReadOnlyList<TrialOutcome> outcomes = _outcomesOf(round);
        foreach ((Scheme part, TrialOutcome outcome) in mechanisms.Zip(outcomes))
        {
            Score(outcome);
            RecordMechanisms(part, outcome);
            _state.Spent += ModelWork + MechanismsWork * outcome.Analysed / Math.Max(1, _state.AsIsMechanisms.Analysed);
            Effort.LocalAnalyses++;
        }

        foreach ((Scheme part, TrialOutcome outcome) in frames.Zip(outcomes.Skip(mechanisms.Count)))
        {
            Score(outcome);
            RecordPushovers(part, analyses.Pushovers, outcome);
            _state.Spent += ModelWork + PushoversWork * outcome.Analysed / _state.AsIsPushovers.Analysed;
            Effort.Pushovers += outcome.Analysed;
        }

        _state.Spent += RoundWork;
    }

    /// <returns>The wanted pushovers that a frame lacks; null for all of them.</returns>
    private IReadOnlyList<int>? Missing(Scheme part, AnalysisSet wanted)
    {
        if (!_frames.TryGetValue(part, out TrialRecord? known))
        {
            return wanted.Pushovers;
        }

        return known.Complete ? [] : wanted.Pushovers?.Except(known.Pushovers).ToList();
    }

    private Trial TrialOf(Scheme scheme, IReadOnlyList<int>? pushovers) =>
        new() { Interventions = { RetrofitWriter.Write(_choices.Works(scheme)) }, Pushovers = { pushovers ?? [] } };

    private void RecordMechanisms(Scheme part, TrialOutcome outcome)
    {
        var record = new TrialRecord { Choices = part.Saved(), Outcome = outcome };
        _mechanisms.Add(part, record);
        _state.Mechanisms.Add(record);
    }

    /// <param name="asked">Null for all.</param>
    private void RecordPushovers(Scheme part, IReadOnlyList<int>? asked, TrialOutcome outcome)
    {
        if (!_frames.TryGetValue(part, out TrialRecord? record))
        {
            record = new TrialRecord { Choices = part.Saved(), Outcome = new TrialOutcome() };
            _frames.Add(part, record);
            _state.Frames.Add(record);
        }

        IEnumerable<TrialAnalysis> latest = outcome.Analyses.UnionBy(record.Outcome.Analyses, each => each.Pushover);
        record.Outcome = new TrialOutcome
        {
            ProblemWords = outcome.ProblemWords,
            Analyses = { latest.OrderBy(each => each.Pushover) },
        };
        record.Complete = asked is null || outcome.Problem.Length > 0;
        record.Pushovers.Add(asked?.Except(record.Pushovers).ToList() ?? []);
    }

    // It also drops the mechanisms that cannot matter, so that the state stays small.
    private void Score(TrialOutcome outcome)
    {
        List<TrialAnalysis> all = [.. outcome.Analyses];
        outcome.Analysed = all.Count;
        all.ForEach(analysis => analysis.Score = _goal.Score([analysis]));
        HashSet<object> governing = new(Goal.Governing(all), ReferenceEqualityComparer.Instance);
        bool Matters(TrialAnalysis analysis) =>
            analysis.Pushover > 0
            || analysis.HasStaticRatio
            || analysis.Score < HighestScoreKept
            || governing.Contains(analysis);
        outcome.Analyses.Clear();
        outcome.Analyses.Add(all.Where(Matters));
    }
}
