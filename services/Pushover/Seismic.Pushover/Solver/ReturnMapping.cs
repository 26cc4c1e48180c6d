using System.Runtime.CompilerServices;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// The faces of its polygon that a member flows on. Each limit, in the order of <see cref="MemberLaw.Limits"/>, has one
/// for each sign of the bow.
/// </summary>
[Flags]
internal enum Yielding
{
    None = 0,
    Flexure = 0b11,
    Shear = 0b1111_1100,

    /// <summary>The corner at which it has no sway moment.</summary>
    Bowed = 0b1_0000_0000,

    /// <summary>A pier that has lifted off.</summary>
    Lifted = 0b10_0000_0000,
}

/// <summary>How the two basic moments change with their deformations, and with the axial force.</summary>
/// <param name="AxialShare">Of the elastic axial stiffness.</param>
internal readonly record struct Tangent(
    double SwaySway,
    double SwayBow,
    double BowBow,
    double SwayByAxial,
    double BowByAxial,
    double AxialShare = 1
);

/// <summary>
/// Brings trial moments back to the nearest admissible ones in the energy norm. The admissible set is a convex polygon
/// that is symmetric in both moments, so one walk along its first quadrant finds the answer: hinges and shear together,
/// with no iteration.
/// </summary>
internal static class ReturnMapping
{
    // A committed state lies on its limit, and rounding must not decide on which side.
    private const double OnTheLimit = 1e-9;
    private const int BothSides = 0b11;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Admits(ReadOnlySpan<Limit> limits, double sway, double bow)
    {
        foreach (ref readonly Limit limit in limits)
        {
            if (Math.Abs(sway) > limit.SwayAt(Math.Abs(bow)) + OnTheLimit * limit.Intercept)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Projects moments that the limits do not admit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Yielding Project(
        ReadOnlySpan<Limit> limits,
        in Basic stiffness,
        ref double sway,
        ref double bow,
        out Tangent tangent
    )
    {
        double swaySign = sway < 0 ? -1 : 1;
        double bowSign = bow < 0 ? -1 : 1;
        Yielding yielding = Walk(
            limits,
            stiffness.Sway,
            stiffness.Bow,
            Math.Abs(sway),
            Math.Abs(bow),
            bow < 0 ? 0b10 : 0b01,
            out sway,
            out bow,
            out Tangent folded
        );
        sway *= swaySign;
        bow *= bowSign;
        tangent = new Tangent(
            folded.SwaySway,
            folded.SwayBow * swaySign * bowSign,
            folded.BowBow,
            folded.SwayByAxial * swaySign,
            folded.BowByAxial * bowSign
        );
        return yielding;
    }

    // A limit with no slope has one face for both signs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Yielding Face(ReadOnlySpan<Limit> limits, int edge, int side) =>
        (Yielding)((limits[edge].Slope > 0 ? side : BothSides) << 2 * edge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Yielding Walk(
        ReadOnlySpan<Limit> limits,
        double swayStiffness,
        double bowStiffness,
        double trialSway,
        double trialBow,
        int side,
        out double sway,
        out double bow,
        out Tangent tangent
    )
    {
        int edge = 0;
        int previous = -1;
        for (int other = 1; other < limits.Length; other++)
        {
            edge = limits[other].Intercept < limits[edge].Intercept ? other : edge;
        }

        for (double start = 0; ; )
        {
            ref readonly Limit limit = ref limits[edge];
            double norm = swayStiffness + limit.Slope * limit.Slope * bowStiffness;
            bow = (trialBow * swayStiffness + limit.Slope * bowStiffness * (limit.Intercept - trialSway)) / norm;
            if (bow < start)
            {
                // The corner where this edge begins: on the axis, or shared with the edge before it.
                double bowRate =
                    previous < 0
                        ? 0
                        : (limit.RateAt(start) - limits[previous].RateAt(start))
                            / (limit.Slope - limits[previous].Slope);
                sway = limit.SwayAt(start);
                bow = start;
                tangent = new Tangent(0, 0, 0, limit.RateAt(start) - limit.Slope * bowRate, bowRate);
                return previous < 0
                    ? Face(limits, edge, BothSides)
                    : Face(limits, edge, side) | Face(limits, previous, side);
            }

            double end = limit.Slope > 0 ? limit.Intercept / limit.Slope : double.PositiveInfinity;
            int next = -1;
            for (int other = 0; other < limits.Length; other++)
            {
                if (
                    limits[other].Slope > limit.Slope
                    && (limits[other].Intercept - limit.Intercept) / (limits[other].Slope - limit.Slope) is var meeting
                    && meeting < end
                )
                {
                    end = meeting;
                    next = other;
                }
            }

            if (bow <= end)
            {
                double along = swayStiffness * bowStiffness / norm;
                double bowRate =
                    bowStiffness
                    * (
                        limit.Slope * limit.InterceptRate
                        + limit.SlopeRate * (limit.Intercept - trialSway - 2 * limit.Slope * bow)
                    )
                    / norm;
                sway = limit.SwayAt(bow);
                tangent = new Tangent(
                    limit.Slope * limit.Slope * along,
                    -limit.Slope * along,
                    along,
                    limit.RateAt(bow) - limit.Slope * bowRate,
                    bowRate
                );
                return Face(limits, edge, side);
            }

            if (next < 0)
            {
                sway = 0;
                bow = end;
                tangent = new Tangent(0, 0, 0, 0, limit.RateAt(end) / limit.Slope);
                return Face(limits, edge, side) | Yielding.Bowed;
            }

            previous = edge;
            edge = next;
            start = end;
        }
    }
}
