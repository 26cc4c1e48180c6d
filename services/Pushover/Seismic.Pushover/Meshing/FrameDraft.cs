using Seismic.Core.Geometry;
using Seismic.Core.Records;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Meshing;

/// <summary>A frame while it is being built, with the places where the mesh had to guess.</summary>
/// <param name="levels">The ground, then the top of each storey, m.</param>
internal sealed class FrameDraft(IReadOnlyList<double> levels)
{
    public Frame Frame { get; } = new();

    /// <summary>The members of the concrete frames, by their ids.</summary>
    public Dictionary<int, ConcretePart> Parts { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public FrameNode AddNode(Vec2 point, int level, params Freedom[] held)
    {
        var node = new FrameNode
        {
            Id = Frame.Nodes.Count + 1,
            PositionM = point.AtHeight(levels[level]),
            Level = level,
            Fixed = { held },
        };
        Frame.Nodes.Add(node);
        return node;
    }

    public void AddMember(FrameMember member, FrameNode start, FrameNode end)
    {
        (member.Id, member.NodeI, member.NodeJ) = (Frame.Members.Count + 1, start.Id, end.Id);
        Frame.Members.Add(member);
    }

    /// <param name="direction">In plan; null for a vertical link.</param>
    public void AddLink(FrameNode first, FrameNode second, Vec2 point, Vec2? direction, double stiffness) =>
        Frame.Links.Add(
            new FrameLink
            {
                NodeI = first.Id,
                NodeJ = second.Id,
                PositionM = point.AtHeight(levels[first.Level]),
                Direction = direction?.AtHeight(0) ?? new SpacePoint { Z = 1 },
                StiffnessKnM = stiffness,
            }
        );

    public void Warn(string code, string message)
    {
        Warning warning = Results.Warning(code, message);
        if (!Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }
    }
}
