namespace Seismic.Codes.Ntc2018;

/// <summary>Tells a concrete wall from a column.</summary>
internal static class ConcreteWallShape
{
    public static readonly Clause Source = Ntc.Section("7.4.4.5");

    private const double LongestColumnSection = 4;

    /// <summary>Whether one side of the section is more than four times the other.</summary>
    public static bool IsWall(double depth, double width) =>
        Math.Max(depth, width) > LongestColumnSection * Math.Min(depth, width);
}
