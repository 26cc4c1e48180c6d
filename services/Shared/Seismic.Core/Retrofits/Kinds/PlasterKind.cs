using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Plaster;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>Reinforced plaster on both faces.</summary>
internal sealed class PlasterKind : MasonryTreatmentKind
{
    public override Kind Case => Kind.Plaster;

    public override Words Name => Words.Of("retrofit.kind_plaster", "plaster");

    public override Kind Family => Case;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnAndCrossingWalls;

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        PlasterInput input = intervention.Plaster;
        MasonryWorks masonry = retrofit.Masonry;
        var coat = PlasterCoat.Read(fields);
        PlasterFactor factor = fields.Option("factor", PlasterFactor.Lower);
        PlasterSection section = fields.Option("section", PlasterSection.Masonry);
        bool isTabulated = factor == PlasterFactor.Tabulated;
        var places = masonry.Plan(
            fields,
            input.Walls,
            input.Storeys,
            MasonryFeature.ReinforcedPlaster,
            needsType: isTabulated
        );
        foreach ((string wall, int storey) in places)
        {
            masonry[wall, storey] = masonry[wall, storey] with { Plaster = new PlasterChoice(coat, factor, section) };
            if (!isTabulated)
            {
                var bare = retrofit.Walls[wall][storey];
                PlasterCoat.WarnOutsideValidation(bare.Masonry, bare.Thickness, fields.Findings);
                fields.Findings.Warn(PlasterStrut.Calibrated);
            }

            double area = masonry.NetArea(wall, storey);
            double anchors = Math.Ceiling(area * Math.Max(coat.AnchorDensity, coat.Grid.Density));
            foreach (var item in coat.Bill(area, anchors))
            {
                retrofit.Works.Take(wall, storey, $"plaster/{item.Id}", item.Description, item.Amount, item.Unit);
            }
        }

        if (section == PlasterSection.Gross)
        {
            fields.Findings.Warn(PlasterCoat.CountedTwice);
        }
    }
}
