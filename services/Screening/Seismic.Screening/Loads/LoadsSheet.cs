using Seismic.Core.Checks;

namespace Seismic.Screening.Loads;

/// <summary>The loads on a roof, with the wind and the combinations beside them.</summary>
internal static class LoadsSheet
{
    public static CalculationSheet Write(LoadsFile file)
    {
        var sheet = new CalculationSheet { Title = "Loads and their combinations" };
        if (file.Wind is { } wind)
        {
            Wind.Add(sheet, wind, file.Altitude);
        }

        List<(string Id, string Symbol, string Description, double Load)> spread = [];
        if (file.Snow is { } snow)
        {
            spread.Add(("snow", "qs", "Snow", AddSnow(sheet, snow, file.Altitude)));
        }

        if (file.Roof is { } roof)
        {
            double volume = sheet.Put("roof/volume_m3", "V", roof.Members.Sum(member => member.WidthM * member.DepthM * member.LengthM * member.Count), "m³", "Volume of the roof's members", "", "Σ n b h l");
            double own = sheet.Put("roof/g1_kn_m2", "G1", volume * roof.UnitWeightKnM3 / roof.AreaM2, "kN/m²", "Structural weight", "NTC 3.1.2", "V w / A", $"{volume} · {roof.UnitWeightKnM3} / {roof.AreaM2}");
            spread.AddRange([("g1", "G1", "Structural weight", own), ("g2", "G2", "Other permanent load", roof.G2KnM2)]);
        }

        foreach ((int index, double width) in file.Widths.Index())
        {
            foreach ((string id, string symbol, string description, double load) in spread)
            {
                sheet.Put($"width_{index + 1}/{id}_kn_m", $"{symbol} i", load * width, "kN/m", $"{description} on a width of {width} m", "", $"{symbol} i", $"{load} · {width}");
            }
        }

        if (file.Combinations is { } combinations)
        {
            Combinations.Add(sheet, combinations, file.Altitude);
        }

        return sheet;
    }

    private static double AddSnow(CalculationSheet sheet, SnowRoof snow, double altitude)
    {
        const double Lowland = 200;
        (double low, double scale, double reference) = snow.Zone switch
        {
            SnowZone.IAlpine => (1.50, 1.39, 728),
            SnowZone.IMediterranean => (1.50, 1.35, 602),
            SnowZone.Ii => (1.00, 0.85, 481),
            _ => (0.60, 0.51, 481),
        };
        double ground = altitude <= Lowland
            ? sheet.Put("snow/ground_kn_m2", "qsk", low, "kN/m²", "Snow on the ground", "NTC 3.4.2")
            : sheet.Put("snow/ground_kn_m2", "qsk", scale * (1 + Math.Pow(altitude / reference, 2)), "kN/m²", "Snow on the ground", "NTC 3.4.2", $"{scale} (1 + (as / {reference})²)", $"{scale} · (1 + ({altitude} / {reference})²)");
        double shape = sheet.Put("snow/shape_factor", "μ1", 0.8 * Math.Clamp((60 - snow.Slope) / 30, 0, 1), "", "Shape factor of the roof, with no drift", "NTC Tab. 3.4.II");
        return sheet.Put("snow/roof_kn_m2", "qs", ground * shape * snow.Exposure * snow.Thermal, "kN/m²", "Snow on the roof", "NTC [3.4.1]", "qsk μ1 CE Ct", $"{ground} · {shape} · {snow.Exposure} · {snow.Thermal}");
    }
}
