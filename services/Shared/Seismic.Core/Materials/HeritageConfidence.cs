using System.Globalization;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Heritage2011;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Materials;

/// <summary>Reads the confidence factor of a heritage building.</summary>
internal static class HeritageConfidence
{
    /// <param name="level">Gives the factor when there are no partial ones, and it is not given outright.</param>
    public static double Read(Fields check, KnowledgeLevel level = KnowledgeLevel.Lc1)
    {
        check.RefuseBoth("confidence_factor", "partial_confidence_factors");
        if (!check.Has("partial_confidence_factors"))
        {
            return check.Option("confidence_factor", Bounds.ConfidenceFactor, MasonryTable.ConfidenceFactor(level));
        }

        Fields partials = check.Child("partial_confidence_factors");
        return HeritageConfidenceFactor.Of([
            ReadPartial(partials, "geometry", HeritageConfidenceFactor.Geometry),
            ReadPartial(partials, "details", HeritageConfidenceFactor.Details),
            ReadPartial(partials, "materials", HeritageConfidenceFactor.Materials),
            ReadPartial(partials, "ground", HeritageConfidenceFactor.Ground),
        ]);
    }

    private static double ReadPartial(Fields partials, string field, IReadOnlyList<double> allowed)
    {
        double given = partials.Option(field, Bounds.Share, allowed[^1]);
        if (!double.IsNaN(given) && !allowed.Contains(given))
        {
            string typed = given.ToString(CultureInfo.InvariantCulture);
            string choices = string.Join(", ", allowed);
            partials.Problem(
                field,
                Words.Of(
                    "material.partial_confidence_not_in_table",
                    $"{typed} is not one of {choices}, the values of the directive's Table 4.1."
                )
            );
        }

        return given;
    }
}
