using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>The soil category that a profile of velocities gives, worked through.</summary>
internal static class SoilSheet
{
    public static CalculationSheet Write(SoilProfile profile)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("load.soil_title", "Soil category from a velocity profile"),
        };
        sheet.Put(
            "depth_m",
            "H",
            profile.Depth,
            "m",
            Words.Of("load.bedrock_depth", "Depth to bedrock, at most 30 m"),
            SoilCategories.DepthSource
        );
        sheet.Put(
            "vs_eq_m_s",
            "Vs,eq",
            profile.Velocity,
            "m/s",
            Words.Of("load.equivalent_shear_wave_velocity", "Equivalent shear-wave velocity"),
            SoilCategories.VelocitySource,
            "H / Σ (h / Vs)"
        );
        sheet.Conclude(
            "soil",
            Words.Of("load.soil_category", "Soil category"),
            Words.Name(Names.Short(profile.Category)),
            SoilCategories.Source
        );
        return sheet;
    }
}
