using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Connectors that join the leaves of a wall.</summary>
internal sealed class TransverseConnectorsKind : MasonryTreatmentKind
{
    private static readonly Words Count = Words.Of("retrofit.connectors_count", "Transverse connectors: number");
    private static readonly Words Length = Words.Of("retrofit.connectors_length", "Transverse connectors: length");

    public override Kind Case => Kind.TransverseConnectors;

    public override Words Name => Words.Of("retrofit.kind_transverse_connectors", "transverse connectors");

    public override Kind Family => Case;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnWall;

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        ConnectorsInput input = intervention.TransverseConnectors;
        MasonryWorks masonry = retrofit.Masonry;
        double density = fields.Option("connectors_per_m2", new Bounds(0.2, 10), 1);
        var places = masonry.Plan(fields, input.Walls, input.Storeys, MasonryFeature.CrossTies, needsType: true);
        foreach ((string wall, int storey) in places)
        {
            masonry[wall, storey] = masonry[wall, storey] with { TensionOnly = input.TensionOnly };
            double count = Math.Ceiling(density * masonry.NetArea(wall, storey));
            double length = count * retrofit.Walls[wall][storey].Thickness;
            retrofit.Works.Take(wall, storey, "transverse_connectors/count", Count, count, "");
            retrofit.Works.Take(wall, storey, "transverse_connectors/length_m", Length, length, "m");
        }
    }
}
