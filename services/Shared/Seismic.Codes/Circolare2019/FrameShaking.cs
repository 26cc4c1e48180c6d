namespace Seismic.Codes.Circolare2019;

/// <summary>The shaking of a non-structural part of a framed building.</summary>
/// <param name="Pga">ag S at SLV, g.</param>
/// <param name="Period">T1, s.</param>
/// <param name="RelativeHeight">z / H.</param>
internal readonly record struct FrameShaking(double Pga, double Period, double RelativeHeight)
{
    public static readonly Clause Source = Circolare.Equation("C7.2.11");

    /// <summary>qa of a wall, Table C7.2.I.</summary>
    public const double WallBehaviourFactor = 2;

    /// <summary>T1 of a concrete frame by C7.3.3.2, s.</summary>
    public static double EstimatePeriod(double height) => 0.075 * Math.Pow(height, 0.75);

    /// <summary>
    /// [C7.2.11], g: Sa = ag S (1 + z / H) ap / (1 + (ap − 1) (1 − Ta / T)²), and at least ag S. T is a T1 before the
    /// plateau, b T1 past it, and Ta on it.
    /// </summary>
    /// <param name="own">Ta, the part's period, s; null for the plateau.</param>
    public double Acceleration(double? own)
    {
        (double start, double end, double peak) = Plateau();
        double periodRatio = own / Period ?? start;
        double detuning = 1 - periodRatio / Math.Clamp(periodRatio, start, end);
        double amplification = (1 + RelativeHeight) * peak / (1 + (peak - 1) * detuning * detuning);
        return Pga * Math.Max(1, amplification);
    }

    // a, b and ap of Table C7.2.II.
    private (double Start, double End, double Peak) Plateau() =>
        Period switch
        {
            < 0.5 => (0.8, 1.4, 5.0),
            <= 1 => (0.3, 1.2, 4.0),
            _ => (0.3, 1.0, 2.5),
        };
}
