using Seismic.Core;
using Seismic.Core.Checks;

namespace Seismic.Screening.Romania;

/// <summary>R1, R2 and R3 of P100-3, and the risk class that they give.</summary>
internal static class RiskIndicators
{
    private const string Clause = "P100-3, 8";

    private static readonly string[] Classes = ["I", "II", "III", "IV"];

    // By severity, then by extent: up to a third, up to two thirds, more.
    private static readonly int[][] VerticalScores = [[70, 70, 70], [65, 60, 50], [50, 45, 35], [30, 25, 15]];
    private static readonly int[][] HorizontalScores = [[30, 30, 30], [25, 20, 15], [20, 15, 10], [15, 10, 5]];

    /// <summary>From 0 for Rs I to 3 for Rs IV. A value in a gap between the older editions' bands takes the worse class.</summary>
    /// <param name="indicator">1, 2 or 3.</param>
    public static int Band(P100Edition edition, int indicator, double value)
    {
        double[] starts = (edition, indicator) switch
        {
            (P100Edition._2019, 1) => [30, 60, 90],
            (P100Edition._2019, 2) => [50, 70, 90],
            (P100Edition._2019, _) => [35, 65, 90],
            (_, 1) => [30, 61, edition == P100Edition.Thesis ? 96 : 91],
            (_, 2) => [40, 71, edition == P100Edition.Thesis ? 96 : 91],
            _ => [36, 66, 91],
        };
        return starts.Count(start => value >= start);
    }

    public static CalculationSheet Begin(P100Settings settings)
    {
        var sheet = new CalculationSheet { Title = "Assessment by P100-3" };
        sheet.Warn("p100-unconfirmed", "The texts of P100-1 and P100-3 were not available. No source confirms the sliding and cracking strengths, R2, R3, the defaults, or some edges of the classes: check them against the code before signing.");
        if (settings.Edition != P100Edition._2019)
        {
            sheet.Warn("p100-edition", "The edition sets only the bands of the classes; the strengths are those of 2019.");
        }

        return sheet;
    }

    /// <param name="r3">Per cent.</param>
    public static void Conclude(CalculationSheet sheet, P100Settings settings, double r3)
    {
        static int Score(int[][] table, SeenDamage damage) => table[(int)damage.Severity - 1][damage.Extent <= 1 / 3.0 ? 0 : damage.Extent <= 2 / 3.0 ? 1 : 2];
        (double? Value, string Unit, string Description)[] indicators =
        [
            (settings.R1, "", "Indicator of the structural layout"),
            (settings.Damage is { } damage ? Score(VerticalScores, damage.Vertical) + Score(HorizontalScores, damage.Horizontal) : settings.R2, "", "Indicator of the damage"),
            (r3, "%", "Indicator of the seismic strength"),
        ];
        sheet.Conclude("edition", "Edition", settings.Edition == P100Edition.Thesis ? "P100-3/2008 (Draghici)" : $"P100-3/{Names.Short(settings.Edition)}");
        int worst = Classes.Length - 1;
        foreach (int number in Enumerable.Range(1, indicators.Length))
        {
            if (indicators[number - 1] is ({ } value, string unit, string description))
            {
                int band = Band(settings.Edition, number, sheet.Put($"r{number}", $"R{number}", value, unit, description, Clause));
                sheet.Conclude($"class_r{number}", $"Class by R{number}", $"Rs {Classes[band]}", Clause);
                worst = Math.Min(worst, band);
            }
        }

        if (indicators.All(indicator => indicator.Value is not null))
        {
            sheet.Conclude("risk_class", "Risk class, the worst of the three", $"Rs {Classes[worst]}", Clause);
        }
        else
        {
            sheet.Settle("risk_class", "Risk class, the worst of the three", Outcome.NotComputed, "it needs R1 and R2, from the engineer's survey.", Clause);
        }
    }
}
