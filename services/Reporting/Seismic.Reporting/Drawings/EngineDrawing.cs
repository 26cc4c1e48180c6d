using OxyPlot;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>A drawing that an engine made, as a picture with its key.</summary>
internal static class EngineDrawing
{
    private const double Tallest = 290;

    /// <summary>Whether it needs a row to itself.</summary>
    public static bool IsWide(Drawing drawing)
    {
        static double Extent(IEnumerable<double> values) =>
            values.DefaultIfEmpty().Max() - values.DefaultIfEmpty().Min();
        return Extent(drawing.Shapes.SelectMany(shape => shape.XM))
            > 1.2 * Extent(drawing.Shapes.SelectMany(shape => shape.YM));
    }

    public static Picture Of(Drawing drawing, Language language, string title, double width)
    {
        var sketch = new Sketch { Margin = new Vec2(40, 16) };

        // Forces that act at one point share an arrow.
        var labelsByShape = drawing.Shapes.GroupBy(
            shape => new Shape(shape) { LabelWords = Words.None },
            shape => language.Decimals(language.Say(shape.LabelWords))
        );
        foreach (IGrouping<Shape, string> alike in labelsByShape)
        {
            Shape shape = alike.Key;
            Vec2[] points = [.. shape.XM.Zip(shape.YM, (x, y) => new Vec2(x, y))];
            if (points.Length > 0 && points.All(point => point.IsFinite))
            {
                Add(sketch, shape, points, Joined([.. alike.Where(label => label.Length > 0)]));
            }
        }

        return sketch.ToPicture(title, width, sketch.ScaleFor(width, Tallest), language);
    }

    public static Picture KeyOf(Drawing drawing, Language language)
    {
        static bool NeedsSwatch(Shape shape) =>
            shape.Role
                is not (
                    ShapeRole.Unspecified
                    or ShapeRole.Guide
                    or ShapeRole.Ground
                    or ShapeRole.Opening
                    or ShapeRole.Hinge
                );

        List<(Paint, string)> entries = [];
        foreach (
            Shape shape in drawing
                .Shapes.Where(NeedsSwatch)
                .DistinctBy(shape => shape.Role)
                .OrderBy(shape => shape.Role)
        )
        {
            Paint paint = Paints.Of(shape.Role);
            entries.Add(
                (shape.Kind == ShapeKind.Polygon ? paint : paint with { Fill = null }, language.Say(shape.Role))
            );
        }

        if (drawing.Shapes.Any(shape => shape.Role == ShapeRole.Hinge))
        {
            entries.Add((new Paint(null, null), $"○  {language.Say(ShapeRole.Hinge)}"));
        }

        return Key.Of(entries);
    }

    private static string Joined(string[] labels) =>
        labels.Length <= 3 ? string.Join(", ", labels) : $"{labels[0]}, {labels[1]} … {labels[^1]}";

    private static void Add(Sketch sketch, Shape shape, Vec2[] points, string label)
    {
        Paint paint = Paints.Of(shape.Role);
        Vec2 at = points.Aggregate((sum, point) => sum + point) * (1.0 / points.Length);
        Vec2 side = default;
        OxyColor colour = Palette.Ink;
        switch (shape.Kind)
        {
            case ShapeKind.Polygon:
                sketch.Polygon(points, paint);
                break;
            case ShapeKind.Polyline:
                sketch.Line(points, paint);
                at = (points[(points.Length - 1) / 2] + points[points.Length / 2]) * 0.5;
                side = new Vec2(0, 1);
                break;
            case ShapeKind.Arrow:
                colour = paint.Stroke ?? colour;
                sketch.Arrow(points[0], points[^1], colour);
                (at, side) = sketch.IsInsideShape(points[0])
                    ? (points[^1], points[^1] - points[0])
                    : (points[0], points[0] - points[^1]);

                // A weight hangs inside its wall, so its label goes beside it.
                side = sketch.IsInsideShape(at) ? new Vec2(1, 0) : side;
                break;
            case ShapeKind.Point:
                sketch.Dot(at, 2.4, paint with { Fill = paint.Fill ?? paint.Stroke });
                side = new Vec2(1, 1);
                break;
            default:
                sketch.Line([at], paint);
                break;
        }

        sketch.Label(at, label, side, colour, gap: 4, backing: shape.Kind == ShapeKind.Arrow ? Palette.White : null);
    }
}
