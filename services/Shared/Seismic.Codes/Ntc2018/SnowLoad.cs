namespace Seismic.Codes.Ntc2018;

/// <summary>The snow on a roof, with no drift (NTC 3.4). Loads in kN/m², altitudes in m.</summary>
internal static class SnowLoad
{
    /// <summary>Up to this altitude, the load on the ground is the same all over a zone.</summary>
    public const double LowlandAltitude = 200;

    public static readonly Clause Source = Ntc.Equation("3.4.1");
    public static readonly Clause GroundSource = Ntc.Section("3.4.2");
    public static readonly Clause ShapeSource = Ntc.Table("3.4.II");

    /// <summary>[3.4.1]: qs = qsk μ1 CE Ct.</summary>
    public static double OnRoof(double onGround, double shape, double exposure, double thermal) =>
        onGround * shape * exposure * thermal;

    /// <summary>qsk of NTC 3.4.2: Scale (1 + (as / ReferenceAltitude)²) above the lowland.</summary>
    public static double OnGround(SnowZone zone, double altitude)
    {
        (double lowland, double scale, double referenceAltitude) = Parameters(zone);
        return altitude <= LowlandAltitude ? lowland : scale * (1 + Math.Pow(altitude / referenceAltitude, 2));
    }

    /// <summary>
    /// The numbers in a zone's formula for qsk. A file with no zone is refused, once it has been read through.
    /// </summary>
    public static (double Lowland, double Scale, double ReferenceAltitude) Parameters(SnowZone zone) =>
        zone switch
        {
            SnowZone.IAlpine => (1.50, 1.39, 728),
            SnowZone.IMediterranean => (1.50, 1.35, 602),
            SnowZone.Ii => (1.00, 0.85, 481),
            SnowZone.Iii or SnowZone.Unspecified => (0.60, 0.51, 481),
            _ => throw new ArgumentOutOfRangeException(nameof(zone), zone, null),
        };

    /// <summary>μ1 of Tab. 3.4.II: 0.8 up to 30°, then 0.8 (60 − α) / 30, and 0 from 60°.</summary>
    /// <param name="slope">α, degrees.</param>
    public static double ShapeFactor(double slope) => 0.8 * Math.Clamp((60 - slope) / 30, 0, 1);
}
