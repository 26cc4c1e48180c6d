using OxyPlot;
using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Sections;

internal static class SiteSection
{
    private const double LongestPeriodShown = 3;

    public static Block[] Tables(Language language, SiteHazard site) =>
        [
            language.Facts(
                language.Say("report.site", "The site"),
                (Words.Of("report.municipality", "Municipality"), site.Municipality),
                (
                    Words.Of("report.latitude_longitude_ed50", "Latitude and longitude (ED50)"),
                    site.HasLatitudeEd50
                        ? language.Say(
                            "report.coordinates",
                            $"{site.LatitudeEd50:0.00000}°; {site.LongitudeEd50:0.00000}°"
                        )
                        : ""
                ),
                (Words.Of("report.soil_category", "Soil category"), Names.Short(site.Soil)),
                (
                    Words.Of("report.topographic_category", "Topographic category"),
                    language.Decimals($"{Names.Short(site.Topography)} (ST = {site.TopographicFactor:0.0#})")
                ),
                (
                    Words.Of("report.nominal_life_vn", "Nominal life VN"),
                    language.Say("report.years", $"{site.NominalLifeYears:0.###} years")
                ),
                (Words.Of("report.use_class", "Use class"), Names.Short(site.UseClass)),
                (
                    Words.Of("report.reference_period_vr", "Reference period VR"),
                    language.Say("report.years", $"{site.ReferencePeriodYears:0.###} years")
                ),
                (Words.Of("report.source_hazard", "Source of the hazard"), language.Say(site.SourceWords)),
                (
                    Words.Of("report.interpolation_grid", "Interpolation in the grid"),
                    language.Say(InterpolationOf(site))
                )
            ),
            Parameters(
                language,
                site.Response.Count > 0
                    ? Words.Of(
                        "report.site_response_spectrum_each",
                        "Site-response spectrum at each limit state, used in the analyses"
                    )
                    : Words.Of("report.spectrum_each_limit_state", "Spectrum at each limit state (NTC 3.2.3)"),
                site.LimitStates
            ),
            .. site.Response.Count > 0
                ?
                [
                    Parameters(
                        language,
                        Words.Of(
                            "report.code_spectrum_replaces_ntc",
                            "The code's spectrum that it replaces (NTC 3.2.3)"
                        ),
                        site.CodeLimitStates
                    ),
                ]
                : Array.Empty<Block>(),
        ];

    private static Words InterpolationOf(SiteHazard site) =>
        site.Interpolation switch
        {
            Interpolation.Idw => Words.Of("report.inverse_distance", "inverse distance"),
            Interpolation.Ruled => Words.Of("report.ruled_surface", "ruled surface"),
            _ => Words.None,
        };

    private static Table Parameters(Language language, Words caption, IEnumerable<LimitStateSpectrum> states) =>
        language.Table(
            language.Say(caption),
            [
                Words.Of("report.limit_state", "Limit state"),
                Words.Of("report.tr_years", "TR (years)"),
                Words.Name("ag (g)"),
                Words.Name("F0"),
                Words.Name("Tc* (s)"),
                Words.Name("S"),
                Words.Name("PGA (g)"),
                Words.Name("TB (s)"),
                Words.Name("TC (s)"),
                Words.Name("TD (s)"),
            ],
            states,
            state =>
                [
                    Names.Short(state.LimitState),
                    language.Number(state.ReturnPeriodYears),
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
                    }.Select(value => language.Number(value, 3)),
                ]
        );

    public static Figure Spectra(Language language, SiteHazard site)
    {
        Picture Plot(Words title, Func<SpectrumOrdinate, double> value)
        {
            PlotModel plot = Plots.New(language, language.Say("report.period_s", "Period (s)"), language.Say(title));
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
                    language.Say("report.slv_code", "SLV by the code"),
                    site.LimitStates.Count,
                    code.Ordinates.Where(ordinate => ordinate.PeriodS <= LongestPeriodShown)
                        .Select(ordinate => (ordinate.PeriodS, value(ordinate)))
                );
            }

            return plot.ToPicture();
        }

        return new Figure(
            language.Say("report.elastic_horizontal_spectra_damping", "Elastic horizontal spectra at 5% damping"),
            [
                Plot(Words.Of("report.spectral_acceleration_g", "Spectral acceleration (g)"), ordinate =>
                    ordinate.HorizontalG
                ),
                Plot(Words.Of("report.spectral_displacement_mm", "Spectral displacement (mm)"), ordinate =>
                    ordinate.DisplacementM * Units.MmPerM
                ),
            ]
        );
    }

    public static Table Hazard(Language language, SiteHazard site) =>
        language.Table(
            language.Say(
                "report.hazard_on_rock",
                "Hazard on flat rock, from which each capacity's return period is read"
            ),
            [Words.Of("report.tr_years", "TR (years)"), Words.Name("ag (g)"), Words.Name("F0"), Words.Name("Tc* (s)")],
            site.Hazard,
            row =>
                [
                    language.Number(row.ReturnPeriodYears),
                    language.Number(row.AgG, 4),
                    language.Number(row.F0, 3),
                    language.Number(row.TcStarS, 3),
                ]
        );
}
