using OxyPlot;
using OxyPlot.Series;
using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>Plots of capacity curves.</summary>
internal static class CurvePlots
{
    /// <summary>The curve with its bilinear, and the bilinear against the spectra.</summary>
    public static Picture[] OfVerification(PushoverResult pushover, SiteHazard site, Language language)
    {
        Bilinear system = pushover.Bilinear;
        PlotModel curve = New(language, null);
        PlotModel plane = Plots.New(
            language,
            language.Say("report.spectral_displacement_mm", "Spectral displacement (mm)"),
            language.Say("report.spectral_acceleration_g", "Spectral acceleration (g)")
        );
        curve.AddLine(null, 0, Points(pushover.Curve));
        Ink(curve.AddLine(null, 0, Points(system), 0.9));

        // The line of the period T* meets each spectrum at its elastic demand.
        double highest =
            1.08
            * pushover
                .Checks.SelectMany(check => Ordinates(site, check.LimitState))
                .Select(point => point.Acceleration)
                .Append(system.OscillatorYieldAccelerationG)
                .Max();
        LineSeries period = plane.AddLine(
            null,
            1,
            InMm([
                (0, 0),
                (system.OscillatorYieldDisplacementM * highest / system.OscillatorYieldAccelerationG, highest),
            ]),
            0.5
        );
        period.Color = Palette.Muted;
        plane.Axes[1].Maximum = highest;
        Ink(
            plane.AddLine(
                null,
                0,
                InMm([
                    (0, 0),
                    (system.OscillatorYieldDisplacementM, system.OscillatorYieldAccelerationG),
                    (system.OscillatorUltimateDisplacementM, system.OscillatorYieldAccelerationG),
                ]),
                0.9
            )
        );
        List<(Paint, string)> key =
        [
            (Paint.Line(Palette.Series(0), 1.3), language.Say("report.capacity_curve", "capacity curve")),
            (Paint.Line(Palette.Ink, 0.9), language.Say("report.bilinear", "bilinear")),
            (Paints.Displaced, "T*"),
        ];
        foreach ((int index, DisplacementCheck check) in pushover.Checks.Index())
        {
            OxyColor colour = new[] { Palette.Pink, Palette.Green, Palette.Red, Palette.Orange }[index % 4];
            Mark(curve, colour, check.DemandM, check.CapacityM, system.YieldDisplacementM, system.YieldShearKn);
            Mark(
                plane,
                colour,
                check.OscillatorDemandM,
                check.OscillatorCapacityM,
                system.OscillatorYieldDisplacementM,
                system.OscillatorYieldAccelerationG
            );
            plane.AddLine(null, 0, InMm(Ordinates(site, check.LimitState)), 0.8).Color = colour;
            key.Add((Paint.Line(colour, 1.3), Names.Short(check.LimitState)));
        }

        plane.Axes[0].Maximum =
            1.6
            * Units.MmPerM
            * pushover.Checks.Max(check => Math.Max(check.OscillatorDemandM, check.OscillatorCapacityM));
        curve.Axes[1].MaximumPadding = 0.12;
        return [curve.ToPicture(height: 180), plane.ToPicture(height: 180), Key.Of([.. key, .. Markers(language)])];
    }

    /// <summary>One analysis in several states, each with its bilinear and its capacity and demand at SLV.</summary>
    public static Picture[] OfComparison(
        IReadOnlyList<(string Name, PushoverResult Pushover)> states,
        Language language
    )
    {
        PlotModel plot = New(language, null);
        foreach ((int style, (string name, PushoverResult pushover)) in states.Index())
        {
            plot.AddLine(name, style, Points(pushover.Curve)).LineStyle = LineStyle.Solid;
            plot.AddLine(null, style, Points(pushover.Bilinear), 0.7).LineStyle = LineStyle.Dash;
            Mark(
                plot,
                Palette.Series(style),
                pushover.LifeSafety().DemandM,
                pushover.LifeSafety().CapacityM,
                pushover.Bilinear.YieldDisplacementM,
                pushover.Bilinear.YieldShearKn
            );
        }

        plot.Axes[1].MaximumPadding = 0.12;
        return
        [
            plot.ToPicture(0.75 * Page.Full, 200),
            Key.Of([(Paints.Displaced, language.Say("report.bilinear", "bilinear")), .. Markers(language)]),
        ];
    }

    public static Picture OfMechanism(MechanismResult mechanism, Language language)
    {
        PlotModel plot = Plots.New(
            language,
            language.Say("report.spectral_displacement_mm", "Spectral displacement (mm)"),
            language.Say("report.spectral_acceleration_g", "Spectral acceleration (g)")
        );
        plot.AddLine(null, 0, InMm(mechanism.CurveDisplacementM.Zip(mechanism.CurveAccelerationG)));
        return plot.ToPicture(0.6 * Page.Full, 160);
    }

    /// <summary>Every curve of each state along one axis.</summary>
    public static Picture OfStates(
        string title,
        IEnumerable<(string Name, IEnumerable<PushoverResult> Pushovers)> states,
        Language language
    )
    {
        PlotModel plot = New(language, title);
        foreach ((int style, (string name, IEnumerable<PushoverResult> pushovers)) in states.Index())
        {
            foreach ((int index, PushoverResult pushover) in pushovers.Index())
            {
                plot.AddLine(index == 0 ? name : null, style, Points(pushover.Curve), thickness: 0.7);
            }
        }

        return plot.ToPicture(height: 215);
    }

    private static PlotModel New(Language language, string? title) =>
        Plots.New(
            language,
            language.Say("report.displacement_mm", "Displacement (mm)"),
            language.Say("report.base_shear_kn", "Base shear (kN)"),
            title
        );

    // The site of a check carries no ordinates, so they are read off the spectrum that the engine used.
    private static IEnumerable<(double Displacement, double Acceleration)> Ordinates(SiteHazard site, LimitState state)
    {
        const double Step = 0.02;
        const double LongestPeriod = 4;
        Spectrum spectrum = SeismicSite.From(site).Demand(state);
        return Enumerable
            .Range(0, (int)(LongestPeriod / Step) + 1)
            .Select(index => index * Step)
            .Concat([spectrum.TB, spectrum.TC, spectrum.TD])
            .Order()
            .Select(period => (spectrum.Displacement(period), spectrum.Horizontal(period)));
    }

    private static void Mark(
        PlotModel plot,
        OxyColor colour,
        double demand,
        double capacity,
        double yield,
        double plateau
    )
    {
        (double, double) At(double metres) => (metres * Units.MmPerM, plateau * Math.Min(1, metres / yield));
        plot.AddMarkers(null, MarkerType.Circle, colour, [At(capacity)], 2.8);
        ScatterSeries asked = plot.AddMarkers(null, MarkerType.Triangle, OxyColors.Transparent, [At(demand)], 4);
        asked.MarkerStroke = colour;
        asked.MarkerStrokeThickness = 1;
    }

    private static (Paint, string)[] Markers(Language language) =>
        [
            (new Paint(null, null), $"●  {language.Say("report.capacity_marker", "capacity")}"),
            (new Paint(null, null), $"△  {language.Say("report.demand_marker", "demand")}"),
        ];

    private static IEnumerable<(double, double)> Points(Bilinear system) =>
        InMm([
            (0, 0),
            (system.YieldDisplacementM, system.YieldShearKn),
            (system.UltimateDisplacementM, system.YieldShearKn),
        ]);

    private static void Ink(LineSeries line) => line.Color = Palette.Ink;

    private static IEnumerable<(double, double)> InMm(IEnumerable<(double Metres, double Y)> points) =>
        points.Select(point => (point.Metres * Units.MmPerM, point.Y));

    private static IEnumerable<(double, double)> Points(CapacityCurve curve) =>
        InMm(curve.DisplacementM.Zip(curve.BaseShearKn));
}
