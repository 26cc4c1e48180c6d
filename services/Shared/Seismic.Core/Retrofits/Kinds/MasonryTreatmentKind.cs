namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A treatment of Table C8.5.II, on both faces or through the thickness of a wall's storey.</summary>
internal abstract class MasonryTreatmentKind : RetrofitKind
{
    public sealed override Placement Placement => Placement.Walls;

    public sealed override bool NeedsEngineersValues => false;

    public sealed override FrameEffect OnFrame => FrameEffect.OwnMember;

    public sealed override P100Credit CreditInP100(Intervention intervention, int level) => P100Credit.ByForeignFactors;

    public sealed override IEnumerable<PossiblePlace> PlacesIn(
        BuildingPlaces places,
        Intervention size,
        bool isRequired
    ) => BuildingPlaces.FromInside(places.WallStoreys);
}
