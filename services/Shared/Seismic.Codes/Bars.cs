namespace Seismic.Codes;

/// <summary>Round steel bars.</summary>
internal static class Bars
{
    /// <summary>NTC 11.3.4.1, kg/m³.</summary>
    public const double Density = 7850;

    /// <summary>The stress area of a coarse metric thread, m².</summary>
    public static double ThreadedArea(double diameterMm)
    {
        double pitchMm = diameterMm switch
        {
            <= 8 => 1.25,
            <= 10 => 1.5,
            <= 12 => 1.75,
            <= 16 => 2,
            <= 22 => 2.5,
            <= 27 => 3,
            <= 33 => 3.5,
            <= 39 => 4,
            _ => 4.5,
        };
        return Area(diameterMm - 0.9382 * pitchMm);
    }

    /// <summary>m².</summary>
    public static double Area(double diameterMm) => Math.PI / 4 * Math.Pow(diameterMm / Units.MmPerM, 2);
}
