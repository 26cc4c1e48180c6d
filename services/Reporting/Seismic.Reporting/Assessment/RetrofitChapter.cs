using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class RetrofitChapter
{
    public static IEnumerable<Block> Compose(Subject subject) =>
        [subject.Heading("Retrofits"), .. subject.Result.States.Skip(1).SelectMany(state => OfState(subject, state))];

    private static Table Targets(Wording words, StateResult state) =>
        words.Table(
            words.Say($"What {state.Name} achieves, by ζE at SLV"),
            ["Target", "Clause", "Required", "Reached", "Outcome"],
            state.RetrofitChecks,
            check =>
                [
                    new Cell(words.Say(check.Description), Detail: words.Say(check.Reason)),
                    words.Say(check.Clause),
                    words.Number(check.HasDemand ? check.Demand : null, 3),
                    check.HasCapacity ? new Cell(words.Zeta(check.Capacity), IsNumber: true) : words.Number(null),
                    words.Verdict(check.Outcome),
                ]
        );

    private static IEnumerable<Block> OfState(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        yield return new Heading(state.Name, 2);
        foreach (
            Block block in InputListing.Of(
                words,
                subject
                    .Input.Retrofits.Where(retrofit => retrofit.Name.Trim() == state.Name)
                    .SelectMany(retrofit => retrofit.Interventions)
            )
        )
        {
            yield return block;
        }

        yield return subject.IsRomanian
            ? new Bullets([.. state.RetrofitChecks.Select(check => RomanianReport.Target(words, check))])
            : Targets(words, state);
        if (
            Subject.WeakestFirst(subject.AsIs.Pushovers).FirstOrDefault() is { } before
            && state.Pushovers.FirstOrDefault(pushover =>
                pushover.Bilinear is not null && pushover.Description == before.Description
            )
                is { } after
        )
        {
            yield return new Figure(
                words.Say(
                    $"The weakest analysis of the building as it is, before and after, with the capacity and the demand at SLV: {words.Say(before.Description)}"
                ),
                CurvePlots.OfComparison([(subject.NameOf(subject.AsIs), before), (state.Name, after)], words)
            );
        }

        HashSet<string> walls =
        [
            .. state
                .Quantities.Select(quantity => quantity.Wall)
                .Intersect(subject.BuildingOf(state).Walls.Select(wall => wall.Id)),
        ];
        if (walls.Count > 0)
        {
            yield return Plans.OfRetrofit(subject.BuildingOf(state), words, state.Name, walls);
        }

        foreach (
            IGrouping<MaterialValues, string> alike in state.Strengthened.GroupBy(
                place => new MaterialValues(place) { Id = "" },
                place => place.Id
            )
        )
        {
            yield return Workings.Values(
                words,
                words.Say($"As strengthened, by wall and storey: {string.Join(", ", alike)}"),
                alike.Key.Values.Concat(alike.Key.DesignValues)
            );
        }

        if (state.Quantities.Count > 0)
        {
            string Amount(Quantity item, double amount) =>
                words.Fixed(
                    amount,
                    item.Unit.Length == 0 ? 0
                        : amount < 10 ? 2
                        : 1
                );
            yield return words.Table(
                words.Say($"Quantities: {state.Name}"),
                ["Item", "Wall by wall", "Total", "Unit"],
                state.Quantities.GroupBy(quantity => (quantity.Description, quantity.Unit)),
                items =>
                    [
                        words.Say(items.Key.Description),
                        string.Join(
                            "; ",
                            items
                                .Where(item => item.Wall.Length > 0)
                                .GroupBy(item => item.Wall)
                                .Select(wall =>
                                    $"{wall.Key}:\u00A0{Amount(wall.First(), wall.Sum(item => item.Amount))}"
                                )
                        ),
                        new Cell(Amount(items.First(), items.Sum(item => item.Amount)), IsNumber: true),
                        words.Say(items.Key.Unit.Length > 0 ? items.Key.Unit : "no."),
                    ]
            );
            yield return subject.Note(
                "The quantities are those of the layout that was analysed, with no allowance for waste. They do not replace the working drawings."
            );
        }
    }
}
