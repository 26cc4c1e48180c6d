using Seismic.Codes.Circolare2019;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

/// <summary>The global results beside simple calculations (NTC 10.2.1).</summary>
internal static class SelfChecks
{
    private const double EquilibriumTolerance = 1e-3;

    private static readonly PlanAxis[] Axes =
    [
        new("X", mode => mode.MassRatioX, [PushDirection.XPositive, PushDirection.XNegative]),
        new("Y", mode => mode.MassRatioY, [PushDirection.YPositive, PushDirection.YNegative]),
    ];

    /// <param name="height">Of the building, m.</param>
    public static IEnumerable<SelfCheck> Of(StateResult state, double height)
    {
        if (state.Gravity is not { } gravity)
        {
            yield break;
        }

        yield return Balance(
            "weight",
            Words.Of("verdict.weight_check", "Vertical reactions against the weights, at rest"),
            gravity.ReactionsKn,
            gravity.WeightKn
        );
        List<PushoverResult> pushed = [.. state.Pushovers.Where(pushover => pushover.Bilinear is not null)];
        if (pushed.Count > 0)
        {
            (double applied, double imbalance) = pushed
                .SelectMany(pushover => pushover.ShearImbalanceKn, (pushover, gap) => (pushover.PeakBaseShearKn, gap))
                .MaxBy(step => Math.Abs(step.gap) / step.PeakBaseShearKn);
            yield return Balance(
                "base_shear",
                Words.Of(
                    "verdict.base_shear_check",
                    "Peak base shear with the largest imbalance of any step, against the applied force"
                ),
                applied + imbalance,
                applied
            );
        }

        foreach (PlanAxis axis in Axes)
        {
            if (state.Modes.Where(mode => axis.MassRatio(mode) > 0).MaxBy(axis.MassRatio) is { } fundamental)
            {
                yield return ComparePeriod(state, axis.Name, fundamental.PeriodS, height);
            }

            PushoverResult? strongest = pushed
                .Where(pushover => axis.Directions.Contains(pushover.Direction) && pushover.PierStrengthSumKn > 0)
                .MaxBy(pushover => pushover.PeakBaseShearKn / pushover.PierStrengthSumKn);
            if (strongest is not null)
            {
                yield return ComparePeakShear(axis.Name, strongest);
            }
        }
    }

    private static SelfCheck ComparePeriod(StateResult state, string axis, double period, double height)
    {
        bool hasMasonry = state.Concrete is null || state.Frame.Members.Any(member => member.Kind == MemberKind.Pier);
        Words description = hasMasonry
            ? Words.Of("verdict.masonry_period_check", $"Period in {axis} against the code's estimate 0.05 H^0.75")
            : Words.Of("verdict.frame_period_check", $"Period in {axis} against the code's estimate 0.075 H^0.75");
        double estimate = hasMasonry ? FloorMotion.EstimatePeriod(height) : FrameShaking.EstimatePeriod(height);
        return Compare($"period_{axis}", description, period, estimate, "s");
    }

    private static SelfCheck ComparePeakShear(string axis, PushoverResult pushover)
    {
        var description = Words.Of(
            "verdict.peak_shear_check",
            $"Highest peak shear in {axis} against the sum of the pier strengths"
        );
        return Compare($"peak_shear_{axis}", description, pushover.PeakBaseShearKn, pushover.PierStrengthSumKn, "kN");
    }

    private static SelfCheck Balance(string id, Words description, double computed, double reference)
    {
        SelfCheck check = Compare(id, description, computed, reference, "kN");
        check.Outcome = Results.OutcomeOf(Math.Abs(check.Ratio - 1) <= EquilibriumTolerance);
        return check;
    }

    private static SelfCheck Compare(string id, Words description, double computed, double reference, string unit) =>
        new()
        {
            Id = id.ToLowerInvariant(),
            DescriptionWords = description,
            Computed = computed,
            Reference = reference,
            Unit = unit,
            Ratio = Ratio(computed, reference),
        };

    private static double Ratio(double computed, double reference)
    {
        if (computed == reference)
        {
            return 1;
        }

        return reference == 0 ? 0 : computed / reference;
    }

    private sealed record PlanAxis(string Name, Func<Mode, double> MassRatio, PushDirection[] Directions);
}
