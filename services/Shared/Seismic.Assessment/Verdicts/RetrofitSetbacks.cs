using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

/// <summary>Tells the engineer when a retrofit lowers an index at SLV, and what brings that about.</summary>
internal static class RetrofitSetbacks
{
    // Less than this does not show in the printed index.
    private const double LeastLoss = 0.001;

    public static IEnumerable<Warning> Of(StateResult asIs, StateResult retrofitted)
    {
        Safety before = asIs.LifeSafety();
        Safety after = retrofitted.LifeSafety();
        if (after.HasLocalZetaE && before.HasLocalZetaE && after.LocalZetaE < before.LocalZetaE - LeastLoss)
        {
            yield return OfMechanisms(asIs, retrofitted);
        }

        if (after.HasGlobalZetaE && before.HasGlobalZetaE && after.GlobalZetaE < before.GlobalZetaE - LeastLoss)
        {
            yield return OfPushovers(asIs, retrofitted);
        }
    }

    private static Warning OfMechanisms(StateResult asIs, StateResult retrofitted)
    {
        MechanismResult weakest = retrofitted
            .Mechanisms.OrderBy(mechanism => SafetyIndex.Rank(mechanism.Slv.ZetaE))
            .First();
        var fall = Words.Of(
            "verdict.local_zeta_slv_falls",
            $"The local ζE at SLV falls from {Figures.Index(asIs.LifeSafety().LocalZetaE)} to "
                + $"{Figures.Index(weakest.Slv.ZetaE)}, in the {weakest.DescriptionWords}."
        );
        return Results.Warning("local-index-falls", fall);
    }

    private static Warning OfPushovers(StateResult asIs, StateResult retrofitted)
    {
        PushoverResult? now = retrofitted
            .Pushovers.Where(pushover => pushover.Bilinear is not null)
            .MinBy(pushover => SafetyIndex.Rank(pushover.LifeSafety().Safety.ZetaE));
        PushoverResult? was = asIs.Pushovers.FirstOrDefault(pushover =>
            pushover.Bilinear is not null && pushover.Description == now?.Description
        );
        static Numeral Strength(PushoverResult pushover) =>
            Figures.Fixed(pushover.Bilinear.OscillatorYieldAccelerationG, 3);
        static Numeral Ultimate(PushoverResult pushover) =>
            Figures.Fixed(pushover.UltimateDisplacementM * Units.MmPerM, 1);
        var fall = Words.Of(
            "verdict.global_zeta_slv_falls",
            $"The global ζE at SLV falls from {Figures.Index(asIs.LifeSafety().GlobalZetaE)} to "
                + $"{Figures.Index(retrofitted.LifeSafety().GlobalZetaE)}."
        );
        if (now is null || was is null)
        {
            return Results.Warning("global-index-falls", fall);
        }

        var cause = Words.Of(
            "verdict.global_fall_cause",
            $"In {now.DescriptionWords}, strength over mass goes from {Strength(was)} to {Strength(now)} g, "
                + $"and the ultimate displacement from {Ultimate(was)} to {Ultimate(now)} mm."
        );
        return Results.Warning("global-index-falls", Words.Join(" ", fall, cause));
    }
}
