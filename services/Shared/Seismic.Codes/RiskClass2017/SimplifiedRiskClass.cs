namespace Seismic.Codes.RiskClass2017;

/// <summary>
/// The simplified method of D.M. 65/2017, Allegato A, for masonry without serious defects. Its table was not confirmed
/// in the decree.
/// </summary>
internal static class SimplifiedRiskClass
{
    public static readonly Clause Source = RiskClassDecree.Whole;

    // By vulnerability class from V1, then by zone from 1.
    private static readonly string[][] Table =
    [
        ["B*", "B*", "A*", "A+*"],
        ["C*", "B*", "A*", "A+*"],
        ["D*", "C*", "B*", "A*"],
        ["E*", "D*", "C*", "A*"],
        ["F*", "E*", "D*", "B*"],
        ["G*", "F*", "D*", "C*"],
    ];

    public static string Of(int vulnerabilityClass, int zone) => Table[vulnerabilityClass - 1][zone - 1];

    /// <summary>
    /// OPCM 3519/2006, from ag on rock at 475 years. A region may have classed the municipality otherwise.
    /// </summary>
    public static int ZoneOf(double ag) =>
        ag switch
        {
            > 0.25 => 1,
            > 0.15 => 2,
            > 0.05 => 3,
            _ => 4,
        };
}
