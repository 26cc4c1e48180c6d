using Seismic.Codes.Circolare2019;
using Seismic.Core.Geometry;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>
/// The capacity curve of a mechanism's equivalent oscillator, and its limit states (C8.7.1.2.1.3 and .6).
/// </summary>
/// <param name="work">At rest.</param>
/// <param name="seats">The loads that fall off, each with the movement at which it does.</param>
internal sealed class CapacityPath(
    Chain chain,
    VirtualWork work,
    double confidenceFactor,
    params IEnumerable<(Vec2 At, double Reach)> seats
)
{
    private const int CurveSteps = 20;

    private readonly double _collapse = chain.Collapse();
    private readonly double _unseating = seats
        .Select(seat => chain.AngleAt(seat.At, seat.Reach))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();

    /// <summary>d0, m: where the forces that last to the end no longer resist.</summary>
    public double Collapse => Displacement(_collapse);

    /// <summary>A tie's breaking ends it early if it leaves less than half of the highest acceleration.</summary>
    public LimitPoint LifeSafety
    {
        get
        {
            IEnumerable<double> fatal = chain.Breaks.Where(angle =>
                NonLinearKinematics.EndsLifeSafety(After(angle), Before(0))
            );
            return Limit(LimitState.Slv, fatal.DefaultIfEmpty(double.PositiveInfinity).Min());
        }
    }

    public LimitPoint NearCollapse => Limit(LimitState.Slc, double.PositiveInfinity);

    /// <summary>
    /// Spectral displacements in m and accelerations in g, up to d0, with two points where a tie breaks.
    /// </summary>
    public IEnumerable<(double Displacement, double Acceleration)> Curve()
    {
        IEnumerable<double> steps = Enumerable.Range(0, CurveSteps + 1).Select(step => _collapse * step / CurveSteps);
        IEnumerable<double> breaks = chain.Breaks.Where(angle => angle < _collapse);
        return from angle in steps.Union(breaks).Order()
            from acceleration in new[] { Before(angle), After(angle) }.Distinct()
            select (Displacement(angle), acceleration);
    }

    private LimitPoint Limit(LimitState state, double breaking)
    {
        double share = NonLinearKinematics.DisplacementShare(state);
        (double Angle, LimitCause Cause)[] limits =
        [
            (Math.Asin(share * Math.Sin(_collapse)), LimitCause.ShareOfCollapse),
            (breaking, LimitCause.BrokenTie),
            (_unseating, LimitCause.UnseatedLoad),
        ];
        (double angle, LimitCause cause) = limits.MinBy(limit => limit.Angle);
        return new LimitPoint(state, Displacement(angle), Before(angle), cause);
    }

    private double Displacement(double angle) =>
        NonLinearKinematics.Displacement(work.SecondMoment, work.Driving, angle);

    private double Before(double angle) => Acceleration(angle, lostAt => lostAt >= angle);

    private double After(double angle) => Acceleration(angle, lostAt => lostAt > angle);

    private double Acceleration(double angle, Func<double, bool> acts) =>
        LinearKinematics.Acceleration(chain.Multiplier(angle, acts), work.ParticipatingMass, confidenceFactor);
}
