using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using Seismic.Core.Geometry;
using Interval = Seismic.Core.Geometry.Interval;

namespace Seismic.Core.Buildings;

/// <summary>Sorts the walls into lines, and finds where the lines meet.</summary>
internal sealed class WallPlan
{
    /// <summary>Things drawn this close touch, m.</summary>
    public const double Snap = 0.05;

    /// <summary>The sine of 30°: a wall at a sharper angle does not act as a cross wall.</summary>
    public const double LeastSquareness = 0.5;

    // The sine of 0.5°.
    private const double Collinear = 0.0087;

    // The sine of 10°.
    private const double Shallow = 0.17;

    private readonly STRtree<int> _index = new();
    private readonly IReadOnlyList<Wall> _walls;
    private readonly WallLine[] _lineOfWall;

    public WallPlan(IReadOnlyList<Wall> walls, int storeys)
    {
        _walls = walls;
        for (int index = 0; index < walls.Count; index++)
        {
            _index.Insert(Surroundings(walls[index]), index);
        }

        _index.Build();
        List<(int A, int B)> neighbours =
        [
            .. Enumerable
                .Range(0, walls.Count)
                .SelectMany(a => _index.Query(Surroundings(walls[a])).Where(b => b > a).Order().Select(b => (a, b))),
        ];
        var sets = new DisjointSets(walls.Count);
        foreach ((int a, int b) in neighbours.Where(pair => AreInLine(walls[pair.A], walls[pair.B])))
        {
            sets.Join(a, b);
        }

        _lineOfWall = new WallLine[walls.Count];
        List<WallLine> lines = [];
        foreach (IGrouping<int, int> group in sets.Groups())
        {
            lines.Add(new WallLine(lines.Count, [.. group.Select(index => walls[index])], storeys));
            foreach (int index in group)
            {
                _lineOfWall[index] = lines[^1];
            }
        }

        Lines = lines;
        foreach ((int a, int b) in neighbours.Where(pair => _lineOfWall[pair.A] != _lineOfWall[pair.B]))
        {
            Cross(a, b);
        }
    }

    public IReadOnlyList<WallLine> Lines { get; }

    /// <summary>The panels of a storey whose surroundings meet a rectangle.</summary>
    public IEnumerable<(WallLine Line, Panel Panel)> Near(int storey, Envelope area) =>
        _index
            .Query(area)
            .Order()
            .Where(index => _walls[index].Has(storey))
            .Select(index => (_lineOfWall[index], PanelOf(index, storey)));

    /// <summary>The panels that a point touches.</summary>
    public IEnumerable<(WallLine Line, Panel Panel)> Touching(int storey, Vec2 point) =>
        Near(storey, new Envelope(point.ToCoordinate()))
            .Where(near => near.Line.Axis.DistanceTo(near.Panel.Span, point) <= near.Panel.Reach);

    private static double Thickest(Wall wall) => wall.Storeys.Max(storey => storey.Thickness);

    private static Envelope Surroundings(Wall wall)
    {
        var area = new Envelope(wall.CentreLine.EnvelopeInternal);
        area.ExpandBy(Thickest(wall) / 2 + Snap);
        return area;
    }

    // Walls of different thickness that share a face have centre lines a little apart.
    private static bool AreInLine(Wall a, Wall b)
    {
        Interval other = a.Axis.Project(b.Axis, b.Span);
        double meeting = a.Span.Intersect(other).Middle;
        return a.Axis.Obliquity(b.Axis) < Collinear
            && other.Start <= a.Length + Snap
            && other.End >= -Snap
            && Math.Abs(b.Axis.Aside(a.Axis.At(meeting))) <= Math.Max(Thickest(a), Thickest(b)) / 2;
    }

    private Panel PanelOf(int wall, int storey) =>
        _lineOfWall[wall].Panels(storey).First(panel => ReferenceEquals(panel.Wall, _walls[wall]));

    private void Cross(int a, int b)
    {
        WallLine lineA = _lineOfWall[a];
        WallLine lineB = _lineOfWall[b];
        int lowest = Math.Max(_walls[a].FromStorey, _walls[b].FromStorey);
        int highest = Math.Min(_walls[a].ToStorey, _walls[b].ToStorey);
        for (int storey = lowest; storey <= highest; storey++)
        {
            Panel panelA = PanelOf(a, storey);
            Panel panelB = PanelOf(b, storey);
            if (
                MeetingPoint(lineA.Axis, panelA, lineB.Axis, panelB) is { } point
                && lineA.Crossings(storey).All(known => known.Other != lineB)
            )
            {
                double alongA = lineA.Axis.Along(point);
                double alongB = lineB.Axis.Along(point);
                lineA.AddCrossing(storey, new Crossing(point, alongA, lineB, alongB, panelB));
                lineB.AddCrossing(storey, new Crossing(point, alongB, lineA, alongA, panelA));
            }
        }
    }

    private static Vec2? MeetingPoint(Axis axisA, Panel a, Axis axisB, Panel b)
    {
        if (axisA.Obliquity(axisB) >= Shallow)
        {
            Vec2 point = axisA.At(axisA.Meet(axisB));
            return a.Span.Contains(axisA.Along(point), b.Reach) && b.Span.Contains(axisB.Along(point), a.Reach)
                ? point
                : null;
        }

        // At a slight kink the lines cross far from where the walls do: join their ends.
        return (
            from endA in new[] { axisA.At(a.Span.Start), axisA.At(a.Span.End) }
            from endB in new[] { axisB.At(b.Span.Start), axisB.At(b.Span.End) }
            where (endA - endB).Length <= Math.Max(a.Reach, b.Reach)
            select (Vec2?)((endA + endB) * 0.5)
        ).FirstOrDefault();
    }
}
