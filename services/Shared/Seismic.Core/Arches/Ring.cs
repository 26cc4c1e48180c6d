using Seismic.Core.Geometry;

namespace Seismic.Core.Arches;

/// <summary>A joint between two voussoirs.</summary>
/// <param name="Load">All that bears on the ring from its left springing to here.</param>
internal readonly record struct Joint(Vec2 Inner, Vec2 Outer, Weight Load)
{
    public Vec2 Centre { get; } = (Inner + Outer) * 0.5;

    public double Depth { get; } = (Outer - Inner).Length;

    /// <summary>The unit vector from the intrados to the extrados.</summary>
    public Vec2 Outwards { get; } = (Outer - Inner).Unit;
}

/// <summary>
/// Cuts an arch into voussoirs by radial joints, and loads them. The origin is the left springing of the intrados.
/// </summary>
internal static class Ring
{
    private const int VoussoirsPerHalf = 60;

    /// <param name="thickness">About the same centre line as the arch's own.</param>
    public static Joint[] Of(Arch arch, double thickness)
    {
        // A pointed arch is two arcs with their centres on the springing line; a flatter one has one centre, on its
        // axis.
        double half = arch.Span / 2;
        double chordSquared = half * half + arch.Rise * arch.Rise;
        bool pointed = arch.Rise > half;
        double intrados = chordSquared / (2 * (pointed ? half : arch.Rise));
        Vec2 centre = pointed ? new Vec2(intrados, 0) : new Vec2(half, arch.Rise - intrados);
        double springing = Math.Asin(-centre.Y / intrados);
        Vec2 At(double radius, int joint)
        {
            int fromSpringing = Math.Min(joint, 2 * VoussoirsPerHalf - joint);
            double angle = double.Lerp(
                springing,
                Math.Acos((centre.X - half) / radius),
                (double)fromSpringing / VoussoirsPerHalf
            );
            Vec2 left = centre + new Vec2(-Math.Cos(angle), Math.Sin(angle)) * radius;
            return joint > VoussoirsPerHalf ? left with { X = arch.Span - left.X } : left;
        }

        double inner = intrados + (arch.Thickness - thickness) / 2;
        double outer = intrados + (arch.Thickness + thickness) / 2;
        var joints = new Joint[2 * VoussoirsPerHalf + 1];
        joints[0] = new Joint(At(inner, 0), At(outer, 0), default);
        for (int index = 1; index < joints.Length; index++)
        {
            Joint previous = joints[index - 1];
            Vec2 nextInner = At(inner, index);
            Vec2 nextOuter = At(outer, index);
            Weight own = Weigh([previous.Inner, nextInner, nextOuter, previous.Outer], arch.UnitWeight * arch.Width);
            var reach = new Interval(
                index == 1 ? double.NegativeInfinity : previous.Outer.X,
                index == joints.Length - 1 ? double.PositiveInfinity : nextOuter.X
            );
            joints[index] = new Joint(
                nextInner,
                nextOuter,
                previous.Load + own + Borne(arch, previous.Outer, nextOuter) + Forces(arch, reach)
            );
        }

        return joints;
    }

    /// <summary>
    /// Of the ring and its fill between the springings of the intrados, kN. In a building the rest lies within the
    /// walls.
    /// </summary>
    public static double WeightOverSpan(Arch arch, Joint[] ring)
    {
        Vec2[] extrados = [.. ring.Select(joint => joint.Outer)];
        Vec2 WithinSpan(Vec2 point) => point with { X = Math.Clamp(point.X, 0, arch.Span) };
        double Under(IEnumerable<Vec2> lower, IEnumerable<Vec2> upper, double unitWeight) =>
            Weigh([.. lower.Concat(upper.Reverse()).Select(WithinSpan)], unitWeight * arch.Width).Force;
        return Under(ring.Select(joint => joint.Inner), extrados, arch.UnitWeight)
            + Under(extrados, extrados.Select(point => TopOfFill(arch, point)), arch.Fill.UnitWeight);
    }

    /// <summary>Over a point of the extrados.</summary>
    public static Vec2 TopOfFill(Arch arch, Vec2 point) => point with { Y = Math.Max(point.Y, arch.Fill.Level) };

    private static Weight Borne(Arch arch, Vec2 from, Vec2 to)
    {
        Weight total = Weigh([from, to, TopOfFill(arch, to), TopOfFill(arch, from)], arch.Fill.UnitWeight * arch.Width);
        foreach ((Interval over, double pressure) in arch.Pressures)
        {
            Interval part = over.Intersect(new Interval(from.X, to.X));
            total += Weight.At(part.Middle, pressure * arch.Width * part.Length);
        }

        return total;
    }

    // A force right on a joint is shared by the two voussoirs, so that a symmetric load stays symmetric.
    private static Weight Forces(Arch arch, Interval reach)
    {
        const double Rounding = 1e-9;
        Weight total = default;
        foreach ((double at, double force) in arch.Forces)
        {
            if (reach.Contains(at, Rounding))
            {
                bool isOnJoint = !reach.Contains(at, -Rounding);
                total += Weight.At(at, isOnJoint ? force / 2 : force);
            }
        }

        return total;
    }

    private static Weight Weigh(Vec2[] corners, double perArea)
    {
        var figure = PlaneFigure.Of(corners);
        return Weight.At(figure.Centroid.X, figure.Area * perArea);
    }
}
