using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Records;

namespace Seismic.Screening.Checks;

/// <summary>The wind on the walls of a building that is a rectangle in plan (NTC 3.3), for a return period of 50 years.</summary>
internal static class Wind
{
    private const string Coefficients = "C3.3.8.1.1";

    public static void Add(CalculationSheet sheet, WindSite wind, double altitude)
    {
        var climate = new WindClimate(wind.Zone, wind.Exposure, wind.Topography, altitude);
        double speed = sheet.Put(
            "wind/speed_m_s",
            "vr",
            climate.Speed,
            "m/s",
            Words.Of("load.reference_speed_wind", "Reference speed of the wind"),
            "NTC 3.3.1",
            "vb,0 ca"
        );
        double kinetic = sheet.Put(
            "wind/kinetic_kn_m2",
            "qr",
            climate.KineticPressure,
            "kN/m²",
            Words.Of("load.kinetic_pressure", "Kinetic pressure"),
            "NTC [3.3.6]",
            "ρ vr² / 2",
            $"{WindClimate.AirDensity} · {speed}² / 2"
        );
        foreach ((int index, (double height, double depth, double z)) in wind.Faces.Index())
        {
            string id = $"wind/face_{index + 1}";
            string place = $"z = {z} m, h/d = {height / depth:0.##}";
            double ratio = height / depth;
            double exposure = sheet.Put(
                $"{id}/exposure",
                "ce",
                climate.ExposureFactor(z),
                "",
                Words.Of("load.exposure_factor", $"Exposure factor at {place}"),
                "NTC [3.3.7]",
                "kr² ct ln(z/z0) (7 + ct ln(z/z0)), z ≥ zmin"
            );
            (string Id, string Description, double Coefficient)[] sides =
            [
                (
                    "windward",
                    Words.Of("load.pressure_windward_wall", "Pressure on the windward wall"),
                    Math.Min(0.8, 0.7 + 0.1 * ratio) + wind.Internal
                ),
                (
                    "side",
                    Words.Of("load.pressure_side_wall", "Pressure on a side wall"),
                    Math.Max(-0.9, -0.5 - 0.8 * ratio) - wind.Internal
                ),
                (
                    "leeward",
                    Words.Of("load.pressure_leeward_wall", "Pressure on the leeward wall"),
                    (ratio <= 1 ? -0.3 - 0.2 * ratio : -0.5 - 0.05 * (ratio - 1)) - wind.Internal
                ),
            ];
            foreach ((string side, string description, double coefficient) in sides)
            {
                sheet.Put(
                    $"{id}/{side}_kn_m2",
                    "p",
                    kinetic * exposure * coefficient * wind.Dynamic,
                    "kN/m²",
                    Words.Of("load.at", $"{description} at {place}"),
                    Coefficients,
                    "qr ce (cpe − cpi) cd",
                    $"{kinetic} · {exposure} · {coefficient} · {wind.Dynamic}"
                );
            }
        }
    }
}
