using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Retrofits;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Choices;

/// <summary>Where in a building each measure can go.</summary>
internal sealed class Places(Building building)
{
    // A member this near the edge of its floor stands in the facade, m.
    private const double FacadeDepth = 0.6;

    // Floors this near each other, as on the two sides of a wall, have no facade between them, m.
    private const double WidestGap = 1;

    private readonly Dictionary<int, Geometry?> _edges = [];

    public Building Building => building;

    public IEnumerable<string> Members =>
        building.Skeleton is { } frames
            ? frames
                .Columns.Select(column => column.Id)
                .Concat(frames.Spans.Select(span => span.Id))
                .Concat(frames.Infills.Select(infill => infill.Id))
            : [];

    private IEnumerable<int> Storeys => Enumerable.Range(1, building.StoreyCount);

    public static Place BayOf(BeamSpan span) => Bay(span.Storey, span.Start ?? "", span.End ?? "");

    /// <summary>Those of the measure's own lists, or all when it has none.</summary>
    public IEnumerable<Choice> For(Measure measure)
    {
        Intervention size = measure.Size;
        HashSet<string> ids = [.. size.List<string>(measure.Kind.ListKey()).Select(id => id.Trim())];
        IList<int> storeys = size.RingBeam is { HasStorey: true } ringBeam
            ? [ringBeam.Storey]
            : size.List<int>("storeys");
        return All(measure)
            .Where(each =>
                ids.Count == 0
                    ? !(measure.Kind == Kind.Resisto && each.IsInside)
                    : ids.Contains(each.Place.Wall + each.Place.Member)
            )
            .Where(each => storeys.Count == 0 || storeys.Contains(each.Place.Storey))
            .Select(each => new Choice(measure, each.Place, each.IsInside))
            .Distinct();
    }

    /// <summary>The other walls at the two ends of a wall's storey, on which the plates of its tie bear.</summary>
    public IEnumerable<string> AtEnds(Place place) =>
        from wall in building.Walls
        where wall.Id == place.Wall
        from end in new[] { 0, wall.Length }
        from near in building.Plan.Touching(place.Storey, wall.Axis.At(end))
        select near.Panel.Wall.Id;

    public IEnumerable<int> StoreysOf(Place place) =>
        place.Storey > 0 ? [place.Storey] : Storeys.Where(building.Walls.First(wall => wall.Id == place.Wall).Has);

    private static Place Bay(int storey, string one, string other) =>
        string.CompareOrdinal(one, other) < 0
            ? new Place(storey, Member: one, Other: other)
            : new Place(storey, Member: other, Other: one);

    private IEnumerable<(Place Place, bool IsInside)> All(Measure measure)
    {
        IReadOnlyList<Column> columns = building.Skeleton?.Columns ?? [];
        IReadOnlyList<BeamSpan> spans = building.Skeleton?.Spans ?? [];
        HashSet<string> outer = measure.Kind is Kind.Resisto or Kind.Composite
            ? RetrofitReader.FindOuterWalls(building)
            : [];
        return measure.Size switch
        {
            { Resisto: not null } => building.Walls.Select(wall => (new Place(0, wall.Id), !outer.Contains(wall.Id))),
            { FloorTying: not null } => Storeys
                .Where(storey => building.FloorsAt(storey).Any(FloorWorks.NeedsAnchors))
                .Select(storey => (new Place(storey), true)),
            { GableTying: not null } => building
                .Walls.Where(wall => wall.Gable is { TiedToRoof: false } or { AnchorCapacity: not null })
                .Select(wall => (new Place(wall.ToStorey, wall.Id), false)),
            { FloorStiffening: not null } => Storeys
                .Where(storey =>
                    building.FloorsAt(storey).Any(floor => measure.IsRequired || floor.Diaphragm != Diaphragm.Rigid)
                )
                .Select(storey => (new Place(storey), true)),
            { JointPlates: not null } => columns.Select(column =>
                (new Place(column.Storey, Member: column.Id), !IsInFacade(column.Storey, column.At))
            ),
            { SteelJackets: not null } or { ConcreteJackets: not null } => columns.Select(column =>
                (new Place(column.Storey, Member: column.Id), true)
            ),
            { FibreWraps: not null } => spans.Select(span => (new Place(span.Storey, Member: span.Id), true)),
            { InfillMeshes: { } meshes } => (building.Skeleton?.Infills ?? []).Select(infill =>
                (
                    new Place(infill.Storey, Member: infill.Id),
                    meshes.Mesh?.BothFaces == true || !IsInFacade(infill.Storey, infill.Axis.At(infill.Length / 2))
                )
            ),
            { Braces: { FromColumn.Length: 0, ToColumn.Length: 0 } } => Bays(spans.Select(BayOf)),
            { Braces: { } braces } => Bays(
                Storeys.Select(storey => Bay(storey, braces.FromColumn.Trim(), braces.ToColumn.Trim()))
            ),
            _ => building.Walls.SelectMany(wall =>
                Storeys
                    .Where(wall.Has)
                    .Select(storey =>
                        (new Place(storey, wall.Id), !(measure.Size.Composite?.Faces == 1 && outer.Contains(wall.Id)))
                    )
            ),
        };
    }

    private IEnumerable<(Place Place, bool IsInside)> Bays(IEnumerable<Place> bays)
    {
        foreach (Place bay in bays)
        {
            if (
                building.Skeleton?.Find(bay.Member, bay.Storey) is { } one
                && building.Skeleton.Find(bay.Other, bay.Storey) is { } other
            )
            {
                yield return (bay, !IsInFacade(bay.Storey, (one.At + other.At) * 0.5));
            }
        }
    }

    private bool IsInFacade(int storey, Vec2 point)
    {
        if (!_edges.TryGetValue(storey, out Geometry? edge))
        {
            edge = _edges[storey] = UnaryUnionOp
                .Union(building.FloorsAt(storey).Select(floor => floor.Outline.Buffer(WidestGap / 2)))
                ?.Buffer(-WidestGap / 2)
                .Boundary;
        }

        return edge?.IsWithinDistance(new Point(point.X, point.Y), FacadeDepth) == true;
    }
}
