using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;

namespace Seismic.Core.Gravity;

/// <summary>How a pier is held across its wall, and how much of it the wind reaches.</summary>
/// <param name="Height">Between the levels that hold it, or up to its free top, m.</param>
/// <param name="Restraint">ρ of NTC [4.5.5].</param>
/// <param name="Inwards">
/// 1 when the inside is on the left of its line, −1 on the right, 0 on both sides or none.
/// </param>
/// <param name="WindWidth">The width of wall whose wind it carries to the floors, m; 0 for an inner wall.</param>
internal sealed record PierSupports(double Height, bool IsCantilever, double Restraint, int Inwards, double WindWidth)
{
    public static PierSupports Of(Building building, WallLine line, Pier pier)
    {
        int storey = pier.Panel.Storey;
        bool Stands(int level) => line.PanelAt(level, pier.Span.Middle, WallPlan.Snap) is not null;
        bool IsHeld(int level) =>
            level == 0
            || ContactsOf(building, line, pier, level).Any(contact => contact.Floors.Any())
            || line.PanelAt(level, pier.Span.Middle)?.Section.RingBeam is not null;

        int foot = Enumerable.Range(0, storey).Last(IsHeld);
        int top = storey;
        while (!IsHeld(top) && Stands(top + 1))
        {
            top++;
        }

        double height = building.Levels[top] - building.Levels[foot];
        List<double> stiffeners =
        [
            .. line.Crossings(storey)
                .Where(cross => Stiffens(line, cross, pier, height))
                .Select(cross => cross.Position),
        ];
        bool isCantilever = !IsHeld(top);
        bool left = IsInside(building, line, pier, top, Side.Left);
        bool right = IsInside(building, line, pier, top, Side.Right);

        // A cantilever buckles as a hinged wall of twice its height.
        int bucklingLengths = isCantilever ? 2 : 1;
        double restraint = RestraintFactor(line, pier, stiffeners, bucklingLengths * height) * bucklingLengths;
        int inwards = (left ? 1 : 0) - (right ? 1 : 0);
        double windWidth = left && right ? 0 : WidthUnderWind(pier, stiffeners, height);
        return new PierSupports(height, isCantilever, restraint, inwards, windWidth);
    }

    private static IEnumerable<FloorContact> ContactsOf(Building building, WallLine line, Pier pier, int level) =>
        building.Contacts(line, level).Where(contact => contact.Span.Overlaps(pier.Tributary));

    // A stair well is inside too, so a floor at any level from the pier's top up shelters that side.
    private static bool IsInside(Building building, WallLine line, Pier pier, int top, Side side) =>
        Enumerable
            .Range(top, building.StoreyCount - top + 1)
            .Any(level =>
                ContactsOf(building, line, pier, level)
                    .Where(contact => contact[side].Props)
                    .Sum(contact => contact.Span.Intersect(pier.Tributary).Length)
                > pier.Tributary.Length / 2
            );

    private static bool Stiffens(WallLine line, Crossing crossing, Pier pier, double height)
    {
        Panel other = crossing.OtherPanel;
        IEnumerable<Interval> solids = other.Span.Without(other.Openings.Select(opening => opening.Span));
        return line.Axis.Obliquity(crossing.Other.Axis) >= WallPlan.LeastSquareness
            && solids.Any(solid =>
                solid.Contains(crossing.OtherPosition, pier.Panel.Reach)
                && WallSlenderness.IsStiffenedBy(other.Thickness, solid.Length, height)
            );
    }

    // Only a wall with no opening between two cross walls is restrained by them. The widest bay of the pier decides.
    private static double RestraintFactor(WallLine line, Pier pier, List<double> stiffeners, double height)
    {
        List<Interval> bays = [.. Interval.Pieces(stiffeners).Where(bay => bay.Overlaps(pier.Span))];
        IEnumerable<Opening> openings = line.Panels(pier.Panel.Storey).SelectMany(panel => panel.Openings);
        if (
            bays.Count == 0
            || !bays[0].Hull(bays[^1]).Covers(pier.Span, CrossWallWidth(pier))
            || openings.Any(opening => bays.Exists(opening.Span.Overlaps))
        )
        {
            return 1;
        }

        return WallSlenderness.Restraint(height, bays.Max(bay => bay.Length));
    }

    // A cross wall takes the wind on the triangle beside it whose sides rise at 45°, as far as the pier is solid.
    private static double WidthUnderWind(Pier pier, List<double> stiffeners, double height)
    {
        const double Slice = 0.05;
        List<double> bonded = stiffeners.FindAll(position => pier.Span.Contains(position, CrossWallWidth(pier)));
        double ToCrossWalls(Interval slice) =>
            bonded.Select(position => 1 - 2 * Math.Abs(slice.Middle - position) / height).Append(0).Max()
            * slice.Length;
        return pier.Tributary.Length - (bonded.Count > 0 ? pier.Span.Divide(Slice).Sum(ToCrossWalls) : 0);
    }

    // How far a pier's end can be from the centre line of the wall that it meets.
    private static double CrossWallWidth(Pier pier) => pier.Panel.Thickness + WallPlan.Snap;
}
