using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Hazard;

/// <summary>Tabulates the spectra of a limit state.</summary>
internal static class SpectrumTable
{
    // The acceleration spectra hold up to 4 s (NTC 3.2.3.2).
    private const double LongestPeriod = 4,
        PeriodStep = 0.05;

    public static SpectraOptions ReadOptions(Fields options)
    {
        var read = new SpectraOptions
        {
            DampingPercent = options.Option("damping_percent", new Bounds(0.5, 50), Spectrum.DefaultDamping),
            BehaviourFactor = options.Option("behaviour_factor", new Bounds(1, 8), 1.5),
        };
        if (options.OptionalNumber("pga_g", new Bounds(0.001, 3)) is { } pga)
        {
            read.PgaG = pga;
        }

        if (options.Has("floor"))
        {
            Fields floor = options.Child("floor");
            double buildingHeight = floor.Number("building_height_m", new Bounds(1, 300));
            read.Floor = new FloorSpectrumOptions
            {
                BuildingHeightM = buildingHeight,
                HeightM = floor.Number(
                    "height_m",
                    new Bounds(0.01, double.IsNaN(buildingHeight) ? 300 : buildingHeight)
                ),
                Storeys = floor.Count("storeys", 1, 100) ?? 1,
                PeriodS = floor.Option(
                    "period_s",
                    new Bounds(0.02, LongestPeriod),
                    FloorMotion.EstimatePeriod(buildingHeight)
                ),
            };
        }

        return read;
    }

    /// <param name="options">Null for the parameters alone, without ordinates.</param>
    public static LimitStateSpectrum Describe(
        LimitState state,
        double returnPeriod,
        Spectrum spectrum,
        SpectraOptions? options
    ) =>
        new()
        {
            LimitState = state,
            ReturnPeriodYears = returnPeriod,
            AgG = spectrum.Ag,
            F0 = spectrum.F0,
            TcStarS = spectrum.TcStar,
            S = spectrum.S,
            PgaG = spectrum.Pga,
            TbS = spectrum.TB,
            TcS = spectrum.TC,
            TdS = spectrum.TD,
            Ordinates = { options is null ? [] : Ordinates(state, spectrum, options) },
        };

    /// <summary>
    /// A site-response spectrum against the code's. Their ratio is at its extremes at the corners of one or the other.
    /// </summary>
    public static Warning Compare(LimitState state, Spectrum study, Spectrum code)
    {
        (double Period, double Ratio)[] corners =
        [
            .. new[] { 0, study.TB, study.TC, study.TD, code.TB, code.TC, code.TD }
                .Order()
                .Select(period => (period, Math.Round(study.Horizontal(period) / code.Horizontal(period), 9))),
        ];
        var lowest = corners.MinBy(corner => corner.Ratio);
        var highest = corners.MaxBy(corner => corner.Ratio);
        return Results.Warning(
            "site-response",
            Words.Of(
                "hazard.site_response_spectrum_replaces",
                $"At {Names.Short(state)} the site-response spectrum replaces the code's. It is from "
                    + $"{lowest.Ratio:0.00} times the code's, at {lowest.Period:0.00} s, to {highest.Ratio:0.00} "
                    + $"times, at {highest.Period:0.00} s."
            )
        );
    }

    private static IEnumerable<SpectrumOrdinate> Ordinates(LimitState state, Spectrum spectrum, SpectraOptions options)
    {
        FloorMotion? floor = options.Floor is { } at
            ? FloorMotion.At(at.HeightM, at.BuildingHeightM, at.Storeys, at.PeriodS)
            : null;
        double[] corners =
        [
            spectrum.TB,
            spectrum.TC,
            spectrum.TD,
            .. floor is { } motion ? [0.8 * motion.Period, 1.1 * motion.Period] : Array.Empty<double>(),
        ];
        IEnumerable<double> regular = Enumerable
            .Range(0, (int)(LongestPeriod / PeriodStep) + 1)
            .Select(step => Math.Round(step * PeriodStep, 2));
        foreach (double period in regular.Union(corners.Where(corner => corner < LongestPeriod)).Order())
        {
            double elastic = spectrum.Horizontal(period, options.DampingPercent);
            var ordinate = new SpectrumOrdinate
            {
                PeriodS = period,
                HorizontalG = elastic,
                VerticalG = spectrum.Vertical(period, options.DampingPercent),
                DisplacementM = spectrum.Displacement(period, options.DampingPercent),
                // NTC 3.2.3.4: at SLO the design spectrum is the elastic one. Table 7.3.I holds q to 1.5 at SLD.
                DesignG =
                    state == LimitState.Slo
                        ? elastic
                        : spectrum.Design(
                            period,
                            state == LimitState.Sld ? Math.Min(1.5, options.BehaviourFactor) : options.BehaviourFactor
                        ),
            };
            if (floor is { } shaking)
            {
                ordinate.FloorG = shaking.Ordinate(spectrum, period, options.DampingPercent);
            }

            yield return ordinate;
        }
    }
}
