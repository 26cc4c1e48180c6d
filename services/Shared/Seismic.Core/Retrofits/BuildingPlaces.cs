using NetTopologySuite.Operation.Union;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Outline = NetTopologySuite.Geometries.Geometry;
using Point = NetTopologySuite.Geometries.Point;

namespace Seismic.Core.Retrofits;

/// <summary>The places of a building as it is, and which of them can be reached from outside.</summary>
internal sealed class BuildingPlaces(Building building)
{
    // A member this near the edge of its floor stands in the facade, m.
    private const double FacadeDepth = 0.6;

    // Floors this near each other, as on the two sides of a wall, have no facade between them, m.
    private const double WidestGap = 1;

    private readonly Lazy<HashSet<string>> _outerWalls = new(() => FindOuterWalls(building));
    private readonly Dictionary<int, Outline?> _edges = [];

    public Building Building => building;

    public IEnumerable<int> Storeys => Enumerable.Range(1, building.StoreyCount);

    public IEnumerable<Place> WallStoreys =>
        building.Walls.SelectMany(wall => Storeys.Where(wall.Has).Select(storey => new Place(storey, wall.Id)));

    public IReadOnlyList<Column> Columns => building.Skeleton?.Columns ?? [];

    public IReadOnlyList<BeamSpan> Spans => building.Skeleton?.Spans ?? [];

    public IReadOnlyList<Infill> Infills => building.Skeleton?.Infills ?? [];

    public IEnumerable<string> WallIds => building.Walls.Select(wall => wall.Id);

    public IEnumerable<string> MemberIds =>
        [
            .. Columns.Select(column => column.Id),
            .. Spans.Select(span => span.Id),
            .. Infills.Select(infill => infill.Id),
        ];

    public static Place PlaceOf(IStoreyMember member) => new(member.Storey, Member: member.Id);

    public static Place BayOf(BeamSpan span) => Place.Bay(span.Storey, span.Start ?? "", span.End ?? "");

    /// <summary>For works that cannot be done from outside, wherever they are.</summary>
    public static IEnumerable<PossiblePlace> FromInside(IEnumerable<Place> places) =>
        places.Select(place => new PossiblePlace(place, IsInside: true));

    /// <summary>Whether most of a wall's top storey has a floor on only one side.</summary>
    public bool IsOuter(string wall) => _outerWalls.Value.Contains(wall);

    public IEnumerable<int> StoreysOf(Place place) =>
        place.Storey > 0 ? [place.Storey] : Storeys.Where(building.Walls.First(wall => wall.Id == place.Wall).Has);

    public bool IsInFacade(int storey, Vec2 point)
    {
        if (!_edges.TryGetValue(storey, out Outline? edge))
        {
            IEnumerable<Outline> widened = building
                .FloorsAt(storey)
                .Select(floor => floor.Outline.Buffer(WidestGap / 2));
            edge = UnaryUnionOp.Union(widened)?.Buffer(-WidestGap / 2).Boundary;
            _edges[storey] = edge;
        }

        return edge?.IsWithinDistance(new Point(point.X, point.Y), FacadeDepth) == true;
    }

    private static HashSet<string> FindOuterWalls(Building building) =>
        [
            .. from line in building.Plan.Lines
            from wall in line.Walls
            let span = line.SpanOf(wall)
            let exposed = building
                .Contacts(line, wall.ToStorey)
                .Where(contact => !contact.Left.Props || !contact.Right.Props)
            where exposed.Sum(contact => contact.Span.Intersect(span).Length) > span.Length / 2
            select wall.Id,
        ];
}
