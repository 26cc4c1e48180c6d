using Seismic.Assessment.Design.Choices;
using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Design;

/// <summary>What the engineer must know of a design, beside the warnings of its assessment.</summary>
internal static class DesignWarnings
{
    // A design is the cheapest that passes, so it often passes narrowly.
    private const double NarrowMargin = 1.02;

    public static IEnumerable<Warning> Of(DesignResult result, DesignFile file)
    {
        Safety life = result.Assessment.States[^1].LifeSafety();
        bool HasIllustrativePrice(Choice choice) => Prices.AreIllustrative(file.BillOf([choice]) ?? []);
        if (result.IllustrativePrices)
        {
            yield return Results.Warning(
                "illustrative-prices",
                Words.Of(
                    "design.illustrative_prices",
                    "The cost rests on illustrative prices, and so does the choice of works. Enter your own "
                        + "before relying on either."
                )
            );
        }
        else if (result.Works.Count > 0 && file.Offer.Open.Any(HasIllustrativePrice))
        {
            yield return Results.Warning(
                "illustrative-rivals",
                Words.Of(
                    "design.illustrative_rivals",
                    "Some of the works that were passed over have illustrative prices. At your own, one of "
                        + "them could be cheaper."
                )
            );
        }

        if (result.Reached && result.Works.Count > 0 && life.ZetaE < NarrowMargin * result.Goal.ZetaE)
        {
            yield return Results.Warning(
                "narrow-margin",
                Words.Of(
                    "design.narrow_margin",
                    "The design passes by less than 2%: a small change to the model could undo that."
                )
            );
        }

        if (result.Reached && result.Assessment.States[^1].FailsUnderGravity())
        {
            yield return Results.Warning(
                "design-fails-statics",
                Words.Of(
                    "design.fails_statics",
                    "The design reaches its ζE, but the building still fails under its static loads, so it "
                        + "does not meet NTC 8.4. A target of improvement or upgrade mends those piers too."
                )
            );
        }

        if (!result.Reached && life.ReturnPeriodRange == TableRange.Above)
        {
            yield return Results.Warning(
                "end-of-hazard-table",
                Words.Of(
                    "design.end_of_hazard_table",
                    "The capacity lies past the end of the hazard table, so no works can show a higher ζE."
                )
            );
        }
    }
}
