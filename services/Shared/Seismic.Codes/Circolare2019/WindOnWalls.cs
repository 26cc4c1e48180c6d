namespace Seismic.Codes.Circolare2019;

/// <summary>cpe of the walls of a building that is a rectangle in plan, from h/d. Suction is negative.</summary>
internal static class WindOnWalls
{
    public static readonly Clause Source = Circolare.Section("C3.3.8.1.1");

    public static double Windward(double heightOverDepth) => Math.Min(0.8, 0.7 + 0.1 * heightOverDepth);

    public static double Side(double heightOverDepth) => Math.Max(-0.9, -0.5 - 0.8 * heightOverDepth);

    public static double Leeward(double heightOverDepth) =>
        heightOverDepth <= 1 ? -0.3 - 0.2 * heightOverDepth : -0.5 - 0.05 * (heightOverDepth - 1);

    /// <summary>p = qr ce cp cd of NTC [3.3.4], in the unit of qr.</summary>
    public static double Pressure(double qr, double ce, double cp, double cd) => qr * ce * cp * cd;
}
