namespace Seismic.Codes.Ntc2018;

/// <summary>How slender a masonry wall is across its thickness (NTC 4.5.4 and 4.5.6.2). Lengths in m.</summary>
internal static class WallSlenderness
{
    public static readonly Clause Source = Ntc.Equation("4.5.1");
    public static readonly Clause RestraintSource = Ntc.Table("4.5.IV");

    private const double ThinnestCrossWall = 0.2;
    private const double ShortestCrossWallOverHeight = 0.2;

    /// <summary>[4.5.1] and [4.5.5]: λ = h0 / t, with h0 = ρ h.</summary>
    public static double Of(double restraint, double height, double thickness) => restraint * height / thickness;

    /// <summary>ρ of Tab. 4.5.IV, for a wall with no opening between two cross walls.</summary>
    /// <param name="spacing">a, between the cross walls.</param>
    public static double Restraint(double height, double spacing)
    {
        double ratio = height / spacing;
        return ratio switch
        {
            <= 0.5 => 1,
            <= 1 => 1.5 - ratio,
            _ => 1 / (1 + ratio * ratio),
        };
    }

    /// <summary>Whether a cross wall is thick and long enough to count in ρ.</summary>
    /// <param name="height">Of the wall that it stiffens.</param>
    public static bool IsStiffenedBy(double thickness, double length, double height) =>
        thickness >= ThinnestCrossWall && length >= ShortestCrossWallOverHeight * height;
}
