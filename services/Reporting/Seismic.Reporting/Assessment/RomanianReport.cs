using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>
/// The report on a building with a Romanian site: its indicators and class by P100-3, and nothing of the Italian
/// verdict.
/// </summary>
internal static class RomanianReport
{
    private static readonly Words[] Codes =
    [
        Words.Of(
            "report.code_p100_3",
            "P100-3, the Romanian code for the seismic assessment of existing buildings, for the walls' "
                + "strengths, the indicators and the class."
        ),
        Words.Of("report.code_p100_1", "P100-1/2013, for the spectrum and the base shear."),
        Words.Of(
            "report.code_cr6",
            "CR6-2006, for the layout of the walls and their bending out of plane. These checks do not enter the class."
        ),
    ];

    public static Block[] Compose(Subject subject, GetJobResponse job) =>
        [
            subject.Text(
                Words.Of(
                    "report.seismic_risk_class_runs",
                    "The seismic risk class runs from Rs I, the worst, to Rs IV. It is the worst of the "
                        + "classes of three indicators: R1 for the structural layout, R2 for the damage, and R3, "
                        + "the walls' strength as a percentage of the force that the code asks for."
                )
            ),
            new Cards([.. subject.Result.States.Select(state => CardOf(subject, state))]),
            Indicators(subject),
            FirstPage.Caveat(subject),
            new Contents(),
            subject.Heading(Words.Of("report.basis_assessment", "Basis of the assessment")),
            subject.Heading(Words.Of("report.codes_guidelines", "Codes and guidelines"), 2),
            new Bullets([.. Codes.Select(subject.Language.Say)]),
            subject.Heading(Words.Of("report.kind_analysis", "Kind of analysis"), 2),
            subject.Text(
                Words.Of(
                    "report.r1_r2_come_engineer",
                    "R1 and R2 come from the engineer's survey. For R3 the base shear is shared between the "
                        + "storeys by weight and height, and each storey's shear stands against the strength of "
                        + "its walls, in two directions and with no torsion. The lowest ratio governs."
                )
            ),
            .. BasisChapter.Software(subject, job),
            .. BuildingChapter.Compose(subject),
            .. MaterialsChapter.Compose(subject),
            .. Checks(subject, result => result.Strength),
            .. Checks(subject, result => result.Layout),
            .. Checks(subject, result => result.OutOfPlane),
            .. subject.Result.States.Count > 1 ? RetrofitChapter.Compose(subject) : [],
            .. JudgementChapter.WarningChapter(subject),
            subject.Heading(Words.Of("report.engineer_judgement", "The engineer's judgement")),
            .. JudgementChapter.Signature(subject.Language),
            new Heading(subject.Language.Say("report.calculation", "Calculation"), IsAnnex: true),
            .. subject.Result.States.Select(state => Calculation(subject, state)),
            new Heading(subject.Language.Say("report.options", "Options"), IsAnnex: true),
            Provenance.Options(subject.Language, subject.Result.Assumptions),
            .. BuildingChapter.Annex(subject),
            .. JudgementChapter.Annex(subject),
        ];

    public static string Target(Language language, Verification check) =>
        $"{language.Say(check.DescriptionWords)}: {language.Say(check.Outcome)}";

    private static Card CardOf(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        P100Result result = state.P100;
        int Failing(CalculationSheet sheet) => sheet.Verifications.Count(check => check.Outcome == Outcome.NotVerified);
        return new Card(
            subject.NameOf(state),
            result.RiskClass.Length > 0 ? result.RiskClass : language.Say("report.no_risk_class", "No risk class"),
            result.RiskClass.Length > 0
                ? language.Say("report.risk_class_by_edition", $"Risk class by {result.Edition}")
                : Language.Capital(language.Say(result.ReasonWords)),
            Outcome.Unspecified,
            [
                language.Say("report.layout_rules_not_met", $"Layout rules not met: {Failing(result.Layout)}"),
                language.Say(
                    "report.walls_fail_out_plane",
                    $"Walls that fail out of plane: {Failing(result.OutOfPlane)}"
                ),
                .. state.RetrofitChecks.Select(check => Target(language, check)),
            ]
        );
    }

    private static Table Indicators(Subject subject)
    {
        Language language = subject.Language;
        Cell Of(P100Indicator? indicator) =>
            new(language.Decimals(Figures.Indicator(indicator)), IsNumber: true, Detail: indicator?.RiskClass ?? "");
        return language.Table(
            language.Say(
                "report.indicators_their_classes",
                $"The indicators and their classes, by {subject.AsIs.P100.Edition}"
            ),
            [
                Words.Of("report.state", "State"),
                Words.Name("R1"),
                Words.Name("R2"),
                Words.Name("R3 (%)"),
                Words.Of("report.r3_governed", "R3 is governed by"),
            ],
            subject.Result.States,
            state =>
                [
                    subject.NameOf(state),
                    Of(state.P100.R1),
                    Of(state.P100.R2),
                    Of(state.P100.R3),
                    language.Say(state.P100.GovernedByWords),
                ]
        );
    }

    // States with the same checks share a table.
    private static IEnumerable<Block> Checks(Subject subject, Func<P100Result, CalculationSheet> part)
    {
        Language language = subject.Language;
        yield return subject.Heading(part(subject.AsIs.P100).TitleWords);
        foreach (
            IGrouping<CalculationSheet, string> alike in subject.Result.States.GroupBy(
                state => part(state.P100),
                subject.NameOf
            )
        )
        {
            yield return new Heading(string.Join(", ", alike), 2);
            if (alike.Key.Conclusions.Count > 0)
            {
                yield return Workings.Conclusions(alike.Key, language);
            }

            yield return Workings.Verifications(
                language,
                language.Say("report.demand_against_capacity", "Demand against capacity"),
                alike.Key.Verifications
            );
        }
    }

    private static Table Calculation(Subject subject, StateResult state) =>
        Workings.Values(
            subject.Language,
            $"{subject.Language.Say("report.data_results", "Data and results")}: {subject.NameOf(state)}",
            [.. state.P100.Strength.Values, .. state.P100.Layout.Values, .. state.P100.OutOfPlane.Values]
        );
}
