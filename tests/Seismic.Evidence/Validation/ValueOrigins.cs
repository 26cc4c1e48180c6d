using Seismic.Evidence.Cases;

namespace Seismic.Evidence.Validation;

/// <summary>How many of the guideline's reference values are its own, and how many rest on a fitted input.</summary>
/// <param name="Corrected">Printed, but expected at a recomputed value.</param>
/// <param name="NotPrinted">Recomputed, with nothing printed beside them.</param>
/// <param name="OnFittedGammaAndSite">In cases that take both.</param>
/// <param name="OnFittedSite">In cases that take a site and no Γ.</param>
internal sealed record ValueOrigins(
    int Values,
    int AsPrinted,
    int Corrected,
    int NotPrinted,
    int OnFittedGammaAndSite,
    int OnFittedSite,
    int Holding
)
{
    public int Recomputed => Corrected + NotPrinted;

    public static ValueOrigins Of(IReadOnlyList<Comparison> values) =>
        new(
            values.Count,
            values.Count(each => each.IsPrinted),
            values.Count(each => each.Printed is not null && !each.IsPrinted),
            values.Count(each => each.Printed is null),
            values.Count(each => each.Inputs["Gamma"] is not null),
            values.Count(each => each.Inputs["Gamma"] is null && each.Inputs["site"] is not null),
            values.Count(each => each.Holds)
        );
}
