using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

internal static class SiteSummary
{
    /// <summary>Where a site is, its ground, and where its hazard comes from.</summary>
    public static Words Of(SiteHazard site) =>
        Words.Join(" ", Municipality(site), Position(site), Ground(site), Life(site), Source(site));

    private static Words Municipality(SiteHazard site) =>
        site.Municipality.Length > 0 ? Words.Name($"{site.Municipality}.") : Words.None;

    private static Words Position(SiteHazard site) =>
        site.HasLatitudeEd50
            ? Words.Of(
                "summary.site_position",
                $"Latitude {site.LatitudeEd50:0.00000}, longitude {site.LongitudeEd50:0.00000} (ED50)."
            )
            : Words.None;

    private static Words Ground(SiteHazard site) =>
        Words.Of(
            "summary.site_ground",
            $"Soil {Names.Short(site.Soil)}, topography {Names.Short(site.Topography)} (ST = "
                + $"{site.TopographicFactor:0.0#})."
        );

    private static Words Life(SiteHazard site) =>
        Words.Of(
            "summary.site_life",
            $"Nominal life {site.NominalLifeYears:0.#} years, use class {Names.Short(site.UseClass)}, "
                + $"reference period {site.ReferencePeriodYears:0.#} years."
        );

    private static Words Source(SiteHazard site) =>
        site.Interpolation switch
        {
            Interpolation.Idw => Words.Of(
                "summary.hazard_by_inverse_distance",
                $"Hazard from {site.SourceWords}, by inverse distance."
            ),
            Interpolation.Ruled => Words.Of(
                "summary.hazard_on_ruled_surface",
                $"Hazard from {site.SourceWords}, on the ruled surface."
            ),
            _ => Words.Of("summary.hazard_source", $"Hazard from {site.SourceWords}."),
        };
}
