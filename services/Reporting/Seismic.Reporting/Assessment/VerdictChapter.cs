using OxyPlot;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class VerdictChapter
{
    public static IEnumerable<Block> Compose(Subject subject)
    {
        List<StateResult> classed = [.. subject.Result.States.Where(state => state.RiskClass.Grade.Length > 0)];
        return
        [
            subject.Heading("Safety and risk class"),
            subject.Heading("Safety at each limit state", 2),
            subject.Text(RuleOf(subject)),
            .. subject.Result.States.SelectMany(state => Safety(subject, state)),
            subject.Heading("Seismic risk class", 2),
            .. classed.Count > 0 ? Risk(subject, classed) : [],
            .. subject
                .Result.States.Where(state => state.RiskClass.Grade.Length == 0)
                .Select(state => new Paragraph(
                    subject.Words.Say(
                        $"{subject.NameOf(state)} has no risk class: {subject.Words.Say(state.RiskClass.Reason)}"
                    )
                )),
        ];
    }

    // A result that version 0.1.0 stored has no static check, and its mechanisms do not bound every limit state.
    private static string RuleOf(Subject subject) =>
        subject switch
        {
            { HasMasonry: false } => "ζE is the lowest of all the pushovers, ductile or brittle.",
            { AsIs.StaticCheck: not null } =>
                "ζE is the lower of the local and the global index. At SLO a mechanism has the acceleration that starts it. At SLC it has that of SLV, unless its analysis is non-linear.",
            { HasNonLinearKinematics: true } =>
                "ζE is the lower of the local and the global index. Local mechanisms enter at SLD and SLV, and those with a non-linear analysis at SLC too. The index at SLO holds only where they are prevented.",
            _ =>
                "ζE is the lower of the local and the global index. Local mechanisms enter at SLD and SLV only (Resisto, Table 4.1), so the indices at SLO and SLC hold only where they are prevented.",
        };

    private static IEnumerable<Block> Safety(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        yield return words.Table(
            words.Say($"Safety indices: {subject.NameOf(state)}"),
            [
                "Limit state",
                "PGA,D (g)",
                "PGA,C (g)",
                "TR,C (years)",
                "Local ζE",
                "Global ζE",
                "ζE",
                "Outcome",
                "Governed by",
            ],
            state.Safety,
            safety =>
                [
                    Names.Short(safety.LimitState),
                    words.Number(safety.PgaDemandG, 3),
                    words.Number(safety.HasZetaE ? safety.PgaCapacityG : null, 3),
                    new Cell(
                        safety.HasZetaE
                            ? Figures.ReturnPeriod(safety.ReturnPeriodYears, safety.ReturnPeriodRange)
                            : Figures.None,
                        IsNumber: true
                    ),
                    words.Index(safety.HasLocalZetaE ? safety.LocalZetaE : null),
                    words.Index(safety.HasGlobalZetaE ? safety.GlobalZetaE : null),
                    words.Index(safety.HasZetaE ? safety.ZetaE : null),
                    words.Verdict(safety.Outcome),
                    words.Say(safety.HasZetaE ? safety.GovernedBy : safety.Reason),
                ]
        );
        if (
            state.LifeSafety() is { HasLocalZetaEQ1: true, HasGlobalZetaE: true } life
            && life.LocalZetaEQ1 < life.GlobalZetaE
        )
        {
            yield return new Paragraph(
                words.Say(
                    $"A local mechanism starts at ζE = {words.Zeta(life.LocalZetaEQ1)} (q = 1), before the global capacity of {words.Zeta(life.GlobalZetaE)} is reached."
                ),
                IsNote: true
            );
        }
    }

    private static Block[] Risk(Subject subject, List<StateResult> states)
    {
        Wording words = subject.Words;
        PlotModel plot = Plots.New(
            words,
            words.Say("Annual frequency λ (%)"),
            words.Say("Loss CR (% of the cost of rebuilding)")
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
                "By the conventional method of D.M. 65/2017, the class is the worse of two: that of the expected annual loss, PAM, and that of the life-safety index, IS-V."
            ),
            words.Table(
                words.Say("Risk class"),
                ["State", "PAM (%)", "PAM class", "IS-V (%)", "IS-V class", "Risk class"],
                states,
                state =>
                    [
                        subject.NameOf(state),
                        words.Number(state.RiskClass.PamPercent, 2),
                        Grade(state.RiskClass.PamGrade),
                        words.Number(state.RiskClass.IsVPercent, 1),
                        Grade(state.RiskClass.IsVGrade),
                        Grade(state.RiskClass.Grade),
                    ]
            ),
            new Figure(
                words.Say("Loss against the annual frequency of each limit state. PAM is the area under the curve."),
                [plot.ToPicture(0.75 * Page.Full, 210)]
            ),
            words.Table(
                words.Say("Annual frequency λ of each limit state, in per cent, with its loss CR"),
                ["State", .. states[0].RiskClass.LossCurve.Select(point => $"{point.State} ({point.LossPercent:0}%)")],
                states,
                state =>
                    [
                        subject.NameOf(state),
                        .. state.RiskClass.LossCurve.Select(point => words.Significant(100 * point.AnnualFrequency)),
                    ]
            ),
            subject.Text(
                "The decree finds each return period from the index alone: TR,C = TR,D · ζE^(1/0.41), and λ = 1 / TR,C. No state is rarer than a later one, or more frequent than once in 10 years. With mechanisms, λ at SLO is at least 1.67 times theirs at SLD, and λ at SLC 0.49 times theirs at SLV. The code reads the return period off the site's hazard table, so the two differ."
            ),
            ReturnPeriods(subject, states),
            .. states
                .Where(state => state.RiskClass.Values.Count > 0)
                .Select(state =>
                    Workings.Values(
                        words,
                        words.Say($"PAM and IS-V, worked through: {subject.NameOf(state)}"),
                        state.RiskClass.Values
                    )
                ),
        ];
    }

    private static Table ReturnPeriods(Subject subject, List<StateResult> states)
    {
        Wording words = subject.Words;
        return words.Table(
            words.Say("Return period of the capacity, in years"),
            ["State", "Limit state", "ζE", "By the hazard table", "By the decree, for PAM"],
            states.SelectMany(state => state.Safety, (state, safety) => (State: state, Safety: safety)),
            row =>
                [
                    subject.NameOf(row.State),
                    Names.Short(row.Safety.LimitState),
                    words.Index(row.Safety.ZetaE),
                    new Cell(
                        Figures.ReturnPeriod(row.Safety.ReturnPeriodYears, row.Safety.ReturnPeriodRange),
                        IsNumber: true
                    ),
                    words.Number(
                        1
                            / row.State.RiskClass.LossCurve.Single(point =>
                                point.State == Names.Short(row.Safety.LimitState)
                            ).AnnualFrequency
                    ),
                ]
        );
    }

    private static Cell Grade(string grade) => new(grade, IsNumber: true);
}
