using Seismic.Core.Messages;
using Seismic.Core.Summaries;
using static Seismic.Cli.Terminal.TableCell;

namespace Seismic.Cli.Terminal;

/// <summary>The calculation sheet of a stand-alone check.</summary>
internal static class SheetView
{
    public static void Show(this Screen screen, CalculationSheet sheet)
    {
        Language language = screen.Language;
        screen.Warn(sheet.Warnings);
        screen.Line(sheet.TitleWords);
        screen.Table(
            [
                Words.Of("terminal.symbol", "Symbol"),
                Words.Of("terminal.value", "Value"),
                Words.Of("terminal.unit", "Unit"),
                Words.Of("terminal.meaning", "Meaning"),
                Words.Of("terminal.clause", "Clause"),
            ],
            sheet.Values,
            value =>
                [
                    Name(value.Symbol),
                    Significant(value.Value_),
                    Name(language.Unit(value.Unit)),
                    value.DescriptionWords,
                    Name(language.Cite(value.Clause)),
                ]
        );
        if (sheet.Verifications.Count > 0)
        {
            screen.Show(sheet.Verifications);
        }

        screen.Show(sheet.Conclusions);
    }

    public static void Show(this Screen screen, IEnumerable<Conclusion> conclusions)
    {
        foreach (Conclusion conclusion in conclusions)
        {
            screen.Line(Words.Join(": ", conclusion.DescriptionWords, conclusion.TextWords));
        }
    }

    public static void Show(this Screen screen, IEnumerable<Verification> checks) =>
        screen.Table(
            [
                Words.Of("terminal.check", "Check"),
                Words.Of("terminal.demand", "Demand"),
                Words.Of("terminal.capacity", "Capacity"),
                Words.Of("terminal.unit", "Unit"),
                Words.Of("terminal.outcome", "Outcome"),
            ],
            checks,
            check =>
                [
                    check.DescriptionWords,
                    Significant(check.HasDemand ? check.Demand : null),
                    Significant(check.HasCapacity ? check.Capacity : null),
                    Name(screen.Language.Unit(check.Unit)),
                    new(Words.Join(": ", Words.Of(check.Outcome), check.ReasonWords), check.Outcome),
                ]
        );
}
