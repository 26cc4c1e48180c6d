using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Meshing;

/// <summary>A frame while it is being built, with the places where the mesh had to guess.</summary>
/// <param name="levels">The ground, then the top of each storey, m.</param>
internal sealed class FrameDraft(IReadOnlyList<double> levels)
{
    private readonly List<Warning> _warnings = [];

    public Frame Frame { get; } = new();

    /// <summary>The members of the concrete frames, by their ids.</summary>
    public Dictionary<int, ConcretePart> Parts { get; } = [];

    public IEnumerable<Warning> Warnings => PlacedWarnings.Listed(_warnings);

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

    /// <summary>A node on the ground, held in every direction.</summary>
    public FrameNode AddSupport(Vec2 point) =>
        AddNode(point, level: 0, Freedom.Ux, Freedom.Uy, Freedom.Uz, Freedom.Rx, Freedom.Ry, Freedom.Rz);

    public void AddMember(FrameMember member, FrameNode start, FrameNode end)
    {
        member.Id = Frame.Members.Count + 1;
        member.NodeI = start.Id;
        member.NodeJ = end.Id;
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

    /// <param name="weight">kN, downwards.</param>
    public void AddWeight(FrameNode node, Vec2 point, double weight) =>
        Frame.GravityLoads.Add(
            new FrameLoad
            {
                Node = node.Id,
                PositionM = point.ToPlanPoint(),
                WeightKn = weight,
            }
        );

    /// <inheritdoc cref="PlacedWarnings.At"/>
    public void Warn(string code, Words statement, Words place) =>
        _warnings.Add(PlacedWarnings.At(code, statement, place));
}
