namespace Seismic.Codes.Ntc2018;

/// <summary>The two horizontal components of the earthquake together: 1.00 Ex + 0.30 Ey, and the reverse.</summary>
internal static class DirectionalCombination
{
    public static readonly Clause Source = Ntc.Equation("7.3.10");

    public const double CrossShare = 0.3;
}
