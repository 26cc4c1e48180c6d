using Seismic.Core.Gravity;
using Seismic.Core.Records;

namespace Seismic.Assessment.Design;

/// <summary>What the engineer must know of a design, beside the warnings of its assessment.</summary>
internal static class Caveats
{
    // A design is the cheapest that passes, so it often passes narrowly.
    private const double NarrowMargin = 1.02;

    public static IEnumerable<Warning> Of(DesignResult result, DesignFile file)
    {
        Safety life = result.Assessment.States[^1].LifeSafety();
        if (result.IllustrativePrices)
        {
            yield return Results.Warning(
                "illustrative-prices",
                Words.Of(
                    "design.cost_rests_illustrative_prices",
                    "The cost rests on illustrative prices, and so does the choice of works. Enter your own before relying on either."
                )
            );
        }
        else if (
            result.Works.Count > 0
            && file.Offer.Open.Select(choice => file.BillOf([choice]) ?? []).Any(Prices.AreIllustrative)
        )
        {
            yield return Results.Warning(
                "illustrative-rivals",
                Words.Of(
                    "design.some_works_were_passed",
                    "Some of the works that were passed over have illustrative prices. At your own, one of them could be cheaper."
                )
            );
        }

        if (result.Reached && result.Works.Count > 0 && life.ZetaE < NarrowMargin * result.Goal.ZetaE)
        {
            yield return Results.Warning(
                "narrow-margin",
                Words.Of(
                    "design.design_passes_less_than",
                    "The design passes by less than 2%: a small change to the model could undo that."
                )
            );
        }

        if (result.Reached && result.Assessment.States[^1].FailsUnderGravity())
        {
            yield return Results.Warning(
                "design-fails-statics",
                Words.Of(
                    "design.design_reaches_zeta_but",
                    "The design reaches its ζE, but the building still fails under its static loads, so it does not meet NTC 8.4. "
                        + "A target of improvement or upgrade mends those piers too."
                )
            );
        }

        if (!result.Reached && life.ReturnPeriodRange == TableRange.Above)
        {
            yield return Results.Warning(
                "end-of-hazard-table",
                Words.Of(
                    "design.capacity_lies_past_end",
                    "The capacity lies past the end of the hazard table, so no works can show a higher ζE."
                )
            );
        }
    }
}
