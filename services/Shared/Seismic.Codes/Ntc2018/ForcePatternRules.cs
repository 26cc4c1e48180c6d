namespace Seismic.Codes.Ntc2018;

/// <summary>The conditions on the force patterns of a pushover.</summary>
internal static class ForcePatternRules
{
    public static readonly Clause Source = Ntc.Section("7.3.4.2");

    /// <summary>The share of the mass that one mode must move, to stand for the building.</summary>
    public const double LeastModalMass = 0.75;

    /// <summary>The same for a masonry building (7.8.1.5.4).</summary>
    public const double LeastModalMassOfMasonry = 0.6;

    /// <summary>The storey forces of a modal analysis are required above 1.3 TC. Both periods are in s.</summary>
    public static bool RequiresStoreyForces(double period, double tc) => period > 1.3 * tc;
}
