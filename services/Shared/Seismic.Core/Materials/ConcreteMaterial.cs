using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Records;

namespace Seismic.Core.Materials;

/// <summary>The strengths of concrete and bars for one kind of check, kPa.</summary>
internal readonly record struct Strengths(double Fc, double Fy)
{
    public double FcMpa => Fc / Units.KpaPerMpa;

    public double FyMpa => Fy / Units.KpaPerMpa;
}

/// <summary>An existing concrete with its bars. The model takes the means, and each check its own share of them (C8.7.2).</summary>
/// <param name="Cores">MPa; empty when the mean was given.</param>
/// <param name="BarYields">MPa; empty when the mean was given.</param>
internal sealed record ConcreteMaterial(
    string Id,
    Strengths Mean,
    double ConfidenceFactor,
    double[] Cores,
    double[] BarYields
)
{
    public const double ConcreteFactor = 1.5,
        BarFactor = 1.15,
        SteelworkFactor = 1.05;

    /// <summary>kPa.</summary>
    public const double BarModulus = 200e6;

    public static readonly Bounds FcBounds = new(5, 100),
        FyBounds = new(150, 800);

    private const double CylinderOverCube = 0.83;
    private const int MostTests = 500;
    private static readonly (double Strength, double Factor)[] Disturbance =
    [
        (10, 1.10),
        (20, 1.09),
        (25, 1.08),
        (30, 1.06),
        (35, 1.04),
        (40, 1.00),
    ];

    public Strengths Ductile => new(Mean.Fc / ConfidenceFactor, Mean.Fy / ConfidenceFactor);

    public Strengths Brittle => new(Ductile.Fc / ConcreteFactor, Ductile.Fy / BarFactor);

    public double Modulus => ModulusOf(Mean.Fc);

    /// <summary>fctm of NTC [11.2.3a], from fck = fcm − 8 MPa but at least 1 MPa, kPa.</summary>
    public double MeanTension => 0.3 * Math.Pow(Math.Max(1, Mean.FcMpa - 8), 2.0 / 3) * Units.KpaPerMpa;

    /// <summary>NTC [11.2.5], kPa.</summary>
    public static double ModulusOf(double fc) => 22_000 * Math.Pow(fc / Units.KpaPerMpa / 10, 0.3) * Units.KpaPerMpa;

    /// <summary>The cube strength of a core as long as it is wide, corrected for the damage of drilling, MPa.</summary>
    public static double CubeStrength(double core)
    {
        double within = Math.Clamp(core, Disturbance[0].Strength, Disturbance[^1].Strength);
        int above = Array.FindIndex(Disturbance, 1, row => row.Strength >= within);
        var low = Disturbance[above - 1];
        var high = Disturbance[above];
        return core * double.Lerp(low.Factor, high.Factor, (within - low.Strength) / (high.Strength - low.Strength));
    }

    public static ConcreteMaterial Read(Fields material, double confidenceFactor)
    {
        (double, double[]) MeanOf(string mean, string tests, Bounds bounds, Func<double, double> corrected)
        {
            material.RefuseBoth(mean, tests);
            double[] results = material.HasLength(tests, 0, MostTests) ? material.Numbers(tests, bounds) : [];
            return (
                results.Length == 0
                    ? material.Number(mean, bounds)
                    : results.Average(result => double.IsNaN(result) ? result : corrected(result)),
                results
            );
        }

        (double fc, double[] cores) = MeanOf("fc_mpa", "cores_mpa", FcBounds, core =>
            CylinderOverCube * CubeStrength(core)
        );
        (double fy, double[] yields) = MeanOf("fy_mpa", "bar_yields_mpa", FyBounds, yield => yield);
        return new ConcreteMaterial(
            material.Text("id"),
            new Strengths(fc * Units.KpaPerMpa, fy * Units.KpaPerMpa),
            confidenceFactor,
            cores,
            yields
        );
    }

    public Value[] DescribeMeans() =>
        [
            .. Cores.Select(
                (core, index) =>
                    Results
                        .Value(
                            $"core_{index + 1}/rc_mpa",
                            "Rc",
                            CubeStrength(core),
                            "MPa",
                            Words.Of("material.cube_strength_core", $"Cube strength of core {index + 1}"),
                            "",
                            "Fd fcore"
                        )
                        .With($"{CubeStrength(core) / core} · {core}")
            ),
            Cores.Length == 0
                ? Results.Value(
                    "fcm_mpa",
                    "fcm",
                    Mean.FcMpa,
                    "MPa",
                    Words.Of("material.mean_strength_concrete", "Mean strength of the concrete")
                )
                : Results
                    .Value(
                        "fcm_mpa",
                        "fcm",
                        Mean.FcMpa,
                        "MPa",
                        Words.Of("material.mean_strength_concrete", "Mean strength of the concrete"),
                        "NTC [11.2.1]",
                        "0.83 Σ Rc / n"
                    )
                    .With($"0.83 · {Cores.Sum(CubeStrength)} / {Cores.Length}"),
            BarYields.Length == 0
                ? Results.Value(
                    "fym_mpa",
                    "fym",
                    Mean.FyMpa,
                    "MPa",
                    Words.Of("material.mean_yield_strength_bars", "Mean yield strength of the bars")
                )
                : Results
                    .Value(
                        "fym_mpa",
                        "fym",
                        Mean.FyMpa,
                        "MPa",
                        Words.Of("material.mean_yield_strength_bars", "Mean yield strength of the bars"),
                        "",
                        "Σ fy / n"
                    )
                    .With($"{BarYields.Sum()} / {BarYields.Length}"),
            Results
                .Value(
                    "ec_mpa",
                    "Ec",
                    Modulus / Units.KpaPerMpa,
                    "MPa",
                    Words.Of("material.elastic_modulus_concrete", "Elastic modulus of the concrete"),
                    "NTC [11.2.5]",
                    "22000 (fcm / 10)^0.3"
                )
                .With($"22000 · ({Mean.FcMpa} / 10)^0.3"),
        ];

    public Value[] DescribeDesign() =>
        [
            Results
                .Value(
                    "fc_ductile_mpa",
                    "fc",
                    Ductile.FcMpa,
                    "MPa",
                    Words.Of("material.concrete_ductile_checks", "Concrete, for ductile checks"),
                    "C8.7.2",
                    "fcm / FC"
                )
                .With($"{Mean.FcMpa} / {ConfidenceFactor}"),
            Results
                .Value(
                    "fy_ductile_mpa",
                    "fy",
                    Ductile.FyMpa,
                    "MPa",
                    Words.Of("material.bars_ductile_checks", "Bars, for ductile checks"),
                    "C8.7.2",
                    "fym / FC"
                )
                .With($"{Mean.FyMpa} / {ConfidenceFactor}"),
            Results
                .Value(
                    "fc_brittle_mpa",
                    "fcd",
                    Brittle.FcMpa,
                    "MPa",
                    Words.Of("material.concrete_brittle_static_checks", "Concrete, for brittle and static checks"),
                    "C8.7.2",
                    "fcm / (FC γc)"
                )
                .With($"{Mean.FcMpa} / ({ConfidenceFactor} · {ConcreteFactor})"),
            Results
                .Value(
                    "fy_brittle_mpa",
                    "fyd",
                    Brittle.FyMpa,
                    "MPa",
                    Words.Of("material.bars_brittle_static_checks", "Bars, for brittle and static checks"),
                    "C8.7.2",
                    "fym / (FC γs)"
                )
                .With($"{Mean.FyMpa} / ({ConfidenceFactor} · {BarFactor})"),
        ];
}
