using Seismic.Codes;
using Seismic.Core.Messages;
using Seismic.Core.Summaries;
using static Seismic.Cli.Terminal.TableCell;

namespace Seismic.Cli.Terminal;

internal static class SiteView
{
    public static void Show(this Screen screen, SiteHazard site)
    {
        Words[] hazard =
        [
            Words.Of("terminal.return_period", "TR (years)"),
            Words.Name("ag (g)"),
            Words.Name("F0"),
            Words.Name("Tc* (s)"),
        ];
        string[] spectrum = ["S", "PGA (g)", "TB (s)", "TC (s)", "TD (s)"];

        screen.Warn(site.Warnings);
        screen.Line(SiteSummary.Of(site));
        screen.Table(hazard, site.Hazard, row =>
            [Number(row.ReturnPeriodYears, 0), Number(row.AgG, 4), Number(row.F0), Number(row.TcStarS)]
        );
        screen.Table(
            [Words.Of("terminal.state", "State"), .. hazard, .. spectrum.Select(Words.Name)],
            site.LimitStates,
            RowOf
        );
        if (site.PgaCapacity is { } asked)
        {
            Numeral years = Figures.ReturnPeriod(asked.ReturnPeriodYears, asked.ReturnPeriodRange);
            screen.Line(
                Words.Of(
                    "terminal.return_period_of_pga",
                    $"A PGA of {asked.PgaCapacityG} g has a return period of {years} years."
                )
            );
        }
    }

    public static void ShowOrdinates(this Screen screen, LimitStateSpectrum state)
    {
        Words[] headers =
        [
            Words.Name("T (s)"),
            Words.Of("terminal.horizontal_spectrum", "Horizontal (g)"),
            Words.Of("terminal.vertical_spectrum", "Vertical (g)"),
            Words.Of("terminal.displacement_spectrum", "Displacement (mm)"),
            Words.Of("terminal.design_spectrum", "Design (g)"),
            Words.Of("terminal.floor_spectrum", "Floor (g)"),
        ];
        Range shown = state.Ordinates[0].HasFloorG ? .. : ..^1;

        screen.Line(Words.Of("terminal.spectra_at", $"Spectra at {Names.Short(state.LimitState)}"));
        screen.Table(headers[shown], state.Ordinates, ordinate => RowOf(ordinate)[shown]);
    }

    private static TableCell[] RowOf(LimitStateSpectrum state) =>
        [
            Name(Names.Short(state.LimitState)),
            Number(state.ReturnPeriodYears, 0),
            Number(state.AgG),
            Number(state.F0),
            Number(state.TcStarS),
            Number(state.S),
            Number(state.PgaG),
            Number(state.TbS),
            Number(state.TcS),
            Number(state.TdS),
        ];

    private static TableCell[] RowOf(SpectrumOrdinate at) =>
        [
            Number(at.PeriodS),
            Number(at.HorizontalG),
            Number(at.VerticalG),
            Number(at.DisplacementM * Units.MmPerM, 1),
            Number(at.DesignG),
            Number(at.FloorG),
        ];
}
