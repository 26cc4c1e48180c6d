using Seismic.Codes.Circolare2019;
using Seismic.Core.Concrete;
using Seismic.Core.Input;

namespace Seismic.Core.Checks;

/// <summary>An `infill` check once it has been read. Metres and seconds.</summary>
internal sealed record InfillFile(
    GroundMotion Ground,
    double BuildingHeight,
    double BuildingPeriod,
    double Z,
    double BehaviourFactor,
    InfillPanel Leaf,
    PanelMesh? Mesh
)
{
    public static InfillFile? Read(InfillCheck input, Fields infill)
    {
        double height = infill.Number("building_height_m", new Bounds(2, 300));
        return infill.IfSound(
            new InfillFile(
                GroundMotion.Read(infill),
                height,
                infill.Option("building_period_s", new Bounds(0.02, 6), FrameShaking.EstimatePeriod(height)),
                infill.Number("z_m", new Bounds(0, double.IsNaN(height) ? 300 : height)),
                infill.Option("behaviour_factor", new Bounds(1, 2), InfillPanel.BehaviourFactor),
                InfillPanel.Read(infill.Child("leaf")),
                input.Mesh is null ? null : PanelMesh.Read(infill.Child("mesh"))
            )
        );
    }
}
