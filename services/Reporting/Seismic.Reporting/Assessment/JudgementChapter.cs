using Seismic.Core.Messages;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Assessment;

/// <summary>
/// The warnings and the checks on the results, then the room for the engineer's judgement (NTC 10.2.1).
/// </summary>
internal static class JudgementChapter
{
    private const int MostWarningsOfOneKind = 4;

    public static IEnumerable<Block> Compose(Subject subject)
    {
        Language language = subject.Language;
        return
        [
            .. WarningChapter(subject),
            subject.Heading(Words.Of("report.reasoned_judgement_acceptability", "Reasoned judgement of acceptability")),
            subject.Heading(Words.Of("report.checks_results", "Checks on the results"), 2),
            subject.Text(SimpleChecks(subject)),
            .. subject
                .Result.States.Where(state => state.SelfChecks.Count > 0)
                .Select(state =>
                    language.Table(
                        language.Say(
                            "report.results_against_simple_calculations",
                            $"The results against simple calculations: {subject.NameOf(state)}"
                        ),
                        [
                            Words.Of("report.comparison", "Comparison"),
                            Words.Of("report.computed", "Computed"),
                            Words.Of("report.reference", "Reference"),
                            Words.Of("report.unit", "Unit"),
                            Words.Of("report.ratio", "Ratio"),
                            Words.Of("report.outcome", "Outcome"),
                        ],
                        state.SelfChecks,
                        check =>
                            [
                                language.Say(check.DescriptionWords),
                                language.Significant(check.Computed),
                                language.Significant(check.Reference),
                                language.Unit(check.Unit),
                                language.Number(check.Ratio, 3),
                                check.Outcome == Outcome.Unspecified
                                    ? language.Say("report.to_be_judged", "to be judged")
                                    : language.Verdict(check.Outcome),
                            ]
                    )
                ),
            subject.Heading(Words.Of("report.engineer_judgement", "The engineer's judgement"), 2),
            .. Signature(language),
        ];
    }

    public static Block[] WarningChapter(Subject subject)
    {
        List<List<string>> warnings = Warnings(subject);
        IEnumerable<string> Shortened(List<string> kind)
        {
            string more = subject.Language.Say(
                "report.annex_more_kind",
                $"The annex has {kind.Count - 1} more of this kind."
            );
            return kind.Count <= MostWarningsOfOneKind ? kind : [$"{kind[0]} {more}"];
        }

        return
        [
            subject.Heading(Words.Of("report.warnings", "Warnings")),
            warnings.Count > 0
                ? new Bullets([.. warnings.SelectMany(Shortened)])
                : subject.Text(Words.Of("report.no_warnings", "None.")),
        ];
    }

    public static Block[] Signature(Language language) =>
        [
            new FillIn(
                language.Say(
                    "report.engineer_whether_model_represents",
                    "For the engineer: whether the model represents the building, how the results compare "
                        + "with simple calculations, what the warnings mean here, and why the results are "
                        + "acceptable."
                ),
                7
            ),
            new FillIn(
                language.Say("report.place_date_engineer_stamp", "Place and date; the engineer's stamp and signature"),
                4
            ),
        ];

    public static Block[] Annex(Subject subject)
    {
        List<string> rest =
        [
            .. Warnings(subject).Where(kind => kind.Count > MostWarningsOfOneKind).SelectMany(kind => kind.Skip(1)),
        ];
        string title = subject.Language.Say("report.other_warnings", "The other warnings");
        return rest.Count > 0 ? [new Heading(title, IsAnnex: true), new Bullets(rest)] : [];
    }

    /// <summary>Kind by kind. Each names its states, unless it holds for all of them.</summary>
    public static List<List<string>> Warnings(Subject subject) =>
        [
            .. WarningList
                .Of(subject.Result)
                .GroupBy(warning => warning.Code, warning => warning.InLanguage(subject.Language, subject.NameOf))
                .Select(kind => kind.ToList()),
        ];

    private static Words SimpleChecks(Subject subject) =>
        subject switch
        {
            { HasGlobal: true, HasConcrete: true } => Words.Of(
                "report.simple_checks_concrete",
                "NTC 10.2.1 asks the engineer to compare the results with simple calculations. Reactions "
                    + "must balance the loads. The code's period is a rough estimate for a building with its "
                    + "infills: that of a bare, cracked frame is usually much longer."
            ),
            { HasGlobal: true } => Words.Of(
                "report.simple_checks_masonry",
                "NTC 10.2.1 asks the engineer to compare the results with simple calculations. Reactions "
                    + "must balance the loads. The code's period is a rough estimate from the height alone. The "
                    + "sum of the pier strengths takes each lowest pier as fixed at both ends under its gravity "
                    + "load: weak spandrels keep the peak shear well below it."
            ),
            _ => Words.Of(
                "report.simple_checks_local",
                "NTC 10.2.1 asks the engineer to compare the results with simple calculations. The "
                    + "mechanisms that govern are worked through above, to be repeated by hand."
            ),
        };
}
