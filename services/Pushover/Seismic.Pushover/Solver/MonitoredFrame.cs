using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>What the pushovers of a concrete frame check at each step. It never changes, so they share it.</summary>
/// <param name="damageDrift">The storey drift at SLD.</param>
internal sealed class MonitoredFrame(FrameModel model, double damageDrift)
{
    public FrameModel Model => model;

    public FrameJoint[] Joints { get; } = [.. FrameJoint.AllOf(model)];

    /// <summary>For each plane of a column, its storey drift over that at SLD; null for other members.</summary>
    public GeneralisedDisplacement?[] Drifts { get; } =
    [.. Enumerable.Range(0, model.MemberCount).Select(member => DriftOf(model, member, damageDrift))];

    private static GeneralisedDisplacement? DriftOf(FrameModel model, int index, double damageDrift)
    {
        if (model.Laws[index].Part is not ColumnPart)
        {
            return null;
        }

        FrameMember column = model.Frame.Members[index];
        Freedoms freedoms = model.Freedoms;
        Vec3 foot = Vec3.From(freedoms.Node(column.NodeI).PositionM);
        Vec3 head = Vec3.From(freedoms.Node(column.NodeJ).PositionM);
        Vec3 direction = Vec3.From(model.Geometry[index].Plane) * (1 / ((head.Z - foot.Z) * damageDrift));
        return freedoms.Displacement(
            freedoms.Movement(column.NodeI, foot, -direction),
            freedoms.Movement(column.NodeJ, head, direction)
        );
    }
}
