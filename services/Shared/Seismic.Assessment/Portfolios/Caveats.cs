using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Portfolios;

/// <summary>What every reader of a ranking must be told.</summary>
internal static class Caveats
{
    public static IEnumerable<Warning> Of(PortfolioResult result, IntensityLaw law)
    {
        yield return Results.Warning(
            "screening-only",
            Words.Of(
                "ranking.screening_only",
                "A screening tells where to look first. It does not replace the safety assessment of NTC 8.3."
            )
        );
        if (result.Methods.Any(count => count.Method == ScreeningMethod.Macroseismic))
        {
            var threshold = Words.Of(
                "ranking.macroseismic_threshold",
                "The macroseismic index takes SLV at a mean damage grade of 1.5, which is this program's own choice."
            );
            yield return Results.Warning("macroseismic-index", Words.Join(" ", threshold, Describe(law)));
            yield return Results.Warning(
                "simplified-class",
                Words.Of(
                    "ranking.simplified_class",
                    "A class with an asterisk comes from the simplified method, for masonry without serious "
                        + "defects. Its table was not confirmed in the decree."
                )
            );
        }

        if (result.Methods.Count > 1)
        {
            yield return Results.Warning(
                "mixed-methods",
                Words.Of(
                    "ranking.mixed_methods",
                    "The ranking mixes methods, whose indices for the same building can differ by a factor "
                        + "of two or more."
                )
            );
        }
    }

    private static Words Describe(IntensityLaw law) =>
        law == IntensityLaw.FaenzaMichelini
            ? Words.Of("ranking.law_faenza_michelini", "Intensity follows Faenza and Michelini's law.")
            : Words.Of(
                "ranking.law_margottini",
                "Intensity follows Margottini's law, whose constants were not confirmed in a source."
            );
}
