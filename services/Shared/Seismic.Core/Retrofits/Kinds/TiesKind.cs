using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Steel ties along a wall, with an anchor plate at each end.</summary>
internal sealed class TiesKind : RetrofitKind
{
    private static readonly Words Length = Words.Of("retrofit.ties_length", "Ties: length");
    private static readonly Words Plates = Words.Of("retrofit.ties_plates", "Ties: anchor plates");
    private static readonly Words Steel = Words.Of("retrofit.ties_steel", "Ties: steel of bars and plates");

    public override Kind Case => Kind.Ties;

    public override Words Name => Words.Of("retrofit.kind_ties", "ties");

    public override Placement Placement { get; } = new BetweenWalls();

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnAndCrossingWalls;

    public override FrameEffect OnFrame => FrameEffect.OwnMember;

    public override P100Credit CreditInP100(Intervention intervention, int level) => P100Credit.NoneFor(Name);

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        BuildingPlaces.FromInside(places.WallStoreys);

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields) =>
        retrofit.OnStrengthenedWalls(() => AddTies(retrofit, intervention.Ties, fields));

    private static void AddTies(RetrofitDraft retrofit, TiesInput input, Fields ties)
    {
        ties.RefuseBoth("rod", "capacity_kn");
        if (input is { Rod: null, HasCapacityKn: false })
        {
            ties.Problem("", Words.Of("retrofit.ties_rod_needed", "give the rod, or its capacity_kn."));
        }

        TieSteel? steel = input.Rod is null ? null : TieSteel.Read(ties.Child("rod"));
        double given = ties.OptionalNumber("capacity_kn", TieSteel.Capacities) ?? 0;
        var places = retrofit.Walls.Places(ties, input.Walls, input.Storeys, retrofit.AsIs.StoreyCount);
        foreach ((string id, int storey) in places)
        {
            Wall wall = retrofit.Walls[id];
            Anchorage[] ends =
            [
                AnchorageAt(retrofit, wall, storey, 0),
                AnchorageAt(retrofit, wall, storey, wall.Length),
            ];
            double length = wall.Length + ends.Sum(end => end.Thickness) / 2;
            double capacity = steel is null ? given : ends.Min(end => steel.Capacity(end));
            double stretch = length * (steel?.Strain(capacity) ?? TieSteel.UnknownStrain);
            retrofit.Walls.Replace(wall.With(storey, section => section.WithTie(capacity, stretch)));
            retrofit.Works.Take(id, storey, "ties/length_m", Length, length, "m");
            retrofit.Works.Take(id, storey, "ties/plates", Plates, ends.Length, "");
            if (steel is not null)
            {
                double barsMass = steel.Count * Bars.Area(steel.DiameterMm) * length * Bars.Density;
                retrofit.Works.Take(id, storey, "ties/steel_kg", Steel, barsMass + ends.Length * steel.PlateMass, "kg");
                retrofit.Works.Describe(id, storey, steel.Describe(ends.MinBy(end => steel.Capacity(end))));
            }
        }
    }

    // The plate bears on the wall that crosses this one's end, or on its own end where none does.
    private static Anchorage AnchorageAt(RetrofitDraft retrofit, Wall wall, int storey, double end)
    {
        Vec2 point = wall.Axis.At(end);
        (WallLine Line, Panel Panel)[] crossing =
        [
            .. retrofit
                .AsIs.Plan.Touching(storey, point)
                .Where(near => near.Line.Axis.Obliquity(wall.Axis) >= WallPlan.LeastSquareness),
        ];
        WallStorey section = crossing
            .Select(near => retrofit.Walls[near.Panel.Wall.Id][storey])
            .DefaultIfEmpty(wall[storey])
            .OrderBy(each => each.Masonry.Tau0 * each.Thickness)
            .First();
        bool RunsOn(WallLine line, int level, double by) =>
            line.PanelAt(level, line.Axis.Along(point) + by, WallPlan.Snap) is not null;
        double clear = wall[storey].Thickness + section.Thickness;
        return new Anchorage(
            section.Masonry.Design(retrofit.AsIs.ConfidenceFactor * CheckedMasonry.Seismic),
            section.Thickness,
            AtSide: !crossing.Any(near => RunsOn(near.Line, storey, clear) && RunsOn(near.Line, storey, -clear)),
            AtTop: !crossing.Any(near => RunsOn(near.Line, storey + 1, 0))
        );
    }

    /// <summary>A tie also touches the walls at its two ends, on which its plates bear.</summary>
    private sealed class BetweenWalls() : Placement(PlaceList.Walls)
    {
        public override bool LiesAlongTop => true;

        public override IEnumerable<string> WallsTouched(BuildingPlaces places, Place place) =>
            from wall in places.Building.Walls
            where wall.Id == place.Wall
            from end in new[] { 0, wall.Length }
            from near in places.Building.Plan.Touching(place.Storey, wall.Axis.At(end))
            select near.Panel.Wall.Id;
    }
}
