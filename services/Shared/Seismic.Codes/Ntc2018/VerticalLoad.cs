namespace Seismic.Codes.Ntc2018;

/// <summary>A floor's characteristic loads, combined by NTC 2.5.3. All are in one unit.</summary>
internal static class VerticalLoad
{
    public static readonly Clause Source = Ntc.Section("2.5.3");

    /// <summary>
    /// [2.5.1]: γG1 G1 + γQ (G2 + Qk + qs), since γG2 equals γQ. The imposed load and the snow are both taken in full,
    /// which is safe whichever leads.
    /// </summary>
    public static double Fundamental(double g1, double g2, double imposed, double snow) =>
        LoadFactors.Structural * g1 + LoadFactors.Variable * (g2 + imposed + snow);

    /// <summary>[2.5.5]: G1 + G2 + ψ2 Qk.</summary>
    public static double Seismic(double g1, double g2, double imposed, double psi2) => g1 + g2 + psi2 * imposed;
}
