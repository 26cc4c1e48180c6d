using OxyPlot;
using Seismic.Core.Geometry;

namespace Seismic.Reporting.Graphics;

/// <summary>Takes down what OxyPlot draws as the marks of a picture, already clipped.</summary>
internal sealed class PlotCanvas : ClippingRenderContext
{
    /// <summary>Put before a brace, it stops OxyPlot from reading ^{ and _{ as markup.</summary>
    public const string Escape = "\u200B";

    private OxyRect? _clip;

    public PlotCanvas() => RendersToScreen = false;

    public List<Mark> Marks { get; } = [];

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        Paint paint = PaintOf(OxyColors.Undefined, stroke, thickness, dashArray);
        List<Vec2>? run = null;
        for (int index = 1; index < points.Count && paint.Stroke is not null; index++)
        {
            Vec2 from = At(points[index - 1]);
            Vec2 step = At(points[index]) - At(points[index - 1]);
            Interval inside = Inside(from, step);
            if (inside.Start > inside.End)
            {
                continue;
            }

            if (run is null || inside.Start > 0)
            {
                run = [from + step * inside.Start];
                Marks.Add(new Trace(run, IsClosed: false, paint));
            }

            run.Add(from + step * inside.End);
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (PaintOf(fill, stroke, thickness, dashArray) is not { Fill: null, Stroke: null } and var paint)
        {
            Vec2 Held(ScreenPoint point) =>
                _clip is { } clip
                    ? new(Math.Clamp(point.X, clip.Left, clip.Right), Math.Clamp(point.Y, clip.Top, clip.Bottom))
                    : At(point);
            Marks.Add(new Trace([.. points.Select(Held)], IsClosed: true, paint));
        }
    }

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    )
    {
        if (_clip?.Contains(rect.Center) != false)
        {
            Marks.Add(new Disc(At(rect.Center), rect.Width / 2, PaintOf(fill, stroke, thickness, null)));
        }
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        bool bold = fontWeight >= FontWeights.Bold;
        text = Typeface.Shorten(
            (text ?? "").Replace(Escape, ""),
            maxSize?.Width + 1 ?? double.PositiveInfinity,
            fontSize,
            bold
        );
        OxySize size = MeasureText(text, fontFamily, fontSize, fontWeight);
        Vec2 along = Vec2.FromAngle(rotation);
        Vec2 centre =
            At(p)
            - along * ((int)horizontalAlignment * size.Width / 2)
            - along.Left * ((int)verticalAlignment * size.Height / 2);
        if (text.Length > 0)
        {
            Marks.Add(Lettering.Centred(text, centre, fontSize, fill, bold, rotation));
        }
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(Typeface.Width(text.Replace(Escape, ""), fontSize, fontWeight >= FontWeights.Bold), 1.2 * fontSize);

    protected override void SetClip(OxyRect clippingRectangle) => _clip = clippingRectangle.Inflate(0.5, 0.5);

    protected override void ResetClip() => _clip = null;

    private static Vec2 At(ScreenPoint point) => new(point.X, point.Y);

    private static Paint PaintOf(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        static OxyColor? Opaque(OxyColor colour) => colour.IsVisible() ? colour.Tint(colour.A / 255.0) : null;
        return new Paint(
            Opaque(fill),
            thickness > 0 ? Opaque(stroke) : null,
            thickness,
            dashes is { Length: > 0 } ? [.. dashes.Select(dash => dash * Math.Max(1, thickness))] : null
        );
    }

    // The shares of a step that lie within the clip (Liang and Barsky); its start is past its end when there are none.
    private Interval Inside(Vec2 from, Vec2 step)
    {
        static Interval Between(double start, double change, double low, double high)
        {
            if (change != 0)
            {
                return Interval.Between((low - start) / change, (high - start) / change);
            }

            return start >= low && start <= high ? new(0, 1) : new(1, 0);
        }

        var whole = new Interval(0, 1);
        return _clip is { } clip
            ? whole
                .Intersect(Between(from.X, step.X, clip.Left, clip.Right))
                .Intersect(Between(from.Y, step.Y, clip.Top, clip.Bottom))
            : whole;
    }
}
