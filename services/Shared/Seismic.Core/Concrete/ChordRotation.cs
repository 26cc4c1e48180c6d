namespace Seismic.Core.Concrete;

/// <summary>The chord rotations that one end of a primary member can take (C8.7.2.3), rad. Axial forces in kN, shear spans in m.</summary>
internal sealed class ChordRotation
{
    /// <summary>Of the rotation at collapse.</summary>
    public const double LifeSafetyShare = 0.75;

    private const double ElementFactor = 1.5, WallDivisor = 1.6;

    private readonly ConcreteSection _section;
    private readonly double _slip, _squash, _ultimate;

    public ChordRotation(ConcreteSection section)
    {
        _section = section;
        Strengths strengths = section.Material.Ductile;
        (_slip, _squash) = (0.13 * section.BarDiameter * strengths.FyMpa / Math.Sqrt(strengths.FcMpa), section.Area * strengths.Fc);
        double Ratio(double steel) => Math.Max(0.01, steel * strengths.Fy / _squash);
        double confinement = (Effectiveness(section) * section.Stirrups / section.Width * strengths.Fy + (section.Cage?.Pressure(section) ?? 0)) / strengths.Fc;
        _ultimate = 0.016 / ElementFactor * Math.Pow(Ratio(section.TopSteel) / Ratio(section.Steel - section.TopSteel) * strengths.FcMpa, 0.225)
            * Math.Pow(25, confinement) * section.DetailingFactor / (section.IsWall ? WallDivisor : 1);
    }

    /// <summary>[C8.7.2.7a], and [C8.7.2.7b] for a wall.</summary>
    public double Yield(double curvature, double shearSpan) => _section.JacketFactor * (curvature * (shearSpan / 3 + _slip)
        + (_section.IsWall ? 0.002 * Math.Max(0, 1 - 0.125 * shearSpan / _section.Depth) : 0.0013 * (1 + 1.5 * _section.Depth / shearSpan)));

    /// <summary>[C8.7.2.1]. Tension is given no credit.</summary>
    public double Ultimate(double axial, double shearSpan) => _ultimate * Math.Pow(0.3, Math.Max(0, axial) / _squash) * Math.Pow(shearSpan / _section.Depth, 0.35);

    // α of [C8.7.2.2], with only the corner bars taken as held.
    private static double Effectiveness(ConcreteSection section)
    {
        (double wide, double deep) = (section.Width - 2 * section.Cover, section.LeverArm);
        double Left(double lost) => Math.Max(0, 1 - lost);
        return !section.HookedStirrups ? 0
            : Left(section.StirrupSpacing / (2 * wide)) * Left(section.StirrupSpacing / (2 * deep)) * Left(2 * (wide * wide + deep * deep) / (6 * wide * deep));
    }
}
