using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using static Seismic.Cli.Terminal.TableCell;

namespace Seismic.Cli.Terminal;

internal static class DesignView
{
    public static void Show(this Screen screen, DesignResult design)
    {
        screen.Warn(design.Warnings);
        if (design.Works.Count > 0)
        {
            ShowWorks(screen, design);
            ShowAlternatives(screen, design);
        }

        if (design.Obstacles.Count > 0)
        {
            ShowObstacles(screen, design);
        }

        screen.Line(
            Words.Of("terminal.design_target", $"Target: {design.Goal.DescriptionWords}. {Achievement(design)}")
        );
    }

    private static void ShowWorks(Screen screen, DesignResult design) =>
        screen.Table(
            [
                Words.Of("terminal.works", "Works"),
                Words.Of("terminal.storeys", "Storeys"),
                Words.Of("terminal.where", "Where"),
            ],
            design.Works.GroupBy(work => (work.Kind, Storeys: string.Join(", ", work.Storeys))),
            alike => [KindsOf([alike.Key.Kind]), Name(alike.Key.Storeys), Words.Join(", ", alike.Select(PlaceOf))]
        );

    private static void ShowAlternatives(Screen screen, DesignResult design) =>
        screen.Table(
            [
                Words.Of("terminal.cost", "Cost (€)"),
                AssessmentView.ZetaAt(LimitState.Slv),
                Words.Of("terminal.class", "Class"),
                Words.Of("terminal.alternatives", "Designs worth considering"),
            ],
            design.Alternatives,
            each =>
                [
                    Number(each.CostEur, 0),
                    Zeta(each.HasZetaE ? each.ZetaE : null) with
                    {
                        Outcome = Results.OutcomeOf(each.ReachesTarget),
                    },
                    Name(each.RiskClass),
                    WorksOf(each),
                ]
        );

    private static void ShowObstacles(Screen screen, DesignResult design) =>
        screen.Table(
            [
                Words.Of("terminal.obstacle", "What blocks it"),
                Words.Of("terminal.state", "State"),
                Words.Name("ζE"),
                Words.Of("terminal.forbidden_there", "Forbidden there"),
            ],
            design.Obstacles,
            each =>
                [
                    each.DescriptionWords,
                    Name(DesignWorks.StateOf(each)),
                    each.HasZetaE ? Zeta(each.ZetaE) : ResultViews.NoneBecause(each.ReasonWords),
                    KindsOf(each.ForbiddenKinds),
                ]
        );

    private static Words PlaceOf(DesignWork work) =>
        DesignWorks.PlaceOf(work) is { } place ? Words.Name(place) : Words.Of("terminal.on_floors", "floors");

    private static Words KindsOf(IEnumerable<string> kinds) =>
        Words.Join(", ", kinds.Distinct().Select(DesignWorks.Name));

    private static Words WorksOf(DesignAlternative alternative)
    {
        Words works =
            alternative.Works.Count > 0
                ? KindsOf(alternative.Works.Select(work => work.Kind))
                : Words.Of("terminal.no_works", "as it is");
        return alternative.Chosen ? Words.Of("terminal.chosen_design", $"{works} (the design)") : works;
    }

    private static Words Achievement(DesignResult design)
    {
        Numeral euros = Figures.Fixed(design.CostEur, 0);
        Words cost = design.IllustrativePrices
            ? Words.Of("terminal.illustrative_cost", $"€ {euros}, at illustrative prices")
            : Words.Number($"€ {euros}");
        return (design.Reached, design.Works.Count) switch
        {
            (true, 0) => Words.Of("terminal.target_met_as_is", "The building meets it as it is."),
            (true, _) => Words.Of("terminal.target_reached", $"Reached for {cost}."),
            (false, 0) => Words.Of("terminal.no_work_helps", "NOT reached: none of the works that were tried helps."),
            (false, _) => Words.Of("terminal.target_not_reached", $"NOT reached. The best design found costs {cost}."),
        };
    }
}
