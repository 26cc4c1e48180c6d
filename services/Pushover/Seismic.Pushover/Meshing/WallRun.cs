using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Meshing;

/// <summary>An unbroken run of wall at a floor. Its nodes move together along the wall.</summary>
/// <param name="Weights">The seismic weights of the level, by pier, with their moments along the line.</param>
internal sealed record WallRun(
    WallLine Line,
    int Level,
    Interval Span,
    IReadOnlyList<(RigidZone Zone, FrameNode Node)> Nodes,
    IReadOnlyList<(Weight Weight, double Length)> Weights
)
{
    /// <summary>The node nearest a position, and how far its masonry is from there.</summary>
    public (RigidZone Zone, FrameNode Node, double Distance) Nearest(double position) =>
        Nodes
            .Select(entry => (entry.Zone, entry.Node, Distance: entry.Zone.Span.DistanceTo(position)))
            .MinBy(entry => entry.Distance);
}
