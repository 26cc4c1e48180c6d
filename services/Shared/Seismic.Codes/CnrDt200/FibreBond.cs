namespace Seismic.Codes.CnrDt200;

/// <summary>
/// Fibre sheets laid wet on concrete, by CNR-DT 200 R1/2013. Unconfirmed: its text was not available. kN, m and kPa.
/// A sheet's stiffness is Ef tf of all its plies, kN/m.
/// </summary>
internal static class FibreBond
{
    public static readonly Clause Source = new("CNR-DT 200");

    /// <summary>kG, at the end of a sheet, m.</summary>
    public const double AtEnd = 0.037e-3;

    /// <summary>kG,2, between two cracks, m.</summary>
    public const double BetweenCracks = 0.10e-3;

    /// <summary>The most strain that a wrap may count on in shear.</summary>
    public const double MostShearStrain = 0.004;

    /// <summary>su: the slip at which the bond is lost.</summary>
    private const double UltimateSlip = 0.25e-3;

    private const double LeastBondLength = 0.2;

    // γRd.
    private const double ShearModelFactor = 1.2;
    private const double BondModelFactor = 1.25;

    /// <summary>ΓFd = kG √(fcm fctm) / FC, kN/m, for a sheet as wide as its face.</summary>
    /// <param name="bond">kG.</param>
    public static double FractureEnergy(double bond, double fcm, double fctm, double confidenceFactor) =>
        bond * Math.Sqrt(fcm * fctm) / confidenceFactor;

    /// <summary>√(2 ΓFd / (Ef tf)), before γf,d.</summary>
    public static double DebondingStrain(double stiffness, double fractureEnergy) =>
        Math.Sqrt(2 * fractureEnergy / stiffness);

    /// <summary>led = π √(Ef tf ΓFd / 2) / (γRd fbd) with fbd = 2 ΓFd / su, and at least 200 mm.</summary>
    public static double BondLength(double stiffness, double fractureEnergy)
    {
        double bondStrength = 2 * fractureEnergy / UltimateSlip;
        double length = Math.PI * Math.Sqrt(stiffness * fractureEnergy / 2) / (BondModelFactor * bondStrength);
        return Math.Max(LeastBondLength, length);
    }

    /// <summary>
    /// εfed = εfdd (1 − led / (3 · 0.9 d)): the mean along a crack, in a wrap that is open at the top.
    /// </summary>
    /// <param name="debondingFactor">γf,d.</param>
    /// <param name="leverArm">0.9 d.</param>
    public static double OpenWrapStrain(
        double stiffness,
        double fractureEnergy,
        double debondingFactor,
        double leverArm
    )
    {
        double bondedShare = Math.Max(0, 1 - BondLength(stiffness, fractureEnergy) / (3 * leverArm));
        return bondedShare * DebondingStrain(stiffness, fractureEnergy) / debondingFactor;
    }

    /// <summary>VRd,f = 0.9 d · 2 tf Ef εfed / γRd: the two sides of a wrap as the ties of a 45° truss.</summary>
    public static double WrapShear(double stiffness, double strain, double leverArm) =>
        leverArm * 2 * stiffness * strain / ShearModelFactor;
}
