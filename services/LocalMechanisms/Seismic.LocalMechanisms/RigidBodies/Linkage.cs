using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>
/// One or two rigid bodies in a section, with x inwards and y up, m. The first turns outwards about its base.
/// </summary>
/// <param name="Upper">
/// The hinge that joins the second body to the first, and the one at its head, which moves only up and down.
/// </param>
internal sealed record Linkage(Vec2 Base, (Vec2 Middle, Vec2 Head)? Upper = null)
{
    /// <summary>Where a point is once the first body has turned by a finite angle.</summary>
    public Vec2 Moved(Vec2 point, double angle)
    {
        if (Upper is not var (middle, head) || IsOnFirst(point, middle))
        {
            return Base + (point - Base).Turned(angle);
        }

        Vec2 joint = Base + (middle - Base).Turned(angle);
        double Lean(Vec2 foot) => Math.Asin(Math.Clamp((head.X - foot.X) / (head - middle).Length, -1, 1));
        return joint + (point - middle).Turned(Lean(middle) - Lean(joint));
    }

    /// <summary>How far a point has moved outwards.</summary>
    public double Sway(Vec2 point, double angle) => point.X - Moved(point, angle).X;

    /// <summary>How far the head of the second body has moved away from the base.</summary>
    public double Lift(double angle) => Upper is var (_, head) ? Moved(head, angle).Y - head.Y : 0;

    /// <summary>
    /// A point's virtual movement from the displaced geometry, for a unit rotation of the first body.
    /// </summary>
    public Vec2 Velocity(Vec2 point, double angle)
    {
        Vec2 moved = Moved(point, angle);
        if (Upper is not var (middle, head) || IsOnFirst(point, middle))
        {
            return (moved - Base).Left;
        }

        // The second body turns back just fast enough to keep its head from moving sideways.
        Vec2 joint = Moved(middle, angle);
        Vec2 carried = (joint - Base).Left;
        return carried + (moved - joint).Left * (carried.X / (Moved(head, angle) - joint).Y);
    }

    // A point level with the middle hinge is on the first body.
    private static bool IsOnFirst(Vec2 point, Vec2 middle) => point.Y <= middle.Y + Interval.Tolerance;
}
