using Seismic.Core.Input;
using Seismic.Core.Records;

namespace Seismic.Core.Buildings;

/// <summary>The snow on a roof, with no drift (NTC 3.4).</summary>
/// <param name="Altitude">m.</param>
/// <param name="Slope">Degrees.</param>
internal sealed record SnowRoof(SnowZone Zone, double Altitude, double Slope, double Exposure, double Thermal)
{
    public static readonly Bounds Altitudes = new(-10, 1500);

    private const double Lowland = 200;

    /// <summary>qs, kN/m².</summary>
    public double Load => Ground * Shape * Exposure * Thermal;

    /// <summary>ψ2 qs, kN/m².</summary>
    public double SeismicLoad => Factors(Altitude).Psi2 * Load;

    private (double Low, double Scale, double Reference) Law =>
        Zone switch
        {
            SnowZone.IAlpine => (1.50, 1.39, 728),
            SnowZone.IMediterranean => (1.50, 1.35, 602),
            SnowZone.Ii => (1.00, 0.85, 481),
            _ => (0.60, 0.51, 481),
        };

    private double Ground => Altitude <= Lowland ? Law.Low : Law.Scale * (1 + Math.Pow(Altitude / Law.Reference, 2));

    private double Shape => 0.8 * Math.Clamp((60 - Slope) / 30, 0, 1);

    /// <summary>Table 2.5.I.</summary>
    public static (double Psi0, double Psi1, double Psi2) Factors(double altitude) =>
        altitude <= 1000 ? (0.5, 0.2, 0) : (0.7, 0.5, 0.2);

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
        Value OnGround(string formula) =>
            Results.Value(
                "snow/ground_kn_m2",
                "qsk",
                Ground,
                "kN/m²",
                Words.Of("building.snow_ground", "Snow on the ground"),
                "NTC 3.4.2",
                formula
            );
        return
        [
            Altitude <= Lowland
                ? OnGround("")
                : OnGround($"{Law.Scale} (1 + (as / {Law.Reference})²)")
                    .With($"{Law.Scale} · (1 + ({Altitude} / {Law.Reference})²)"),
            Results.Value(
                "snow/shape_factor",
                "μ1",
                Shape,
                "",
                Words.Of("building.shape_factor_roof_no", "Shape factor of the roof, with no drift"),
                "NTC Tab. 3.4.II"
            ),
            Results
                .Value(
                    "snow/roof_kn_m2",
                    "qs",
                    Load,
                    "kN/m²",
                    Words.Of("building.snow_roof", "Snow on the roof"),
                    "NTC [3.4.1]",
                    "qsk μ1 CE Ct"
                )
                .With($"{Ground} · {Shape} · {Exposure} · {Thermal}"),
        ];
    }
}
