using Seismic.Core.Checks;

namespace Seismic.Screening.Loads;

/// <summary>The wind on the walls of a building that is a rectangle in plan (NTC 3.3), for a return period of 50 years.</summary>
internal static class Wind
{
    private const string Coefficients = "C3.3.8.1.1";

    // t/m³.
    private const double AirDensity = 0.00125;

    // Table 3.3.I: vb,0 in m/s, a0 in m, and ks.
    private static readonly (double Speed, double Altitude, double Slope)[] Zones =
        [(25, 1000, 0.40), (25, 750, 0.45), (27, 500, 0.37), (28, 500, 0.36), (28, 750, 0.40), (28, 500, 0.36), (28, 1000, 0.54), (30, 1500, 0.50), (31, 500, 0.32)];

    // Table 3.3.II: kr, then z0 and zmin in m.
    private static readonly (double Terrain, double Roughness, double Lowest)[] Exposures = [(0.17, 0.01, 2), (0.19, 0.05, 4), (0.20, 0.10, 5), (0.22, 0.30, 8), (0.23, 0.70, 12)];

    public static void Add(CalculationSheet sheet, WindSite wind, double altitude)
    {
        (double basic, double reference, double slope) = Zones[wind.Zone - 1];
        (double terrain, double roughness, double lowest) = Exposures[(int)wind.Exposure - 1];
        double speed = sheet.Put("wind/speed_m_s", "vr", basic * (1 + slope * Math.Max(0, altitude / reference - 1)), "m/s", "Reference speed of the wind", "NTC 3.3.1", "vb,0 ca");
        double kinetic = sheet.Put("wind/kinetic_kn_m2", "qr", AirDensity * speed * speed / 2, "kN/m²", "Kinetic pressure", "NTC [3.3.6]", "ρ vr² / 2", $"{AirDensity} · {speed}² / 2");
        foreach ((int index, (double height, double depth, double z)) in wind.Faces.Index())
        {
            (string id, string place, double ratio) = ($"wind/face_{index + 1}", $"z = {z} m, h/d = {height / depth:0.##}", height / depth);
            double profile = wind.Topography * Math.Log(Math.Max(z, lowest) / roughness);
            double exposure = sheet.Put($"{id}/exposure", "ce", terrain * terrain * profile * (7 + profile), "", $"Exposure factor at {place}", "NTC [3.3.7]", "kr² ct ln(z/z0) (7 + ct ln(z/z0)), z ≥ zmin");
            (string Id, string Description, double Coefficient)[] sides =
            [
                ("windward", "Pressure on the windward wall", Math.Min(0.8, 0.7 + 0.1 * ratio) + wind.Internal),
                ("side", "Pressure on a side wall", Math.Max(-0.9, -0.5 - 0.8 * ratio) - wind.Internal),
                ("leeward", "Pressure on the leeward wall", (ratio <= 1 ? -0.3 - 0.2 * ratio : -0.5 - 0.05 * (ratio - 1)) - wind.Internal),
            ];
            foreach ((string side, string description, double coefficient) in sides)
            {
                sheet.Put($"{id}/{side}_kn_m2", "p", kinetic * exposure * coefficient * wind.Dynamic, "kN/m²", $"{description} at {place}", Coefficients, "qr ce (cpe − cpi) cd",
                    $"{kinetic} · {exposure} · {coefficient} · {wind.Dynamic}");
            }
        }
    }
}
