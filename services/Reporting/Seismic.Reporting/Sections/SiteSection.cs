using OxyPlot;
using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Sections;

internal static class SiteSection
{
    private const double LongestPeriodShown = 3;

    public static Block[] Tables(Wording words, SiteHazard site) =>
        [
            words.Facts(
                words.Say("The site"),
                ("Municipality", site.Municipality),
                (
                    "Latitude and longitude (ED50)",
                    site.HasLatitudeEd50
                        ? words.Say($"{site.LatitudeEd50:0.00000}°; {site.LongitudeEd50:0.00000}°")
                        : ""
                ),
                ("Soil category", Names.Short(site.Soil)),
                (
                    "Topographic category",
                    words.Say($"{Names.Short(site.Topography)} (ST = {site.TopographicFactor:0.0#})")
                ),
                ("Nominal life VN", words.Say($"{site.NominalLifeYears} years")),
                ("Use class", Names.Short(site.UseClass)),
                ("Reference period VR", words.Say($"{site.ReferencePeriodYears} years")),
                ("Source of the hazard", words.Say(site.Source)),
                (
                    "Interpolation in the grid",
                    site.Interpolation == Interpolation.Unspecified
                        ? ""
                        : words.Say(site.Interpolation == Interpolation.Idw ? "inverse distance" : "ruled surface")
                )
            ),
            Parameters(
                words,
                site.Response.Count > 0
                    ? "Site-response spectrum at each limit state, used in the analyses"
                    : "Spectrum at each limit state (NTC 3.2.3)",
                site.LimitStates
            ),
            .. site.Response.Count > 0
                ? [Parameters(words, "The code's spectrum that it replaces (NTC 3.2.3)", site.CodeLimitStates)]
                : Array.Empty<Block>(),
        ];

    private static Table Parameters(Wording words, string caption, IEnumerable<LimitStateSpectrum> states) =>
        words.Table(
            words.Say(caption),
            ["Limit state", "TR (years)", "ag (g)", "F0", "Tc* (s)", "S", "PGA (g)", "TB (s)", "TC (s)", "TD (s)"],
            states,
            state =>
                [
                    Names.Short(state.LimitState),
                    words.Number(state.ReturnPeriodYears),
                    .. new[]
                    {
                        state.AgG,
                        state.F0,
                        state.TcStarS,
                        state.S,
                        state.PgaG,
                        state.TbS,
                        state.TcS,
                        state.TdS,
                    }.Select(value => words.Number(value, 3)),
                ]
        );

    public static Figure Spectra(Wording words, SiteHazard site)
    {
        Picture Plot(string title, Func<SpectrumOrdinate, double> value)
        {
            PlotModel plot = Plots.New(words, words.Say("Period (s)"), words.Say(title));
            foreach ((int index, LimitStateSpectrum state) in site.LimitStates.Index())
            {
                plot.AddLine(
                    Names.Short(state.LimitState),
                    index,
                    state
                        .Ordinates.Where(ordinate => ordinate.PeriodS <= LongestPeriodShown)
                        .Select(ordinate => (ordinate.PeriodS, value(ordinate)))
                );
            }

            foreach (LimitStateSpectrum code in site.CodeLimitStates.Where(state => state.LimitState == LimitState.Slv))
            {
                plot.AddLine(
                    words.Say("SLV by the code"),
                    site.LimitStates.Count,
                    code.Ordinates.Where(ordinate => ordinate.PeriodS <= LongestPeriodShown)
                        .Select(ordinate => (ordinate.PeriodS, value(ordinate)))
                );
            }

            return plot.ToPicture();
        }

        return new Figure(
            words.Say("Elastic horizontal spectra at 5% damping"),
            [
                Plot("Spectral acceleration (g)", ordinate => ordinate.HorizontalG),
                Plot("Spectral displacement (mm)", ordinate => ordinate.DisplacementM * Units.MmPerM),
            ]
        );
    }

    public static Table Hazard(Wording words, SiteHazard site) =>
        words.Table(
            words.Say("Hazard on flat rock, from which each capacity's return period is read"),
            ["TR (years)", "ag (g)", "F0", "Tc* (s)"],
            site.Hazard,
            row =>
                [
                    words.Number(row.ReturnPeriodYears),
                    words.Number(row.AgG, 4),
                    words.Number(row.F0, 3),
                    words.Number(row.TcStarS, 3),
                ]
        );
}
