using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Steel plates over the joint at the head of a column.</summary>
internal sealed class JointPlatesKind : ConcreteFrameKind
{
    // A beam loads a joint in a direction unless it is nearly square to it.
    private const double LeastCosine = 0.1;

    private static readonly Words Plates = Words.Of("retrofit.joint_plates_count", "Joint plates");
    private static readonly Words Steel = Words.Of(
        "retrofit.joint_plates_steel",
        "Joint plates: steel over the joints, without anchorage"
    );

    public override Kind Case => Kind.JointPlates;

    public override Words Name => Words.Of("retrofit.kind_joint_plates", "joint plates");

    public override Placement Placement => Placement.Columns;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.None;

    public override FrameEffect OnFrame => FrameEffect.OwnJoint;

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        from column in places.Columns
        select new PossiblePlace(
            BuildingPlaces.PlaceOf(column),
            IsInside: !places.IsInFacade(column.Storey, column.At)
        );

    protected override void Strengthen(
        RetrofitDraft retrofit,
        Skeleton skeleton,
        Intervention intervention,
        Fields fields
    )
    {
        var plate = PlateSteel.Read(fields.Child("plate"));
        retrofit.Frames.ChangeColumns(intervention, fields, column => Plated(skeleton, column, plate, retrofit.Works));
    }

    // One plate for each direction in which a beam meets the column.
    private static Column? Plated(Skeleton skeleton, Column column, PlateSteel plate, Works works)
    {
        List<BeamSpan> beams = [.. skeleton.SpansOn(column)];
        (Vec2 Direction, double Side)[] faces =
        [
            (column.Along, column.AsBuilt.Depth),
            (column.Along.Left, column.AsBuilt.Width),
        ];
        foreach ((Vec2 direction, double side) in faces)
        {
            BeamSpan? deepest = beams
                .Where(span => Math.Abs(span.Axis.Direction.Dot(direction)) > LeastCosine)
                .MaxBy(span => span.Section.Depth);
            if (!column.AsBuilt.IsWall && deepest is not null)
            {
                double mass = side * deepest.Section.Depth * plate.Thickness * Bars.Density;
                works.Take("", column.Storey, "joint_plates/plates", Plates, 1, "");
                works.Take("", column.Storey, "joint_plates/steel_kg", Steel, mass, "kg");
            }
        }

        return column.Plate is null ? column with { Plate = plate } : null;
    }
}
