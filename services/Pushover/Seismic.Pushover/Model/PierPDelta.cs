using Seismic.Codes;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Model;

/// <summary>A spring of negative stiffness on the drift of a storey, along the plane of one pier.</summary>
internal sealed record PDeltaSpring(FrameMember Pier, Spring Spring);

/// <summary>
/// P-delta in a masonry frame. The weight P over a storey of height h is a spring of −P / h on its drift (NTC 7.3.1).
/// A wall resists nothing across its plane, so its weight leans on the piers that lie along the drift.
/// </summary>
internal static class PierPDelta
{
    public static List<PDeltaSpring> Of(Frame frame, Freedoms freedoms)
    {
        double HeightOf(int node) => freedoms.Node(node).PositionM.Z;
        Interval StoreyOf(FrameMember pier) => Interval.Between(HeightOf(pier.NodeI), HeightOf(pier.NodeJ));
        List<FrameMember> piers = [.. frame.Members.Where(member => member.Kind == MemberKind.Pier)];
        bool loadsAreKnown = piers.All(pier => pier.RestAxialForceKn > 0);
        double ShareOf(FrameMember pier) => loadsAreKnown ? pier.RestAxialForceKn : pier.DepthM * pier.ThicknessM;

        List<PDeltaSpring> pDeltaSprings = [];
        foreach (IGrouping<Interval, FrameMember> storey in piers.GroupBy(StoreyOf))
        {
            if (storey.Key.Length < Interval.Tolerance)
            {
                continue;
            }

            double middle = storey.Key.Middle;
            double weight =
                Units.Gravity * frame.Masses.Where(mass => HeightOf(mass.Node) > middle).Sum(mass => mass.MassT);
            var sharesByPlane = piers
                .Where(pier => StoreyOf(pier).Contains(middle, 0))
                .GroupBy(pier => pier.PlaneAngleDeg)
                .Select(plane => (Direction: Vec2.FromAngle(plane.Key), Share: plane.Sum(ShareOf)))
                .ToList();
            foreach (FrameMember pier in storey)
            {
                Vec2 along = Vec2.FromAngle(pier.PlaneAngleDeg);
                double allShares = sharesByPlane.Sum(plane => plane.Share * Math.Pow(plane.Direction.Dot(along), 2));
                double stiffness = -weight * ShareOf(pier) / allShares / storey.Key.Length;
                NodeTerm Movement(int node, Vec2 direction) =>
                    freedoms.Movement(node, Vec3.From(Vec2.From(pier.StartM), HeightOf(node)), Vec3.From(direction));
                NodeTerm[] drift = [Movement(pier.NodeI, along * -1), Movement(pier.NodeJ, along)];
                pDeltaSprings.Add(new PDeltaSpring(pier, new Spring(drift, stiffness)));
            }
        }

        return pDeltaSprings;
    }

    /// <summary>The springs between one pair of diaphragms have the same equations, and so make one block.</summary>
    public static IEnumerable<Spring[]> InBlocks(IEnumerable<PDeltaSpring> pDeltaSprings, Freedoms freedoms)
    {
        int MasterOf(int node) => freedoms.Node(node).HasDiaphragm ? freedoms.Node(node).Diaphragm : node;
        return pDeltaSprings
            .GroupBy(pDelta => (MasterOf(pDelta.Pier.NodeI), MasterOf(pDelta.Pier.NodeJ)), pDelta => pDelta.Spring)
            .Select(block => block.ToArray());
    }
}
