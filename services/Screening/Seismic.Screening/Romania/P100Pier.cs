using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.P100;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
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
    // The criterion of [C8.7.1.16] takes the tensile strength as 1.5 τ0.
    private const double TensionOverShear = 1.5;

    /// <summary>What a retrofit does to the strength in compression.</summary>
    public double CompressionGain { get; init; } = 1;

    /// <summary>What it does to the strengths in tension and of the bed joints.</summary>
    public double ShearGain { get; init; } = 1;

    /// <summary>νd.</summary>
    public double AxialRatio => P100WallStrength.AxialRatio(AxialLoad, Section.Area, Strength.Compression);

    /// <summary>Vf1.</summary>
    public double Rocking => P100WallStrength.Rocking(AxialLoad, Section.Length, ShearSpan, AxialRatio);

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
            Tau0 = P100WallStrength.TensileStrength(Fm, ShearGain, Factors) / TensionOverShear,
        };

    private double ShearSpan => Ends == PierEnds.Fixed ? Section.Height / 2 : Section.Height;

    // CF γM.
    private double Factors => ConfidenceFactor * Settings.PartialFactor;

    public void Put(CalculationSheet sheet, string id, Words name)
    {
        sheet.Put(
            $"{id}/axial_ratio",
            "νd",
            AxialRatio,
            "",
            Words.Of("romania.relative_axial_load", $"Relative axial load: {name}"),
            P100WallStrength.Source,
            "N / (l t fd)",
            $"{AxialLoad} / ({Section.Length} · {Section.Thickness} · {Strength.Compression})"
        );
        sheet.Put(
            $"{id}/rocking_kn",
            "Vf1",
            Rocking,
            "kN",
            Words.Of("romania.rocking_strength", $"Rocking strength: {name}"),
            P100WallStrength.Source,
            "N (1 − 1.15 νd) / (cp λp)"
        );
        sheet.Put(
            $"{id}/sliding_kn",
            "Vf21",
            Sliding,
            "kN",
            Words.Of("romania.sliding_strength", $"Sliding strength: {name}"),
            P100WallStrength.Source,
            "1.33 (fvk0 lad / lc + 0.4 σd) t lc / (CF γM)"
        );
        sheet.Put(
            $"{id}/cracking_kn",
            "Vf22",
            Cracking,
            "kN",
            Words.Of("romania.diagonal_cracking_strength", $"Diagonal cracking strength: {name}"),
            P100WallStrength.Source,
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
            P100WallStrength.Source,
            "min(Vf1; Vf21; Vf22)",
            $"min({Rocking}; {Sliding}; {Cracking})"
        );
    }

    /// <summary>A vertical strip a metre wide, between two floors: the moment on it and its strength, kNm/m.</summary>
    public (double Demand, double Capacity) OutOfPlane(double pressure, double storeyHeight)
    {
        double divisor = Settings.Supports == StripSupports.Fixed ? 12 : 8;
        double demand = pressure * storeyHeight * storeyHeight / divisor;
        return (demand, PierStrength.OutOfPlaneMoment(Section, Strength, AxialLoad) / Section.Length);
    }

    private double SlidingUnder(double moment) =>
        P100WallStrength.Sliding(
            AxialLoad,
            moment,
            Section.Length,
            Section.Thickness,
            ShearGain * Settings.Fvk0,
            Factors
        );
}
