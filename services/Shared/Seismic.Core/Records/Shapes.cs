using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Core.Records;

/// <summary>Short ways to build the shapes of a <see cref="Drawing"/>.</summary>
internal static class Shapes
{
    public static Shape Polygon(ShapeRole role, IEnumerable<Vec2> corners, Words? label = null) =>
        Of(ShapeKind.Polygon, role, corners, label);

    public static Shape Polyline(ShapeRole role, IEnumerable<Vec2> points, Words? label = null) =>
        Of(ShapeKind.Polyline, role, points, label);

    public static Shape Arrow(ShapeRole role, Vec2 tail, Vec2 tip, Words? label = null) =>
        Of(ShapeKind.Arrow, role, [tail, tip], label);

    public static Shape Point(ShapeRole role, Vec2 at, Words? label = null) => Of(ShapeKind.Point, role, [at], label);

    public static Shape Label(Vec2 at, Words label) => Of(ShapeKind.Label, ShapeRole.Guide, [at], label);

    public static Vec2[] Rectangle(Interval x, Interval y) =>
        [new(x.Start, y.Start), new(x.End, y.Start), new(x.End, y.End), new(x.Start, y.End)];

    private static Shape Of(ShapeKind kind, ShapeRole role, IEnumerable<Vec2> points, Words? label)
    {
        var shape = new Shape
        {
            Kind = kind,
            Role = role,
            LabelWords = label ?? Words.None,
        };
        foreach (Vec2 point in points)
        {
            shape.XM.Add(Math.Round(point.X, 4));
            shape.YM.Add(Math.Round(point.Y, 4));
        }

        return shape;
    }
}
