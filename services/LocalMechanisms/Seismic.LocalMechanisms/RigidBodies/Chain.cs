using Seismic.Codes;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>A force that keeps its direction while its point moves with a body, kN.</summary>
/// <param name="Weight">Bears on the body.</param>
/// <param name="Swaying">The weight whose inertia pushes it outwards.</param>
/// <param name="Inwards">A level force; negative for a thrust.</param>
/// <param name="Reach">The movement at which it is lost, m.</param>
internal readonly record struct ChainForce(
    Vec2 At,
    double Weight = 0,
    double Swaying = 0,
    double Inwards = 0,
    double Reach = double.PositiveInfinity
);

/// <summary>The wall that the head of a strip pushes over.</summary>
/// <param name="Thrust">What its weights resist at rest, kN.</param>
/// <param name="Softening">How fast that falls as it moves, kN/m.</param>
/// <param name="Ties">What each adds, kN, and the head's movement at which it breaks, m.</param>
internal sealed record EndWall(double Thrust, double Softening, IReadOnlyList<(double Force, double Reach)> Ties);

/// <summary>
/// The virtual work of a linkage on its displaced geometry (C8.7.1.2.1.2), at any rotation of its first body.
/// Friction is left out once the motion has started, and a tie holds its force until it breaks.
/// </summary>
internal sealed class Chain
{
    private const double FirstAngle = 1e-4;
    private const double Growth = 1.15;
    private const double WidestAngle = 1.5;
    private const int Rounds = 36;

    private readonly Linkage _linkage;
    private readonly EndWall? _endWall;
    private readonly (ChainForce Force, double LostAt)[] _forces;
    private readonly (double Force, double LostAt)[] _endTies;

    public Chain(Linkage linkage, IEnumerable<ChainForce> forces, EndWall? endWall = null)
    {
        _linkage = linkage;
        _endWall = endWall;
        _forces = [.. forces.Where(force => force.Reach > 0).Select(force => (force, AngleAt(force.At, force.Reach)))];
        _endTies =
        [
            .. endWall?.Ties.Select(tie => (tie.Force, First(angle => linkage.Lift(angle) >= tie.Reach))) ?? [],
        ];
    }

    /// <summary>The rotations at which a tie breaks.</summary>
    public IEnumerable<double> Breaks =>
        _forces
            .Select(force => force.LostAt)
            .Concat(_endTies.Select(tie => tie.LostAt))
            .Where(double.IsFinite)
            .Distinct();

    /// <summary>The rotation at which the forces that last to the end no longer resist.</summary>
    public double Collapse() => First(angle => Multiplier(angle, double.IsPositiveInfinity) <= 0);

    /// <summary>The rotation at which a point has moved outwards by so much.</summary>
    public double AngleAt(Vec2 point, double reach) =>
        double.IsFinite(reach) ? First(angle => _linkage.Sway(point, angle) >= reach) : double.PositiveInfinity;

    /// <param name="acts">Whether a force counts, from the rotation at which it is lost.</param>
    public double Multiplier(double angle, Func<double, bool> acts)
    {
        double resisting = 0;
        double driving = 0;
        foreach ((ChainForce force, _) in _forces.Where(each => acts(each.LostAt)))
        {
            Vec2 velocity = _linkage.Velocity(force.At, angle);
            resisting = resisting + force.Weight * velocity.Y - force.Inwards * velocity.X;
            driving = driving - force.Swaying * velocity.X;
        }

        if (_endWall is not null && _linkage.Upper is var (_, head))
        {
            double thrust =
                _endWall.Thrust
                - _endWall.Softening * _linkage.Lift(angle)
                + _endTies.Where(tie => acts(tie.LostAt)).Sum(tie => tie.Force);
            resisting += Math.Max(0, thrust) * _linkage.Velocity(head, angle).Y;
        }

        return resisting / driving;
    }

    // The smallest rotation at which a condition holds; the widest when it never does.
    private static double First(Func<double, bool> holds)
    {
        double before = 0;
        double angle = 0;
        while (angle < WidestAngle)
        {
            if (holds(angle))
            {
                return Search.Threshold(before, angle, holds, Rounds);
            }

            before = angle;
            angle = Math.Max(FirstAngle, angle * Growth);
        }

        return WidestAngle;
    }
}
