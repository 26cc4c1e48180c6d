using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using static Seismic.Cli.Terminal.Screen;

namespace Seismic.Cli.Terminal;

internal static class DesignView
{
    public static void Show(this Screen screen, DesignResult design)
    {
        screen.Warnings(design.Warnings.Select(warning => warning.Message));
        if (design.Works.Count > 0)
        {
            screen.Table(
                ["Works", "Storeys", "Where"],
                design
                    .Works.GroupBy(work =>
                        (Kind: DesignWorks.Name(work.Kind), Storeys: string.Join(", ", work.Storeys))
                    )
                    .Select(alike =>
                        new[]
                        {
                            Cell(alike.Key.Kind),
                            Cell(alike.Key.Storeys),
                            Cell(string.Join(", ", alike.Select(work => DesignWorks.PlaceOf(work) ?? "floors"))),
                        }
                    )
            );
            screen.Table(
                ["Cost (€)", "ζE at SLV", "Class", "Designs worth considering"],
                design.Alternatives.Select(each =>
                    new[]
                    {
                        Cell(Figures.Fixed(each.CostEur, 0)),
                        Cell(
                            each.HasZetaE ? Figures.Index(each.ZetaE) : Figures.None,
                            Results.OutcomeOf(each.ReachesTarget)
                        ),
                        Cell(each.RiskClass),
                        Cell(
                            string.Join(
                                ", ",
                                each.Works.Select(work => DesignWorks.Name(work.Kind).English)
                                    .Distinct()
                                    .DefaultIfEmpty("as it is")
                            ) + (each.Chosen ? " (the design)" : "")
                        ),
                    }
                )
            );
        }

        if (design.Obstacles.Count > 0)
        {
            screen.Table(
                ["What blocks it", "State", "ζE", "Forbidden there"],
                design.Obstacles.Select(each =>
                    new[]
                    {
                        Cell(each.Description),
                        Cell(DesignWorks.StateOf(each)),
                        Cell(each.HasZetaE ? Figures.Index(each.ZetaE) : $"none: {each.Reason}"),
                        Cell(string.Join(", ", each.ForbiddenKinds.Select(DesignWorks.Name))),
                    }
                )
            );
        }

        string cost =
            $"€ {Figures.Fixed(design.CostEur, 0)}{(design.IllustrativePrices ? ", at illustrative prices" : "")}";
        screen.Line(
            $"Target: {design.Goal.Description}. "
                + (design.Reached, design.Works.Count) switch
                {
                    (true, 0) => "The building meets it as it is.",
                    (true, _) => $"Reached for {cost}.",
                    (false, 0) => "NOT reached: none of the works that were tried helps.",
                    (false, _) => $"NOT reached. The best design found costs {cost}.",
                }
        );
    }
}
