namespace Seismic.Codes.Circolare2019;

/// <summary>The friction by which a side wall that is toothed into a facade holds it back. kN and m.</summary>
internal static class InterlockFriction
{
    public static readonly Clause Source = Circolare.Equation("C8.7.1.2");

    /// <summary>It acts at this share of the crack's height.</summary>
    public const double ArmShare = 1 / 3.0;

    /// <summary>[C8.7.1.2], on a vertical crack through n courses: F = 0.4 n (n + 1) Φ μ l² ts w.</summary>
    /// <param name="overlap">l, of the units of one course on the next.</param>
    /// <param name="weightPerArea">ts w, of the side wall, kN/m².</param>
    public static double Force(double height, double courseHeight, double overlap, double weightPerArea)
    {
        double courses = height / courseHeight;
        double interlocking = courseHeight / overlap;
        double perWeight =
            0.4 * courses * (courses + 1) * interlocking * PierStrength.JointFriction * overlap * overlap;
        return perWeight * weightPerArea;
    }
}
