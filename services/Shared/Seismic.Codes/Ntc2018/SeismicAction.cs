namespace Seismic.Codes.Ntc2018;

/// <summary>The return period of the earthquake of each limit state, and the hazard at it. Periods in years.</summary>
internal static class SeismicAction
{
    public static readonly Clause Source = Ntc.Section("3.2.1");

    // Tab. C2.4.I.
    private const double ShortestReferencePeriod = 35;

    /// <summary>CU of Tab. 2.4.II.</summary>
    public static double UseFactor(UseClass use) =>
        use switch
        {
            UseClass.I => 0.7,
            UseClass.Ii => 1,
            UseClass.Iii => 1.5,
            _ => 2,
        };

    /// <summary>VR = VN CU, [2.4.1].</summary>
    public static double ReferencePeriod(double nominalLife, UseClass use) =>
        Math.Max(ShortestReferencePeriod, nominalLife * UseFactor(use));

    /// <summary>PVR of Tab. 3.2.I.</summary>
    public static double Exceedance(LimitState state) =>
        state switch
        {
            LimitState.Slo => 0.81,
            LimitState.Sld => 0.63,
            LimitState.Slv => 0.10,
            LimitState.Slc => 0.05,
            _ => throw new ArgumentOutOfRangeException(nameof(state)),
        };

    /// <summary>TR = −VR / ln(1 − PVR), [3.2.0].</summary>
    public static double ReturnPeriod(LimitState state, double referencePeriod) =>
        -referencePeriod / Math.Log(1 - Exceedance(state));

    /// <summary>Where a return period lies between two tabulated ones, from 0 to 1 on a logarithmic scale.</summary>
    public static double ShareBetween(double shorter, double longer, double returnPeriod) =>
        Math.Log(returnPeriod / shorter) / Math.Log(longer / shorter);

    /// <summary>A parameter of the hazard at that share, log-log (D.M. 14 January 2008, Allegato A).</summary>
    public static double Interpolate(double atShorter, double atLonger, double share) =>
        atShorter * Math.Pow(atLonger / atShorter, share);
}
