using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Fibre sheets bonded to a beam, for shear and for bending.</summary>
internal sealed class FibreWrapsKind : ConcreteFrameKind
{
    private static readonly Words Sheet = Words.Of("retrofit.fibre_wraps_sheet", "Fibre wraps: sheet, all plies");

    public override Kind Case => Kind.FibreWraps;

    public override Words Name => Words.Of("retrofit.kind_fibre_wraps", "fibre wraps");

    public override Placement Placement => Placement.Beams;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => true;

    public override MechanismEffect OnMechanisms => MechanismEffect.None;

    public override FrameEffect OnFrame => FrameEffect.OwnMember;

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        BuildingPlaces.FromInside(places.Spans.Select(BuildingPlaces.PlaceOf));

    protected override void Strengthen(
        RetrofitDraft retrofit,
        Skeleton skeleton,
        Intervention intervention,
        Fields fields
    )
    {
        var sheets = FibreSheets.Read(fields.Child("wrap"));
        retrofit.Frames.ChangeBeams(intervention, fields, span => Wrapped(skeleton, span, sheets, retrofit.Works));
    }

    private static BeamSpan? Wrapped(Skeleton skeleton, BeamSpan span, FibreSheets sheets, Works works)
    {
        double forShear = sheets.ShearPlies * (span.Section.Width + 2 * span.Section.Depth);
        double forBending = (sheets.SoffitPlies + sheets.TopPlies) * span.Section.Width;
        double area = (forShear + forBending) * skeleton.Clear(span).Length;
        works.Take("", span.Storey, "fibre_wraps/sheet_m2", Sheet, area, "m²");
        return span.Section.Fibres is null ? span with { Section = span.Section with { Fibres = sheets } } : null;
    }
}
