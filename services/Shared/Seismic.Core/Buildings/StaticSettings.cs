using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Buildings;

/// <summary>What the static check of the masonry takes beside the building.</summary>
/// <param name="MaterialFactor">γM.</param>
/// <param name="StructuralFactor">γG1, where it is unfavourable.</param>
/// <param name="IsWindGiven">False when the default wind stands for the site's.</param>
internal sealed record StaticSettings(
    double MaterialFactor,
    double StructuralFactor,
    WindClimate Wind,
    bool IsWindGiven
)
{
    /// <summary>With the wind of an inland town in the largest zone.</summary>
    public static StaticSettings Default { get; } =
        new(
            CheckedMasonry.Static,
            LoadFactors.Structural,
            new WindClimate(Zone: 3, ExposureCategory.Iv, Topography: 1, Altitude: 0),
            IsWindGiven: false
        );

    public static StaticSettings Read(BuildingInput input, Fields file)
    {
        Fields analysis = file.Child("analysis");
        Fields wind = file.Child("wind");
        bool isGiven = file.Has("wind");
        if (isGiven)
        {
            wind.Require("zone");
            wind.Require("exposure");
        }

        var climate = new WindClimate(
            (int)wind.Option("zone", new Bounds(1, 9), Default.Wind.Zone),
            wind.Option("exposure", Default.Wind.Exposure),
            wind.Option("topography_factor", new Bounds(1, 2), Default.Wind.Topography),
            input.Site?.AltitudeM ?? 0
        );
        return new StaticSettings(
            analysis.Option("static_gamma_m", new Bounds(2, 4), Default.MaterialFactor),
            analysis.Option("static_gamma_g1", new Bounds(1, 1.5), Default.StructuralFactor),
            climate,
            isGiven
        );
    }
}
