using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Anchors that hold a gable to the roof.</summary>
internal sealed class GableTyingKind : RetrofitKind
{
    private static readonly Words Length = Words.Of("retrofit.gable_tying_length", "Gable tying: length of slope");

    public override Kind Case => Kind.GableTying;

    public override Words Name => Words.Of("retrofit.kind_gable_tying", "gable tying");

    public override Placement Placement => Placement.Walls;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnWall;

    public override FrameEffect OnFrame => FrameEffect.None;

    public override P100Credit CreditInP100(Intervention intervention, int level) => P100Credit.NoneFor(Name);

    // A gable that is tied already takes new anchors only if the strength of its own is limited.
    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        from wall in places.Building.Walls
        where wall.Gable is { TiedToRoof: false } or { AnchorCapacity: not null }
        select new PossiblePlace(new Place(wall.ToStorey, wall.Id), IsInside: false);

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields) =>
        retrofit.OnStrengthenedWalls(() => TieGables(retrofit, intervention.GableTying, fields));

    private static void TieGables(RetrofitDraft retrofit, GableTyingInput input, Fields tying)
    {
        double? capacity = tying.OptionalNumber("anchor_capacity_kn_m", Bounds.LineCapacity);
        List<Wall> chosen = retrofit.Walls.Select(tying, input.Walls, wall => wall.Gable is { TiedToRoof: false });
        if (input.Walls.Count == 0 && chosen.Count == 0)
        {
            tying.Problem(
                "walls",
                Words.Of("retrofit.gables_all_tied", "no wall has a gable that is not tied already.")
            );
        }

        foreach (Wall wall in chosen)
        {
            if (wall.Gable is not { } gable)
            {
                tying.Problem("walls", Words.Of("retrofit.gable_missing", $"wall '{wall.Id}' has no gable."));
            }
            else if (retrofit.AsIs.FloorsAt(wall.ToStorey).Count == 0)
            {
                tying.Problem(
                    "walls",
                    Words.Of(
                        "retrofit.gable_without_roof",
                        $"storey {wall.ToStorey} has no roof to tie the gable of wall '{wall.Id}' to."
                    )
                );
            }
            else
            {
                retrofit.Walls.Replace(
                    wall with
                    {
                        Gable = gable with { TiedToRoof = true, AnchorCapacity = capacity },
                    }
                );
                retrofit.Works.Take(wall.Id, wall.ToStorey, "gable_tying/length_m", Length, gable.SlopeLength, "m");
            }
        }
    }
}
