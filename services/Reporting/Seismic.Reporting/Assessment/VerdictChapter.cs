using OxyPlot;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class VerdictChapter
{
    public static IEnumerable<Block> Compose(Subject subject)
    {
        List<StateResult> classed = [.. subject.Result.States.Where(state => state.RiskClass.Grade.Length > 0)];
        return
        [
            subject.Heading(Words.Of("report.safety_risk_class", "Safety and risk class")),
            subject.Heading(Words.Of("report.safety_each_limit_state", "Safety at each limit state"), 2),
            subject.Text(RuleOf(subject)),
            .. subject.Result.States.SelectMany(state => Safety(subject, state)),
            subject.Heading(Words.Of("report.seismic_risk_class", "Seismic risk class"), 2),
            .. classed.Count > 0 ? Risk(subject, classed) : [],
            .. subject
                .Result.States.Where(state => state.RiskClass.Grade.Length == 0)
                .Select(state => new Paragraph(
                    subject.Language.Say(
                        "report.state_has_no_risk_class",
                        $"{subject.NameOf(state)} has no risk class: {state.RiskClass.ReasonWords}"
                    )
                )),
        ];
    }

    // A result that version 0.1.0 stored has no static check, and its mechanisms do not bound every limit state.
    private static Words RuleOf(Subject subject) =>
        subject switch
        {
            { HasMasonry: false } => Words.Of(
                "report.index_rule_concrete",
                "ζE is the lowest of all the pushovers, ductile or brittle."
            ),
            { AsIs.StaticCheck: not null } => Words.Of(
                "report.index_rule",
                "ζE is the lower of the local and the global index. At SLO a mechanism has the acceleration "
                    + "that starts it. At SLC it has that of SLV, unless its analysis is non-linear."
            ),
            { HasNonLinearKinematics: true } => Words.Of(
                "report.index_rule_stored_non_linear",
                "ζE is the lower of the local and the global index. Local mechanisms enter at SLD and SLV, "
                    + "and those with a non-linear analysis at SLC too. The index at SLO holds only where they are "
                    + "prevented."
            ),
            _ => Words.Of(
                "report.index_rule_stored_linear",
                "ζE is the lower of the local and the global index. Local mechanisms enter at SLD and SLV "
                    + "only (Resisto, Table 4.1), so the indices at SLO and SLC hold only where they are prevented."
            ),
        };

    private static IEnumerable<Block> Safety(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        yield return language.Table(
            language.Say("report.safety_indices", $"Safety indices: {subject.NameOf(state)}"),
            [
                Words.Of("report.limit_state", "Limit state"),
                Words.Name("PGA,D (g)"),
                Words.Name("PGA,C (g)"),
                Words.Of("report.tr_c_years", "TR,C (years)"),
                Words.Of("report.local_zeta", "Local ζE"),
                Words.Of("report.global_zeta", "Global ζE"),
                Words.Name("ζE"),
                Words.Of("report.outcome", "Outcome"),
                Words.Of("report.governed_by", "Governed by"),
            ],
            state.Safety,
            safety =>
                [
                    Names.Short(safety.LimitState),
                    language.Number(safety.PgaDemandG, 3),
                    language.Number(safety.HasZetaE ? safety.PgaCapacityG : null, 3),
                    new Cell(
                        safety.HasZetaE
                            ? Figures.ReturnPeriod(safety.ReturnPeriodYears, safety.ReturnPeriodRange)
                            : Figures.None,
                        IsNumber: true
                    ),
                    language.Index(safety.HasLocalZetaE ? safety.LocalZetaE : null),
                    language.Index(safety.HasGlobalZetaE ? safety.GlobalZetaE : null),
                    language.Index(safety.HasZetaE ? safety.ZetaE : null),
                    language.Verdict(safety.Outcome),
                    language.Say(safety.HasZetaE ? safety.GovernedByWords : safety.ReasonWords),
                ]
        );
        if (
            state.LifeSafety() is { HasLocalZetaEQ1: true, HasGlobalZetaE: true } life
            && life.LocalZetaEQ1 < life.GlobalZetaE
        )
        {
            yield return new Paragraph(
                language.Say(
                    "report.local_mechanism_starts_zeta",
                    $"A local mechanism starts at ζE = {Figures.Index(life.LocalZetaEQ1)} (q = 1), before the "
                        + $"global capacity of {Figures.Index(life.GlobalZetaE)} is reached."
                ),
                IsNote: true
            );
        }
    }

    private static Block[] Risk(Subject subject, List<StateResult> states)
    {
        Language language = subject.Language;
        PlotModel plot = Plots.New(
            language,
            language.Say("report.annual_frequency", "Annual frequency λ (%)"),
            language.Say("report.loss_cr_cost_rebuilding", "Loss CR (% of the cost of rebuilding)")
        );
        foreach ((int index, StateResult state) in states.Index())
        {
            plot.AddLine(
                subject.NameOf(state),
                index,
                state
                    .RiskClass.LossCurve.Select(point => (100 * point.AnnualFrequency, point.LossPercent))
                    .Append((0, 100))
            );
        }

        return
        [
            subject.Text(
                Words.Of(
                    "report.risk_method",
                    "By the conventional method of D.M. 65/2017, the class is the worse of two: that of the "
                        + "expected annual loss, PAM, and that of the life-safety index, IS-V."
                )
            ),
            language.Table(
                language.Say("report.risk_class", "Risk class"),
                [
                    Words.Of("report.state", "State"),
                    Words.Name("PAM (%)"),
                    Words.Of("report.pam_class", "PAM class"),
                    Words.Name("IS-V (%)"),
                    Words.Of("report.is_v_class", "IS-V class"),
                    Words.Of("report.risk_class", "Risk class"),
                ],
                states,
                state =>
                    [
                        subject.NameOf(state),
                        language.Number(state.RiskClass.PamPercent, 2),
                        Grade(state.RiskClass.PamGrade),
                        language.Number(state.RiskClass.IsVPercent, 1),
                        Grade(state.RiskClass.IsVGrade),
                        Grade(state.RiskClass.Grade),
                    ]
            ),
            new Figure(
                language.Say(
                    "report.loss_against_annual_frequency",
                    "Loss against the annual frequency of each limit state. PAM is the area under the curve."
                ),
                [plot.ToPicture(0.75 * Page.Full, 210)]
            ),
            language.Table(
                language.Say(
                    "report.annual_frequency_each_limit",
                    "Annual frequency λ of each limit state, in per cent, with its loss CR"
                ),
                [
                    Words.Of("report.state", "State"),
                    .. states[0]
                        .RiskClass.LossCurve.Select(point => Words.Name($"{point.State} ({point.LossPercent:0}%)")),
                ],
                states,
                state =>
                    [
                        subject.NameOf(state),
                        .. state.RiskClass.LossCurve.Select(point => language.Significant(100 * point.AnnualFrequency)),
                    ]
            ),
            subject.Text(
                Words.Of(
                    "report.decree_finds_each_return",
                    "The decree finds each return period from the index alone: TR,C = TR,D · ζE^(1/0.41), "
                        + "and λ = 1 / TR,C. No state is rarer than a later one, or more frequent than once in 10 "
                        + "years. With mechanisms, λ at SLO is at least 1.67 times theirs at SLD, and λ at SLC "
                        + "0.49 times theirs at SLV. The code reads the return period off the site's hazard table, "
                        + "so the two differ."
                )
            ),
            ReturnPeriods(subject, states),
            .. states
                .Where(state => state.RiskClass.Values.Count > 0)
                .Select(state =>
                    Workings.Values(
                        language,
                        language.Say(
                            "report.risk_worked_through",
                            $"PAM and IS-V, worked through: {subject.NameOf(state)}"
                        ),
                        state.RiskClass.Values
                    )
                ),
        ];
    }

    private static Table ReturnPeriods(Subject subject, List<StateResult> states)
    {
        Language language = subject.Language;
        return language.Table(
            language.Say("report.return_period_capacity_years", "Return period of the capacity, in years"),
            [
                Words.Of("report.state", "State"),
                Words.Of("report.limit_state", "Limit state"),
                Words.Name("ζE"),
                Words.Of("report.by_hazard_table", "By the hazard table"),
                Words.Of("report.by_decree", "By the decree, for PAM"),
            ],
            states.SelectMany(state => state.Safety, (state, safety) => (State: state, Safety: safety)),
            row =>
                [
                    subject.NameOf(row.State),
                    Names.Short(row.Safety.LimitState),
                    language.Index(row.Safety.ZetaE),
                    new Cell(
                        Figures.ReturnPeriod(row.Safety.ReturnPeriodYears, row.Safety.ReturnPeriodRange),
                        IsNumber: true
                    ),
                    language.Number(1 / FrequencyAt(row.State.RiskClass, row.Safety.LimitState)),
                ]
        );
    }

    private static double FrequencyAt(RiskClass risk, LimitState state) =>
        risk.LossCurve.Single(point => point.State == Names.Short(state)).AnnualFrequency;

    private static Cell Grade(string grade) => new(grade, IsNumber: true);
}
