namespace Seismic.Codes.Ntc2018;

/// <summary>The base shear of the linear static analysis.</summary>
internal static class LinearStaticAnalysis
{
    public static readonly Clause Source = Ntc.Section("7.3.3.2");

    /// <summary>λ: 0.85 with at least three floors and T1 under 2 TC, otherwise 1. Both periods are in s.</summary>
    public static double MassFactor(int floors, double period, double tc) => floors >= 3 && period < 2 * tc ? 0.85 : 1;

    /// <summary>Fh = Sd(T1) W λ / g, kN.</summary>
    /// <param name="acceleration">Sd(T1), g.</param>
    /// <param name="mass">W / g, t.</param>
    /// <param name="massFactor">λ.</param>
    public static double BaseShear(double acceleration, double mass, double massFactor) =>
        acceleration * Units.Gravity * mass * massFactor;
}
