namespace Seismic.Codes.Circolare2019;

/// <summary>The shaking of a non-structural part of a framed building.</summary>
/// <param name="Pga">ag S at SLV, g.</param>
/// <param name="Period">T1, s.</param>
/// <param name="RelativeHeight">z / H.</param>
internal readonly record struct FrameShaking(double Pga, double Period, double RelativeHeight)
{
    /// <summary>T1 of a concrete frame by C7.3.3.2, s.</summary>
    public static double EstimatePeriod(double height) => 0.075 * Math.Pow(height, 0.75);

    /// <summary>Sa of [C7.2.11] with Table C7.2.II, g.</summary>
    /// <param name="own">The part's period, s; null for the plateau.</param>
    public double Acceleration(double? own)
    {
        (double start, double end, double peak) =
            Period < 0.5 ? (0.8, 1.4, 5.0)
            : Period <= 1 ? (0.3, 1.2, 4.0)
            : (0.3, 1.0, 2.5);
        double ratio = own / Period ?? start,
            off = 1 - ratio / Math.Clamp(ratio, start, end);
        return Pga * Math.Max(1, (1 + RelativeHeight) * peak / (1 + (peak - 1) * off * off));
    }
}
