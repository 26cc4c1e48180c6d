using Seismic.Core.Geometry;

namespace Seismic.Core.Buildings;

/// <summary>One storey of one wall, in the distances of its line.</summary>
internal sealed record Panel(Wall Wall, int Storey, Interval Span, IReadOnlyList<Opening> Openings)
{
    public WallStorey Section => Wall[Storey];

    public double Thickness => Section.Thickness;

    /// <summary>How far from the centre line a thing can be and still touch the wall, m.</summary>
    public double Reach => Thickness / 2 + WallPlan.Snap;

    /// <summary>Whether two panels side by side act as one piece of masonry.</summary>
    public bool IsLike(Panel other) =>
        Thickness == other.Thickness
        && Section.Masonry == other.Section.Masonry
        && Section.DriftFactor == other.Section.DriftFactor
        && (Wall.Resisto is null) == (other.Wall.Resisto is null);
}

/// <summary>Where another line meets this one.</summary>
/// <param name="Position">Along this line.</param>
/// <param name="OtherPosition">Along the other.</param>
internal sealed record Crossing(Vec2 Point, double Position, WallLine Other, double OtherPosition, Panel OtherPanel);

/// <summary>The walls that stand in one vertical plane, end to end or one on another.</summary>
internal sealed class WallLine
{
    private readonly List<Panel>[] _panels;
    private readonly List<Crossing>[] _crossings;

    public WallLine(int index, IReadOnlyList<Wall> walls, int storeys)
    {
        Index = index;
        Walls = walls;
        Axis = walls.OrderBy(wall => wall.FromStorey).ThenByDescending(wall => wall.Length).First().Axis;
        _panels = [.. Enumerable.Range(0, storeys + 2).Select(PanelsOf)];
        _crossings = [.. _panels.Select(_ => new List<Crossing>())];
    }

    public int Index { get; }

    public Axis Axis { get; }

    public IReadOnlyList<Wall> Walls { get; }

    public string Name => string.Join("+", Walls.Select(wall => wall.Id).Order(StringComparer.Ordinal));

    /// <summary>In order along the line; none at storey 0 or above the top.</summary>
    public IReadOnlyList<Panel> Panels(int storey) => _panels[storey];

    public IReadOnlyList<Crossing> Crossings(int storey) => _crossings[storey];

    /// <summary>The panel at a position, or the nearest one within <paramref name="margin"/>.</summary>
    public Panel? PanelAt(int storey, double position, double margin = Interval.Tolerance) =>
        _panels[storey]
            .Where(panel => panel.Span.Contains(position, margin))
            .MinBy(panel => panel.Span.DistanceTo(position));

    public Interval SpanOf(Wall wall) => Axis.Project(wall.Axis, wall.Span);

    public void AddCrossing(int storey, Crossing crossing) => _crossings[storey].Add(crossing);

    private List<Panel> PanelsOf(int storey) =>
        [
            .. Walls
                .Where(wall => wall.Has(storey))
                .Select(wall => PanelOf(wall, storey))
                .OrderBy(panel => panel.Span.Start),
        ];

    private Panel PanelOf(Wall wall, int storey) =>
        new(
            wall,
            storey,
            SpanOf(wall),
            [.. wall[storey].Openings.Select(opening => opening with { Span = Axis.Project(wall.Axis, opening.Span) })]
        );
}
