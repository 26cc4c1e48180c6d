using Seismic.Codes;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Materials;
using Seismic.Core.Members;
using Seismic.Core.Records;

namespace Seismic.Screening.Romania;

/// <summary>The strengths of an unreinforced wall by P100-3/2019, Annex D: kN, m and kPa.</summary>
/// <param name="Moment">Md; null for the moment that goes with the sliding force itself.</param>
internal sealed record P100Pier(
    PanelSection Section,
    PierEnds Ends,
    double AxialLoad,
    double? Moment,
    double Fm,
    double ConfidenceFactor,
    P100Settings Settings
)
{
    public const string Clause = "P100-3, D.3";

    /// <summary>What a retrofit does to the strength in compression.</summary>
    public double CompressionGain { get; init; } = 1;

    /// <summary>What it does to the strengths in tension and of the bed joints.</summary>
    public double ShearGain { get; init; } = 1;

    /// <summary>νd.</summary>
    public double AxialRatio => AxialLoad / (Section.Area * Strength.Compression);

    /// <summary>Vf1. The thesis prints it with a further factor νd, which equilibrium rules out.</summary>
    public double Rocking => Math.Max(0, AxialLoad * Section.Length / (2 * ShearSpan) * (1 - 1.15 * AxialRatio));

    /// <summary>Vf21.</summary>
    public double Sliding =>
        Moment is { } given
            ? SlidingUnder(given)
            : Search.Threshold(SlidingUnder(0), 0, shear => SlidingUnder(shear * ShearSpan) >= shear);

    /// <summary>Vf22: the criterion of [C8.7.1.16], with a tensile strength of 0.04 fm.</summary>
    public double Cracking => PierStrength.DiagonalIrregular(Section, Strength, AxialLoad).Value;

    public double Capacity => Math.Min(Rocking, Math.Min(Sliding, Cracking));

    public bool IsDuctile => Rocking <= Capacity;

    private MasonryStrength Strength =>
        new()
        {
            Compression = CompressionGain * Fm / ConfidenceFactor,
            Tau0 = ShearGain * 0.04 * Fm / (Settings.PartialFactor * ConfidenceFactor) / 1.5,
        };

    private double ShearSpan => Ends == PierEnds.Fixed ? Section.Height / 2 : Section.Height;

    /// <summary>Scap of level 1, from the area of the walls along the action and the mean stress on all of them.</summary>
    public static double MeanStressCapacity(double area, double stress, double tauK) =>
        area * tauK * Math.Sqrt(1 + 2 * stress / (3 * tauK));

    public void Put(CalculationSheet sheet, string id, string name)
    {
        sheet.Put(
            $"{id}/axial_ratio",
            "νd",
            AxialRatio,
            "",
            Words.Of("romania.relative_axial_load", $"Relative axial load: {name}"),
            Clause,
            "N / (l t fd)",
            $"{AxialLoad} / ({Section.Length} · {Section.Thickness} · {Strength.Compression})"
        );
        sheet.Put(
            $"{id}/rocking_kn",
            "Vf1",
            Rocking,
            "kN",
            Words.Of("romania.rocking_strength", $"Rocking strength: {name}"),
            Clause,
            "N (1 − 1.15 νd) / (cp λp)"
        );
        sheet.Put(
            $"{id}/sliding_kn",
            "Vf21",
            Sliding,
            "kN",
            Words.Of("romania.sliding_strength", $"Sliding strength: {name}"),
            Clause,
            "1.33 (fvk0 lad / lc + 0.4 σd) t lc / (CF γM)"
        );
        sheet.Put(
            $"{id}/cracking_kn",
            "Vf22",
            Cracking,
            "kN",
            Words.Of("romania.diagonal_cracking_strength", $"Diagonal cracking strength: {name}"),
            Clause,
            "(t l ftd / b) √(1 + σ0 / ftd)"
        );
        sheet.Put(
            $"{id}/capacity_kn",
            "Vcap",
            Capacity,
            "kN",
            IsDuctile
                ? Words.Of("romania.capacity_ductile", $"Capacity, ductile: {name}")
                : Words.Of("romania.capacity_brittle", $"Capacity, brittle: {name}"),
            Clause,
            "min(Vf1; Vf21; Vf22)",
            $"min({Rocking}; {Sliding}; {Cracking})"
        );
    }

    /// <summary>A vertical strip a metre wide, between two floors: the moment on it and its strength, kNm/m.</summary>
    public (double Demand, double Capacity) OutOfPlane(double pressure, double storeyHeight) =>
        (
            pressure * storeyHeight * storeyHeight / (Settings.Supports == StripSupports.Fixed ? 12 : 8),
            PierStrength.OutOfPlaneMoment(Section, Strength, AxialLoad) / Section.Length
        );

    private double SlidingUnder(double moment)
    {
        double compressed = Math.Min(Section.Length, 1.5 * Section.Length - 3 * moment / AxialLoad),
            bonded = Math.Max(0, 2 * compressed - Section.Length);
        return compressed <= 0
            ? 0
            : 1.33
                / (ConfidenceFactor * Settings.PartialFactor)
                * (ShearGain * Settings.Fvk0 * bonded * Section.Thickness + 0.4 * AxialLoad);
    }
}
