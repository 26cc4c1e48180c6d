using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;
using Seismic.Reporting.Sheets;

namespace Seismic.Reporting.Assessment;

/// <summary>The report on a building with a Romanian site: its indicators and class by P100-3, and nothing of the Italian verdict.</summary>
internal static class RomanianReport
{
    private static readonly string[] Codes =
    [
        "P100-3, the Romanian code for the seismic assessment of existing buildings, for the walls' strengths, the indicators and the class.",
        "P100-1/2013, for the spectrum and the base shear.",
        "CR6-2006, for the layout of the walls and their bending out of plane. These checks do not enter the class.",
    ];

    public static Block[] Compose(Subject subject, GetJobResponse job) =>
        [
            subject.Text(
                "The seismic risk class runs from Rs I, the worst, to Rs IV. It is the worst of the classes of three indicators: R1 for the structural layout, R2 for the damage, and R3, the walls' strength as a percentage of the force that the code asks for."
            ),
            new Cards([.. subject.Result.States.Select(state => CardOf(subject, state))]),
            Indicators(subject),
            FirstPage.Caveat(subject),
            new Contents(),
            subject.Heading("Basis of the assessment"),
            subject.Heading("Codes and guidelines", 2),
            new Bullets([.. Codes.Select(subject.Words.Say)]),
            subject.Heading("Kind of analysis", 2),
            subject.Text(
                "R1 and R2 come from the engineer's survey. For R3 the base shear is shared between the storeys by weight and height, and each storey's shear stands against the strength of its walls, in two directions and with no torsion. The lowest ratio governs."
            ),
            .. BasisChapter.Software(subject, job),
            .. BuildingChapter.Compose(subject),
            .. MaterialsChapter.Compose(subject),
            .. Checks(subject, result => result.Strength),
            .. Checks(subject, result => result.Layout),
            .. Checks(subject, result => result.OutOfPlane),
            .. subject.Result.States.Count > 1 ? RetrofitChapter.Compose(subject) : [],
            .. JudgementChapter.WarningChapter(subject),
            subject.Heading("The engineer's judgement"),
            .. JudgementChapter.Signature(subject.Words),
            new Heading(subject.Words.Say("Calculation"), IsAnnex: true),
            .. subject.Result.States.Select(state => Calculation(subject, state)),
            new Heading(subject.Words.Say("Options"), IsAnnex: true),
            Provenance.Options(subject.Words, subject.Result.Assumptions),
            .. BuildingChapter.Annex(subject),
            .. JudgementChapter.Annex(subject),
        ];

    public static string Target(Wording words, Verification check) =>
        $"{words.Say(check.Description)}: {words.Say(check.Outcome)}";

    private static Card CardOf(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        P100Result result = state.P100;
        int Failing(CalculationSheet sheet) => sheet.Verifications.Count(check => check.Outcome == Outcome.NotVerified);
        return new Card(
            subject.NameOf(state),
            result.RiskClass.Length > 0 ? result.RiskClass : words.Say("No risk class"),
            result.RiskClass.Length > 0
                ? words.Say($"Risk class by {result.Edition}")
                : Wording.Capital(words.Say(result.Reason)),
            Outcome.Unspecified,
            [
                words.Say($"Layout rules not met: {Failing(result.Layout)}"),
                words.Say($"Walls that fail out of plane: {Failing(result.OutOfPlane)}"),
                .. state.RetrofitChecks.Select(check => Target(words, check)),
            ]
        );
    }

    private static Table Indicators(Subject subject)
    {
        Wording words = subject.Words;
        Cell Of(P100Indicator? indicator) =>
            new(words.Decimals(Figures.Indicator(indicator)), IsNumber: true, Detail: indicator?.RiskClass ?? "");
        return words.Table(
            words.Say($"The indicators and their classes, by {subject.AsIs.P100.Edition}"),
            ["State", "R1", "R2", "R3 (%)", "R3 is governed by"],
            subject.Result.States,
            state =>
                [
                    subject.NameOf(state),
                    Of(state.P100.R1),
                    Of(state.P100.R2),
                    Of(state.P100.R3),
                    words.Say(state.P100.GovernedBy),
                ]
        );
    }

    // States with the same checks share a table.
    private static IEnumerable<Block> Checks(Subject subject, Func<P100Result, CalculationSheet> part)
    {
        Wording words = subject.Words;
        yield return subject.Heading(part(subject.AsIs.P100).Title);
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
                yield return SheetReport.Conclusions(alike.Key, words);
            }

            yield return Workings.Verifications(words, words.Say("Demand against capacity"), alike.Key.Verifications);
        }
    }

    private static Table Calculation(Subject subject, StateResult state) =>
        Workings.Values(
            subject.Words,
            $"{subject.Words.Say("Data and results")}: {subject.NameOf(state)}",
            [.. state.P100.Strength.Values, .. state.P100.Layout.Values, .. state.P100.OutOfPlane.Values]
        );
}
