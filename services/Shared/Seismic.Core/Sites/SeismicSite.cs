using Seismic.Codes.Ntc2018;

namespace Seismic.Core.Sites;

/// <summary>A site's spectrum at any return period, and the demand at each limit state.</summary>
/// <param name="demandPeriod">Each limit state's return period, years.</param>
internal sealed class SeismicSite(
    IReadOnlyList<HazardRow> rows,
    SoilCategory soil,
    double topographicFactor,
    Func<LimitState, double> demandPeriod,
    SiteResponse? response = null
)
{
    public static IReadOnlyList<LimitState> LimitStates { get; } =
    [LimitState.Slo, LimitState.Sld, LimitState.Slv, LimitState.Slc];

    /// <summary>The return periods of the national table, years.</summary>
    public static IReadOnlyList<double> NationalReturnPeriods { get; } = [30, 50, 72, 101, 140, 201, 475, 975, 2475];

    /// <summary>Years, rising.</summary>
    public IReadOnlyList<double> TabulatedPeriods { get; } =
    [.. rows.Select(row => row.ReturnPeriodYears).Union(response?.ReturnPeriods ?? []).Order()];

    /// <summary>With the return periods that the Hazard service resolved, so that a stored job keeps its own.</summary>
    public static SeismicSite From(SiteHazard site)
    {
        double Resolved(LimitState state) =>
            site.LimitStates.Single(each => each.LimitState == state).ReturnPeriodYears;
        return new SeismicSite(site.Hazard, site.Soil, site.TopographicFactor, Resolved).With(site.Response);
    }

    /// <inheritdoc cref="SeismicAction.ReturnPeriod"/>
    public static double ReturnPeriod(LimitState state, double referencePeriod) =>
        SeismicAction.ReturnPeriod(state, referencePeriod);

    /// <summary>Held within the table.</summary>
    public double DemandPeriod(LimitState state) =>
        Math.Clamp(demandPeriod(state), TabulatedPeriods[0], TabulatedPeriods[^1]);

    public Spectrum Demand(LimitState state) => At(DemandPeriod(state));

    /// <summary>With the spectra of a site-response study, if there are any, in place of the code's.</summary>
    public SeismicSite With(IReadOnlyCollection<ResponseSpectrum> study)
    {
        if (study.Count == 0)
        {
            return this;
        }

        var studied = new SiteResponse(study, DemandPeriod, period => ByCode(period).Ag);
        return new SeismicSite(rows, soil, topographicFactor, demandPeriod, studied);
    }

    public Spectrum At(double returnPeriod)
    {
        if (response is null)
        {
            return ByCode(returnPeriod);
        }

        double snapped = response.Snapped(returnPeriod);
        return response.Reshape(ByCode(snapped), snapped);
    }

    /// <summary>
    /// Each parameter is interpolated log-log between the tabulated periods (D.M. 14/01/2008, Allegato A).
    /// </summary>
    private Spectrum ByCode(double returnPeriod)
    {
        int above = 1;
        while (above < rows.Count - 1 && rows[above].ReturnPeriodYears < returnPeriod)
        {
            above++;
        }

        HazardRow low = rows[above - 1];
        HazardRow high = rows[above];
        double share = SeismicAction.ShareBetween(low.ReturnPeriodYears, high.ReturnPeriodYears, returnPeriod);
        double Between(double atLow, double atHigh) => SeismicAction.Interpolate(atLow, atHigh, share);
        return Spectrum.For(
            Between(low.AgG, high.AgG),
            Between(low.F0, high.F0),
            Between(low.TcStarS, high.TcStarS),
            soil,
            topographicFactor
        );
    }
}
