namespace Seismic.Codes.Ntc2018;

/// <summary>A wall under vertical and lateral load, by NTC 4.5.6.2. Eccentricities in m.</summary>
/// <param name="AtEnds">e1.</param>
/// <param name="AtMoment">e2.</param>
/// <param name="Slenderness">λ.</param>
/// <param name="EccentricityRatio">m, at the greater eccentricity.</param>
internal readonly record struct LateralLoad(
    double AtEnds,
    double AtMoment,
    double Slenderness,
    double EccentricityRatio
)
{
    public static readonly Clause RatioSource = Ntc.Equation("4.5.6");
    public static readonly Clause EccentricityLimitSource = Ntc.Equation("4.5.11");

    /// <summary>The greatest λ.</summary>
    public const double MostSlender = 20;

    /// <summary>[4.5.11]: the greatest eccentricity over the thickness.</summary>
    public const double MostEccentric = 0.33;

    private const double SlendernessStep = 5,
        RatioStep = 0.5,
        Blank = double.NaN;

    // Table 4.5.III: a row for each λ, a column for each m.
    private static readonly double[][] Reductions =
    [
        [1.00, 0.74, 0.59, 0.44, 0.33],
        [0.97, 0.71, 0.55, 0.39, 0.27],
        [0.86, 0.61, 0.45, 0.27, 0.16],
        [0.69, 0.48, 0.32, 0.17, Blank],
        [0.53, 0.36, 0.23, Blank, Blank],
    ];

    /// <summary>Φ, interpolated; null outside the table, which may not be extrapolated.</summary>
    public double? Reduction
    {
        get
        {
            static double Between(double position, Func<int, double> at) =>
                position > Reductions.Length - 1
                    ? Blank
                    : double.Lerp(at((int)Math.Floor(position)), at((int)Math.Ceiling(position)), position % 1);
            double column = Math.Round(EccentricityRatio / RatioStep, 9);
            double reduction = Between(Math.Round(Slenderness / SlendernessStep, 9), row =>
                Between(column, at => Reductions[row][at])
            );
            return double.IsNaN(reduction) ? null : reduction;
        }
    }

    /// <param name="restraint">ρ.</param>
    /// <param name="eccentricity">es.</param>
    /// <param name="axialLoad">Compressive, kN.</param>
    public static LateralLoad Of(
        PanelSection section,
        double restraint,
        double eccentricity,
        double axialLoad,
        double moment
    )
    {
        double atEnds = WallCompression.AtEnds(Math.Abs(eccentricity), WallCompression.Accidental(section.Height));
        double atMoment = WallCompression.AtGreatestMoment(atEnds, moment, axialLoad);
        double slenderness = WallSlenderness.Of(restraint, section.Height, section.Thickness);
        double ratio = WallCompression.EccentricityRatio(Math.Max(atEnds, atMoment), section.Thickness);
        return new LateralLoad(atEnds, atMoment, slenderness, ratio);
    }
}
