namespace Seismic.Codes;

/// <summary>Round steel bars.</summary>
internal static class Bars
{
    /// <summary>NTC 11.3.4.1, kg/m³.</summary>
    public const double Density = 7850;

    /// <summary>m².</summary>
    public static double Area(double diameterMm) => Math.PI / 4 * Math.Pow(diameterMm / Units.MmPerM, 2);
}
