namespace Seismic.Codes.Ntc2018;

/// <summary>The class of a round steel tube, by the slenderness of its wall.</summary>
internal static class SteelTubeClass
{
    public static readonly Clause Source = Ntc.Table("4.2.V");

    private const double Class1Factor = 50;
    private const double ReferenceStrengthMpa = 235;

    /// <summary>The greatest d/t of class 1: 50 ε², with ε² = 235 / fyk.</summary>
    /// <param name="fyk">kPa.</param>
    public static double MostSlenderOfClass1(double fyk) => Class1Factor * ReferenceStrengthMpa * Units.KpaPerMpa / fyk;
}
