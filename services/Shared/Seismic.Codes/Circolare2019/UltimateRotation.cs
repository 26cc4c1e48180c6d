namespace Seismic.Codes.Circolare2019;

/// <summary>
/// The chord rotation θu at which the end of a primary concrete member collapses. rad, m, kN and kPa.
/// <code>
/// [C8.7.2.1]  θu = (1 / γel) 0.016 (0.3^ν) [max(0.01; ω') / max(0.01; ω) fc]^0.225 (Lv / h)^0.35
///                  25^(α ρsx fyw / fc) 1.25^(100 ρd)
/// </code>
/// No member has diagonal bars, so ρd = 0 and the last factor is 1.
/// </summary>
internal static class UltimateRotation
{
    public static readonly Clause Source = Circolare.Section("C8.7.2.3.2");
    public static readonly Clause EmpiricalSource = Circolare.Equation("C8.7.2.1");
    public static readonly Clause PlasticHingeSource = Circolare.Equation("C8.7.2.5");

    /// <summary>The rotation at SLV over θu.</summary>
    public const double LifeSafetyShare = 0.75;

    /// <summary>γel of a primary member.</summary>
    private const double ElementFactor = 1.5;

    private const double WallDivisor = 1.6;
    private const double WithoutSeismicDetailing = 0.85;

    /// <summary>
    /// The factors of [C8.7.2.1] that do not change during an analysis, with the reductions that its text adds.
    /// </summary>
    /// <param name="compressionSteel">ω' = A's fy / (Ac fc).</param>
    /// <param name="tensionSteel">ω = As fy / (Ac fc).</param>
    /// <param name="confiningStress">α ρsx fyw.</param>
    /// <param name="detailing">The <see cref="DetailingFactor"/>.</param>
    public static double SectionFactor(
        double compressionSteel,
        double tensionSteel,
        double fc,
        double confiningStress,
        double detailing,
        bool isWall
    )
    {
        double fcMpa = fc / Units.KpaPerMpa;
        double steelRatio = Math.Max(0.01, compressionSteel) / Math.Max(0.01, tensionSteel);
        double reinforcement = Math.Pow(steelRatio * fcMpa, 0.225);
        double confinement = Math.Pow(25, confiningStress / fc);
        double factor = 0.016 / ElementFactor * reinforcement * confinement * detailing;
        return isWall ? factor / WallDivisor : factor;
    }

    /// <summary>[C8.7.2.1]: the <see cref="SectionFactor"/> times (0.3^ν) (Lv / h)^0.35.</summary>
    /// <param name="axialRatio">ν = N / (Ac fc), positive in compression.</param>
    public static double Empirical(double sectionFactor, double axialRatio, double shearSpan, double depth)
    {
        double axialLoad = Math.Pow(0.3, axialRatio);
        double slenderness = Math.Pow(shearSpan / depth, 0.35);
        return sectionFactor * axialLoad * slenderness;
    }

    /// <summary>
    /// [C8.7.2.2]: α = (1 − sh / (2 b0)) (1 − sh / (2 h0)) (1 − Σ bi² / (6 h0 b0)), with no factor below zero. Only
    /// the corner bars are taken as held, so the bi are the sides of the core.
    /// </summary>
    public static double ConfinementEffectiveness(double stirrupSpacing, double coreWidth, double coreDepth)
    {
        double squaredSides = 2 * (coreWidth * coreWidth + coreDepth * coreDepth);
        double acrossWidth = Math.Max(0, 1 - stirrupSpacing / (2 * coreWidth));
        double acrossDepth = Math.Max(0, 1 - stirrupSpacing / (2 * coreDepth));
        double inSection = Math.Max(0, 1 - squaredSides / (6 * coreWidth * coreDepth));
        return acrossWidth * acrossDepth * inSection;
    }

    /// <summary>On [C8.7.2.1], for the lack of seismic detailing and for lapped bars.</summary>
    /// <param name="lapInDiameters">lo / dbL; null when the bars are not lapped at the member's end.</param>
    public static double DetailingFactor(bool hasSeismicDetailing, double? lapInDiameters, bool hasPlainBars)
    {
        double detailing = hasSeismicDetailing ? 1 : WithoutSeismicDetailing;
        return lapInDiameters is { } lap ? detailing * LapFactor(lap, hasPlainBars) : detailing;
    }

    /// <summary>[C8.7.2.5]: θu = (1 / γel) (θy + (φu − φy) Lpl (1 − 0.5 Lpl / Lv)).</summary>
    /// <param name="hingeLength">Lpl.</param>
    public static double OfPlasticHinge(
        double yieldRotation,
        double yieldCurvature,
        double ultimateCurvature,
        double hingeLength,
        double shearSpan
    )
    {
        double plasticCurvature = Math.Max(0, ultimateCurvature - yieldCurvature);
        double plasticRotation = plasticCurvature * hingeLength * (1 - 0.5 * hingeLength / shearSpan);
        return (yieldRotation + plasticRotation) / ElementFactor;
    }

    /// <summary>[C8.7.2.6]: Lpl = 0.1 Lv + 0.17 h + 0.24 dbL fy / √fc, and no more than Lv.</summary>
    /// <param name="slipLength">dbL fy / √fc.</param>
    public static double HingeLength(double shearSpan, double depth, double slipLength) =>
        Math.Min(shearSpan, 0.1 * shearSpan + 0.17 * depth + 0.24 * slipLength);

    // [C8.7.2.4] for plain bars, [C8.7.2.3] for ribbed ones.
    private static double LapFactor(double lapInDiameters, bool hasPlainBars)
    {
        double counted = Math.Min(40, lapInDiameters);
        return hasPlainBars ? 0.02 * (10 + counted) : 0.025 * counted;
    }
}
