using Seismic.Core.Geometry;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>The top of one wall as another control point (NTC 7.3.4.2).</summary>
/// <param name="Level">Of its top.</param>
/// <param name="Displacements">Along the push at each point of the curve, m.</param>
internal sealed record WallCurve(string Wall, int Level, List<double> Displacements);

/// <summary>Follows the top of each significant wall through a pushover.</summary>
internal sealed class WallCurves
{
    private readonly List<(WallCurve Curve, GeneralisedDisplacement Top)> _walls = [];

    public WallCurves(FrameModel model, Vec2 direction)
    {
        IList<FrameMember> members = model.Frame.Members;
        Freedoms freedoms = model.Freedoms;
        double AreaOf(FrameMember pier) => pier.DepthM * pier.ThicknessM;
        FrameNode HeadOf(FrameMember pier) =>
            new[] { freedoms.Node(pier.NodeI), freedoms.Node(pier.NodeJ) }.OrderBy(node => node.PositionM.Z).Last();

        foreach (var line in SignificantWalls.Storeys(model, direction).GroupBy(storey => members[storey[0]].WallLine))
        {
            int[] top = line.OrderBy(storey => members[storey[0]].Storey).Last();
            List<FrameMember> piers = [.. top.Select(pier => members[pier])];
            double area = piers.Sum(AreaOf);
            NodeTerm Movement(FrameMember pier)
            {
                // A skew wall shows only the part of the movement that lies in its plane.
                Vec2 plane = Vec2.FromAngle(pier.PlaneAngleDeg);
                Vec2 along = plane * (AreaOf(pier) / area / plane.Dot(direction));
                FrameNode head = HeadOf(pier);
                return freedoms.Movement(head.Id, Vec3.From(head.PositionM), Vec3.From(along));
            }

            string name = string.Join("+", piers.Select(pier => pier.Wall).Distinct().Order(StringComparer.Ordinal));
            _walls.Add(
                (new WallCurve(name, HeadOf(piers[0]).Level, []), freedoms.Displacement([.. piers.Select(Movement)]))
            );
        }
    }

    public IEnumerable<WallCurve> Curves => _walls.Select(wall => wall.Curve);

    /// <summary>
    /// Adds the end of a step. As the control point does, a wall keeps the furthest that it has been.
    /// </summary>
    public void Advance(ReadOnlySpan<double> motion, ReadOnlySpan<double> atRest)
    {
        foreach ((WallCurve curve, GeneralisedDisplacement top) in _walls)
        {
            curve.Displacements.Add(Math.Max(curve.Displacements.LastOrDefault(), top.Read(motion) - top.Read(atRest)));
        }
    }

    /// <summary>Adds the start of the push, or the end of a drop.</summary>
    public void Stay() =>
        _walls.ForEach(wall => wall.Curve.Displacements.Add(wall.Curve.Displacements.LastOrDefault()));
}
