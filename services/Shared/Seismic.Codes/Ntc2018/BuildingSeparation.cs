namespace Seismic.Codes.Ntc2018;

/// <summary>The gap between two adjacent buildings. Heights in m, gaps in mm, and ag S at SLV in g.</summary>
internal static class BuildingSeparation
{
    public static readonly Clause Source = Ntc.Section("7.2.1");

    /// <summary>z / 100.</summary>
    public static double HundredthOfHeight(double height) => height * Units.MmPerM / 100;

    /// <summary>The displacement of a building that has not been analysed: z / 100 · ag S.</summary>
    public static double EstimatedDisplacement(double height, double pga) => HundredthOfHeight(height) * pga;

    /// <summary>Whatever the displacements: z / 100 · min(1; 2 ag S).</summary>
    public static double LeastGap(double height, double pga) => HundredthOfHeight(height) * Math.Min(1, 2 * pga);
}
