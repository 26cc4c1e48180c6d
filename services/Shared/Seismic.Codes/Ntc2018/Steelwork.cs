namespace Seismic.Codes.Ntc2018;

/// <summary>Structural steel. kN, m and kPa.</summary>
internal static class Steelwork
{
    public static readonly Clause TensionSource = Ntc.Section("4.2.4.1.2.1");

    /// <summary>γM0, Table 4.2.VII.</summary>
    public const double PartialFactor = 1.05;

    /// <summary>11.3.4.1.</summary>
    public const double Modulus = 210e6;

    /// <summary>Npl,Rd = A fyk / γM0.</summary>
    public static double Tension(double area, double fyk) => area * fyk / PartialFactor;
}
