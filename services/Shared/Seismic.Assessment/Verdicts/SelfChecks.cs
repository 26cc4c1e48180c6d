using Seismic.Core.Concrete;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Verdicts;

/// <summary>The global results beside simple calculations (NTC 10.2.1).</summary>
internal static class SelfChecks
{
    private const double EquilibriumTolerance = 1e-3;

    /// <param name="height">Of the building, m.</param>
    public static IEnumerable<SelfCheck> Of(StateResult state, double height)
    {
        if (state.Gravity is not { } gravity)
        {
            yield break;
        }

        yield return Balance(
            "weight",
            Words.Of("verdict.vertical_reactions_against_weights", "Vertical reactions against the weights, at rest"),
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
                    "verdict.peak_base_shear_largest",
                    "Peak base shear with the largest imbalance of any step, against the applied force"
                ),
                applied + imbalance,
                applied
            );
        }

        foreach (
            (string axis, Func<Mode, double> massRatio, PushDirection forward) in new (
                string,
                Func<Mode, double>,
                PushDirection
            )[]
            {
                ("X", mode => mode.MassRatioX, PushDirection.XPositive),
                ("Y", mode => mode.MassRatioY, PushDirection.YPositive),
            }
        )
        {
            if (state.Modes.Where(mode => massRatio(mode) > 0).MaxBy(massRatio) is { } fundamental)
            {
                yield return state.Concrete is null || state.Frame.Members.Any(member => member.Kind == MemberKind.Pier)
                    ? Compare(
                        $"period_{axis}",
                        Words.Of(
                            "verdict.period_against_code_estimate",
                            $"Period in {axis} against the code's estimate 0.05 H^0.75"
                        ),
                        fundamental.PeriodS,
                        FloorMotion.EstimatePeriod(height),
                        "s"
                    )
                    : Compare(
                        $"period_{axis}",
                        Words.Of(
                            "verdict.period_against_code_estimate_h",
                            $"Period in {axis} against the code's estimate 0.075 H^0.75"
                        ),
                        fundamental.PeriodS,
                        FrameShaking.EstimatePeriod(height),
                        "s"
                    );
            }

            if (
                pushed
                    .Where(pushover =>
                        (pushover.Direction == forward || pushover.Direction == forward + 1)
                        && pushover.PierStrengthSumKn > 0
                    )
                    .MaxBy(pushover => pushover.PeakBaseShearKn / pushover.PierStrengthSumKn) is
                { } strongest
            )
            {
                yield return Compare(
                    $"peak_shear_{axis}",
                    Words.Of(
                        "verdict.highest_peak_shear_against",
                        $"Highest peak shear in {axis} against the sum of the pier strengths"
                    ),
                    strongest.PeakBaseShearKn,
                    strongest.PierStrengthSumKn,
                    "kN"
                );
            }
        }
    }

    private static SelfCheck Balance(string id, string description, double computed, double reference)
    {
        SelfCheck check = Compare(id, description, computed, reference, "kN");
        check.Outcome = Results.OutcomeOf(Math.Abs(check.Ratio - 1) <= EquilibriumTolerance);
        return check;
    }

    private static SelfCheck Compare(string id, string description, double computed, double reference, string unit) =>
        new()
        {
            Id = id.ToLowerInvariant(),
            DescriptionWords = description,
            Computed = computed,
            Reference = reference,
            Unit = unit,
            Ratio =
                computed == reference ? 1
                : reference == 0 ? 0
                : computed / reference,
        };
}
