using Seismic.Core.Geometry;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// The walls that matter to a push (C8.7.1.3.1): those that lie within 60° of it, and have a twentieth of the masonry
/// that does at their storey.
/// </summary>
internal static class SignificantWalls
{
    private const double LeastAlignment = 0.5;
    private const double LeastShare = 0.05;

    /// <summary>The piers of each storey of each such wall, as indices into the members.</summary>
    public static int[][] Storeys(FrameModel model, Vec2 direction)
    {
        IList<FrameMember> members = model.Frame.Members;
        double Area(IEnumerable<int> piers) => piers.Sum(pier => members[pier].DepthM * members[pier].ThicknessM);
        return
        [
            .. from pier in Enumerable.Range(0, members.Count)
            where members[pier].Kind == MemberKind.Pier && members[pier].WallLine != 0
            where Math.Abs(model.Geometry[pier].Plane.Dot(direction)) >= LeastAlignment
            group pier by members[pier].Storey into storey
            let total = Area(storey)
            from wall in storey.GroupBy(pier => members[pier].WallLine)
            where Area(wall) >= LeastShare * total
            select wall.ToArray(),
        ];
    }
}
