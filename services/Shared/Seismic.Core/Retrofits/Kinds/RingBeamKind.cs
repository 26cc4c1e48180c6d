using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A concrete ring beam at the top of one storey.</summary>
internal sealed class RingBeamKind : RetrofitKind
{
    private static readonly Words Length = Words.Of("retrofit.ring_beam_length", "Ring beam: length");
    private static readonly Words Volume = Words.Of("retrofit.ring_beam_concrete", "Ring beam: concrete");
    private static readonly Words Steel = Words.Of("retrofit.ring_beam_steel", "Ring beam: bars and stirrups");

    public override Kind Case => Kind.RingBeam;

    public override Words Name => Words.Of("retrofit.kind_ring_beam", "ring beam");

    public override Placement Placement { get; } = new WallsOfOneStorey();

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnAndCrossingWalls;

    public override FrameEffect OnFrame => FrameEffect.OwnMember;

    public override P100Credit CreditInP100(Intervention intervention, int level) =>
        P100Credit.NoneFor(Words.Of("retrofit.ring_beams", "ring beams"));

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        BuildingPlaces.FromInside(places.WallStoreys);

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields) =>
        retrofit.OnStrengthenedWalls(() => AddRingBeam(retrofit, intervention.RingBeam, fields));

    private static void AddRingBeam(RetrofitDraft retrofit, RingBeamInput input, Fields ringBeam)
    {
        int storey = input.Storey;
        foreach (Wall wall in retrofit.Walls.AddRingBeam(input, ringBeam, retrofit.AsIs.StoreyCount))
        {
            if (wall[storey] is not { RingBeam: { } beam } section)
            {
                continue;
            }

            // A stirrup's two legs run up its depth and across its width.
            double stirrups = beam.StirrupsPerMetre * (beam.Depth + section.BareThickness);
            double steelMass = wall.Length * (beam.TopSteel + beam.BottomSteel + stirrups) * Bars.Density;
            double volume = wall.Length * beam.Depth * section.Thickness;
            retrofit.Works.Take(wall.Id, storey, "ring_beam/length_m", Length, wall.Length, "m");
            retrofit.Works.Take(wall.Id, storey, "ring_beam/concrete_m3", Volume, volume, "m³");
            retrofit.Works.Take(wall.Id, storey, "ring_beam/steel_kg", Steel, steelMass, "kg");
        }
    }

    /// <summary>An entry has one `storey`, and no list of them.</summary>
    private sealed class WallsOfOneStorey() : Placement(PlaceList.Walls)
    {
        public override bool LiesAlongTop => true;

        public override IList<int> Storeys(Intervention intervention) =>
            intervention.RingBeam.HasStorey ? [intervention.RingBeam.Storey] : [];

        public override IEnumerable<IEnumerable<Place>> Entries(IEnumerable<Place> places) =>
            places.GroupBy(place => place.Storey);

        public override Intervention Put(Intervention size, IReadOnlyList<Place> places)
        {
            Intervention placed = base.Put(size, places);
            placed.RingBeam.Storey = places[0].Storey;
            return placed;
        }
    }
}
