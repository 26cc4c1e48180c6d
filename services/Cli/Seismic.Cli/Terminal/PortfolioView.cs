using Seismic.Core.Messages;
using static Seismic.Cli.Terminal.Screen;

namespace Seismic.Cli.Terminal;

internal static class PortfolioView
{
    private const int RowsShown = 10;

    public static void Show(this Screen screen, PortfolioResult portfolio)
    {
        screen.Warnings(portfolio.Warnings.Select(warning => warning.Message));
        screen.Errors(
            portfolio.Rows.Where(row => !row.HasZetaE).Take(RowsShown).Select(row => $"Refused: {row.Messages[^1]}")
        );
        screen.Line(
            $"{portfolio.Name}: {portfolio.RowsRead} rows read, {portfolio.Assessed} assessed, {portfolio.Refused} refused."
        );
        if (portfolio.Assessed > 0)
        {
            screen.Table(
                ["Class", .. portfolio.Classes.Select(count => count.RiskClass.Length > 0 ? count.RiskClass : "none")],
                [
                    [Cell("Buildings"), .. portfolio.Classes.Select(count => Cell($"{count.Rows}"))],
                ]
            );
            screen.Table(
                ["Rank", "Id", "Name", "ζE at SLV", "Range", "Class", "Method"],
                portfolio
                    .Rows.Where(row => row.HasZetaE)
                    .Take(RowsShown)
                    .Select(row =>
                        new[]
                        {
                            Cell($"{row.Rank}"),
                            Cell(row.Row.Id),
                            Cell(row.Row.Name),
                            Cell(Figures.Index(row.ZetaE)),
                            Cell(
                                row.HasZetaELow
                                    ? $"{Figures.Index(row.ZetaELow)} to {Figures.Index(row.ZetaEHigh)}"
                                    : ""
                            ),
                            Cell(row.RiskClass),
                            Cell(Names.Plain(row.Method)),
                        }
                    )
            );
        }
    }
}
