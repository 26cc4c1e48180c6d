using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Verdicts;

/// <summary>Joins the local and the global capacity at each limit state (NTC 8.7.1).</summary>
internal static class SafetyVerdict
{
    public static Safety At(LimitState state, SeismicSite site, StateResult results, AssessmentScope scope)
    {
        var safety = new Safety { LimitState = state, PgaDemandG = site.Demand(state).Pga };
        Governing? local = Lowest(
            results.Mechanisms.Select(mechanism =>
                (
                    state switch
                    {
                        LimitState.Slo => mechanism.Slo,
                        LimitState.Sld => mechanism.Sld,
                        LimitState.Slv => mechanism.Slv,
                        LimitState.Slc => mechanism.Slc,
                        _ => null,
                    },
                    mechanism.Description
                )
            )
        );
        if (local is not null)
        {
            safety.LocalZetaE = local.Capacity.ZetaE;
        }

        if (
            state == LimitState.Slv
            && Lowest(results.Mechanisms.Select(mechanism => ((SeismicCapacity?)mechanism.SlvQ1, ""))) is { } activation
        )
        {
            safety.LocalZetaEQ1 = activation.Capacity.ZetaE;
        }

        // One analysis without a result could be the one that governs, so the others give no index either.
        if (results.Pushovers.FirstOrDefault(pushover => pushover.Outcome == Outcome.NotComputed) is { } missing)
        {
            return Unanswered(
                safety,
                Outcome.NotComputed,
                Words.Of("verdict.no_result", $"{missing.DescriptionWords} has no result: {missing.EndDetailWords}")
            );
        }

        List<(DisplacementCheck Check, string Pushover)> checks =
        [
            .. results.Pushovers.SelectMany(
                pushover => pushover.Checks.Where(check => check.LimitState == state),
                (pushover, check) => (check, pushover.Description)
            ),
        ];
        Governing? global = Lowest(
            checks.Select(each =>
                (
                    (SeismicCapacity?)each.Check.Safety,
                    each.Check.FirstFailure() is { } first
                        ? Words.Of("verdict.in", $"{first.DescriptionWords}, in {each.Pushover}").English
                        : each.Pushover
                )
            )
        );
        FirstFailure? Weakest(Func<DisplacementCheck, FirstFailure?> kind) =>
            checks
                .Select(each => kind(each.Check))
                .OfType<FirstFailure>()
                .MinBy(failure => SafetyIndex.Rank(failure.Safety.ZetaE));
        (safety.Ductile, safety.Brittle) = (Weakest(check => check.Ductile), Weakest(check => check.Brittle));
        if (global is not null)
        {
            safety.GlobalZetaE = global.Capacity.ZetaE;
        }

        // Each branch of the SLV row of the Resisto guideline's Table 4.1 comes to the lower of the global capacity and the local one with q = 2.
        if ((local is null || global?.Capacity.ZetaE < local.Capacity.ZetaE ? global : local) is not { } governing)
        {
            return scope != AssessmentScope.Local
                ? Unanswered(
                    safety,
                    Outcome.NotComputed,
                    Words.Of(
                        "verdict.limit_state_needs_global",
                        "this limit state needs the global analysis, which was not run."
                    )
                )
                : Unanswered(
                    safety,
                    Outcome.NotApplicable,
                    Words.Of("verdict.no_local_mechanism_applies", "no local mechanism applies.")
                );
        }

        safety.Outcome = governing.Capacity.Outcome;
        safety.ZetaE = governing.Capacity.ZetaE;
        safety.PgaCapacityG = governing.Capacity.PgaCapacityG;
        safety.ReturnPeriodYears = governing.Capacity.ReturnPeriodYears;
        safety.ReturnPeriodRange = governing.Capacity.ReturnPeriodRange;
        safety.GovernedByWords = governing.Description;
        return safety;
    }

    /// <summary>The 80% rule is a threshold: the engineer is told when the global index rests on a curve that only just clears it.</summary>
    public static IEnumerable<Warning> NearFalls(StateResult state) =>
        state
            .Pushovers.Where(pushover => pushover.NearFall?.ZetaE < state.LifeSafety().GlobalZetaE)
            .OrderBy(pushover => SafetyIndex.Rank(pushover.NearFall.ZetaE))
            .Take(1)
            .Select(pushover =>
                Results.Warning(
                    "near-fall",
                    Words.Of(
                        "verdict.shear_falls_almost_peak",
                        $"The shear of {pushover.DescriptionWords} falls almost to 80% of its peak at {Figures.Fixed(pushover.NearFall.DisplacementM * Units.MmPerM, 1)} mm, and the push goes on. "
                            + $"Had it ended there, the global ζE at SLV would be {Figures.Index(pushover.NearFall.ZetaE)} instead of {Figures.Index(state.LifeSafety().GlobalZetaE)}."
                    )
                )
            );

    private static Governing? Lowest(IEnumerable<(SeismicCapacity? Capacity, string Description)> candidates) =>
        candidates
            .SelectMany(candidate =>
                candidate.Capacity is null ? [] : new[] { new Governing(candidate.Capacity, candidate.Description) }
            )
            .MinBy(candidate => SafetyIndex.Rank(candidate.Capacity.ZetaE));

    private static Safety Unanswered(Safety safety, Outcome outcome, string reason)
    {
        safety.Outcome = outcome;
        safety.ReasonWords = reason;
        return safety;
    }

    private sealed record Governing(SeismicCapacity Capacity, string Description);
}
