using OxyPlot;
using Seismic.Core.Geometry;

namespace Seismic.Reporting.Graphics;

/// <summary>
/// Vector art that every format draws alike: in points, from the top left corner, with opaque colours.
/// </summary>
internal sealed record Picture(double Width, double Height, IReadOnlyList<Mark> Marks);

internal abstract record Mark;

/// <summary>How a shape is filled and outlined; null for none.</summary>
/// <param name="Dashes">Lengths drawn and skipped in turn, in points.</param>
internal sealed record Paint(OxyColor? Fill, OxyColor? Stroke, double Width = 0.5, double[]? Dashes = null)
{
    public static Paint Line(OxyColor colour, double width = 0.5, double[]? dashes = null) =>
        new(null, colour, width, dashes);
}

internal sealed record Trace(IReadOnlyList<Vec2> Points, bool IsClosed, Paint Paint) : Mark;

internal sealed record Disc(Vec2 Centre, double Radius, Paint Paint) : Mark;

/// <param name="Start">Of the baseline.</param>
/// <param name="Angle">Degrees, clockwise.</param>
internal sealed record Lettering(
    string Text,
    Vec2 Start,
    double Size,
    OxyColor Colour,
    bool IsBold = false,
    double Angle = 0
) : Mark
{
    public static Lettering Centred(
        string text,
        Vec2 centre,
        double size,
        OxyColor colour,
        bool isBold = false,
        double angle = 0
    )
    {
        var along = Vec2.FromAngle(angle);
        return new(
            Typeface.Clean(text),
            centre - along * (Typeface.Width(text, size, isBold) / 2) + along.Left * (Typeface.MiddleToBaseline * size),
            size,
            colour,
            isBold,
            angle
        );
    }

    /// <summary>The upright rectangle that holds it.</summary>
    public (Interval X, Interval Y) Bounds()
    {
        var along = Vec2.FromAngle(Angle);
        Vec2 end = Start + along * Typeface.Width(Text, Size, IsBold),
            up = along.Left * (-0.8 * Size),
            down = along.Left * (0.2 * Size);
        Vec2[] corners = [Start + up, Start + down, end + up, end + down];
        return (
            new(corners.Min(corner => corner.X), corners.Max(corner => corner.X)),
            new(corners.Min(corner => corner.Y), corners.Max(corner => corner.Y))
        );
    }
}
