namespace Seismic.Codes.Ntc2018;

/// <summary>How a slope or a ridge raises the spectrum (NTC 3.2.3.2.1).</summary>
internal static class TopographicAmplification
{
    public static readonly Clause Source = Ntc.Table("3.2.V");

    /// <summary>ST. The table gives it at the crest, and it falls linearly to 1 at the foot.</summary>
    /// <param name="heightRatio">0 at the foot of the relief, and 1 at its crest.</param>
    public static double Factor(Topography topography, double heightRatio)
    {
        double atCrest = topography switch
        {
            Topography.T1 => 1,
            Topography.T4 => 1.4,
            _ => 1.2,
        };
        return 1 + (atCrest - 1) * heightRatio;
    }
}
