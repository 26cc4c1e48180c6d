using Seismic.Core.Input;

namespace Seismic.Core.Materials;

/// <summary>The confidence factor of a heritage building (DPCM 2011, 4.2).</summary>
internal static class HeritageConfidence
{
    private static readonly (string Field, double[] Allowed)[] Partials =
    [
        ("geometry", [0, 0.05]),
        ("details", [0, 0.06, 0.12]),
        ("materials", [0, 0.06, 0.12]),
        ("ground", [0, 0.03, 0.06]),
    ];

    /// <param name="level">Gives the factor when there are no partial ones, and it is not given outright.</param>
    public static double Read(Fields check, KnowledgeLevel level = KnowledgeLevel.Lc1)
    {
        check.RefuseBoth("confidence_factor", "partial_confidence_factors");
        if (!check.Has("partial_confidence_factors"))
        {
            return check.Option("confidence_factor", Bounds.ConfidenceFactor, MasonryTable.ConfidenceFactor(level));
        }

        Fields partial = check.Child("partial_confidence_factors");
        return 1
            + Partials.Sum(each =>
            {
                double given = partial.Option(each.Field, Bounds.Share, each.Allowed[^1]);
                if (!double.IsNaN(given) && !each.Allowed.Contains(given))
                {
                    partial.Problem(
                        each.Field,
                        Words.Of(
                            "material.not_one_values_directive",
                            $"{given} is not one of {string.Join(", ", each.Allowed)}, the values of the directive's Table 4.1."
                        )
                    );
                }

                return given;
            });
    }
}
