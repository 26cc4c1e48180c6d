namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// Hill climbing: adds to a scheme until it reaches a score. Each step is the one that the analyses show to gain most
/// for its cost.
/// </summary>
internal sealed class GreedySearch(ChoiceList choices, TrialCache trials, Evaluator evaluator, Additions additions)
{
    private const int MostSteps = 30;
    private const int StepsPastTheFirstPass = 3;

    // A step must gain this much of the shortfall, and this share of the greatest gain on offer, or a climb would
    // creep.
    private const double LeastGain = 1e-3;
    private const double LeastShareOfGain = 0.125;

    // PAM adds up the limit states, so analyses that each pass alone can fail together. Their aim then rises by this
    // factor.
    private const double AimGrowth = 1.01;

    /// <param name="banned">The choices that it may not add.</param>
    /// <param name="costLimit">
    /// With none, a climb that is stuck lowers its target to what blocks it, and goes on with the rest.
    /// </param>
    public static ClimbState Start(
        Scheme scheme,
        double target,
        Scheme banned,
        double costLimit = double.PositiveInfinity
    ) =>
        new()
        {
            Candidate = scheme.Saved(),
            Target = target,
            Aim = target,
            Banned = banned.Saved(),
            CostLimitEur = costLimit,
            Stage = ClimbStage.Mechanisms,
        };

    /// <returns>Null when it gives up, or is out of effort.</returns>
    public ScoredScheme? Climb(ClimbState climb)
    {
        for (; climb.Steps < MostSteps; climb.Steps++)
        {
            if (climb.Stage == ClimbStage.Mechanisms && !TryRaise(climb, AnalysisSet.Mechanisms, ClimbStage.Pushovers))
            {
                return null;
            }

            if (climb.Stage == ClimbStage.Pushovers && !TryRaise(climb, evaluator.Critical, ClimbStage.Evaluation))
            {
                return null;
            }

            ScoredScheme? scored = evaluator.Evaluate(Scheme.From(climb.Candidate));
            if (scored is null || scored.Score >= climb.Target)
            {
                return scored;
            }

            double lowest = evaluator.ResultsOf(scored).Lowest;
            if (lowest >= climb.Aim)
            {
                climb.Aim = AimGrowth * lowest;
            }

            climb.Stage = ClimbStage.Mechanisms;
        }

        return null;
    }

    private static SchemeResults? BestStep(SchemeResults current, List<SchemeResults> steps, double aim)
    {
        double shortfall = current.Shortfall(aim);
        double Gain(SchemeResults step) => shortfall - step.Shortfall(aim);
        double least = LeastShareOfGain * steps.Select(Gain).DefaultIfEmpty().Max();
        return steps
            .Where(step => Gain(step) >= least)
            .MaxBy(step => Gain(step) / Math.Max(1, step.Cost - current.Cost));
    }

    // Raises some analyses to the aim, or as near as it can, and moves on to the next stage.
    private bool TryRaise(ClimbState climb, AnalysisSet analyses, ClimbStage next)
    {
        climb.Improvement ??= StartImproving(climb, analyses);
        if (climb.Improvement is null)
        {
            return false;
        }

        SchemeResults improved = Improve(
            climb,
            new AnalysisSet(analyses.HasMechanisms, [.. climb.Improvement.Pushovers])
        );
        if (improved.Lowest < climb.Aim && double.IsFinite(climb.CostLimitEur))
        {
            return false;
        }

        climb.Candidate = improved.Scheme.Saved();
        climb.Aim = Math.Min(climb.Aim, improved.Lowest);
        climb.Target = Math.Min(climb.Target, improved.Lowest);
        climb.Improvement = null;
        climb.Stage = next;
        return true;
    }

    /// <returns>Null once out of effort.</returns>
    private ImprovementState? StartImproving(ClimbState climb, AnalysisSet analyses)
    {
        if (trials.Analyse([Scheme.From(climb.Candidate)], analyses) is not [SchemeResults start])
        {
            return null;
        }

        // Of the pushovers, only those that fail are run on each step.
        List<TrialAnalysis> failing = analyses.HasMechanisms ? [] : start.ShortOf(climb.Aim);
        IEnumerable<int>? pushovers = failing.Count > 0 ? failing.Select(each => each.Pushover) : analyses.Pushovers;
        return new ImprovementState
        {
            Current = climb.Candidate,
            Pushovers = { pushovers ?? [] },
            StepsLeft = MostSteps,
        };
    }

    /// <returns>The cheapest scheme found whose analyses reach the aim, or else the nearest.</returns>
    private SchemeResults Improve(ClimbState climb, AnalysisSet analyses)
    {
        ImprovementState state = climb.Improvement;
        double aim = climb.Aim;
        SchemeResults current = trials.Known(Scheme.From(state.Current), analyses);
        SchemeResults? passing = state.Passing is null ? null : trials.Known(Scheme.From(state.Passing), analyses);
        while (state.StepsLeft > 0 && current.Lowest < aim)
        {
            List<SchemeResults> better = NextSteps(climb, current, analyses, passing?.Cost ?? climb.CostLimitEur);
            passing = better.Where(step => step.Lowest >= aim).MinBy(step => step.Cost) ?? passing;
            double costToBeat = passing?.Cost ?? double.PositiveInfinity;
            List<SchemeResults> onTheWay = better.FindAll(step => step.Lowest < aim && step.Cost < costToBeat);
            if (BestStep(current, onTheWay, aim) is not { } next)
            {
                break;
            }

            current = next;
            state.Current = current.Scheme.Saved();
            state.Passing = passing?.Scheme.Saved();
            state.CombinesMeasures = false;
            state.StepsLeft = Math.Min(state.StepsLeft, passing is null ? MostSteps : StepsPastTheFirstPass) - 1;
        }

        return passing ?? current;
    }

    /// <returns>The schemes one step on that gain anything.</returns>
    private List<SchemeResults> NextSteps(
        ClimbState climb,
        SchemeResults current,
        AnalysisSet analyses,
        double costLimit
    )
    {
        var banned = Scheme.From(climb.Banned);
        double shortfall = current.Shortfall(climb.Aim);
        bool Gains(SchemeResults step) => step.Lowest >= climb.Aim || step.Shortfall(climb.Aim) < shortfall - LeastGain;
        List<SchemeResults> Try(IEnumerable<IEnumerable<int>> bundles)
        {
            IEnumerable<Scheme> schemes = bundles
                .Select(bundle => choices.With(current.Scheme, bundle.Where(choice => !banned.Has(choice))))
                .Where(scheme => !scheme.Equals(current.Scheme) && choices.Cost(scheme) < costLimit);
            return trials.Analyse(schemes, analyses).FindAll(Gains);
        }

        if (!climb.Improvement.CombinesMeasures)
        {
            List<SchemeResults> gaining = Try(additions.For(current.Scheme, current.ShortOf(climb.Aim)));
            if (gaining.Count > 0 || double.IsFinite(costLimit))
            {
                return gaining;
            }

            climb.Improvement.CombinesMeasures = true;
        }

        return Try(additions.Combinations(analyses.HasMechanisms));
    }
}
