using System.Text;
using OxyPlot;
using OxyPlot.Annotations;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Summaries;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Design;

/// <summary>The bill of quantities, and the cost against ζE.</summary>
internal static class CostChapters
{
    private const double EurosPerUnit = 1000;

    public static IEnumerable<Block> Compose(Subject subject, DesignResult design)
    {
        Language language = subject.Language;
        Table bill = language.Table(
            language.Say("report_design.quantities_costs", "Quantities and costs"),
            [
                Words.Of("report.item", "Item"),
                Words.Of("report_design.amount", "Amount"),
                Words.Of("report.unit", "Unit"),
                Words.Of("report_design.unit_price", "Unit price (€)"),
                Words.Of("report_design.cost_eur", "Cost (€)"),
                Words.Of("report_design.price", "Price"),
            ],
            design.Bill,
            item =>
                [
                    language.Say(item.Quantity.DescriptionWords),
                    language.Number(item.Quantity.Amount, item.Quantity.Unit.Length == 0 ? 0 : 3),
                    language.UnitOf(item.Quantity),
                    language.Number(item.UnitPriceEur, 2),
                    language.Number(item.CostEur, 2),
                    SourceOf(item, language),
                ]
        );
        return
        [
            subject.Heading(Words.Of("report_design.bill_quantities", "Bill of quantities")),
            bill with
            {
                Rows =
                [
                    .. bill.Rows,
                    [language.Say("report.total", "Total"), "", "", "", language.Number(design.CostEur, 2), ""],
                ],
            },
            subject.Note(
                Words.Of(
                    "report_design.bill_note",
                    "The quantities are those of the layout that was analysed. The cost leaves out waste, "
                        + "finishes, scaffolding, fees and taxes, unless the unit prices hold them."
                )
            ),
            subject.Heading(Words.Of("report_design.cost_against_zeta", "Cost against ζE")),
            new Figure(
                language.Say(
                    "report_design.designs_worth_considering_safest",
                    "The designs worth considering: the safest that was found for each cost, and the "
                        + "cheapest that do as well by other works"
                ),
                [Plot(design, language)]
            ),
            language.Table(
                language.Say(
                    "report_design.designs_plot_file_result",
                    "The designs of the plot. The file result.json holds the retrofit of each."
                ),
                [
                    Words.Of("report.number_heading", "No."),
                    Words.Of("report_design.works", "Works"),
                    Words.Of("report_design.cost_eur", "Cost (€)"),
                    Words.Of("report.zeta_slv", "ζE at SLV"),
                    Words.Of("report.risk_class", "Risk class"),
                    Words.Of("report.target", "Target"),
                ],
                design.Alternatives.Index(),
                each =>
                    [
                        $"{each.Index + 1}",
                        new Cell(
                            each.Item.Works.Count == 0
                                ? language.Say(StateNames.AsIs.Capitalised())
                                : Summary(each.Item, language),
                            Detail: each.Item.Chosen ? language.Say("report_design.design", "The design") : ""
                        ),
                        language.Number(each.Item.CostEur),
                        each.Item.HasZetaE
                            ? new Cell(language.Zeta(each.Item.ZetaE), IsNumber: true)
                            : language.Number(null),
                        each.Item.RiskClass,
                        new Cell(
                            language.Say(
                                each.Item.ReachesTarget
                                    ? Words.Of("report_design.target_reached", "Target reached")
                                    : Words.Of("report_design.target_not_reached", "Target not reached")
                            ),
                            Outcome: Results.OutcomeOf(each.Item.ReachesTarget)
                        ),
                    ]
            ),
        ];
    }

    /// <summary>With commas and a decimal point in every language, as the other tables have.</summary>
    public static ReportFile Spreadsheet(DesignResult design, Language language)
    {
        IEnumerable<string> rows = design.Bill.Select(item =>
            string.Join(
                ',',
                item.Quantity.Id,
                Csv.Text(language.Say(item.Quantity.DescriptionWords)),
                Figures.Fixed(item.Quantity.Amount, 6),
                language.UnitOf(item.Quantity),
                Figures.Fixed(item.UnitPriceEur, 4),
                Figures.Fixed(item.CostEur, 2),
                SourceOf(item, language)
            )
        );
        return new ReportFile(
            "bill.csv",
            Csv.MediaType,
            Encoding.UTF8.GetBytes(
                string.Join('\n', ["id,description,amount,unit,unit_price_eur,cost_eur,price", .. rows, ""])
            )
        );
    }

    private static string SourceOf(BillItem item, Language language) =>
        language.Say(
            item.Illustrative
                ? Words.Of("report_design.illustrative", "illustrative")
                : Words.Of("report_design.engineers_price", "the engineer's")
        );

    // Each kind with the number of its places, storey by storey.
    private static string Summary(DesignAlternative alternative, Language language) =>
        string.Join(
            ", ",
            alternative
                .Works.GroupBy(work => work.Kind)
                .Select(kind => $"{language.Kinds([kind.Key])}\u00A0×\u00A0{kind.Sum(work => work.Storeys.Count)}")
        );

    private static Picture Plot(DesignResult design, Language language)
    {
        const double Headroom = 1.15;
        static (double X, double Y) PointOf(DesignAlternative each) => (each.ZetaE, each.CostEur / EurosPerUnit);
        List<DesignAlternative> indexed = [.. design.Alternatives.Where(each => each.HasZetaE)];
        double top = Headroom * Math.Max(1, design.Alternatives.Max(each => each.CostEur) / EurosPerUnit);
        PlotModel plot = Plots.New(
            language,
            language.Say("report.zeta_slv", "ζE at SLV"),
            language.Say("report_design.cost_thousands_euros", "Cost (thousands of euros)")
        );
        plot.Axes[1].Minimum = -0.04 * top;
        plot.Axes[1].Maximum = top;
        plot.AddLine(
            language.Say("report_design.least_zeta_target", "Least ζE of the target"),
            1,
            [(design.Goal.ZetaE, 0), (design.Goal.ZetaE, top)],
            thickness: 1
        );
        plot.AddMarkers(
            language.Say("report_design.other_designs", "Other designs"),
            MarkerType.Circle,
            Palette.Blue,
            indexed.Where(each => !each.Chosen).Select(PointOf)
        );
        plot.AddMarkers(
            language.Say("report_design.design", "The design"),
            MarkerType.Diamond,
            Palette.Green,
            indexed.Where(each => each.Chosen).Select(PointOf),
            size: 5
        );
        foreach ((int index, DesignAlternative each) in design.Alternatives.Index().Where(entry => entry.Item.HasZetaE))
        {
            (double x, double y) = PointOf(each);
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = $"{index + 1}",
                    TextPosition = new DataPoint(x, y),
                    Offset = new ScreenVector(0, -5),
                    StrokeThickness = 0,
                }
            );
        }

        return plot.ToPicture(Page.Full, 240);
    }
}
