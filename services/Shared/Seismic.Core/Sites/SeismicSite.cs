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
    public static SeismicSite From(SiteHazard site) =>
        new SeismicSite(site.Hazard, site.Soil, site.TopographicFactor, state =>
            site.LimitStates.Single(resolved => resolved.LimitState == state).ReturnPeriodYears
        ).With(site.Response);

    /// <summary>NTC [3.2.0] with Table 3.2.I, years.</summary>
    public static double ReturnPeriod(LimitState state, double referencePeriod) =>
        -referencePeriod
        / Math.Log(
            1
                - state switch
                {
                    LimitState.Slo => 0.81,
                    LimitState.Sld => 0.63,
                    LimitState.Slv => 0.10,
                    LimitState.Slc => 0.05,
                    _ => throw new ArgumentOutOfRangeException(nameof(state)),
                }
        );

    /// <summary>Held within the table.</summary>
    public double DemandPeriod(LimitState state) =>
        Math.Clamp(demandPeriod(state), TabulatedPeriods[0], TabulatedPeriods[^1]);

    public Spectrum Demand(LimitState state) => At(DemandPeriod(state));

    /// <summary>With the spectra of a site-response study, if there are any, in place of the code's.</summary>
    public SeismicSite With(IReadOnlyCollection<ResponseSpectrum> study) =>
        study.Count == 0
            ? this
            : new SeismicSite(
                rows,
                soil,
                topographicFactor,
                demandPeriod,
                new SiteResponse(study, DemandPeriod, period => ByCode(period).Ag)
            );

    public Spectrum At(double returnPeriod) =>
        response?.Reshape(ByCode(response.Snapped(returnPeriod)), response.Snapped(returnPeriod))
        ?? ByCode(returnPeriod);

    /// <summary>Each parameter is interpolated log-log between the tabulated periods (D.M. 14/01/2008, Allegato A).</summary>
    private Spectrum ByCode(double returnPeriod)
    {
        int above = 1;
        while (above < rows.Count - 1 && rows[above].ReturnPeriodYears < returnPeriod)
        {
            above++;
        }

        HazardRow low = rows[above - 1];
        HazardRow high = rows[above];
        double share =
            Math.Log(returnPeriod / low.ReturnPeriodYears) / Math.Log(high.ReturnPeriodYears / low.ReturnPeriodYears);
        double Between(double a, double b) => a * Math.Pow(b / a, share);
        return Spectrum.For(
            Between(low.AgG, high.AgG),
            Between(low.F0, high.F0),
            Between(low.TcStarS, high.TcStarS),
            soil,
            topographicFactor
        );
    }
}
