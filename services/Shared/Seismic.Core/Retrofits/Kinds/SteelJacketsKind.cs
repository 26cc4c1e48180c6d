using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A cage of four angles and strips round a column.</summary>
internal sealed class SteelJacketsKind : ConcreteFrameKind
{
    private static readonly Words Length = Words.Of("retrofit.steel_jackets_length", "Steel jackets: length of column");
    private static readonly Words Steel = Words.Of("retrofit.steel_jackets_steel", "Steel jackets: angles and strips");

    public override Kind Case => Kind.SteelJackets;

    public override Words Name => Words.Of("retrofit.kind_steel_jackets", "steel jackets");

    public override Placement Placement => Placement.Columns;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.None;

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
        var cage = SteelCage.Read(fields.Child("jacket"));
        retrofit.Frames.ChangeColumns(intervention, fields, column => Caged(retrofit, column, cage));
    }

    private static Column? Caged(RetrofitDraft retrofit, Column column, SteelCage cage)
    {
        double height = retrofit.AsIs.Heights(column.Storey).Length;
        double angles = 4 * cage.AngleThickness * (2 * cage.AngleLeg - cage.AngleThickness);
        double perimeter = 2 * (column.AsBuilt.Width + column.AsBuilt.Depth);
        double strips = perimeter * cage.StripThickness * cage.StripWidth / cage.Pitch;
        double mass = (angles + strips) * height * Bars.Density;
        retrofit.Works.Take("", column.Storey, "steel_jackets/length_m", Length, height, "m");
        retrofit.Works.Take("", column.Storey, "steel_jackets/steel_kg", Steel, mass, "kg");
        return HasJacket(column) ? null : column with { Section = column.Section with { Cage = cage } };
    }
}
