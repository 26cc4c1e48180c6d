using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>A mesh that keeps an infill from falling out of its frame.</summary>
internal sealed class InfillMeshesKind : ConcreteFrameKind
{
    private static readonly Words Area = Words.Of(
        "retrofit.infill_meshes_area",
        "Infill meshes: mesh, net of openings"
    );
    private static readonly Words Edges = Words.Of(
        "retrofit.infill_meshes_edges",
        "Infill meshes: edges with connectors"
    );

    public override Kind Case => Kind.InfillMeshes;

    public override Words Name => Words.Of("retrofit.kind_infill_meshes", "infill meshes");

    public override Placement Placement => Placement.Infills;

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => false;

    public override MechanismEffect OnMechanisms => MechanismEffect.WeightOnly;

    public override FrameEffect OnFrame => FrameEffect.Indirect;

    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired)
    {
        bool hasBothFaces = size.InfillMeshes.Mesh?.BothFaces == true;
        bool IsInFacade(Infill infill) => places.IsInFacade(infill.Storey, infill.Axis.At(infill.Length / 2));
        return places.Infills.Select(infill => new PossiblePlace(
            BuildingPlaces.PlaceOf(infill),
            IsInside: hasBothFaces || !IsInFacade(infill)
        ));
    }

    protected override void Strengthen(
        RetrofitDraft retrofit,
        Skeleton skeleton,
        Intervention intervention,
        Fields fields
    )
    {
        var mesh = PanelMesh.Read(fields.Child("mesh"));
        retrofit.Frames.ChangeInfills(intervention, fields, infill => Meshed(infill, mesh, retrofit.Works));
    }

    private static Infill? Meshed(Infill infill, PanelMesh mesh, Works works)
    {
        int faces = mesh.BothFaces ? 2 : 1;
        double area = faces * infill.Length * infill.Panel.Height * infill.Solid;
        works.Take("", infill.Storey, "infill_meshes/mesh_m2", Area, area, "m²");
        works.Take("", infill.Storey, "infill_meshes/edges_m", Edges, 2 * infill.Length, "m");
        return infill.Panel.Mesh is null ? infill with { Panel = infill.Panel.With(mesh) } : null;
    }
}
