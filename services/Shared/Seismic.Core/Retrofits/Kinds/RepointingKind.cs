using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Reinforced repointing, with the two faces connected. A wall cannot have it under plaster.</summary>
internal sealed class RepointingKind : MasonryTreatmentKind
{
    private static readonly Words Area = Words.Of("retrofit.repointing_area", "Repointing: area of both faces");

    public override Kind Case => Kind.Repointing;

    public override Words Name => Words.Of("retrofit.kind_repointing", "repointing");

    public override Kind Family => Kind.Plaster;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnWall;

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        TreatmentInput input = intervention.Repointing;
        MasonryWorks masonry = retrofit.Masonry;
        var places = masonry.Plan(
            fields,
            input.Walls,
            input.Storeys,
            MasonryFeature.ReinforcedRepointing,
            needsType: true
        );
        foreach ((string wall, int storey) in places)
        {
            retrofit.Works.Take(wall, storey, "repointing/area_m2", Area, 2 * masonry.NetArea(wall, storey), "m²");
        }
    }
}
