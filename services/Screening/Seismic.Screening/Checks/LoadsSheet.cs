using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Checks;

/// <summary>The loads on a roof, with the wind and the combinations beside them.</summary>
internal static class LoadsSheet
{
    public static CalculationSheet Write(LoadsFile file)
    {
        var sheet = new CalculationSheet { TitleWords = Words.Of("load.title", "Loads and their combinations") };
        if (file.Wind is { } wind)
        {
            Wind.Add(sheet, wind, file.Altitude);
        }

        List<(string Id, string Symbol, Words Description, double Load)> spread = [];
        if (file.Snow is { } snow)
        {
            sheet.Values.Add(snow.Describe());
            spread.Add(("snow", "qs", Words.Of("load.snow", "Snow"), snow.Load));
        }

        if (file.Roof is { } roof)
        {
            double volume = sheet.Put(
                "roof/volume_m3",
                "V",
                roof.Members.Sum(member => member.WidthM * member.DepthM * member.LengthM * member.Count),
                "m³",
                Words.Of("load.volume_roof_members", "Volume of the roof's members"),
                Clause.None,
                "Σ n b h l"
            );
            double own = sheet.Put(
                "roof/g1_kn_m2",
                "G1",
                volume * roof.UnitWeightKnM3 / roof.AreaM2,
                "kN/m²",
                Words.Of("load.structural_weight", "Structural weight"),
                Ntc.Section("3.1.2"),
                "V w / A",
                $"{volume} · {roof.UnitWeightKnM3} / {roof.AreaM2}"
            );
            spread.AddRange([
                ("g1", "G1", Words.Of("load.structural_weight", "Structural weight"), own),
                ("g2", "G2", Words.Of("load.other_permanent_load", "Other permanent load"), roof.G2KnM2),
            ]);
        }

        foreach ((int index, double width) in file.Widths.Index())
        {
            foreach ((string id, string symbol, Words description, double load) in spread)
            {
                sheet.Put(
                    $"width_{index + 1}/{id}_kn_m",
                    $"{symbol} i",
                    load * width,
                    "kN/m",
                    Words.Of("load.on_width", $"{description} on a width of {width} m"),
                    Clause.None,
                    $"{symbol} i",
                    $"{load} · {width}"
                );
            }
        }

        if (file.Combinations is { } combinations)
        {
            new Combinations(sheet, combinations, file.Altitude).Write();
        }

        return sheet;
    }
}
