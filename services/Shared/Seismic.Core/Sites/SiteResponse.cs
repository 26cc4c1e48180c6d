using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Sites;

/// <summary>
/// The spectra of a site-response study (NTC 3.2.2), one for each limit state, in place of the code's.
/// </summary>
internal sealed class SiteResponse
{
    private readonly StudiedState[] _states;

    /// <param name="rock">ag at a return period, g.</param>
    public SiteResponse(
        IEnumerable<ResponseSpectrum> given,
        Func<LimitState, double> returnPeriod,
        Func<double, double> rock
    )
    {
        StudiedState Studied(ResponseSpectrum spectrum)
        {
            double period = returnPeriod(spectrum.LimitState);
            return new StudiedState(period, spectrum.PgaG / rock(period), spectrum);
        }

        _states = [.. given.OrderBy(spectrum => spectrum.LimitState).Select(Studied)];
    }

    public IEnumerable<double> ReturnPeriods => _states.Select(state => state.ReturnPeriod);

    public static List<ResponseSpectrum> Read(Fields site)
    {
        List<(ResponseSpectrum Item, Fields Fields)> states = site.Each<ResponseSpectrum>(
            "response",
            0,
            SeismicSite.LimitStates.Count
        );
        foreach ((_, Fields state) in states)
        {
            state.RequiredChoice<LimitState>("limit_state");
            state.Number("pga_g", new Bounds(0.005, 2));
            state.Number("f0", new Bounds(1.5, 6));
            double tb = state.Number("tb_s", new Bounds(0.01, 1));
            double tc = state.Number("tc_s", new Bounds(0.05, 2.5));
            double td = state.Number("td_s", new Bounds(0.5, 4.5));
            if (tb >= tc || tc >= td)
            {
                state.Problem("tc_s", Words.Of("site.corner_periods_order", "must lie between tb_s and td_s."));
            }
        }

        if (states.Count > 0 && SeismicSite.LimitStates.Except(states.Select(state => state.Item.LimitState)).Any())
        {
            site.Problem(
                "response",
                Words.Of("site.response_incomplete", "needs one spectrum for each of SLO, SLD, SLV and SLC.")
            );
        }

        return [.. states.Select(state => state.Item)];
    }

    /// <summary>
    /// A limit state's own return period for one that only rounding parts from it: ag S can peak there.
    /// </summary>
    public double Snapped(double returnPeriod) =>
        ReturnPeriods.FirstOrDefault(own => Math.Abs(own / returnPeriod - 1) < 1e-12, returnPeriod);

    /// <summary>
    /// S and the shape are interpolated log-log between the limit states, and held beyond them. ag stays that of the
    /// rock.
    /// </summary>
    public Spectrum Reshape(Spectrum code, double returnPeriod)
    {
        int above = Math.Clamp(_states.Count(state => state.ReturnPeriod < returnPeriod), 1, _states.Length - 1);
        StudiedState low = _states[above - 1];
        StudiedState high = _states[above];
        double share = ShareBetween(low, high, returnPeriod);
        double Between(double atLow, double atHigh) => SeismicAction.Interpolate(atLow, atHigh, share);
        return code with
        {
            SoilFactor = Between(low.S, high.S) / code.TopographicFactor,
            F0 = Between(low.Given.F0, high.Given.F0),
            TB = Between(low.Given.TbS, high.Given.TbS),
            TC = Between(low.Given.TcS, high.Given.TcS),
            TD = Between(low.Given.TdS, high.Given.TdS),
        };
    }

    private static double ShareBetween(StudiedState low, StudiedState high, double returnPeriod)
    {
        if (returnPeriod >= high.ReturnPeriod)
        {
            return 1;
        }

        return returnPeriod <= low.ReturnPeriod
            ? 0
            : SeismicAction.ShareBetween(low.ReturnPeriod, high.ReturnPeriod, returnPeriod);
    }

    /// <param name="S">The study's PGA over ag on rock.</param>
    private readonly record struct StudiedState(double ReturnPeriod, double S, ResponseSpectrum Given);
}
