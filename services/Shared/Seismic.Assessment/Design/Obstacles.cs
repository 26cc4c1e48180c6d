using Seismic.Assessment.Design.Choices;
using Seismic.Assessment.Design.Searching;
using Seismic.Assessment.Verdicts;
using Seismic.Core.Batches;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Design;

/// <summary>What keeps a design from its target, by its whole assessment.</summary>
internal static class Obstacles
{
    private const int MostListed = 12;

    public static IEnumerable<DesignObstacle> Of(StateResult state, DesignFile file, Goal goal)
    {
        var culprits = new Culprits(file.Places.Building);
        List<(TrialAnalysis Analysis, string Description, string Reason)> analyses =
        [
            .. state.Mechanisms.Select(mechanism => (TrialAnalyses.Of(mechanism), mechanism.Description, "")),
            .. state.Pushovers.Select(pushover =>
                (TrialAnalyses.Of(pushover, state.Frame, file.Places.Building), Describe(pushover), pushover.EndDetail)
            ),
        ];
        DesignObstacle Obstacle((TrialAnalysis Analysis, string Description, string Reason) weak, int limitState)
        {
            IEnumerable<Choice> forbidden = file.Offer.Forbidden.Where(choice =>
                weak.Analysis.Places.Any(place => culprits.ActsOn(choice, place, weak.Analysis.Pushover == 0))
            );
            var obstacle = new DesignObstacle
            {
                DescriptionWords = weak.Description,
                LimitState = SeismicSite.LimitStates[limitState],
                ForbiddenKinds = { forbidden.Select(choice => choice.Kind.Key()).Distinct() },
            };
            return Goal.HasResult(weak.Analysis)
                ? new(obstacle) { ZetaE = weak.Analysis.ZetaE[limitState] }
                : new(obstacle) { ReasonWords = weak.Reason };
        }

        IEnumerable<DesignObstacle> lifeSafety = analyses
            .Where(each => !Goal.HasResult(each.Analysis) || each.Analysis.ZetaE[Goal.Slv] < goal.Numbers.ZetaE)
            .OrderBy(each => SafetyIndex.Rank(each.Analysis.ZetaE.ElementAtOrDefault(Goal.Slv)))
            .Take(MostListed)
            .Select(each => Obstacle(each, Goal.Slv));

        // PAM comes from all four limit states, so what governs each is named.
        IEnumerable<DesignObstacle> losses =
            state.RiskClass.PamPercent > goal.Numbers.PamPercent && goal.Numbers.HasPamPercent
                ? SeismicSite.LimitStates.Select(
                    (_, limitState) =>
                        Obstacle(analyses.MinBy(each => SafetyIndex.Rank(each.Analysis.ZetaE[limitState])), limitState)
                )
                : [];
        DesignObstacle OfPier(StaticPier pier) =>
            new()
            {
                DescriptionWords = pier.Check.DescriptionWords,
                ReasonWords = StaticVerdict.Failure,
                ForbiddenKinds = { Obstacle((TrialAnalyses.Of(pier), "", ""), Goal.Slv).ForbiddenKinds },
            };
        IEnumerable<StaticPier> failing = goal.NeedsStatics
            ? TrialAnalyses.Failing(state.StaticCheck).Take(MostListed)
            : [];
        return failing.Select(OfPier).Concat(lifeSafety.Union(losses));
    }

    private static string Describe(PushoverResult pushover) =>
        pushover.Outcome != Outcome.NotComputed && pushover.LifeSafety().FirstFailure() is { } first
            ? Words.Of("design.in", $"{first.DescriptionWords}, in {pushover.DescriptionWords}")
            : pushover.Description;
}
