using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A reinforced concrete jacket round a column.</summary>
internal sealed class ConcreteJacketsKind : ConcreteFrameKind
{
    private static readonly Words Volume = Words.Of("retrofit.concrete_jackets_concrete", "Concrete jackets: concrete");
    private static readonly Words Steel = Words.Of(
        "retrofit.concrete_jackets_steel",
        "Concrete jackets: bars and stirrups"
    );

    public override Kind Case => Kind.ConcreteJackets;

    public override Words Name => Words.Of("retrofit.kind_concrete_jackets", "concrete jackets");

    public override Placement Placement => Placement.Columns;

    public override Kind Family => Kind.SteelJackets;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.WeightOnly;

    public override FrameEffect OnFrame => FrameEffect.OwnMember;

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        BuildingPlaces.FromInside(places.Columns.Select(BuildingPlaces.PlaceOf));

    protected override void Strengthen(
        RetrofitDraft retrofit,
        Skeleton skeleton,
        Intervention intervention,
        Fields fields
    )
    {
        var casing = ConcreteCasing.Read(fields.Child("jacket"));
        retrofit.Frames.ChangeColumns(intervention, fields, column => Encased(retrofit, column, casing));
    }

    private static Column? Encased(RetrofitDraft retrofit, Column column, ConcreteCasing casing)
    {
        double height = retrofit.AsIs.Heights(column.Storey).Length;
        ConcreteSection section = casing.Around(column.AsBuilt);
        double bars = 4 * (casing.BarsPerFace - 1) * Bars.Area(casing.BarDiameterMm);
        double stirrups = casing.Stirrups * (section.Width + section.Depth - 4 * section.Cover);
        double volume = (section.Area - column.AsBuilt.Area) * height;
        double mass = (bars + stirrups) * height * Bars.Density;
        retrofit.Works.Take("", column.Storey, "concrete_jackets/concrete_m3", Volume, volume, "m³");
        retrofit.Works.Take("", column.Storey, "concrete_jackets/steel_kg", Steel, mass, "kg");
        return HasJacket(column) ? null : column with { Section = section };
    }
}
