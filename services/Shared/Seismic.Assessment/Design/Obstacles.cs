using Seismic.Assessment.Design.Searching;
using Seismic.Assessment.Verdicts;
using Seismic.Core.Batches;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Design;

/// <summary>What keeps a design from its target, by its whole assessment.</summary>
internal sealed class Obstacles(DesignFile file, Goal goal)
{
    private const int MostListed = 12;

    private readonly ChoiceEffects _effects = new(file.Places.Building);

    public IEnumerable<DesignObstacle> Of(StateResult state)
    {
        List<NamedAnalysis> analyses =
        [
            .. state.Mechanisms.Select(Named),
            .. state.Pushovers.Select(pushover => Named(pushover, state.Frame)),
        ];
        IEnumerable<DesignObstacle> lifeSafety = analyses
            .Where(each => !Goal.HasResult(each.Analysis) || each.Analysis.ZetaE[Goal.Slv] < goal.Numbers.ZetaE)
            .OrderBy(each => SafetyIndex.Rank(each.Analysis.ZetaE.ElementAtOrDefault(Goal.Slv)))
            .Take(MostListed)
            .Select(each => OfAnalysis(each, Goal.Slv));
        bool losesTooMuch = goal.Numbers.HasPamPercent && state.RiskClass.PamPercent > goal.Numbers.PamPercent;
        IEnumerable<DesignObstacle> losses = losesTooMuch ? OfLosses(analyses) : [];
        IEnumerable<StaticPier> failing = goal.NeedsStatics ? TrialAnalyses.Failing(state.StaticCheck) : [];
        return failing.Take(MostListed).Select(OfPier).Concat(lifeSafety.Union(losses));
    }

    private static NamedAnalysis Named(MechanismResult mechanism) =>
        new(TrialAnalyses.Of(mechanism), mechanism.DescriptionWords, Words.None);

    private NamedAnalysis Named(PushoverResult pushover, Frame frame)
    {
        Words description = pushover.DescriptionWords;
        if (pushover.Outcome != Outcome.NotComputed && pushover.LifeSafety().FirstFailure() is { } first)
        {
            description = Words.Of("design.failure_in_pushover", $"{first.DescriptionWords}, in {description}");
        }

        return new NamedAnalysis(
            TrialAnalyses.Of(pushover, frame, file.Places.Building),
            description,
            pushover.EndDetailWords
        );
    }

    // PAM comes from all four limit states, so what governs each is named.
    private IEnumerable<DesignObstacle> OfLosses(List<NamedAnalysis> analyses) =>
        from limitState in Enumerable.Range(0, SeismicSite.LimitStates.Count)
        let governing = analyses.OrderBy(each => SafetyIndex.Rank(each.Analysis.ZetaE[limitState])).First()
        select OfAnalysis(governing, limitState);

    private DesignObstacle OfAnalysis(NamedAnalysis weak, int limitState)
    {
        var obstacle = new DesignObstacle
        {
            DescriptionWords = weak.Description,
            LimitState = SeismicSite.LimitStates[limitState],
            ForbiddenKinds = { ForbiddenKinds(weak.Analysis) },
        };
        if (Goal.HasResult(weak.Analysis))
        {
            obstacle.ZetaE = weak.Analysis.ZetaE[limitState];
        }
        else
        {
            obstacle.ReasonWords = weak.Reason;
        }

        return obstacle;
    }

    private DesignObstacle OfPier(StaticPier pier) =>
        new()
        {
            DescriptionWords = pier.Check.DescriptionWords,
            ReasonWords = StaticVerdict.Failure,
            ForbiddenKinds = { ForbiddenKinds(TrialAnalyses.Of(pier)) },
        };

    private IEnumerable<string> ForbiddenKinds(TrialAnalysis analysis) =>
        file
            .Offer.Forbidden.Where(choice =>
                analysis.Places.Any(place => _effects.ActsOn(choice, place, isMechanism: analysis.Pushover == 0))
            )
            .Select(choice => choice.Kind.Key)
            .Distinct();

    /// <param name="Reason">Why it has no result, if it has none.</param>
    private sealed record NamedAnalysis(TrialAnalysis Analysis, Words Description, Words Reason);
}
