using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Buildings;

/// <summary>The snow on a roof, with no drift (NTC 3.4).</summary>
/// <param name="Altitude">m.</param>
/// <param name="Slope">Degrees.</param>
internal sealed record SnowRoof(SnowZone Zone, double Altitude, double Slope, double Exposure, double Thermal)
{
    public static readonly Bounds Altitudes = new(-10, 1500);

    /// <summary>qs, kN/m².</summary>
    public double Load => SnowLoad.OnRoof(Ground, Shape, Exposure, Thermal);

    /// <summary>ψ2 qs, kN/m².</summary>
    public double SeismicLoad => CombinationFactors.Snow(Altitude).Psi2 * Load;

    private double Ground => SnowLoad.OnGround(Zone, Altitude);

    private double Shape => SnowLoad.ShapeFactor(Slope);

    public static SnowRoof Read(Fields snow, double altitude) =>
        new(
            snow.RequiredChoice<SnowZone>("zone"),
            altitude,
            snow.Option("roof_slope_deg", new Bounds(0, 90), 0),
            snow.Option("exposure_factor", new Bounds(0.9, 1.1), 1),
            snow.Option("thermal_factor", new Bounds(0.1, 1), 1)
        );

    public Value[] Describe()
    {
        Words shapeName = Words.Of("building.snow_shape_factor", "Shape factor of the roof, with no drift");
        Words roofName = Words.Of("building.snow_on_roof", "Snow on the roof");
        Value shape = Results.Value("snow/shape_factor", "μ1", Shape, "", shapeName, SnowLoad.ShapeSource);
        Value onRoof = Results.Value("snow/roof_kn_m2", "qs", Load, "kN/m²", roofName, SnowLoad.Source, "qsk μ1 CE Ct");
        return [DescribeGround(), shape, onRoof.With($"{Ground} · {Shape} · {Exposure} · {Thermal}")];
    }

    private Value DescribeGround()
    {
        Words name = Words.Of("building.snow_on_ground", "Snow on the ground");
        Value line = Results.Value("snow/ground_kn_m2", "qsk", Ground, "kN/m²", name, SnowLoad.GroundSource);
        if (Altitude <= SnowLoad.LowlandAltitude)
        {
            return line;
        }

        (_, double scale, double reference) = SnowLoad.Parameters(Zone);
        line.Formula = $"{scale} (1 + (as / {reference})²)";
        return line.With($"{scale} · (1 + ({Altitude} / {reference})²)");
    }
}
