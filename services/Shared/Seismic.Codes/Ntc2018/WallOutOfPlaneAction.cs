namespace Seismic.Codes.Ntc2018;

/// <summary>The earthquake across a structural masonry wall, in a linear analysis.</summary>
internal static class WallOutOfPlaneAction
{
    public static readonly Clause Source = Ntc.Section("7.8.1.5.2");

    /// <summary>qa.</summary>
    public const double BehaviourFactor = 3;

    /// <summary>Sa = α S [1.5 (1 + Z/H) − 0.5], g.</summary>
    /// <param name="pga">α S, g.</param>
    /// <param name="relativeHeight">Z/H: the height of the wall's centre over that of the building.</param>
    public static double Acceleration(double pga, double relativeHeight) => pga * (1.5 * (1 + relativeHeight) - 0.5);
}
