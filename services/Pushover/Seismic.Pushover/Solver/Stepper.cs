using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Advances the displacement that is conjugate to the load, which every mechanism moves, by steps that land on yields and on
/// drift limits. The caller commits each one.
/// </summary>
/// <param name="result">The pushover as far as it has come.</param>
internal sealed class Stepper(GravityState start, Structure structure, Equilibrium solver, Relaxation relaxation, Damage damage, PushLoad load, double longestStep, PushoverResult result)
{
    // Each of these is a multiple of the step over the height, so that a shorter step refines them all:
    // the most that a pier may turn in a step, the most that the shear may stray from a straight line, as a share of the peak,
    // and the most that it may grow between two updates of an adaptive pattern.
    private const double PierDriftPerStep = 10, BendPerStep = 30, AdaptiveGainPerStep = 200;

    // The shortest step as a share of the longest, and the share of the weight that stands in for the peak early on.
    private const double ShortestStep = 1.0 / 64, LeastPeak = 0.03;

    // As shares of the shortest step: one that lands on a drift limit, and the last that is tried before a snap, or sets one off.
    private const double ShortestLanding = 1.0 / 64, LastTry = 1.0 / 8;

    // A step may pass a yield by a share of the longest step that grows with the square of the number of members: the more there are,
    // the less one matters. It is never less than the first of these, and is a whole step at the second.
    private const double LeastOvershoot = 0.001, MembersForWholeStep = 2560;

    // As a multiple of the allowed bend: how far a snap falls between two points of the curve.
    private const double FallPerPoint = 8;

    private readonly double _shortest = ShortestStep * longestStep, _stepDrift = longestStep / start.Model.Height;
    private readonly double _overshoot = longestStep * Math.Max(LeastOvershoot, Math.Pow(start.Model.MemberCount / MembersForWholeStep, 2));

    // Base shear per unit of conjugate displacement in the last step; NaN at the start and after a drop.
    private double _slope = double.NaN, _longest = ShortestStep * longestStep;

    /// <summary>The peak shear so far, kN.</summary>
    public double Peak => Math.Max(result.PeakBaseShearKn, LeastPeak * start.Model.Weight);

    /// <summary>The change of shear that one solution may get wrong, kN.</summary>
    public double AllowedBend => BendPerStep * _stepDrift * Peak;

    /// <summary>After a drop the rates are unknown, and a short step finds them.</summary>
    public void ForgetRates() => _slope = double.NaN;

    /// <returns>The length of the step, or NaN if there is no equilibrium.</returns>
    public double Advance(bool patternChanged)
    {
        (double shear, double control, double planned) = (solver.LoadFactor, Dot(load.Control, solver.Motion), Planned());
        double? smooth = relaxation.IsUnderWay ? null : TryStep(planned, patternChanged);
        if (smooth is null && !Snap())
        {
            return double.NaN;
        }

        // Growth comes in whole doublings, so that rounding in the shear cannot steer the steps.
        double step = smooth ?? LastTry * _shortest, room = Bend(shear, step) switch { < 0.05 => 4, < 0.3 => 2, _ => 1 };
        double moved = Math.Abs(Dot(load.Control, solver.Motion) - control);
        _longest = Math.Min(Math.Max(step * room, step < planned ? 0 : _longest), step * longestStep / Math.Max(moved, step / 2));
        _slope = smooth is null ? double.NaN : (solver.LoadFactor - shear) / step;
        return step;
    }

    private double Planned()
    {
        (double toLimit, double toIncrement) = damage.StepsAhead(PierDriftPerStep * _stepDrift);
        double toYield = double.IsNaN(_slope) ? Math.Max(_shortest, _overshoot) : solver.DistanceToEvent() + _overshoot;
        double toUpdate = load.Adapt is not null && _slope > 0 ? (Peak * (1 + AdaptiveGainPerStep * _stepDrift) - solver.LoadFactor) / _slope : double.PositiveInfinity;
        return Math.Min(Math.Max(_shortest, Math.Min(_longest, Math.Min(toIncrement, toUpdate))), Math.Min(toYield, Math.Max(ShortestLanding * _shortest, toLimit)));
    }

    // How far a step has strayed from the line of the last one, over what is allowed.
    private double Bend(double shearBefore, double step) => double.IsNaN(_slope) ? 0 : Math.Abs(solver.LoadFactor - shearBefore - _slope * step) / AllowedBend;

    // Shortens the step until it passes no drift limit, no collapse and no sharp bend of the curve. Null if none will do.
    private double? TryStep(double step, bool patternChanged)
    {
        (double from, double shear) = (solver.Conjugate, solver.LoadFactor);

        // A relaxation can throw the frame off a branch that still goes on, so a much shorter step is tried before it.
        double lastTry = double.IsNaN(_slope) ? _shortest : LastTry * _shortest;
        while (true)
        {
            // Past a peak there can be distant equilibria that the frame would never reach: a sudden fall is not taken from Newton's method.
            bool solved = solver.TrySolve(solver.Pattern, from + step, tangentIsCurrent: !patternChanged)
                && (step > _shortest || shear - solver.LoadFactor <= AllowedBend) && solver.IsStable(solver.Pattern);
            double shorter = solved ? Shortened(step, shear) : step > _shortest ? Math.Max(_shortest, step / 4) : lastTry;
            if (solved && shorter >= step)
            {
                return step;
            }

            solver.Revert();
            if (shorter >= step)
            {
                return null;
            }

            step = shorter;
        }
    }

    // The length at which to try a solved step again; no shorter than the step itself if that will do.
    private double Shortened(double step, double shearBefore)
    {
        double smooth = Bend(shearBefore, step) > 1 || start.Toppled(structure) is not null ? Math.Max(_shortest, step / 2) : step;
        double landing = step * damage.ShareToFirstFailure(byChangeOfMode: step > 1.5 * _shortest ? Math.Max(0.25, _shortest / step) : 1);
        return Math.Min(smooth, Math.Max(ShortestLanding * _shortest, landing));
    }

    // A snap pauses to put its fall on the curve, and to let a member fail on the way.
    private bool Snap()
    {
        double lowest = solver.LoadFactor - FallPerPoint * AllowedBend;
        return relaxation.Run(solver.Pattern, solver.Conjugate + (relaxation.IsUnderWay ? 0 : LastTry * _shortest), AllowedBend, pause: () =>
        {
            damage.Note(result.Curve.DisplacementM.Count, 0);
            return solver.LoadFactor < lowest || damage.IsAnyAtItsLimit() || start.Toppled(structure) is not null;
        });
    }
}
