using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.Arches;

/// <summary>A joint between two voussoirs.</summary>
/// <param name="Load">All that bears on the ring from its left springing to here.</param>
internal readonly record struct Joint(Vec2 Inner, Vec2 Outer, Weight Load)
{
    public Vec2 Centre { get; } = (Inner + Outer) * 0.5;

    public double Depth { get; } = (Outer - Inner).Length;

    /// <summary>The unit vector from the intrados to the extrados.</summary>
    public Vec2 Outwards { get; } = (Outer - Inner).Unit;
}

/// <summary>Cuts an arch into voussoirs by radial joints, and loads them. The origin is the left springing of the intrados.</summary>
internal static class Ring
{
    private const int VoussoirsPerHalf = 60;

    /// <param name="thickness">About the same centre line as the arch's own.</param>
    public static Joint[] Of(ArchFile arch, double thickness)
    {
        // A pointed arch is two arcs with their centres on the springing line; a flatter one has one centre, on its axis.
        double half = arch.Span / 2, chordSquared = half * half + arch.Rise * arch.Rise;
        bool pointed = arch.Rise > half;
        double intrados = chordSquared / (2 * (pointed ? half : arch.Rise));
        Vec2 centre = pointed ? new Vec2(intrados, 0) : new Vec2(half, arch.Rise - intrados);
        double springing = Math.Asin(-centre.Y / intrados);
        Vec2 At(double radius, int joint)
        {
            int fromSpringing = Math.Min(joint, 2 * VoussoirsPerHalf - joint);
            double angle = double.Lerp(springing, Math.Acos((centre.X - half) / radius), (double)fromSpringing / VoussoirsPerHalf);
            Vec2 left = centre + new Vec2(-Math.Cos(angle), Math.Sin(angle)) * radius;
            return joint > VoussoirsPerHalf ? left with { X = arch.Span - left.X } : left;
        }

        (double inner, double outer) = (intrados + (arch.Thickness - thickness) / 2, intrados + (arch.Thickness + thickness) / 2);
        var joints = new Joint[2 * VoussoirsPerHalf + 1];
        joints[0] = new Joint(At(inner, 0), At(outer, 0), default);
        for (int index = 1; index < joints.Length; index++)
        {
            (Joint previous, Vec2 nextInner, Vec2 nextOuter) = (joints[index - 1], At(inner, index), At(outer, index));
            Weight own = Weigh([previous.Inner, nextInner, nextOuter, previous.Outer], arch.Masonry.Mean.UnitWeight * arch.Width);
            var reach = new Interval(index == 1 ? double.NegativeInfinity : previous.Outer.X, index == joints.Length - 1 ? double.PositiveInfinity : nextOuter.X);
            joints[index] = new Joint(nextInner, nextOuter, previous.Load + own + Borne(arch, previous.Outer, nextOuter) + Forces(arch, reach));
        }

        return joints;
    }

    private static Weight Borne(ArchFile arch, Vec2 from, Vec2 to)
    {
        Vec2 Top(Vec2 point) => point with { Y = Math.Max(point.Y, arch.Fill.Level) };
        Weight total = Weigh([from, to, Top(to), Top(from)], arch.Fill.UnitWeight * arch.Width);
        foreach ((Interval over, double pressure) in arch.Pressures)
        {
            Interval part = over.Intersect(new Interval(from.X, to.X));
            total += Weight.At(part.Middle, pressure * arch.Width * part.Length);
        }

        return total;
    }

    // A force right on a joint is shared by the two voussoirs, so that a symmetric load stays symmetric.
    private static Weight Forces(ArchFile arch, Interval reach) => arch.Forces.Aggregate(default(Weight), (sum, force) =>
        sum + Weight.At(force.At, force.Force * (reach.Contains(force.At, -1e-9) ? 1 : reach.Contains(force.At, 1e-9) ? 0.5 : 0)));

    private static Weight Weigh(Vec2[] corners, double perArea)
    {
        var figure = PlaneFigure.Of(corners);
        return Weight.At(figure.Centroid.X, figure.Area * perArea);
    }
}
