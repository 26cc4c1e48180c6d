using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>R1, R2 and R3 of P100-3, and the risk class that they give.</summary>
internal static class RiskIndicators
{
    private const string Clause = "P100-3, 8";

    private static readonly string[] Classes = ["Rs I", "Rs II", "Rs III", "Rs IV"];

    // By severity, then by extent: up to a third, up to two thirds, more.
    private static readonly int[][] VerticalScores =
    [
        [70, 70, 70],
        [65, 60, 50],
        [50, 45, 35],
        [30, 25, 15],
    ];
    private static readonly int[][] HorizontalScores =
    [
        [30, 30, 30],
        [25, 20, 15],
        [20, 15, 10],
        [15, 10, 5],
    ];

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

    /// <summary>What holds for every assessment by P100-3.</summary>
    public static IEnumerable<Warning> Warnings(P100Settings settings)
    {
        yield return Results.Warning(
            "p100-unconfirmed",
            Words.Of(
                "romania.texts_p100_p100_were",
                "The texts of P100-1 and P100-3 were not available. No source confirms the sliding and cracking strengths, R2, R3, the defaults, or some edges of the classes: check them against the code before signing."
            )
        );
        if (settings.Edition != P100Edition._2019)
        {
            yield return Results.Warning(
                "p100-edition",
                Words.Of(
                    "romania.edition_sets_only_bands",
                    "The edition sets only the bands of the classes; the strengths are those of 2019."
                )
            );
        }
    }

    public static CalculationSheet Begin(P100Settings settings) =>
        new()
        {
            TitleWords = Words.Of("romania.assessment_p100", "Assessment by P100-3"),
            Warnings = { Warnings(settings) },
        };

    /// <summary>A result that holds only the indicators and the class.</summary>
    /// <param name="r3">Per cent.</param>
    public static P100Result Classify(P100Settings settings, double r3)
    {
        P100Indicator? Indicator(int number, double? value) =>
            value is { } known
                ? new P100Indicator { Value = known, RiskClass = Classes[Band(settings.Edition, number, known)] }
                : null;
        var result = new P100Result
        {
            Edition =
                settings.Edition == P100Edition.Thesis
                    ? Words.Of("romania.p100_draghici", "P100-3/2008 (Draghici)")
                    : $"P100-3/{Names.Short(settings.Edition)}",
            R1 = Indicator(1, settings.R1),
            R2 = Indicator(
                2,
                settings.Damage is { } damage
                    ? Score(VerticalScores, damage.Vertical) + Score(HorizontalScores, damage.Horizontal)
                    : settings.R2
            ),
            R3 = Indicator(3, r3),
        };
        if (result is { R1: { } layout, R2: { } seen, R3: { } strength })
        {
            result.RiskClass = Classes[new[] { layout, seen, strength }.Min(indicator => Rank(indicator.RiskClass))];
        }
        else
        {
            result.ReasonWords = Words.Of(
                "romania.needs_r1_r2_engineer",
                "it needs R1 and R2, from the engineer's survey."
            );
        }

        return result;
    }

    /// <summary>Whether a strengthened building reaches the class that the code asks of it.</summary>
    public static Verification Target(P100Result strengthened)
    {
        const string Id = "p100-3-class",
            Description = "Strengthening: class Rs III at least";
        return strengthened.RiskClass.Length > 0
            ? Results.Unanswered(
                Id,
                Description,
                Results.OutcomeOf(Rank(strengthened.RiskClass) >= Rank("Rs III")),
                Words.None,
                "P100-3"
            )
            : Results.Unanswered(Id, Description, Outcome.NotComputed, strengthened.ReasonWords, "P100-3");
    }

    public static void Conclude(CalculationSheet sheet, P100Result result)
    {
        const string Worst = "Risk class, the worst of the three";
        (int Number, P100Indicator? Indicator, string Unit, string Description)[] indicators =
        [
            (1, result.R1, "", Words.Of("romania.indicator_structural_layout", "Indicator of the structural layout")),
            (2, result.R2, "", Words.Of("romania.indicator_damage", "Indicator of the damage")),
            (3, result.R3, "%", Words.Of("romania.indicator_seismic_strength", "Indicator of the seismic strength")),
        ];
        sheet.Conclude("edition", Words.Of("romania.edition", "Edition"), result.Edition);
        foreach ((int number, P100Indicator? indicator, string unit, string description) in indicators)
        {
            if (indicator is not null)
            {
                sheet.Put($"r{number}", $"R{number}", indicator.Value, unit, description, Clause);
                sheet.Conclude(
                    $"class_r{number}",
                    Words.Of("romania.class_r", $"Class by R{number}"),
                    indicator.RiskClass,
                    Clause
                );
            }
        }

        if (result.RiskClass.Length > 0)
        {
            sheet.Conclude("risk_class", Worst, result.RiskClass, Clause);
        }
        else
        {
            sheet.Settle("risk_class", Worst, Outcome.NotComputed, result.ReasonWords, Clause);
        }
    }

    private static int Rank(string riskClass) => Array.IndexOf(Classes, riskClass);

    private static int Score(int[][] table, SeenDamage damage) =>
        table[(int)damage.Severity - 1][
            damage.Extent <= 1 / 3.0 ? 0
            : damage.Extent <= 2 / 3.0 ? 1
            : 2
        ];
}
