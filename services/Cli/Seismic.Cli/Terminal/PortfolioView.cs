using Seismic.Core.Messages;
using static Seismic.Cli.Terminal.TableCell;

namespace Seismic.Cli.Terminal;

internal static class PortfolioView
{
    private const int RowsShown = 10;

    public static void Show(this Screen screen, PortfolioResult portfolio)
    {
        screen.Warn(portfolio.Warnings);
        foreach (ScreenedRow row in portfolio.Rows.Where(row => !row.HasZetaE).Take(RowsShown))
        {
            screen.Notify(Words.Of("terminal.row_refused", $"Refused: {row.MessageWords[^1]}"));
        }

        screen.Line(
            Words.Of(
                "terminal.row_counts",
                $"{portfolio.Name}: {portfolio.RowsRead} rows read, {portfolio.Assessed} assessed, "
                    + $"{portfolio.Refused} refused."
            )
        );
        if (portfolio.Assessed > 0)
        {
            ShowClasses(screen, portfolio);
            ShowRanking(screen, portfolio);
        }
    }

    private static void ShowClasses(Screen screen, PortfolioResult portfolio)
    {
        IEnumerable<Words> grades = portfolio.Classes.Select(count =>
            count.RiskClass.Length > 0 ? Words.Name(count.RiskClass) : Words.Of("terminal.no_class", "none")
        );
        TableCell[] counts =
        [
            Words.Of("terminal.buildings", "Buildings"),
            .. portfolio.Classes.Select(count => Number(count.Rows, 0)),
        ];
        screen.Table([Words.Of("terminal.class", "Class"), .. grades], [counts]);
    }

    private static void ShowRanking(Screen screen, PortfolioResult portfolio) =>
        screen.Table(
            [
                Words.Of("terminal.rank", "Rank"),
                Words.Name("Id"),
                Words.Of("terminal.name", "Name"),
                AssessmentView.ZetaAt(LimitState.Slv),
                Words.Of("terminal.range", "Range"),
                Words.Of("terminal.class", "Class"),
                Words.Of("terminal.method", "Method"),
            ],
            portfolio.Rows.Where(row => row.HasZetaE).Take(RowsShown),
            row =>
                [
                    Number(row.Rank, 0),
                    Name(row.Row.Id),
                    Name(row.Row.Name),
                    Zeta(row.ZetaE),
                    RangeOf(row),
                    Name(row.RiskClass),
                    Words.Of(row.Method),
                ]
        );

    private static Words RangeOf(ScreenedRow row) =>
        row.HasZetaELow
            ? Words.Of("terminal.index_range", $"{Figures.Index(row.ZetaELow)} to {Figures.Index(row.ZetaEHigh)}")
            : Words.None;
}
