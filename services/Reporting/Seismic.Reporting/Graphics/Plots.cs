using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Seismic.Core.Messages;

namespace Seismic.Reporting.Graphics;

/// <summary>Plots in one style, with sizes in points. Series differ in dash as well as in colour.</summary>
internal static class Plots
{
    private const double FontSize = 7.5;
    private const double LongestLegend = 150;

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot];

    /// <summary>
    /// Two linear axes from zero, the horizontal one first. The titles are in the document's language.
    /// </summary>
    public static PlotModel New(Language language, string xTitle, string yTitle, string? title = null)
    {
        static LinearAxis Axis(AxisPosition position, string title) =>
            new()
            {
                Position = position,
                Title = title,
                Minimum = 0,
                MaximumPadding = 0.05,
                IntervalLength = position == AxisPosition.Left ? 26 : 40,
                MajorGridlineStyle = LineStyle.Solid,
                MajorGridlineColor = Palette.Rule,
                MajorGridlineThickness = 0.3,
                TickStyle = TickStyle.None,
                MajorTickSize = 0,
                AxisTickToLabelDistance = 3,
                AxisTitleDistance = position == AxisPosition.Left ? 9 : 5,
            };

        return new PlotModel
        {
            Culture = language.Culture,
            Title = Plain(title, Page.Half - 40),
            TitleFontSize = FontSize + 0.5,
            TitlePadding = 2,
            DefaultFontSize = FontSize,
            TextColor = Palette.Ink,
            Padding = new OxyThickness(4, 6, 10, 2),
            PlotAreaBorderColor = Palette.Faint,
            PlotAreaBorderThickness = new OxyThickness(0.5),
            Axes = { Axis(AxisPosition.Bottom, xTitle), Axis(AxisPosition.Left, yTitle) },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendFontSize = FontSize,
                    LegendSymbolLength = 16,
                    LegendItemSpacing = 9,
                    LegendPadding = 2,
                    LegendMargin = 2,
                },
            },
        };
    }

    /// <param name="title">Null to leave it out of the legend.</param>
    /// <param name="style">Series with the same number look alike.</param>
    public static LineSeries AddLine(
        this PlotModel plot,
        string? title,
        int style,
        IEnumerable<(double X, double Y)> points,
        double thickness = 1.3
    )
    {
        var line = new LineSeries
        {
            Title = Plain(title, LongestLegend),
            Color = Palette.Series(style),
            LineStyle = Dashes[style % Dashes.Length],
            StrokeThickness = thickness,
            MinimumSegmentLength = 0.3,
        };
        line.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        plot.Series.Add(line);
        return line;
    }

    public static ScatterSeries AddMarkers(
        this PlotModel plot,
        string? title,
        MarkerType shape,
        OxyColor colour,
        IEnumerable<(double X, double Y)> points,
        double size = 3
    )
    {
        var markers = new ScatterSeries
        {
            Title = Plain(title, LongestLegend),
            MarkerType = shape,
            MarkerSize = size,
            MarkerFill = colour,
        };
        markers.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        plot.Series.Add(markers);
        return markers;
    }

    public static Picture ToPicture(this PlotModel plot, double width = Page.Half, double height = 195)
    {
        // A long legend takes room of its own, not the plot's.
        double legend = plot
            .Series.Where(series => series.Title is not null)
            .Sum(series => Typeface.Width(series.Title, FontSize) + 30);
        height += Math.Min(400, Math.Floor(legend / (0.75 * width)) * 1.2 * FontSize);
        var canvas = new PlotCanvas();
        ((IPlotModel)plot).Update(updateData: true);
        ((IPlotModel)plot).Render(canvas, new OxyRect(0, 0, width, height));
        return plot.GetLastPlotException() is { } fault
            ? throw new InvalidOperationException("A plot could not be drawn.", fault)
            : new Picture(width, height, canvas.Marks);
    }

    private static string? Plain(string? text, double width) =>
        text is null ? null : Typeface.Shorten(text, width, FontSize).Replace("{", PlotCanvas.Escape + "{");
}
