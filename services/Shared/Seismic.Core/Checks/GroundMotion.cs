using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <summary>The ground motion at SLV of a check that takes either a site or its two factors.</summary>
/// <param name="Ag">On rock, g; null when the site gives it.</param>
internal sealed record GroundMotion(double? Ag, double S)
{
    public static GroundMotion Read(Fields check)
    {
        if (!check.Has("site"))
        {
            return new GroundMotion(check.Number("ag_g", new Bounds(0.001, 1)), check.Number("s", new Bounds(0.8, 4)));
        }

        check.RefuseBoth("site", "ag_g");
        check.RefuseBoth("site", "s");
        SiteRequest.ReadFrom(check);
        return new GroundMotion(null, 1);
    }

    /// <returns>ag S, g.</returns>
    public double Put(CalculationSheet sheet, SiteHazard? site)
    {
        Spectrum? demand = Ag is null && site is not null ? SeismicSite.From(site).Demand(LimitState.Slv) : null;
        double ag = demand?.Ag ?? Ag ?? throw new ArgumentNullException(nameof(site));
        double s = demand?.S ?? S;
        return sheet.Put(
            "pga_g",
            "PGA",
            ag * s,
            "g",
            Words.Of("check.peak_ground_acceleration_slv", "Peak ground acceleration at SLV"),
            Ntc.Section("3.2.3.2"),
            "ag S",
            $"{ag} · {s}"
        );
    }
}
