using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>The chord rotations that one end of a primary member can take (C8.7.2.3), rad. Axial forces in kN, shear spans in m.</summary>
internal sealed class ChordRotation
{
    /// <summary>Of the rotation at collapse.</summary>
    public const double LifeSafetyShare = 0.75;

    private const double ElementFactor = 1.5,
        WallDivisor = 1.6;

    private readonly ConcreteSection _section;
    private readonly double _squash,
        _ultimate;

    // db fy / √fc, with the strengths in MPa: the length that the slip of the bars goes by, m.
    private readonly double _barPull;
    private readonly (double Yield, double Failure)? _sheetCurvatures;

    /// <param name="beamAxial">At which any fibre sheets are judged: only beams have them, and a frame's carry no axial force.</param>
    public ChordRotation(ConcreteSection section, double beamAxial = 0)
    {
        _section = section;
        _sheetCurvatures =
            section.Fibres is not null && section.SheetFailureCurvature(beamAxial) is { } failure
                ? (section.YieldCurvature(beamAxial), failure)
                : null;
        Strengths strengths = section.Material.Ductile;
        _barPull = section.BarDiameter * strengths.FyMpa / Math.Sqrt(strengths.FcMpa);
        _squash = section.Area * strengths.Fc;
        double Ratio(double steel) => Math.Max(0.01, steel * strengths.Fy / _squash);
        double confinement =
            (
                Effectiveness(section) * section.Stirrups / section.Width * strengths.Fy
                + (section.Cage?.Pressure(section) ?? 0)
            ) / strengths.Fc;
        _ultimate =
            0.016
            / ElementFactor
            * Math.Pow(Ratio(section.TopSteel) / Ratio(section.Steel - section.TopSteel) * strengths.FcMpa, 0.225)
            * Math.Pow(25, confinement)
            * section.DetailingFactor
            / (section.IsWall ? WallDivisor : 1);
    }

    /// <summary>[C8.7.2.7a], and [C8.7.2.7b] for a wall.</summary>
    public double Yield(double curvature, double shearSpan) =>
        _section.JacketFactor
        * (
            curvature * (shearSpan / 3 + 0.13 * _barPull)
            + (
                _section.IsWall
                    ? 0.002 * Math.Max(0, 1 - 0.125 * shearSpan / _section.Depth)
                    : 0.0013 * (1 + 1.5 * _section.Depth / shearSpan)
            )
        );

    /// <summary>[C8.7.2.1], or the failure of the sheets if that is sooner. Tension is given no credit.</summary>
    public double Ultimate(double axial, double shearSpan) =>
        Math.Min(
            _ultimate * Math.Pow(0.3, Math.Max(0, axial) / _squash) * Math.Pow(shearSpan / _section.Depth, 0.35),
            AtSheetFailure(shearSpan) ?? double.PositiveInfinity
        );

    /// <summary>[C8.7.2.5] and [C8.7.2.6], up to the curvature at which a hinge's sheets fail; null when it has none.</summary>
    public double? AtSheetFailure(double shearSpan)
    {
        if (_sheetCurvatures is not var (yield, failure))
        {
            return null;
        }

        double hinge = Math.Min(shearSpan, 0.1 * shearSpan + 0.17 * _section.Depth + 0.24 * _barPull);
        return (Yield(yield, shearSpan) + Math.Max(0, failure - yield) * hinge * (1 - 0.5 * hinge / shearSpan))
            / ElementFactor;
    }

    // α of [C8.7.2.2], with only the corner bars taken as held.
    private static double Effectiveness(ConcreteSection section)
    {
        double wide = section.Width - 2 * section.Cover;
        double deep = section.LeverArm;
        double Left(double lost) => Math.Max(0, 1 - lost);
        return !section.HookedStirrups
            ? 0
            : Left(section.StirrupSpacing / (2 * wide))
                * Left(section.StirrupSpacing / (2 * deep))
                * Left(2 * (wide * wide + deep * deep) / (6 * wide * deep));
    }
}
