using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Materials;

/// <summary>The strengths of concrete and bars for one kind of check, kPa.</summary>
internal readonly record struct Strengths(double Fc, double Fy)
{
    public double FcMpa => Fc / Units.KpaPerMpa;

    public double FyMpa => Fy / Units.KpaPerMpa;
}

/// <summary>
/// An existing concrete with its bars. The model takes the means, and each check its own share of them (C8.7.2).
/// </summary>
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
    public const double ConcreteFactor = ReinforcedConcrete.ConcreteFactor;
    public const double BarFactor = ReinforcedConcrete.BarFactor;
    public const double SteelworkFactor = Steelwork.PartialFactor;

    /// <summary>kPa.</summary>
    public const double BarModulus = 200e6;

    public static readonly Bounds FcBounds = new(5, 100),
        FyBounds = new(150, 800);

    private const int MostTests = 500;

    public Strengths Ductile =>
        new(ExistingConcrete.Ductile(Mean.Fc, ConfidenceFactor), ExistingConcrete.Ductile(Mean.Fy, ConfidenceFactor));

    public Strengths Brittle =>
        new(
            ExistingConcrete.Brittle(Mean.Fc, ConfidenceFactor, ConcreteFactor),
            ExistingConcrete.Brittle(Mean.Fy, ConfidenceFactor, BarFactor)
        );

    public double Modulus => ReinforcedConcrete.Modulus(Mean.Fc);

    /// <summary>fctm, kPa.</summary>
    public double MeanTension => ReinforcedConcrete.MeanTension(Mean.Fc);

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
            ReinforcedConcrete.CylinderOverCube * ConcreteCores.CubeStrength(core)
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
        [.. Cores.Select(DescribeCore), DescribeConcrete(), DescribeBars(), DescribeModulus()];

    public Value[] DescribeDesign() =>
        [
            Results
                .Value(
                    "fc_ductile_mpa",
                    "fc",
                    Ductile.FcMpa,
                    "MPa",
                    Words.Of("material.concrete_ductile_checks", "Concrete, for ductile checks"),
                    ExistingConcrete.Source,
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
                    ExistingConcrete.Source,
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
                    ExistingConcrete.Source,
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
                    ExistingConcrete.Source,
                    "fym / (FC γs)"
                )
                .With($"{Mean.FyMpa} / ({ConfidenceFactor} · {BarFactor})"),
        ];

    private static Value DescribeCore(double core, int index)
    {
        double cube = ConcreteCores.CubeStrength(core);
        Words description = Words.Of("material.cube_strength_core", $"Cube strength of core {index + 1}");
        Value line = Results.Value($"core_{index + 1}/rc_mpa", "Rc", cube, "MPa", description, formula: "Fd fcore");
        return line.With($"{cube / core} · {core}");
    }

    private Value DescribeConcrete()
    {
        Words description = Words.Of("material.mean_strength_concrete", "Mean strength of the concrete");
        Value line = Results.Value("fcm_mpa", "fcm", Mean.FcMpa, "MPa", description);
        if (Cores.Length == 0)
        {
            return line;
        }

        line.Clause = ReinforcedConcrete.CylinderStrengthSource.Citation;
        line.Formula = "0.83 Σ Rc / n";
        return line.With($"0.83 · {Cores.Sum(ConcreteCores.CubeStrength)} / {Cores.Length}");
    }

    private Value DescribeBars()
    {
        Words description = Words.Of("material.mean_yield_strength_bars", "Mean yield strength of the bars");
        Value line = Results.Value("fym_mpa", "fym", Mean.FyMpa, "MPa", description);
        if (BarYields.Length == 0)
        {
            return line;
        }

        line.Formula = "Σ fy / n";
        return line.With($"{BarYields.Sum()} / {BarYields.Length}");
    }

    private Value DescribeModulus() =>
        Results
            .Value(
                "ec_mpa",
                "Ec",
                Modulus / Units.KpaPerMpa,
                "MPa",
                Words.Of("material.elastic_modulus_concrete", "Elastic modulus of the concrete"),
                ReinforcedConcrete.ModulusSource,
                "22000 (fcm / 10)^0.3"
            )
            .With($"22000 · ({Mean.FcMpa} / 10)^0.3");
}
