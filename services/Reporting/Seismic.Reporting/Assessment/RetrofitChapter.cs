using Seismic.Core.Messages;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class RetrofitChapter
{
    public static IEnumerable<Block> Compose(Subject subject) =>
        [
            subject.Heading(Words.Of("report.retrofits", "Retrofits")),
            .. subject.Result.States.Skip(1).SelectMany(state => OfState(subject, state)),
        ];

    private static Table Targets(Language language, StateResult state) =>
        language.Table(
            language.Say("report.what_achieves_zeta_slv", $"What {state.Name} achieves, by ζE at SLV"),
            [
                Words.Of("report.target", "Target"),
                Words.Of("report.clause", "Clause"),
                Words.Of("report.required", "Required"),
                Words.Of("report.reached", "Reached"),
                Words.Of("report.outcome", "Outcome"),
            ],
            state.RetrofitChecks,
            check =>
                [
                    new Cell(language.Say(check.DescriptionWords), Detail: language.Say(check.ReasonWords)),
                    language.Cite(check.Clause),
                    language.Number(check.HasDemand ? check.Demand : null, 3),
                    check.HasCapacity ? new Cell(language.Zeta(check.Capacity), IsNumber: true) : language.Number(null),
                    language.Verdict(check.Outcome),
                ]
        );

    private static IEnumerable<Block> OfState(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        yield return new Heading(state.Name, 2);
        IEnumerable<RetrofitInput> described = subject.Input.Retrofits.Where(retrofit =>
            retrofit.Name.Trim() == state.Name
        );
        foreach (Block block in InputListing.Of(language, described.SelectMany(retrofit => retrofit.Interventions)))
        {
            yield return block;
        }

        yield return subject.IsRomanian
            ? new Bullets([.. state.RetrofitChecks.Select(check => RomanianReport.Target(language, check))])
            : Targets(language, state);
        if (
            Subject.WeakestFirst(subject.AsIs.Pushovers).FirstOrDefault() is { } before
            && state.Pushovers.FirstOrDefault(pushover =>
                pushover.Bilinear is not null && pushover.DescriptionWords == before.DescriptionWords
            )
                is { } after
        )
        {
            yield return new Figure(
                language.Say(
                    "report.weakest_analysis_building_before",
                    $"The weakest analysis of the building as it is, before and after, with the capacity and "
                        + $"the demand at SLV: {before.DescriptionWords}"
                ),
                CurvePlots.OfComparison([(subject.NameOf(subject.AsIs), before), (state.Name, after)], language)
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
            yield return Plans.OfRetrofit(subject.BuildingOf(state), language, state.Name, walls);
        }

        var placesByValues = state.Strengthened.GroupBy(
            place => new MaterialValues(place) { Id = "" },
            place => place.Id
        );
        foreach (IGrouping<MaterialValues, string> alike in placesByValues)
        {
            yield return Workings.Values(
                language,
                language.Say(
                    "report.strengthened_wall_storey",
                    $"As strengthened, by wall and storey: {string.Join(", ", alike)}"
                ),
                alike.Key.Values.Concat(alike.Key.DesignValues)
            );
        }

        if (state.Quantities.Count > 0)
        {
            yield return Quantities(language, state);
            yield return subject.Note(
                Words.Of(
                    "report.quantities_note",
                    "The quantities are those of the layout that was analysed, with no allowance for waste. "
                        + "They do not replace the working drawings."
                )
            );
        }
    }

    private static Table Quantities(Language language, StateResult state)
    {
        // Pieces are counted whole.
        string Amount(Quantity item, double amount)
        {
            int decimals = amount < 10 ? 2 : 1;
            return language.Fixed(amount, item.Unit.Length == 0 ? 0 : decimals);
        }

        return language.Table(
            language.Say("report.quantities", $"Quantities: {state.Name}"),
            [
                Words.Of("report.item", "Item"),
                Words.Of("report.wall_by_wall", "Wall by wall"),
                Words.Of("report.total", "Total"),
                Words.Of("report.unit", "Unit"),
            ],
            state.Quantities.GroupBy(quantity => (Description: quantity.DescriptionWords, quantity.Unit)),
            items =>
                [
                    language.Say(items.Key.Description),
                    string.Join(
                        "; ",
                        items
                            .Where(item => item.Wall.Length > 0)
                            .GroupBy(item => item.Wall)
                            .Select(wall => $"{wall.Key}:\u00A0{Amount(wall.First(), wall.Sum(item => item.Amount))}")
                    ),
                    new Cell(Amount(items.First(), items.Sum(item => item.Amount)), IsNumber: true),
                    language.UnitOf(items.First()),
                ]
        );
    }
}
