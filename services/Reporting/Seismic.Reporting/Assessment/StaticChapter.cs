using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;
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
                subject.Heading("Static loads"),
                subject.Text(
                    "Every masonry pier is checked under the fundamental combinations (NTC 2.5.3, NTC 4.5.6 and NTC 8.3), on its tributary load, with eccentricity, slenderness, wind and the seats of beams. ζV is the most imposed load that it carries, over the one given."
                ),
                subject.Note(
                    "The floors are taken to hold the walls against the wind. Lintels, spandrels, floors, gables, the fixing of balconies, the wind in the walls' own plane and foundations are not checked."
                ),
                .. subject.Result.States.SelectMany(state => OfState(subject, state)),
            ];

    private static Block[] OfState(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        string name = subject.NameOf(state);
        StaticResult check = state.StaticCheck;
        int failing = check.Piers.Count(pier => pier.Check.Outcome == Outcome.NotVerified);
        int open = check.Piers.Count(pier => pier.Check.Outcome == Outcome.NotComputed);
        return
        [
            new Heading(name, 2),
            new Paragraph(
                words.Say($"Piers checked: {check.Piers.Count}; not verified: {failing}; not computed: {open}.")
            ),
            words.Table(
                words.Say($"The weakest piers under static loads: {name}"),
                ["Verification", "Demand", "Capacity", "Unit", "ζV", "Outcome"],
                check.Piers.Take(Math.Max(WeakestListed, failing + open)),
                pier =>
                    [
                        new Cell(words.Say(pier.Check.Description), Detail: words.Say(pier.Check.Reason)),
                        words.Significant(pier.Check.Demand),
                        words.Significant(pier.Check.Capacity),
                        pier.Check.Unit,
                        new Cell(words.Decimals(Figures.ImposedLoadIndex(pier.ZetaV)), IsNumber: true),
                        words.Verdict(pier.Check.Outcome),
                    ]
            ),
            Workings.Values(words, words.Say($"Worked through: {words.Say(check.GovernedBy)}"), check.Values),
        ];
    }
}
