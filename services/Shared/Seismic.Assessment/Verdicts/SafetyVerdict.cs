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
        Governing? local = WeakestMechanism(results, mechanism => CapacityAt(state, mechanism));
        if (local is not null)
        {
            safety.LocalZetaE = local.Capacity.ZetaE;
        }

        if (state == LimitState.Slv && WeakestMechanism(results, mechanism => mechanism.SlvQ1) is { } activation)
        {
            safety.LocalZetaEQ1 = activation.Capacity.ZetaE;
        }

        // One analysis without a result could be the one that governs, so the others give no index either.
        if (results.Pushovers.FirstOrDefault(pushover => pushover.Outcome == Outcome.NotComputed) is { } missing)
        {
            var reason = Words.Of(
                "verdict.pushover_without_result",
                $"{missing.DescriptionWords} has no result: {missing.EndDetailWords}"
            );
            return Unanswered(safety, Outcome.NotComputed, reason);
        }

        List<PushoverCheck> checks = [.. results.Pushovers.SelectMany(pushover => ChecksAt(state, pushover))];
        safety.Ductile = WeakestFailure(checks.Select(each => each.Check.Ductile));
        safety.Brittle = WeakestFailure(checks.Select(each => each.Check.Brittle));
        Governing? global = WeakestPushover(checks);
        if (global is not null)
        {
            safety.GlobalZetaE = global.Capacity.ZetaE;
        }

        // Each branch of the SLV row of the Resisto guideline's Table 4.1 comes to the lower of the global capacity and
        // the local one with q = 2.
        Governing? governing = local is null || global?.Capacity.ZetaE < local.Capacity.ZetaE ? global : local;
        if (governing is null)
        {
            return WithoutCapacity(safety, scope);
        }

        safety.Outcome = governing.Capacity.Outcome;
        safety.ZetaE = governing.Capacity.ZetaE;
        safety.PgaCapacityG = governing.Capacity.PgaCapacityG;
        safety.ReturnPeriodYears = governing.Capacity.ReturnPeriodYears;
        safety.ReturnPeriodRange = governing.Capacity.ReturnPeriodRange;
        safety.GovernedByWords = governing.Description;
        return safety;
    }

    /// <summary>
    /// The 80% rule is a threshold: the engineer is told when the global index rests on a curve that only just clears
    /// it.
    /// </summary>
    public static IEnumerable<Warning> NearFalls(StateResult state)
    {
        PushoverResult? pushover = state
            .Pushovers.Where(each => each.NearFall?.ZetaE < state.LifeSafety().GlobalZetaE)
            .MinBy(each => SafetyIndex.Rank(each.NearFall.ZetaE));
        if (pushover is null)
        {
            yield break;
        }

        Numeral displacement = Figures.Fixed(pushover.NearFall.DisplacementM * Units.MmPerM, 1);
        Numeral lower = Figures.Index(pushover.NearFall.ZetaE);
        Numeral taken = Figures.Index(state.LifeSafety().GlobalZetaE);
        yield return Results.Warning(
            "near-fall",
            Words.Of(
                "verdict.near_fall",
                $"The shear of {pushover.DescriptionWords} falls almost to 80% of its peak at {displacement} "
                    + $"mm, and the push goes on. Had it ended there, the global ζE at SLV would be {lower} instead "
                    + $"of {taken}."
            )
        );
    }

    private static SeismicCapacity? CapacityAt(LimitState state, MechanismResult mechanism) =>
        state switch
        {
            LimitState.Slo => mechanism.Slo,
            LimitState.Sld => mechanism.Sld,
            LimitState.Slv => mechanism.Slv,
            LimitState.Slc => mechanism.Slc,
            _ => throw new ArgumentOutOfRangeException(nameof(state), state, "No such limit state."),
        };

    private static IEnumerable<PushoverCheck> ChecksAt(LimitState state, PushoverResult pushover) =>
        pushover.Checks.Where(check => check.LimitState == state).Select(check => new PushoverCheck(pushover, check));

    private static Governing? WeakestMechanism(StateResult results, Func<MechanismResult, SeismicCapacity?> capacityOf)
    {
        Governing? Candidate(MechanismResult mechanism) =>
            capacityOf(mechanism) is { } capacity ? new Governing(capacity, mechanism.DescriptionWords) : null;

        return results
            .Mechanisms.Select(Candidate)
            .OfType<Governing>()
            .MinBy(each => SafetyIndex.Rank(each.Capacity.ZetaE));
    }

    private static Governing? WeakestPushover(List<PushoverCheck> checks)
    {
        PushoverCheck? weakest = checks
            .Where(each => each.Check.Safety is not null)
            .MinBy(each => SafetyIndex.Rank(each.Check.Safety.ZetaE));
        if (weakest is null)
        {
            return null;
        }

        Words pushover = weakest.Pushover.DescriptionWords;
        Words description = weakest.Check.FirstFailure() is { } first
            ? Words.Of("verdict.failure_in_pushover", $"{first.DescriptionWords}, in {pushover}")
            : pushover;
        return new Governing(weakest.Check.Safety, description);
    }

    private static FirstFailure? WeakestFailure(IEnumerable<FirstFailure?> failures) =>
        failures.OfType<FirstFailure>().MinBy(failure => SafetyIndex.Rank(failure.Safety.ZetaE));

    private static Safety WithoutCapacity(Safety safety, AssessmentScope scope)
    {
        if (scope == AssessmentScope.Local)
        {
            var noMechanism = Words.Of("verdict.no_local_mechanism_applies", "no local mechanism applies.");
            return Unanswered(safety, Outcome.NotApplicable, noMechanism);
        }

        var notRun = Words.Of(
            "verdict.limit_state_needs_global",
            "this limit state needs the global analysis, which was not run."
        );
        return Unanswered(safety, Outcome.NotComputed, notRun);
    }

    private static Safety Unanswered(Safety safety, Outcome outcome, Words reason)
    {
        safety.Outcome = outcome;
        safety.ReasonWords = reason;
        return safety;
    }

    private sealed record Governing(SeismicCapacity Capacity, Words Description);

    private sealed record PushoverCheck(PushoverResult Pushover, DisplacementCheck Check);
}
