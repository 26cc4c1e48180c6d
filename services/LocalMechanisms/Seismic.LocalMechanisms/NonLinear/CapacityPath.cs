using Seismic.Core;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.NonLinear;

/// <summary>
/// Follows a mechanism through finite rotations, repeating the virtual work on the displaced geometry (C8.7.1.2.1.2 and .3).
/// Friction is left out once the motion has started, and a tie holds its force until it breaks.
/// </summary>
internal sealed class CapacityPath
{
    private const double FirstAngle = 1e-4, Growth = 1.15, WidestAngle = 1.5;
    private const int CurveSteps = 20, Rounds = 36;

    private readonly Linkage _linkage;
    private readonly (ChainForce Force, double LostAt)[] _forces;
    private readonly double _participatingMass, _confidenceFactor, _collapse, _unseating;

    // [C8.7.1.4], with the control point above the base hinge: d is this times the sine of the rotation.
    private readonly double _height;

    /// <param name="work">With its terms kept.</param>
    /// <param name="seats">The loads that fall off, each with the movement at which it does.</param>
    public CapacityPath(Linkage linkage, VirtualWork work, double confidenceFactor, params IEnumerable<(Vec2 At, double Reach)> seats)
    {
        (_linkage, _participatingMass, _confidenceFactor, _height) = (linkage, work.ParticipatingMass, confidenceFactor, work.SecondMoment / work.Driving);
        double AngleAt(Vec2 point, double reach) => double.IsFinite(reach) ? First(angle => linkage.Sway(point, angle) >= reach) : double.PositiveInfinity;
        _forces = [.. work.Forces.Where(force => force.Reach > 0).Select(force => (force, AngleAt(force.At, force.Reach)))];
        _collapse = First(angle => Multiplier(angle, lostAt => double.IsPositiveInfinity(lostAt)) <= 0);
        _unseating = seats.Select(seat => AngleAt(seat.At, seat.Reach)).DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    /// <summary>d0, m: where the forces that last to the end no longer resist.</summary>
    public double Collapse => Displacement(_collapse);

    /// <summary>A tie's breaking ends it early if it leaves less than half of the highest acceleration.</summary>
    public LimitPoint LifeSafety =>
        Limit(LimitState.Slv, Breaks.Where(angle => After(angle) < Before(0) / 2).DefaultIfEmpty(double.PositiveInfinity).Min());

    public LimitPoint NearCollapse => Limit(LimitState.Slc, double.PositiveInfinity);

    private IEnumerable<double> Breaks => _forces.Select(force => force.LostAt).Where(double.IsFinite).Distinct();

    /// <summary>Spectral displacements in m and accelerations in g, up to d0, with two points where a tie breaks.</summary>
    public IEnumerable<(double Displacement, double Acceleration)> Curve() =>
        from angle in Enumerable.Range(0, CurveSteps + 1).Select(step => _collapse * step / CurveSteps).Union(Breaks.Where(angle => angle < _collapse)).Order()
        from acceleration in new[] { Before(angle), After(angle) }.Distinct()
        select (Displacement(angle), acceleration);

    // The smallest rotation at which a condition holds; the widest when it never does.
    private static double First(Func<double, bool> holds)
    {
        for ((double before, double angle) = (0, 0); angle < WidestAngle; (before, angle) = (angle, Math.Max(FirstAngle, angle * Growth)))
        {
            if (holds(angle))
            {
                return Search.Threshold(before, angle, holds, Rounds);
            }
        }

        return WidestAngle;
    }

    private LimitPoint Limit(LimitState state, double breaking)
    {
        double share = LimitPoint.Share(state);
        (double Angle, string Cause)[] limits = [(Math.Asin(share * Math.Sin(_collapse)), $"{share} d0"), (breaking, "a tie that breaks"), (_unseating, "a load that falls off its seat")];
        (double angle, string cause) = limits.MinBy(limit => limit.Angle);
        return new LimitPoint(state, Displacement(angle), Before(angle), cause);
    }

    private double Displacement(double angle) => _height * Math.Sin(angle);

    private double Before(double angle) => MechanismRecord.Acceleration(Multiplier(angle, lostAt => lostAt >= angle), _participatingMass, _confidenceFactor);

    private double After(double angle) => MechanismRecord.Acceleration(Multiplier(angle, lostAt => lostAt > angle), _participatingMass, _confidenceFactor);

    private double Multiplier(double angle, Func<double, bool> acts)
    {
        (double resisting, double driving) = (0, 0);
        foreach ((ChainForce force, _) in _forces.Where(each => acts(each.LostAt)))
        {
            Vec2 velocity = _linkage.Velocity(force.At, angle);
            (resisting, driving) = (resisting + force.Weight * velocity.Y - force.Inwards * velocity.X, driving - force.Swaying * velocity.X);
        }

        return resisting / driving;
    }
}
