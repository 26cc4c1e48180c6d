using System.Text;
using OxyPlot;
using OxyPlot.Annotations;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Design;

/// <summary>The bill of quantities, and the cost against ζE.</summary>
internal static class CostChapters
{
    private const double EurosPerUnit = 1000;

    public static IEnumerable<Block> Compose(Subject subject, DesignResult design)
    {
        Wording words = subject.Words;
        Table bill = words.Table(
            words.Say("Quantities and costs"),
            ["Item", "Amount", "Unit", "Unit price (€)", "Cost (€)", "Price"],
            design.Bill,
            item =>
                [
                    words.Say(item.Quantity.Description),
                    words.Number(item.Quantity.Amount, item.Quantity.Unit.Length == 0 ? 0 : 3),
                    UnitOf(item, words),
                    words.Number(item.UnitPriceEur, 2),
                    words.Number(item.CostEur, 2),
                    SourceOf(item, words),
                ]
        );
        return
        [
            subject.Heading("Bill of quantities"),
            bill with
            {
                Rows = [.. bill.Rows, [words.Say("Total"), "", "", "", words.Number(design.CostEur, 2), ""]],
            },
            subject.Note(
                "The quantities are those of the layout that was analysed. The cost leaves out waste, finishes, scaffolding, fees and taxes, unless the unit prices hold them."
            ),
            subject.Heading("Cost against ζE"),
            new Figure(
                words.Say(
                    "The designs worth considering: the safest that was found for each cost, and the cheapest that do as well by other works"
                ),
                [Plot(design, words)]
            ),
            words.Table(
                words.Say("The designs of the plot. The file result.json holds the retrofit of each."),
                ["No.", "Works", "Cost (€)", "ζE at SLV", "Risk class", "Target"],
                design.Alternatives.Index(),
                each =>
                    [
                        $"{each.Index + 1}",
                        new Cell(
                            each.Item.Works.Count == 0 ? words.Say("As-is") : Summary(each.Item, words),
                            Detail: each.Item.Chosen ? words.Say("The design") : ""
                        ),
                        words.Number(each.Item.CostEur),
                        each.Item.HasZetaE ? new Cell(words.Zeta(each.Item.ZetaE), IsNumber: true) : words.Number(null),
                        each.Item.RiskClass,
                        new Cell(
                            words.Say(each.Item.ReachesTarget ? "Target reached" : "Target not reached"),
                            Outcome: Results.OutcomeOf(each.Item.ReachesTarget)
                        ),
                    ]
            ),
        ];
    }

    /// <summary>With commas and a decimal point in every language, as the other tables have.</summary>
    public static ReportFile Spreadsheet(DesignResult design, Wording words)
    {
        IEnumerable<string> rows = design.Bill.Select(item =>
            string.Join(
                ',',
                item.Quantity.Id,
                Csv.Text(words.Say(item.Quantity.Description)),
                Figures.Fixed(item.Quantity.Amount, 6),
                UnitOf(item, words),
                Figures.Fixed(item.UnitPriceEur, 4),
                Figures.Fixed(item.CostEur, 2),
                SourceOf(item, words)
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

    private static string UnitOf(BillItem item, Wording words) =>
        words.Say(item.Quantity.Unit.Length > 0 ? item.Quantity.Unit : "no.");

    private static string SourceOf(BillItem item, Wording words) =>
        words.Say(item.Illustrative ? "illustrative" : "the engineer's");

    // Each kind with the number of its places, storey by storey.
    private static string Summary(DesignAlternative alternative, Wording words) =>
        string.Join(
            ", ",
            alternative
                .Works.GroupBy(work => work.Kind)
                .Select(kind => $"{words.Kinds([kind.Key])}\u00A0×\u00A0{kind.Sum(work => work.Storeys.Count)}")
        );

    private static Picture Plot(DesignResult design, Wording words)
    {
        const double Headroom = 1.15;
        static (double X, double Y) PointOf(DesignAlternative each) => (each.ZetaE, each.CostEur / EurosPerUnit);
        List<DesignAlternative> indexed = [.. design.Alternatives.Where(each => each.HasZetaE)];
        double top = Headroom * Math.Max(1, design.Alternatives.Max(each => each.CostEur) / EurosPerUnit);
        PlotModel plot = Plots.New(words, words.Say("ζE at SLV"), words.Say("Cost (thousands of euros)"));
        plot.Axes[1].Minimum = -0.04 * top;
        plot.Axes[1].Maximum = top;
        plot.AddLine(
            words.Say("Least ζE of the target"),
            1,
            [(design.Goal.ZetaE, 0), (design.Goal.ZetaE, top)],
            thickness: 1
        );
        plot.AddMarkers(
            words.Say("Other designs"),
            MarkerType.Circle,
            Palette.Blue,
            indexed.Where(each => !each.Chosen).Select(PointOf)
        );
        plot.AddMarkers(
            words.Say("The design"),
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
