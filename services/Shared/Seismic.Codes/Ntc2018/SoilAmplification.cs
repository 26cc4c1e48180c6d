namespace Seismic.Codes.Ntc2018;

/// <summary>How the soil raises and widens the horizontal spectrum (NTC 3.2.3.2.1).</summary>
internal static class SoilAmplification
{
    public static readonly Clause Source = Ntc.Table("3.2.IV");

    /// <summary>SS.</summary>
    /// <param name="ag">On rock, g.</param>
    public static double Factor(SoilCategory soil, double ag, double f0)
    {
        double plateau = f0 * ag;
        return soil switch
        {
            SoilCategory.A => 1.0,
            SoilCategory.B => Math.Clamp(1.40 - 0.40 * plateau, 1.0, 1.2),
            SoilCategory.C => Math.Clamp(1.70 - 0.60 * plateau, 1.0, 1.5),
            SoilCategory.D => Math.Clamp(2.40 - 1.50 * plateau, 0.9, 1.8),
            SoilCategory.E => Math.Clamp(2.00 - 1.10 * plateau, 1.0, 1.6),
            _ => throw new ArgumentOutOfRangeException(nameof(soil)),
        };
    }

    /// <summary>CC, from TC* in s.</summary>
    public static double PeriodFactor(SoilCategory soil, double tcStar) =>
        soil switch
        {
            SoilCategory.A => 1.0,
            SoilCategory.B => 1.10 * Math.Pow(tcStar, -0.20),
            SoilCategory.C => 1.05 * Math.Pow(tcStar, -0.33),
            SoilCategory.D => 1.25 * Math.Pow(tcStar, -0.50),
            SoilCategory.E => 1.15 * Math.Pow(tcStar, -0.40),
            _ => throw new ArgumentOutOfRangeException(nameof(soil)),
        };

    /// <summary>TE of Tab. 3.2.VII, s.</summary>
    public static double DisplacementCorner(SoilCategory soil) =>
        soil switch
        {
            SoilCategory.A => 4.5,
            SoilCategory.B => 5,
            SoilCategory.C or SoilCategory.D or SoilCategory.E => 6,
            _ => throw new ArgumentOutOfRangeException(nameof(soil)),
        };
}
