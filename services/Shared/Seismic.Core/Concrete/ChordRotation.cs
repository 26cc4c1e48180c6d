using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>
/// The chord rotations that one end of a primary member can take, rad. Axial forces in kN, shear spans in m.
/// </summary>
internal sealed class ChordRotation
{
    /// <inheritdoc cref="UltimateRotation.LifeSafetyShare"/>
    public const double LifeSafetyShare = UltimateRotation.LifeSafetyShare;

    private readonly ConcreteSection _section;

    // Ac fc.
    private readonly double _crushingLoad;
    private readonly double _sectionFactor;
    private readonly double _slipLength;
    private readonly (double Yield, double Failure)? _sheetCurvatures;

    /// <param name="beamAxial">
    /// At which any fibre sheets are judged: only beams have them, and a frame's carry no axial force.
    /// </param>
    public ChordRotation(ConcreteSection section, double beamAxial = 0)
    {
        _section = section;
        if (section.Fibres is not null && section.SheetFailureCurvature(beamAxial) is { } failure)
        {
            _sheetCurvatures = (section.YieldCurvature(beamAxial), failure);
        }

        Strengths strengths = section.Material.Ductile;
        _slipLength = YieldRotation.SlipLength(section.BarDiameter, strengths.Fy, strengths.Fc);
        _crushingLoad = section.Area * strengths.Fc;
        _sectionFactor = UltimateRotation.SectionFactor(
            compressionSteel: section.TopSteel * strengths.Fy / _crushingLoad,
            tensionSteel: (section.Steel - section.TopSteel) * strengths.Fy / _crushingLoad,
            strengths.Fc,
            ConfiningStress(section, strengths.Fy),
            section.DetailingFactor,
            section.IsWall
        );
    }

    public Clause YieldSource => _section.IsWall ? YieldRotation.WallSource : YieldRotation.BeamOrColumnSource;

    public double Yield(double curvature, double shearSpan)
    {
        double monolithic = _section.IsWall
            ? YieldRotation.OfWall(curvature, shearSpan, _section.Depth, _slipLength)
            : YieldRotation.OfBeamOrColumn(curvature, shearSpan, _section.Depth, _slipLength);
        return _section.JacketFactor * monolithic;
    }

    /// <summary>[C8.7.2.1], or the failure of the sheets if that is sooner. Tension is given no credit.</summary>
    public double Ultimate(double axial, double shearSpan)
    {
        double axialRatio = Math.Max(0, axial) / _crushingLoad;
        double empirical = UltimateRotation.Empirical(_sectionFactor, axialRatio, shearSpan, _section.Depth);
        return Math.Min(empirical, AtSheetFailure(shearSpan) ?? double.PositiveInfinity);
    }

    /// <summary>The equation that governs <see cref="Ultimate"/>.</summary>
    public Clause UltimateSource(double axial, double shearSpan) =>
        AtSheetFailure(shearSpan) <= Ultimate(axial, shearSpan)
            ? UltimateRotation.PlasticHingeSource
            : UltimateRotation.EmpiricalSource;

    /// <summary>[C8.7.2.5], up to the curvature at which a hinge's sheets fail; null when it has none.</summary>
    public double? AtSheetFailure(double shearSpan)
    {
        if (_sheetCurvatures is not var (yield, failure))
        {
            return null;
        }

        double hingeLength = UltimateRotation.HingeLength(shearSpan, _section.Depth, _slipLength);
        return UltimateRotation.OfPlasticHinge(Yield(yield, shearSpan), yield, failure, hingeLength, shearSpan);
    }

    // α ρsx fyw of the stirrups, which confine only if they are hooked, and the pressure of a steel jacket.
    private static double ConfiningStress(ConcreteSection section, double fy)
    {
        double coreWidth = section.Width - 2 * section.Cover;
        double effectiveness = section.HookedStirrups
            ? UltimateRotation.ConfinementEffectiveness(section.StirrupSpacing, coreWidth, section.LeverArm)
            : 0;
        double ofStirrups = effectiveness * section.Stirrups / section.Width * fy;
        return ofStirrups + (section.Cage?.Pressure(section) ?? 0);
    }
}
