namespace Seismic.Codes.Circolare2019;

/// <summary>The design strength of existing masonry under static loads.</summary>
internal static class StaticStrength
{
    public static readonly Clause Source = Circolare.Section("C8.7.1");

    /// <summary>fd = f / (FC γM), in the unit of the mean strength f.</summary>
    public static double Design(double mean, double confidenceFactor, double partialFactor) =>
        mean / (confidenceFactor * partialFactor);
}
