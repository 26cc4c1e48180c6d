using Seismic.Assessment.Verdicts;
using Seismic.Core.Messages;

namespace Seismic.Tests.Core;

public sealed class VerdictTests
{
    // The examples of D.M. 65/2017, Allegato A, for a capacity equal to the demand.
    [Theory]
    [InlineData(50, 1.13, "B")]
    [InlineData(75, 0.87, "A")]
    [InlineData(100, 0.74, "A")]
    public void A_building_that_just_meets_the_code_has_the_decree_s_loss(
        double referencePeriod,
        double pam,
        string grade
    )
    {
        RiskClass risk = RiskClassifier.Classify([1, 1, 1, 1], referencePeriod);

        Assert.Equal(pam, risk.PamPercent, tolerance: 0.005);
        Assert.Equal((grade, "A"), (risk.Grade, risk.IsVGrade));
        Assert.Contains(risk.Warnings, warning => warning.Code == "risk-class-edge");
    }

    [Theory]
    [InlineData(1.01, "A+")]
    [InlineData(0.80, "A")]
    [InlineData(0.79, "B")]
    [InlineData(0.59, "C")]
    [InlineData(0.44, "D")]
    [InlineData(0.29, "E")]
    [InlineData(0.15, "F")]
    [InlineData(0, "F")]
    public void Is_v_has_its_own_classes(double zeta, string grade) =>
        Assert.Equal(grade, RiskClassifier.Classify([2, 2, zeta, 2], 50).IsVGrade);

    [Fact]
    public void No_frequency_passes_that_of_first_damage()
    {
        RiskClass risk = RiskClassifier.Classify([0.01, 0.01, 0, 0.01], 50);

        Assert.Equal((10, "G"), (Math.Round(risk.PamPercent, 9), risk.Grade));
    }

    [Fact]
    public void Half_the_capacity_shortens_each_return_period_by_the_decree_s_power()
    {
        // 0.5^(1/0.41) = 0.18441, so λ is 0.1, 0.1, 0.011427 and 0.005563: 0.088573 × 32.5 + 0.005864 × 65 + 0.5563.
        Assert.Equal(3.816, RiskClassifier.Classify([0.5, 0.5, 0.5, 0.5], 50).PamPercent, tolerance: 0.001);
    }

    [Fact]
    public void A_sound_frame_does_not_hide_a_falling_facade_from_the_loss()
    {
        RiskClass risk = RiskClassifier.Classify([2, 0.03, 0.02, 2], 50, local: (0.03, 0.02));

        // SLV once in ten years, and SLC 0.49 times as often.
        Assert.Equal((0.1 - 0.049) * (50 + 80) / 2 + 0.049 * 100, risk.PamPercent, tolerance: 1e-9);
        Assert.Equal("G", risk.Grade);
    }

    [Fact]
    public void Strong_mechanisms_add_no_loss() =>
        Assert.Equal(1.131, RiskClassifier.Classify([1, 1, 1, 1], 50, local: (3, 3)).PamPercent, tolerance: 0.001);

    // The three branches of Table 4.1, with the local capacity at 0.4 for q = 1 and 0.8 for q = 2.
    [Theory]
    [InlineData(0.9, 0.8, "local")]
    [InlineData(0.6, 0.6, "global")]
    [InlineData(0.3, 0.3, "global")]
    public void Life_safety_joins_local_and_global(double global, double zeta, string governing)
    {
        Safety safety = SafetyVerdict.At(
            LimitState.Slv,
            Examples.Site(Examples.House.Site),
            State(global),
            AssessmentScope.Unspecified
        );

        Assert.Equal((zeta, governing, 0.4), (safety.ZetaE, safety.GovernedBy, safety.LocalZetaEQ1));
    }

    [Fact]
    public void A_pushover_that_did_not_converge_leaves_no_index()
    {
        StateResult state = State(0.9);
        state.Pushovers.Add(
            new PushoverResult
            {
                Outcome = Outcome.NotComputed,
                End = PushoverEnd.NotConverged,
                Description = "push 2",
                EndDetail = "it gave up.",
            }
        );

        Safety safety = SafetyVerdict.At(
            LimitState.Slv,
            Examples.Site(Examples.House.Site),
            state,
            AssessmentScope.Unspecified
        );

        Assert.Equal(
            (Outcome.NotComputed, false, "push 2 has no result: it gave up."),
            (safety.Outcome, safety.HasZetaE, safety.Reason)
        );
    }

    [Theory]
    [InlineData(UseClass.Ii, false, 0.45, UpgradeCase.Unspecified, Outcome.Verified, Outcome.NotVerified)]
    [InlineData(UseClass.Iii, false, 0.35, UpgradeCase.Unspecified, Outcome.NotVerified, Outcome.NotVerified)]
    [InlineData(UseClass.Iii, true, 0.55, UpgradeCase.Unspecified, Outcome.NotVerified, Outcome.NotVerified)]
    [InlineData(UseClass.Iv, false, 0.85, UpgradeCase.A, Outcome.Verified, Outcome.NotVerified)]
    [InlineData(UseClass.I, false, 0.85, UpgradeCase.C, Outcome.NotApplicable, Outcome.Verified)]
    public void A_retrofit_from_0_3_meets_the_target_of_its_use(
        UseClass use,
        bool school,
        double after,
        UpgradeCase upgrade,
        Outcome improved,
        Outcome upgraded
    ) =>
        Assert.Equal(
            [improved, upgraded],
            RetrofitTargets.Check(0.3, after, use, school, upgrade).Select(check => check.Outcome)
        );

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(0.95, 0)]
    public void A_near_fall_is_told_only_if_it_would_lower_the_global_index(double atFall, int warnings)
    {
        StateResult state = State(0.9);
        state.Pushovers[0].NearFall = new NearFall { DisplacementM = 0.0032, ZetaE = atFall };
        state.Safety.Add(
            SafetyVerdict.At(LimitState.Slv, Examples.Site(Examples.House.Site), state, AssessmentScope.Unspecified)
        );

        Assert.Equal(
            warnings,
            SafetyVerdict
                .NearFalls(state)
                .Count(warning =>
                    warning.Message.Contains("at 3.2 mm") && warning.Message.Contains("0.500 instead of 0.900")
                )
        );
    }

    [Fact]
    public void An_index_below_one_is_never_shown_as_one() => Assert.Equal("0.999", Figures.Index(0.9999));

    private static StateResult State(double global) =>
        new()
        {
            Mechanisms =
            {
                new MechanismResult
                {
                    Description = "local",
                    Slv = new SeismicCapacity { ZetaE = 0.8 },
                    SlvQ1 = new SeismicCapacity { ZetaE = 0.4 },
                },
            },
            Pushovers =
            {
                new PushoverResult
                {
                    Description = "global",
                    Checks =
                    {
                        new DisplacementCheck
                        {
                            LimitState = LimitState.Slv,
                            Safety = new SeismicCapacity { ZetaE = global },
                        },
                    },
                },
            },
        };
}
