using Seismic.Codes;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Arches;

/// <summary>
/// A line of thrust in equilibrium with an arch's loads, fixed by the reaction of the left springing.
/// </summary>
/// <param name="Horizontal">H, kN.</param>
/// <param name="Vertical">kN.</param>
/// <param name="Moment">The reaction's, about the origin, kNm.</param>
internal readonly record struct ThrustLine(double Horizontal, double Vertical, double Moment)
{
    public static ThrustLine By(ThrustLineRule rule, Joint[] ring) =>
        rule == ThrustLineRule.Mery ? Mery(ring) : Centred(ring);

    /// <summary>
    /// The line that keeps within the least share of every joint's depth. By the safe theorem, the arch stands if any
    /// line lies in its ring.
    /// </summary>
    public static ThrustLine Centred(Joint[] ring)
    {
        const double Widest = 1000;
        const int Rounds = 32;
        return Best(ring, Search.Threshold(0, Widest, share => Best(ring, share).Excess <= 0, Rounds)).Line;
    }

    public static bool Fits(Joint[] ring) => Best(ring, 1).Excess <= 0;

    /// <summary>
    /// The least H of the lines in the ring, which the arch reaches once its supports have given a little.
    /// </summary>
    /// <param name="inside">The H of one such line.</param>
    public static double LeastThrust(Joint[] ring, double inside) =>
        Search.Threshold(0, inside, thrust => BestWith(ring, 1, thrust).Excess <= 0);

    /// <summary>Through the bottom of the middle third at the springings, and its top at the crown.</summary>
    public static ThrustLine Mery(Joint[] ring)
    {
        static Vec2 Third(Joint joint, double share) => joint.Inner + (joint.Outer - joint.Inner) * share;
        static double LoadMoment(Joint joint, Vec2 about) => joint.Load.Force * about.X - joint.Load.Moment;
        Joint middle = ring[ring.Length / 2];
        Joint last = ring[^1];
        Vec2 left = Third(ring[0], 1 / 3.0);
        Vec2 crown = Third(middle, 2 / 3.0);
        Vec2 right = Third(last, 1 / 3.0);
        double vertical = LoadMoment(last, right) / (right.X - left.X);
        double horizontal = (vertical * (crown.X - left.X) - LoadMoment(middle, crown)) / (crown.Y - left.Y);
        return new ThrustLine(horizontal, vertical, left.Cross(new Vec2(horizontal, vertical)));
    }

    /// <summary>The force across a joint, kN: positive in compression, and outwards along it.</summary>
    public (double Normal, double Shear) Across(in Joint joint) =>
        (Force(joint).Cross(joint.Outwards), Force(joint).Dot(joint.Outwards));

    /// <summary>From the joint's centre towards the extrados, m.</summary>
    public double Eccentricity(in Joint joint) => Bending(joint) / Across(joint).Normal;

    /// <summary>Where the line crosses a joint, or the joint's own line.</summary>
    public Vec2 PointOn(in Joint joint) => joint.Centre + joint.Outwards * Eccentricity(joint);

    /// <summary>The greatest eccentricity over half the ring's depth: under 1, the line lies within the ring.</summary>
    public double Offset(Joint[] ring)
    {
        ThrustLine line = this;
        return ring.Max(joint => Math.Abs(line.Eccentricity(joint)) / (joint.Depth / 2));
    }

    public Verification WithinRing(Joint[] ring) =>
        Results.Verification(
            "line_within_ring",
            Words.Of("arch.line_offset", "Offset of the line over half the ring's depth"),
            Offset(ring),
            1,
            "",
            Clause.None
        );

    // The excess is convex in H and V, as the greatest of linear functions less the least.
    private static (ThrustLine Line, double Excess) Best(Joint[] ring, double share)
    {
        double span = ring[^1].Centre.X - ring[0].Centre.X;
        double rise = ring[ring.Length / 2].Centre.Y - ring[0].Centre.Y;
        double greatest = ring[^1].Load.Force * span / rise;
        double best = Search.Lowest(0, greatest, thrust => BestWith(ring, share, thrust).Excess).At;
        return BestWith(ring, share, best);
    }

    private static (ThrustLine Line, double Excess) BestWith(Joint[] ring, double share, double thrust)
    {
        (ThrustLine Line, double Excess) With(double vertical) =>
            Balance(ring, share, new ThrustLine(thrust, vertical, 0));
        double load = ring[^1].Load.Force;
        return With(IsSymmetric(ring) ? load / 2 : Search.Lowest(0, load, vertical => With(vertical).Excess).At);
    }

    // The supports then share the load equally, which saves a search.
    private static bool IsSymmetric(Joint[] ring)
    {
        const double Rounding = 1e-9;
        double load = ring[^1].Load.Force;
        double axis = ring[ring.Length / 2].Centre.X;
        return Math.Abs(ring[^1].Load.Position - axis) < Rounding
            && Enumerable
                .Range(0, ring.Length / 2 + 1)
                .All(index =>
                    Math.Abs(ring[index].Load.Force + ring[^(index + 1)].Load.Force - load) < Rounding * load
                );
    }

    // Each joint allows a range of the reaction's moment; the excess is by how much the ranges fail to overlap, kNm.
    private static (ThrustLine Line, double Excess) Balance(Joint[] ring, double share, ThrustLine unbalanced)
    {
        double least = double.NegativeInfinity;
        double most = double.PositiveInfinity;
        foreach (ref readonly Joint joint in ring.AsSpan())
        {
            double bending = unbalanced.Bending(joint);
            double allowed = share * joint.Depth / 2 * unbalanced.Across(joint).Normal;
            least = Math.Max(least, bending - allowed);
            most = Math.Min(most, bending + allowed);
        }

        return (unbalanced with { Moment = (least + most) / 2 }, least - most);
    }

    private Vec2 Force(in Joint joint) => new(Horizontal, Vertical - joint.Load.Force);

    private double Bending(in Joint joint) => joint.Centre.Cross(Force(joint)) + joint.Load.Moment - Moment;
}
