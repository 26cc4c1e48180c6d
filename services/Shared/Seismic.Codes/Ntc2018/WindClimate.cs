namespace Seismic.Codes.Ntc2018;

/// <summary>The wind at a site, for a return period of 50 years (NTC 3.3).</summary>
/// <param name="Zone">From 1 to 9.</param>
/// <param name="Topography">ct.</param>
/// <param name="Altitude">as, m.</param>
internal sealed record WindClimate(int Zone, ExposureCategory Exposure, double Topography, double Altitude)
{
    /// <summary>ρ, t/m³.</summary>
    public const double AirDensity = 0.00125;

    public static readonly Clause SpeedSource = Ntc.Section("3.3.1");
    public static readonly Clause KineticPressureSource = Ntc.Equation("3.3.6");
    public static readonly Clause ExposureSource = Ntc.Equation("3.3.7");

    // Tab. 3.3.I, by zone: vb,0 in m/s, a0 in m, and ks.
    private static readonly (double Vb0, double A0, double Ks)[] Zones =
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

    // Tab. 3.3.II, by exposure category: kr, then z0 and zmin in m.
    private static readonly (double Kr, double Z0, double ZMin)[] Exposures =
    [
        (0.17, 0.01, 2),
        (0.19, 0.05, 4),
        (0.20, 0.10, 5),
        (0.22, 0.30, 8),
        (0.23, 0.70, 12),
    ];

    /// <summary>vr = vb,0 ca, m/s, with ca = 1 + ks (as / a0 − 1) above the altitude a0.</summary>
    public double Speed
    {
        get
        {
            (double vb0, double a0, double ks) = Zones[Zone - 1];
            double altitudeFactor = 1 + ks * Math.Max(0, Altitude / a0 - 1);
            return vb0 * altitudeFactor;
        }
    }

    /// <summary>[3.3.6]: qr = ρ vr² / 2, kN/m².</summary>
    public double KineticPressure => AirDensity * Speed * Speed / 2;

    /// <summary>[3.3.7]: ce = kr² ct ln(z / z0) (7 + ct ln(z / z0)), with z no less than zmin.</summary>
    /// <param name="height">z, m.</param>
    public double ExposureFactor(double height)
    {
        (double kr, double z0, double zMin) = Exposures[(int)Exposure - 1];
        double profile = Topography * Math.Log(Math.Max(height, zMin) / z0);
        return kr * kr * profile * (7 + profile);
    }
}
