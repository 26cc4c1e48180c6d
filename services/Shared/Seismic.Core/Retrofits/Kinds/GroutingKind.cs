using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Injection of grout into the masonry.</summary>
internal sealed class GroutingKind : MasonryTreatmentKind
{
    private static readonly Words Volume = Words.Of("retrofit.grouting_volume", "Grouting: volume of masonry");

    public override Kind Case => Kind.Grouting;

    public override Words Name => Words.Of("retrofit.kind_grouting", "grouting");

    public override Kind Family => Case;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnWall;

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        TreatmentInput input = intervention.Grouting;
        MasonryWorks masonry = retrofit.Masonry;
        var places = masonry.Plan(fields, input.Walls, input.Storeys, MasonryFeature.Grouting, needsType: true);
        foreach ((string wall, int storey) in places)
        {
            double volume = masonry.NetArea(wall, storey) * retrofit.Walls[wall][storey].Thickness;
            retrofit.Works.Take(wall, storey, "grouting/volume_m3", Volume, volume, "m³");
        }
    }
}
