using System.Runtime.CompilerServices;
using Seismic.Codes;
using Seismic.Codes.Circolare2019;

namespace Seismic.Pushover.Model;

/// <summary>
/// A member's three basic deformations, or the forces that go with them: N, (Mi + Mj)/2 and (Mi − Mj)/2.
/// </summary>
internal readonly record struct Basic(double Axial, double Sway, double Bow)
{
    /// <summary>Of forces, the larger end moment.</summary>
    public double LargerEnd => Math.Abs(Sway) + Math.Abs(Bow);

    /// <summary>Of deformations, the larger chord rotation of the two ends.</summary>
    public double Drift => LargerEnd / 2;

    public static Basic operator +(Basic a, Basic b) => new(a.Axial + b.Axial, a.Sway + b.Sway, a.Bow + b.Bow);

    public static Basic operator *(Basic a, double factor) => new(a.Axial * factor, a.Sway * factor, a.Bow * factor);
}

/// <summary>
/// A limit |sway| ≤ Intercept − Slope · |bow| on the basic moments, with the rates of both terms in the axial force.
/// </summary>
internal readonly record struct Limit(
    double Intercept,
    double Slope,
    double InterceptRate,
    double SlopeRate,
    bool IsShear
)
{
    public double SwayAt(double bow) => Intercept - Slope * bow;

    /// <summary>Of a limit in shear, whose slope is less than 1.</summary>
    public double SwayAtEndMoment(double moment) => (Intercept - Slope * moment) / (1 - Slope);

    public double RateAt(double bow) => InterceptRate - SlopeRate * bow;
}

/// <summary>The stiffness and strength of one member.</summary>
internal sealed class MemberLaw
{
    public const int MostLimits = 4;

    // Below this axial force in kN, the bending limit alone confines the section.
    private const double LeastCompression = 1e-6;

    private readonly bool _followsAxialForce;
    private readonly bool _slides;
    private readonly bool _diagonalIrregular;
    private readonly bool _diagonalRegular;
    private readonly double _moment;
    private readonly double _shear;
    private readonly double _supportedShare = 1;
    private readonly PanelSection _section;
    private readonly MasonryStrength _masonry;

    /// <param name="safetyFactor">Divides the masonry's strengths and the fixed ones, for a linear analysis.</param>
    public MemberLaw(FrameMember member, double length, double axial, double sway, double bow, double safetyFactor = 1)
    {
        Length = length;
        Stiffness = new Basic(axial, sway, bow);
        if (member.RestAxialForceKn > 0)
        {
            // The bow's moment is about the plane's normal, whichever end the pier starts from.
            double upwards = Math.Sign(member.EndM.Z - member.StartM.Z);
            double moment = upwards * member.RestAxialForceKn * member.RestEccentricityM;
            Rest = new Basic(member.RestAxialForceKn / axial, 0, moment / bow);
        }

        _section = new PanelSection(member.DepthM, member.ThicknessM, length);
        if (member.Masonry is not { } pier)
        {
            _moment = (member.FixedStrength?.MomentKnm ?? 0) / safetyFactor;
            _shear = (member.FixedStrength?.ShearKn ?? 0) / safetyFactor;
            return;
        }

        _followsAxialForce = true;
        _masonry = new MasonryStrength(
            pier.FdMpa,
            pier.Tau0DMpa,
            pier.Fv0DMpa,
            0,
            pier.HasFbdMpa ? pier.FbdMpa : double.PositiveInfinity,
            pier.Interlocking
        ).Over(safetyFactor / Units.KpaPerMpa);
        _masonry = _masonry with { HasUnfilledHeadJoints = pier.UnfilledHeadJoints };
        _moment = pier.AddedMomentKnm;
        _shear = pier.AddedShearKn;
        _supportedShare = pier.HasSupportedShare ? pier.SupportedShare : 1;
        _slides = pier.Criteria.Contains(ShearCriterion.Sliding);
        _diagonalIrregular = pier.Criteria.Contains(ShearCriterion.DiagonalIrregular);
        _diagonalRegular = pier.Criteria.Contains(ShearCriterion.DiagonalRegular);
    }

    public double Length { get; }

    public Basic Stiffness { get; }

    /// <summary>
    /// The deformation that gives a pier its tributary load before the frame moves. It is no part of its drift.
    /// </summary>
    public Basic Rest { get; }

    /// <summary>Whether it takes no tension.</summary>
    public bool LiftsOff { get; init; }

    /// <summary>Gives the strength of a member of a concrete frame.</summary>
    public ConcretePart? Part { get; init; }

    /// <summary>kN; infinite for a member that is neither a pier nor a column.</summary>
    public double CrushingLoad =>
        _followsAxialForce ? PierStrength.CrushingLoad(_section.Area, _masonry.Compression)
        : Part is ColumnPart column ? column.Law.Squash / ColumnPart.Planes
        : double.PositiveInfinity;

    /// <summary>The pull that cracks a pier, taken at its diagonal tensile strength, kN.</summary>
    public double CrackingPull => _followsAxialForce ? 1.5 * _masonry.Tau0 * _section.Area : double.PositiveInfinity;

    public Basic Elastic(in Basic deformation) =>
        new(Stiffness.Axial * deformation.Axial, Stiffness.Sway * deformation.Sway, Stiffness.Bow * deformation.Bow);

    public double ShearOf(in Basic forces) => 2 * forces.Sway / Length;

    /// <summary>
    /// The shear if both ends had the larger moment: a measure of all that the member carries across its axis, kN.
    /// </summary>
    public double MostShear(in Basic forces) => 2 * forces.LargerEnd / Length;

    public double OutOfPlaneMoment(double axialForce) => PierStrength.OutOfPlaneMoment(_section, _masonry, axialForce);

    /// <summary>The limits at an axial force, the bending one first. Together they bound a convex polygon.</summary>
    /// <returns>How many were written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Limits(double axialForce, Span<Limit> limits)
    {
        double half = Length / 2;
        if (!_followsAxialForce)
        {
            if (Part is { } part)
            {
                limits[0] = part.Hinge(axialForce);
                return 1;
            }

            limits[0] = new Limit(_moment, 1, 0, 0, false);
            limits[1] = new Limit(_shear * half, 0, 0, 0, true);
            return 2;
        }

        Strength moment = PierStrength.Moment(_section, _masonry, axialForce);
        Strength shear = _diagonalIrregular
            ? PierStrength.DiagonalIrregular(_section, _masonry, axialForce)
            : Strength.Unlimited;
        shear = _diagonalRegular
            ? Strength.Least(shear, PierStrength.DiagonalRegular(_section, _masonry, axialForce))
            : shear;
        shear = _slides ? Strength.Least(shear, PierStrength.Sliding(_section, _masonry, axialForce)) : shear;
        limits[0] = new Limit(_supportedShare * (moment.Value + _moment), 1, _supportedShare * moment.Slope, 0, false);
        double lever = _supportedShare * half;
        limits[1] = new Limit((shear.Value + _shear) * lever, 0, shear.Slope * lever, 0, true);
        if (!_slides || axialForce < LeastCompression)
        {
            return 2;
        }

        limits[2] = OnOpenSection(PierStrength.CrackedSliding(_section, _masonry, axialForce));
        if (double.IsInfinity(_masonry.Unit))
        {
            return 3;
        }

        limits[3] = OnOpenSection(PierStrength.CrackedSlidingLimit(_section, _masonry, axialForce));
        return 4;
    }

    // V ≤ c + ΔV − p (M − ΔM), with V = 2 sway / L and M = sway + bow: linear in the moments, so it needs no iteration.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Limit OnOpenSection(in CrackedShear shear)
    {
        (double p, double pRate) = shear.PerMoment;
        double scale = 1 / (2 / Length + p);
        double intercept = (shear.AtZeroMoment.Value + _shear + p * _moment) * scale;
        double slope = p * scale;
        double interceptRate = (shear.AtZeroMoment.Slope + pRate * (_moment - intercept)) * scale;
        return new Limit(
            _supportedShare * intercept,
            slope,
            _supportedShare * interceptRate,
            pRate * (1 - slope) * scale,
            true
        );
    }
}
