using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Anchors that hold the walls to a storey's floors.</summary>
internal sealed class FloorTyingKind : RetrofitKind
{
    private static readonly Words Length = Words.Of("retrofit.floor_tying_length", "Floor tying: length of wall");

    public override Kind Case => Kind.FloorTying;

    public override Words Name => Words.Of("retrofit.kind_floor_tying", "floor tying");

    public override Placement Placement => Placement.Floors;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.WholeStorey;

    public override FrameEffect OnFrame => FrameEffect.None;

    public override P100Credit CreditInP100(Intervention intervention, int level) => P100Credit.NoneFor(Name);

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired)
    {
        IEnumerable<int> loose = places.Storeys.Where(storey => places.Building.FloorsAt(storey).Any(NeedsAnchors));
        return BuildingPlaces.FromInside(loose.Select(storey => new Place(storey)));
    }

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        double? capacity = fields.OptionalNumber("anchor_capacity_kn_m", Bounds.LineCapacity);
        foreach (int storey in retrofit.Floors.Storeys(fields, intervention.FloorTying.Storeys))
        {
            CountLengths(retrofit, storey);
            retrofit.Floors.Change(storey, floor => NeedsAnchors(floor) ? Anchored(floor, capacity) : floor);
        }
    }

    // A floor that is tied already takes new anchors only if the strength of its own is limited.
    private static bool NeedsAnchors(Floor floor) => !floor.TiedToWalls || floor.AnchorCapacity is not null;

    private static Floor Anchored(Floor floor, double? capacity) =>
        floor with
        {
            TiedToWalls = true,
            AnchorCapacity = floor.AnchorCapacity > capacity ? floor.AnchorCapacity : capacity,
        };

    // Of each wall, where it meets a floor that needs anchors.
    private static void CountLengths(RetrofitDraft retrofit, int storey)
    {
        HashSet<string> loose =
        [
            .. retrofit
                .Floors.All.Where(floor => floor.Storey == storey && NeedsAnchors(floor))
                .Select(floor => floor.Path),
        ];
        foreach (WallLine line in retrofit.AsIs.Plan.Lines)
        {
            foreach (Panel panel in line.Panels(storey))
            {
                double length = retrofit
                    .AsIs.Contacts(line, storey)
                    .Where(contact => contact.Floors.Any(floor => loose.Contains(floor.Path)))
                    .Sum(contact => contact.Span.Intersect(panel.Span).Length);
                if (length > 0)
                {
                    retrofit.Works.Take(panel.Wall.Id, storey, "floor_tying/length_m", Length, length, "m");
                }
            }
        }
    }
}
