using Seismic.Codes;
using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>R1, R2 and R3 of P100-3, and the risk class that they give.</summary>
internal static class RiskIndicators
{
    /// <summary>What holds for every assessment by P100-3.</summary>
    public static IEnumerable<Warning> Warnings(P100Settings settings)
    {
        yield return Results.Warning(
            "p100-unconfirmed",
            Words.Of(
                "romania.codes_unconfirmed",
                "The texts of P100-1 and P100-3 were not available. No source confirms the sliding and "
                    + "cracking strengths, R2, R3, the defaults, or some edges of the classes: check them against "
                    + "the code before signing."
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
                ? new P100Indicator { Value = known, RiskClass = P100Classes.Of(settings.Edition, number, known) }
                : null;
        var result = new P100Result
        {
            Edition =
                settings.Edition == P100Edition.Thesis
                    ? "P100-3/2008 (Draghici)"
                    : $"P100-3/{Names.Short(settings.Edition)}",
            R1 = Indicator(1, settings.R1),
            R2 = Indicator(2, DamageIndicator(settings)),
            R3 = Indicator(3, r3),
        };
        if (result is { R1: { } layout, R2: { } seen, R3: { } strength })
        {
            result.RiskClass = P100Classes.Worst(layout.RiskClass, seen.RiskClass, strength.RiskClass);
        }
        else
        {
            result.ReasonWords = Words.Of("romania.needs_survey", "it needs R1 and R2, from the engineer's survey.");
        }

        return result;
    }

    /// <summary>Whether a strengthened building reaches the class that the code asks of it.</summary>
    public static Verification Target(P100Result strengthened)
    {
        const string Id = "p100-3-class";
        Words description = Words.Of("romania.strengthening_target", "Strengthening: class Rs III at least");
        Clause clause = P100Classes.StrengtheningSource;
        if (strengthened.RiskClass.Length == 0)
        {
            return Results.Unanswered(Id, description, Outcome.NotComputed, strengthened.ReasonWords, clause);
        }

        bool isReached = P100Classes.Rank(strengthened.RiskClass) >= P100Classes.Rank(P100Classes.AfterStrengthening);
        return Results.Unanswered(Id, description, Results.OutcomeOf(isReached), Words.None, clause);
    }

    public static void Conclude(CalculationSheet sheet, P100Result result)
    {
        Words worst = Words.Of("romania.risk_class", "Risk class, the worst of the three");
        (int Number, P100Indicator? Indicator, string Unit, Words Description)[] indicators =
        [
            (1, result.R1, "", Words.Of("romania.indicator_structural_layout", "Indicator of the structural layout")),
            (2, result.R2, "", Words.Of("romania.indicator_damage", "Indicator of the damage")),
            (3, result.R3, "%", Words.Of("romania.indicator_seismic_strength", "Indicator of the seismic strength")),
        ];
        sheet.Conclude("edition", Words.Of("romania.edition", "Edition"), Words.Name(result.Edition));
        foreach ((int number, P100Indicator? indicator, string unit, Words description) in indicators)
        {
            if (indicator is not null)
            {
                sheet.Put($"r{number}", $"R{number}", indicator.Value, unit, description, P100Classes.Source);
                sheet.Conclude(
                    $"class_r{number}",
                    Words.Of("romania.class_by_indicator", $"Class by R{number}"),
                    Words.Name(indicator.RiskClass),
                    P100Classes.Source
                );
            }
        }

        if (result.RiskClass.Length > 0)
        {
            sheet.Conclude("risk_class", worst, Words.Name(result.RiskClass), P100Classes.Source);
        }
        else
        {
            sheet.Settle("risk_class", worst, Outcome.NotComputed, result.ReasonWords, P100Classes.Source);
        }
    }

    // R2: from the damage that was seen, or else as the engineer gave it.
    private static double? DamageIndicator(P100Settings settings)
    {
        if (settings.Damage is not var (vertical, horizontal))
        {
            return settings.R2;
        }

        return P100Classes.VerticalScore((int)vertical.Severity, vertical.Extent)
            + P100Classes.HorizontalScore((int)horizontal.Severity, horizontal.Extent);
    }
}
