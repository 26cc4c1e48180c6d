using OxyPlot;
using OxyPlot.Series;
using Seismic.Core;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Drawings;

/// <summary>Plots of pushovers.</summary>
internal static class CurvePlots
{
    /// <summary>The curve with its bilinear, and the bilinear against the spectra.</summary>
    public static Picture[] OfVerification(PushoverResult pushover, SiteHazard site, Wording words)
    {
        (Bilinear system, PlotModel curve, PlotModel plane) = (pushover.Bilinear, New(words, null), Plots.New(words, words.Say("Spectral displacement (mm)"), words.Say("Spectral acceleration (g)")));
        curve.AddLine(null, 0, Points(pushover.Curve));
        Ink(curve.AddLine(null, 0, InMm([(0, 0), (system.YieldDisplacementM, system.YieldShearKn), (system.UltimateDisplacementM, system.YieldShearKn)]), 0.9));
        Ink(plane.AddLine(
            null, 0, InMm([(0, 0), (system.OscillatorYieldDisplacementM, system.OscillatorYieldAccelerationG), (system.OscillatorUltimateDisplacementM, system.OscillatorYieldAccelerationG)]), 0.9));
        List<(Paint, string)> key = [(Paint.Line(Palette.Series(0), 1.3), words.Say("capacity curve")), (Paint.Line(Palette.Ink, 0.9), words.Say("bilinear"))];
        foreach ((int index, DisplacementCheck check) in pushover.Checks.Index())
        {
            OxyColor colour = new[] { Palette.Pink, Palette.Green, Palette.Red, Palette.Orange }[index % 4];
            void Mark(PlotModel plot, double demand, double capacity, double yield, double plateau)
            {
                (double, double) At(double metres) => (metres * Units.MmPerM, plateau * Math.Min(1, metres / yield));
                plot.AddMarkers(null, MarkerType.Circle, colour, [At(capacity)], 2.8);
                ScatterSeries asked = plot.AddMarkers(null, MarkerType.Triangle, OxyColors.Transparent, [At(demand)], 4);
                (asked.MarkerStroke, asked.MarkerStrokeThickness) = (colour, 1);
            }

            Mark(curve, check.DemandM, check.CapacityM, system.YieldDisplacementM, system.YieldShearKn);
            Mark(plane, check.OscillatorDemandM, check.OscillatorCapacityM, system.OscillatorYieldDisplacementM, system.OscillatorYieldAccelerationG);
            IEnumerable<SpectrumOrdinate> ordinates = site.LimitStates.Single(state => state.LimitState == check.LimitState).Ordinates;
            plane.AddLine(null, 0, InMm(ordinates.Select(ordinate => (ordinate.DisplacementM, ordinate.HorizontalG))), 0.8).Color = colour;
            key.Add((Paint.Line(colour, 1.3), Names.Short(check.LimitState)));
        }

        plane.Axes[0].Maximum = 1.6 * Units.MmPerM * pushover.Checks.Max(check => Math.Max(check.OscillatorDemandM, check.OscillatorCapacityM));
        curve.Axes[1].MaximumPadding = 0.12;
        return [curve.ToPicture(height: 180), plane.ToPicture(height: 180), Key.Of([.. key, (new Paint(null, null), $"●  {words.Say("capacity")}"), (new Paint(null, null), $"△  {words.Say("demand")}")])];
    }

    /// <summary>Every curve of each state along one axis.</summary>
    public static Picture OfStates(string title, IEnumerable<(string Name, IEnumerable<PushoverResult> Pushovers)> states, Wording words)
    {
        PlotModel plot = New(words, title);
        foreach ((int style, (string name, IEnumerable<PushoverResult> pushovers)) in states.Index())
        {
            foreach ((int index, PushoverResult pushover) in pushovers.Index())
            {
                plot.AddLine(index == 0 ? name : null, style, Points(pushover.Curve), thickness: 0.7);
            }
        }

        return plot.ToPicture(height: 215);
    }

    private static PlotModel New(Wording words, string? title) => Plots.New(words, words.Say("Displacement (mm)"), words.Say("Base shear (kN)"), title);

    private static void Ink(LineSeries line) => line.Color = Palette.Ink;

    private static IEnumerable<(double, double)> InMm(IEnumerable<(double Metres, double Y)> points) => points.Select(point => (point.Metres * Units.MmPerM, point.Y));

    private static IEnumerable<(double, double)> Points(CapacityCurve curve) => InMm(curve.DisplacementM.Zip(curve.BaseShearKn));
}
