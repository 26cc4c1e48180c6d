namespace Seismic.Codes.Ntc2018;

/// <summary>The limits within which a building is regular in plan and in height.</summary>
internal static class RegularityLimits
{
    public static readonly Clause Source = Ntc.Section("7.2.1");

    /// <summary>The area of a recess, over that of the floor.</summary>
    public const double RecessPercent = 5;

    /// <summary>Of the rectangle round the plan.</summary>
    public const double SideRatio = 4;

    // From one storey to the next one up.
    public const double MassChangePercent = 25;
    public const double StiffnessFallPercent = 30;
    public const double StiffnessRisePercent = 10;
    public const double CapacityOverDemandChangePercent = 30;
    public const double SetBackPercent = 10;

    public const double SetBackFromFirstStoreyPercent = 30;

    public static bool ExemptsTopFromSetBack(int storeys) => storeys >= 4;

    public static bool ExemptsTopFromCapacityOverDemand(int storeys, bool framed) => framed && storeys >= 3;
}
