namespace Seismic.Core.Buildings;

/// <summary>The wind at a site, for a return period of 50 years (NTC 3.3).</summary>
/// <param name="Zone">From 1 to 9.</param>
/// <param name="Topography">ct.</param>
/// <param name="Altitude">m.</param>
internal sealed record WindClimate(int Zone, ExposureCategory Exposure, double Topography, double Altitude)
{
    /// <summary>t/m³.</summary>
    public const double AirDensity = 0.00125;

    // Table 3.3.I: vb,0 in m/s, a0 in m, and ks.
    private static readonly (double Speed, double Altitude, double Slope)[] Zones =
    [
        (25, 1000, 0.40),
        (25, 750, 0.45),
        (27, 500, 0.37),
        (28, 500, 0.36),
        (28, 750, 0.40),
        (28, 500, 0.36),
        (28, 1000, 0.54),
        (30, 1500, 0.50),
        (31, 500, 0.32),
    ];

    // Table 3.3.II: kr, then z0 and zmin in m.
    private static readonly (double Terrain, double Roughness, double Lowest)[] Exposures =
    [
        (0.17, 0.01, 2),
        (0.19, 0.05, 4),
        (0.20, 0.10, 5),
        (0.22, 0.30, 8),
        (0.23, 0.70, 12),
    ];

    /// <summary>vr of NTC 3.3.1, m/s.</summary>
    public double Speed
    {
        get
        {
            (double basic, double reference, double slope) = Zones[Zone - 1];
            return basic * (1 + slope * Math.Max(0, Altitude / reference - 1));
        }
    }

    /// <summary>qr of NTC [3.3.6], kN/m².</summary>
    public double KineticPressure => AirDensity * Speed * Speed / 2;

    /// <summary>ce of NTC [3.3.7], at a height in m.</summary>
    public double ExposureFactor(double height)
    {
        (double terrain, double roughness, double lowest) = Exposures[(int)Exposure - 1];
        double profile = Topography * Math.Log(Math.Max(height, lowest) / roughness);
        return terrain * terrain * profile * (7 + profile);
    }
}
