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
    [
        .. model.Frame.Members.Select(
            (member, index) =>
            {
                Vec3 foot = Vec3.From(model.Freedoms.Node(member.NodeI).PositionM);
                Vec3 head = Vec3.From(model.Freedoms.Node(member.NodeJ).PositionM);
                Vec3 direction = Vec3.From(model.Geometry[index].Plane) * (1 / ((head.Z - foot.Z) * damageDrift));
                return model.Laws[index].Part is ColumnPart
                    ? model.Freedoms.Displacement(
                        model.Freedoms.Movement(member.NodeI, foot, -direction),
                        model.Freedoms.Movement(member.NodeJ, head, direction)
                    )
                    : null;
            }
        ),
    ];
}
