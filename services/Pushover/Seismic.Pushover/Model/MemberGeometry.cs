using Seismic.Codes;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Model;

/// <summary>A linear spring on a measure of the motion.</summary>
internal readonly record struct Spring(NodeTerm[] NodeTerms, double Stiffness);

/// <summary>
/// A member as a Timoshenko beam in basic deformations. With θi and θj its end rotations from the chord, the
/// deformations are shortening, sway θi + θj and bow θi − θj; their forces are N, (Mi + Mj)/2 and (Mi − Mj)/2, and the
/// stiffness is diagonal. Rigid offsets enter through the nodes' terms alone.
/// </summary>
internal sealed class MemberGeometry
{
    private const double ShearAreaFactor = 1.2;

    private readonly FrameMember _member;
    private readonly Freedoms _freedoms;
    private readonly ConcretePart? _part;
    private readonly Vec3 _start;
    private readonly Vec3 _end;

    public MemberGeometry(FrameMember member, Freedoms freedoms, ConcretePart? part)
    {
        _member = member;
        _freedoms = freedoms;
        _part = part;
        _start = Vec3.From(member.StartM);
        _end = Vec3.From(member.EndM);
        Plane = Vec2.FromAngle(member.PlaneAngleDeg);
        Normal = Vec3.From(Plane).Cross(Vec3.Up);
        Length = (_end - _start).Length;
        Along = (_end - _start - Normal * (_end - _start).Dot(Normal)).Unit;
    }

    public double Length { get; }

    /// <summary>The direction in plan of the plane in which it bends.</summary>
    public Vec2 Plane { get; }

    public Vec3 Normal { get; }

    public Vec3 Along { get; }

    /// <summary>The direction of its shear force.</summary>
    public Vec3 Across => Normal.Cross(Along);

    public Spring Shortening =>
        new(
            [_freedoms.Movement(_member.NodeI, _start, Along), _freedoms.Movement(_member.NodeJ, _end, -Along)],
            _member.AxiallyFree ? 0 : AxialStiffness
        );

    public Spring Sway =>
        _part is BracePart brace ? Shortening with { Stiffness = brace.Stiffness } : SwayAbout(Normal, InPlaneInertia);

    /// <summary>A brace has none: its spring reads nothing.</summary>
    public Spring Bow => _part is BracePart ? new Spring([], 1) : BowAbout(Normal, InPlaneInertia);

    /// <summary>Bending across the wall, and torsion.</summary>
    public Spring[] OutOfPlane
    {
        get
        {
            double inertia = Area * _member.ThicknessM * _member.ThicknessM / 12;
            double wide = Math.Max(_member.DepthM, _member.ThicknessM);
            double thin = Math.Min(_member.DepthM, _member.ThicknessM);
            // Saint-Venant's constant of a rectangle, by Roark's approximation.
            double torsion =
                wide * Math.Pow(thin, 3) * (1.0 / 3 - 0.21 * thin / wide * (1 - Math.Pow(thin / wide, 4) / 12));
            return
            [
                SwayAbout(Across, inertia),
                BowAbout(Across, inertia),
                new Spring(
                    [_freedoms.Turn(_member.NodeI, -Along), _freedoms.Turn(_member.NodeJ, Along)],
                    ShearModulus * torsion / Length
                ),
            ];
        }
    }

    private double Young => _member.EMpa * Units.KpaPerMpa;

    private double ShearModulus => _member.GMpa * Units.KpaPerMpa;

    private double Area => _member.DepthM * _member.ThicknessM;

    private double AxialStiffness =>
        Young * Area / Length * (_part is ColumnPart column ? column.AxialStiffnessFactor : 1);

    private double InPlaneInertia => Area * _member.DepthM * _member.DepthM / 12;

    private Spring SwayAbout(Vec3 axis, double inertia)
    {
        Vec3 chord = axis.Cross(Along) * (2 / Length);
        double shearFlexibility = 12 * Young * inertia * ShearAreaFactor / (ShearModulus * Area * Length * Length);
        return new Spring(
            [
                _freedoms.Turn(_member.NodeI, axis),
                _freedoms.Turn(_member.NodeJ, axis),
                _freedoms.Movement(_member.NodeI, _start, chord),
                _freedoms.Movement(_member.NodeJ, _end, -chord),
            ],
            3 * Young * inertia / (Length * (1 + shearFlexibility))
        );
    }

    private Spring BowAbout(Vec3 axis, double inertia) =>
        new([_freedoms.Turn(_member.NodeI, axis), _freedoms.Turn(_member.NodeJ, -axis)], Young * inertia / Length);
}
