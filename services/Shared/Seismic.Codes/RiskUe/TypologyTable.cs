namespace Seismic.Codes.RiskUe;

/// <summary>The vulnerability index of each type of building, with its modifiers for height and design.</summary>
internal static class TypologyTable
{
    public static readonly Clause Source = new("RISK-UE WP4, Tab. 2.2");

    public static readonly Typology Rubble = new("M1.1", 0.81, 0.873, 0.98, 6);
    public static readonly Typology SimpleStone = new("M1.2", 0.65, 0.74, 0.83, 5);
    public static readonly Typology MassiveStone = new("M1.3", 0.49, 0.616, 0.793, 4);
    public static readonly Typology Adobe = new("M2", 0.687, 0.84, 0.98, 6);
    public static readonly Typology TimberFloors = new("M3.1", 0.65, 0.74, 0.83, 5, IsConfirmed: true);
    public static readonly Typology Vaults = new("M3.2", 0.65, 0.776, 0.953, 5);
    public static readonly Typology SteelFloors = new("M3.3", 0.527, 0.704, 0.83, 5);
    public static readonly Typology RigidFloors = new("M3.4", 0.49, 0.616, 0.793, 4, IsConfirmed: true);
    public static readonly Typology Reinforced = new("M4", 0.33, 0.451, 0.633, 3);
    public static readonly Typology Frame = new("RC1", 0.047, 0.442, 0.80, 0, IsConfirmed: true);
    public static readonly Typology Infilled = new("RC3.1", 0.007, 0.402, 0.76, 0, IsConfirmed: true);
    public static readonly Typology Irregular = new("RC3.2", 0.127, 0.522, 0.88, 0, IsConfirmed: true);

    /// <summary>The classes of EMS-98 lie 0.16 apart, from 0.90 for A.</summary>
    /// <param name="simplified">Its class in the simplified method of D.M. 65/2017; 0 for none.</param>
    public static Typology OfEmsClass(char letter, int simplified = 0)
    {
        const double Spacing = 0.16;
        double middle = 0.90 - Spacing * (letter - 'A');
        return new Typology($"{letter}", middle - Spacing / 2, middle, middle + Spacing / 2, simplified)
        {
            IsEmsClass = true,
        };
    }

    public static double MasonryModifier(int storeys) => ByHeight(storeys, -0.02, 0.02, 0.06);

    public static double FrameModifier(int storeys, bool isDesignedForEarthquakes) =>
        isDesignedForEarthquakes ? ByHeight(storeys, -0.04, 0, 0.06) : 0.16 + ByHeight(storeys, -0.04, 0, 0.08);

    private static double ByHeight(int storeys, double low, double middle, double high) =>
        storeys switch
        {
            <= 2 => low,
            <= 5 => middle,
            _ => high,
        };
}
