using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>How a bilinear is fitted to a capacity curve.</summary>
/// <param name="Secant">The share of the peak shear through which the elastic branch passes.</param>
/// <param name="Residual">The share of the peak shear that is left at the ultimate displacement.</param>
internal sealed record BilinearRule(double Secant, Clause SecantSource, double Residual, Clause ResidualSource)
{
    public static readonly BilinearRule Masonry = new(
        Secant: 0.7,
        Ntc.Section("7.8.1.6"),
        Residual: 0.8,
        MasonryLimitStates.Source
    );

    public static readonly BilinearRule Concrete = new(Secant: 0.6, N2Method.Source, Residual: 0.85, N2Method.Source);

    /// <summary>
    /// The plateau Fy that gives the bilinear the curve's area: Fy du − Fy² / 2k = area (C7.3.4.2), kN.
    /// </summary>
    /// <param name="stiffness">k, kN/m.</param>
    /// <param name="ultimate">du, m.</param>
    /// <param name="area">Under the curve up to du, kNm.</param>
    public static double EqualAreaShear(double stiffness, double ultimate, double area)
    {
        double discriminant = Math.Max(0, ultimate * ultimate - 2 * area / stiffness);
        return stiffness * (ultimate - Math.Sqrt(discriminant));
    }
}
