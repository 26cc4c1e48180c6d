using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

internal static class SiteSummary
{
    /// <summary>Where a site is, its ground, and where its hazard comes from.</summary>
    public static string Of(SiteHazard site) =>
        string.Concat(
            site.Municipality.Length > 0 ? $"{site.Municipality}. " : "",
            site.HasLatitudeEd50
                ? $"Latitude {site.LatitudeEd50:0.00000}, longitude {site.LongitudeEd50:0.00000} (ED50). "
                : "",
            $"Soil {Names.Short(site.Soil)}, topography {Names.Short(site.Topography)} (ST = {site.TopographicFactor:0.0#}). ",
            $"Nominal life {site.NominalLifeYears:0.#} years, use class {Names.Short(site.UseClass)}, reference period {site.ReferencePeriodYears:0.#} years. ",
            $"Hazard from {site.Source}",
            site.Interpolation switch
            {
                Interpolation.Idw => ", by inverse distance.",
                Interpolation.Ruled => ", on the ruled surface.",
                _ => ".",
            }
        );
}
