namespace Seismic.Codes.Ntc2018;

/// <summary>A rectangle under moments in both of its planes. kNm.</summary>
/// <param name="Deep">Its strength in the plane of its depth alone.</param>
/// <param name="Wide">In that of its width.</param>
/// <param name="Load">ν of [4.1.20]: its axial force over Ac fc.</param>
internal readonly record struct BiaxialStrength(double Deep, double Wide, double Load)
{
    public static readonly Clause Source = Ntc.Equation("4.1.19");

    /// <summary>False when the axial force leaves it no moment.</summary>
    public bool Exists => Math.Min(Deep, Wide) > 0;

    /// <summary>α: 1 up to a load of 0.1, 1.5 at 0.7, and 2 at 1, with straight lines between.</summary>
    public double Exponent
    {
        get
        {
            double interpolated = Load < 0.7 ? 1 + (Load - 0.1) / 1.2 : 1.5 + (Load - 0.7) / 0.6;
            return Math.Clamp(interpolated, 1, 2);
        }
    }

    /// <summary>[4.1.19]: (MEy / MRy)^α + (MEz / MRz)^α, at most 1 for moments that it carries.</summary>
    public double Interaction(double deep, double wide) =>
        Math.Pow(deep / Deep, Exponent) + Math.Pow(wide / Wide, Exponent);
}
