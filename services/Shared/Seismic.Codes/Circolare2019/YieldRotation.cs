namespace Seismic.Codes.Circolare2019;

/// <summary>The chord rotation θy at which the end of a concrete member yields (C8.7.2.3.4). rad, m and kPa.</summary>
internal static class YieldRotation
{
    public static readonly Clause BeamOrColumnSource = Circolare.Equation("C8.7.2.7a");
    public static readonly Clause WallSource = Circolare.Equation("C8.7.2.7b");

    /// <summary>[C8.7.2.7a]: θy = φy Lv / 3 + 0.0013 (1 + 1.5 h / Lv) + 0.13 φy db fy / √fc.</summary>
    /// <param name="curvature">φy, 1/m.</param>
    /// <param name="shearSpan">Lv.</param>
    /// <param name="depth">h.</param>
    /// <param name="slipLength">db fy / √fc.</param>
    public static double OfBeamOrColumn(double curvature, double shearSpan, double depth, double slipLength)
    {
        double shear = 0.0013 * (1 + 1.5 * depth / shearSpan);
        return FlexureAndSlip(curvature, shearSpan, slipLength) + shear;
    }

    /// <summary>
    /// [C8.7.2.7b]: θy = φy Lv / 3 + 0.002 (1 − 0.125 Lv / h) + 0.13 φy db fy / √fc. The second term is not let fall
    /// below zero.
    /// </summary>
    public static double OfWall(double curvature, double shearSpan, double depth, double slipLength)
    {
        double shear = 0.002 * Math.Max(0, 1 - 0.125 * shearSpan / depth);
        return FlexureAndSlip(curvature, shearSpan, slipLength) + shear;
    }

    /// <summary>db fy / √fc, in which the strengths count in MPa.</summary>
    public static double SlipLength(double barDiameter, double fy, double fc)
    {
        double fyMpa = fy / Units.KpaPerMpa;
        double fcMpa = fc / Units.KpaPerMpa;
        return barDiameter * fyMpa / Math.Sqrt(fcMpa);
    }

    // The first and third terms, which share φy.
    private static double FlexureAndSlip(double curvature, double shearSpan, double slipLength)
    {
        double flexure = shearSpan / 3;
        double barSlip = 0.13 * slipLength;
        return curvature * (flexure + barSlip);
    }
}
