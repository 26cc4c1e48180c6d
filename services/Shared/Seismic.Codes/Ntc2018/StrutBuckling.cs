namespace Seismic.Codes.Ntc2018;

/// <summary>A steel member in compression, pinned at its ends, on buckling curve a. In kN, m and kPa.</summary>
internal static class StrutBuckling
{
    public static readonly Clause Source = Ntc.Section("4.2.4.1.3.1");

    // α of curve a.
    private const double Imperfection = 0.21;

    // Up to this slenderness a member does not buckle.
    private const double Plateau = 0.2;

    /// <summary>λ̄ = √(A fyk / Ncr), with Ncr = π² E I / l².</summary>
    /// <param name="squashLoad">A fyk.</param>
    /// <param name="bendingStiffness">E I.</param>
    public static double Slenderness(double length, double squashLoad, double bendingStiffness) =>
        length / Math.PI * Math.Sqrt(squashLoad / bendingStiffness);

    /// <summary>χ = 1 / (Φ + √(Φ² − λ̄²)) ≤ 1, with Φ = (1 + α (λ̄ − 0.2) + λ̄²) / 2.</summary>
    public static double Reduction(double slenderness)
    {
        double phi = (1 + Imperfection * (slenderness - Plateau) + slenderness * slenderness) / 2;
        return Math.Min(1, 1 / (phi + Math.Sqrt(phi * phi - slenderness * slenderness)));
    }
}
