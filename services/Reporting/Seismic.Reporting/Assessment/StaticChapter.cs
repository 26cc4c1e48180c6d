using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>The masonry piers under the fundamental combinations.</summary>
internal static class StaticChapter
{
    private const int WeakestListed = 12;

    public static IEnumerable<Block> Compose(Subject subject) =>
        subject.AsIs.StaticCheck is not { HasZetaV: true }
            ? []
            :
            [
                subject.Heading(Words.Of("report.static_loads", "Static loads")),
                subject.Text(
                    Words.Of(
                        "report.every_masonry_pier_checked",
                        "Every masonry pier is checked under the fundamental combinations (NTC 2.5.3, NTC "
                            + "4.5.6 and NTC 8.3), on its tributary load, with eccentricity, slenderness, wind and "
                            + "the seats of beams. ζV is the most imposed load that it carries, over the one given."
                    )
                ),
                subject.Note(
                    Words.Of(
                        "report.floors_taken_hold_walls",
                        "The floors are taken to hold the walls against the wind. Lintels, spandrels, "
                            + "floors, gables, the fixing of balconies, the wind in the walls' own plane and "
                            + "foundations are not checked."
                    )
                ),
                .. subject.Result.States.SelectMany(state => OfState(subject, state)),
            ];

    private static Block[] OfState(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        string name = subject.NameOf(state);
        StaticResult check = state.StaticCheck;
        int failing = check.Piers.Count(pier => pier.Check.Outcome == Outcome.NotVerified);
        int open = check.Piers.Count(pier => pier.Check.Outcome == Outcome.NotComputed);
        return
        [
            new Heading(name, 2),
            new Paragraph(
                language.Say(
                    "report.piers_checked_not_verified",
                    $"Piers checked: {check.Piers.Count}; not verified: {failing}; not computed: {open}."
                )
            ),
            language.Table(
                language.Say("report.weakest_piers_under_static", $"The weakest piers under static loads: {name}"),
                [
                    Words.Of("report.verification", "Verification"),
                    Words.Of("report.demand", "Demand"),
                    Words.Of("report.capacity", "Capacity"),
                    Words.Of("report.unit", "Unit"),
                    Words.Name("ζV"),
                    Words.Of("report.outcome", "Outcome"),
                ],
                check.Piers.Take(Math.Max(WeakestListed, failing + open)),
                pier =>
                    [
                        new Cell(
                            language.Say(pier.Check.DescriptionWords),
                            Detail: language.Say(pier.Check.ReasonWords)
                        ),
                        language.Significant(pier.Check.Demand),
                        language.Significant(pier.Check.Capacity),
                        language.Unit(pier.Check.Unit),
                        new Cell(language.Decimals(Figures.ImposedLoadIndex(pier.ZetaV)), IsNumber: true),
                        language.Verdict(pier.Check.Outcome),
                    ]
            ),
            Workings.Values(
                language,
                language.Say("report.worked_through", $"Worked through: {check.GovernedByWords}"),
                check.Values
            ),
        ];
    }
}
