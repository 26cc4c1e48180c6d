namespace Seismic.Codes.Circolare2019;

/// <summary>γM in the design strengths of existing masonry, fd = f / (FC γM).</summary>
internal static class MasonryFactors
{
    public static readonly Clause Source = Circolare.Section("C8.7.1");

    /// <summary>γM in a seismic check.</summary>
    public const double Seismic = 2;

    /// <summary>The highest γM of NTC Table 4.5.II.</summary>
    public const double Static = 3;
}
