namespace Seismic.Codes.Circolare2019;

/// <summary>The principal stresses in a beam-column joint, and their limits, by [C8.7.2.11] and [C8.7.2.12]. kPa.</summary>
/// <param name="Vertical">From the column above, positive in compression.</param>
/// <param name="Horizontal">The confinement that a plate gives at yield, as stirrups do in NTC [7.4.10].</param>
/// <param name="Fc">For brittle checks.</param>
internal readonly record struct JointStress(double Vertical, double Shear, double Horizontal, double Fc)
{
    public double Tension =>
        Math.Max(0, double.Hypot((Vertical - Horizontal) / 2, Shear) - (Vertical + Horizontal) / 2);

    /// <summary>A plate does not help the strut.</summary>
    public double Compression => Vertical / 2 + double.Hypot(Vertical / 2, Shear);

    public double TensionLimit => 0.3 * Math.Sqrt(Fc * Units.KpaPerMpa);

    public double CompressionLimit => 0.5 * Fc;
}
