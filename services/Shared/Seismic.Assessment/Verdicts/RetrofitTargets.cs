using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

/// <summary>Whether a retrofit counts as an improvement (NTC 8.4.2) or an upgrade (8.4.3), by ζE at SLV.</summary>
internal static class RetrofitTargets
{
    private const string Improvement = "ntc-8.4.2",
        Upgrade = "ntc-8.4.3";
    private const string ImprovementTitle = "Improvement (miglioramento)",
        UpgradeTitle = "Upgrade (adeguamento)";

    public static Verification[] Check(
        double before,
        double after,
        UseClass useClass,
        bool isSchool,
        UpgradeCase upgradeCase
    )
    {
        double upgrade = upgradeCase is UpgradeCase.C or UpgradeCase.E ? 0.8 : 1.0;
        return
        [
            (useClass, isSchool) switch
            {
                (UseClass.I, _) => Results.Unanswered(
                    Improvement,
                    ImprovementTitle,
                    Outcome.NotApplicable,
                    Words.Of("verdict.code_sets_no_target", "the code sets no target for use class I."),
                    "NTC 8.4.2"
                ),
                (UseClass.Iv, _) or (UseClass.Iii, true) => Results.Verification(
                    Improvement,
                    Words.Of("verdict.zeta_least", $"{ImprovementTitle}: ζE at least 0.6"),
                    0.6,
                    after,
                    "",
                    "NTC 8.4.2"
                ),
                _ => Results.Verification(
                    Improvement,
                    Words.Of("verdict.zeta_raised", $"{ImprovementTitle}: ζE raised by 0.1"),
                    before + 0.1,
                    after,
                    "",
                    "NTC 8.4.2"
                ),
            },
            Results.Verification(
                Upgrade,
                Words.Of("verdict.zeta_least_2", $"{UpgradeTitle}: ζE at least {upgrade:0.0}"),
                upgrade,
                after,
                "",
                "NTC 8.4.3"
            ),
        ];
    }

    public static Verification[] NotComputed(string cause) =>
        [
            Results.Unanswered(Improvement, ImprovementTitle, Outcome.NotComputed, cause, "NTC 8.4.2"),
            Results.Unanswered(Upgrade, UpgradeTitle, Outcome.NotComputed, cause, "NTC 8.4.3"),
        ];
}
