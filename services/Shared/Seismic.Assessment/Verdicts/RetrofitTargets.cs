using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

/// <summary>Whether a retrofit counts as an improvement (NTC 8.4.2) or an upgrade (8.4.3), by ζE at SLV.</summary>
internal static class RetrofitTargets
{
    private const string ImprovementId = "ntc-8.4.2";
    private const string UpgradeId = "ntc-8.4.3";

    private static Words ImprovementTitle => Words.Of("verdict.improvement", "Improvement (miglioramento)");

    private static Words UpgradeTitle => Words.Of("verdict.upgrade", "Upgrade (adeguamento)");

    /// <returns>The improvement, then the upgrade.</returns>
    public static Verification[] Check(
        double before,
        double after,
        UseClass useClass,
        bool isSchool,
        UpgradeCase upgradeCase
    ) => [Improvement(before, after, useClass, isSchool), Upgrade(after, upgradeCase)];

    public static Verification[] NotComputed(Words cause) =>
        [
            Results.Unanswered(
                ImprovementId,
                ImprovementTitle,
                Outcome.NotComputed,
                cause,
                RetrofitIndices.ImprovementSource
            ),
            Results.Unanswered(UpgradeId, UpgradeTitle, Outcome.NotComputed, cause, RetrofitIndices.UpgradeSource),
        ];

    private static Verification Improvement(double before, double after, UseClass useClass, bool isSchool)
    {
        if (!RetrofitIndices.HasImprovementTarget(useClass))
        {
            var reason = Words.Of("verdict.no_target_in_class_i", "the code sets no target for use class I.");
            return Results.Unanswered(
                ImprovementId,
                ImprovementTitle,
                Outcome.NotApplicable,
                reason,
                RetrofitIndices.ImprovementSource
            );
        }

        double target = RetrofitIndices.Improvement(before, useClass, isSchool);
        Words description = RetrofitIndices.HasFixedImprovement(useClass, isSchool)
            ? AtLeast(ImprovementTitle, target)
            : Words.Of("verdict.target_raised_by", $"{ImprovementTitle}: ζE raised by {RetrofitIndices.LeastGain:0.0}");
        return Results.Verification(ImprovementId, description, target, after, "", RetrofitIndices.ImprovementSource);
    }

    private static Verification Upgrade(double after, UpgradeCase upgradeCase)
    {
        double target = RetrofitIndices.Upgrade(upgradeCase);
        return Results.Verification(
            UpgradeId,
            AtLeast(UpgradeTitle, target),
            target,
            after,
            "",
            RetrofitIndices.UpgradeSource
        );
    }

    private static Words AtLeast(Words title, double target) =>
        Words.Of("verdict.target_at_least", $"{title}: ζE at least {target:0.0}");
}
