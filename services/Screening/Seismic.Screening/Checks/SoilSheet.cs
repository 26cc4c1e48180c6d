using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

internal static class SoilSheet
{
    public static CalculationSheet Write(SoilProfile profile)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("load.soil_category_velocity_profile", "Soil category from a velocity profile"),
        };
        sheet.Put(
            "depth_m",
            "H",
            profile.Depth,
            "m",
            Words.Of("load.depth_bedrock_most_m", "Depth to bedrock, at most 30 m"),
            "NTC 3.2.2"
        );
        sheet.Put(
            "vs_eq_m_s",
            "Vs,eq",
            profile.Velocity,
            "m/s",
            Words.Of("load.equivalent_shear_wave_velocity", "Equivalent shear-wave velocity"),
            "NTC [3.2.1]",
            "H / Σ (h / Vs)"
        );
        sheet.Conclude(
            "soil",
            Words.Of("load.soil_category", "Soil category"),
            Names.Short(profile.Category),
            "NTC Tab. 3.2.II"
        );
        return sheet;
    }
}
