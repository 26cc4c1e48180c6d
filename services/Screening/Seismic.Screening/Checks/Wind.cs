using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Checks;

/// <summary>
/// The wind on the walls of a building that is a rectangle in plan (NTC 3.3), for a return period of 50 years.
/// </summary>
internal static class Wind
{
    public static void Add(CalculationSheet sheet, WindSite wind, double altitude)
    {
        var climate = new WindClimate(wind.Zone, wind.Exposure, wind.Topography, altitude);
        double speed = sheet.Put(
            "wind/speed_m_s",
            "vr",
            climate.Speed,
            "m/s",
            Words.Of("load.reference_speed_wind", "Reference speed of the wind"),
            WindClimate.SpeedSource,
            "vb,0 ca"
        );
        double kinetic = sheet.Put(
            "wind/kinetic_kn_m2",
            "qr",
            climate.KineticPressure,
            "kN/m²",
            Words.Of("load.kinetic_pressure", "Kinetic pressure"),
            WindClimate.KineticPressureSource,
            "ρ vr² / 2",
            $"{WindClimate.AirDensity} · {speed}² / 2"
        );
        foreach ((int index, (double height, double depth, double z)) in wind.Faces.Index())
        {
            string id = $"wind/face_{index + 1}";
            double ratio = height / depth;
            Words place = Words.Number($"z = {z} m, h/d = {ratio:0.##}");
            double exposure = sheet.Put(
                $"{id}/exposure",
                "ce",
                climate.ExposureFactor(z),
                "",
                Words.Of("load.exposure_factor", $"Exposure factor at {place}"),
                WindClimate.ExposureSource,
                "kr² ct ln(z/z0) (7 + ct ln(z/z0)), z ≥ zmin"
            );
            (string Id, Words Description, double Coefficient)[] sides =
            [
                (
                    "windward",
                    Words.Of("load.pressure_windward_wall", "Pressure on the windward wall"),
                    WindOnWalls.Windward(ratio) + wind.Internal
                ),
                (
                    "side",
                    Words.Of("load.pressure_side_wall", "Pressure on a side wall"),
                    WindOnWalls.Side(ratio) - wind.Internal
                ),
                (
                    "leeward",
                    Words.Of("load.pressure_leeward_wall", "Pressure on the leeward wall"),
                    WindOnWalls.Leeward(ratio) - wind.Internal
                ),
            ];
            foreach ((string side, Words description, double coefficient) in sides)
            {
                sheet.Put(
                    $"{id}/{side}_kn_m2",
                    "p",
                    WindOnWalls.Pressure(kinetic, exposure, coefficient, wind.Dynamic),
                    "kN/m²",
                    Words.Of("load.pressure_at_height", $"{description} at {place}"),
                    WindOnWalls.Source,
                    "qr ce (cpe − cpi) cd",
                    $"{kinetic} · {exposure} · {coefficient} · {wind.Dynamic}"
                );
            }
        }
    }
}
