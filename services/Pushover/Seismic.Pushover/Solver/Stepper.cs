using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Advances the displacement that is conjugate to the load, which every mechanism moves, by steps that land on yields
/// and on drift limits. The caller commits each one.
/// </summary>
internal sealed class Stepper(
    GravityState start,
    Structure structure,
    Equilibrium solver,
    Relaxation relaxation,
    Damage damage,
    PushLoad load,
    Accuracy accuracy
)
{
    // As a share of the longest step.
    private const double ShortestStep = 1.0 / 64;

    // As shares of the shortest step: one that lands on a drift limit, and the last that is tried before a snap, or
    // sets one off.
    private const double ShortestLanding = 1.0 / 64,
        LastTry = 1.0 / 8;

    // As multiples of the allowed bend: how far a snap falls between two points of the curve, and the bend of a step
    // that ends on a yield.
    private const double FallPerPoint = 8,
        BendAtYield = 0.05;

    // As a multiple of the overshoot: a step that lands near enough wherever in it a member yields.
    private const double ShortEnough = 4;

    private readonly double _shortest = ShortestStep * accuracy.LongestStep;
    private double _longest = ShortestStep * accuracy.LongestStep;

    // Base shear per unit of conjugate displacement along the tangent. It is known only with the rates, which a smooth
    // step gives.
    private double _slope;
    private bool _hasRates;

    // A yield can make other members unload, which the tangent shows only a step later.
    private bool _endedOnYield;

    /// <summary>
    /// Whether a trial step has landed on an unstable branch, which shows that the path forks nearby.
    /// </summary>
    public bool HasMetFork { get; private set; }

    /// <summary>After a drop the rates are unknown, and a short step finds them.</summary>
    public void ForgetRates() => _hasRates = false;

    /// <param name="atRest">The motion from which the push started.</param>
    /// <param name="point">The index in the curve of the step's end.</param>
    /// <returns>The length of the step, or NaN if there is no equilibrium.</returns>
    public double Advance(ReadOnlySpan<double> atRest, int point)
    {
        Adapt(atRest, 0);
        _slope = _hasRates ? solver.Tangent.Slope() : 0;
        double shear = solver.LoadFactor;
        double control = Dot(load.Control, solver.Motion);
        double planned = Planned();
        Adapt(atRest, planned / 2);
        (double Length, double Error)? smooth = relaxation.IsUnderWay ? null : TryStep(planned);
        if (smooth is null && !Snap(point))
        {
            return double.NaN;
        }

        (double step, double error) = smooth ?? (LastTry * _shortest, Error(shear, LastTry * _shortest));

        // Growth comes in whole doublings, so that rounding in the shear cannot steer the steps.
        double room = error switch
        {
            < 0.05 => 4,
            < 0.3 => 2,
            _ => 1,
        };
        double moved = Math.Abs(Dot(load.Control, solver.Motion) - control);
        _longest = OnScale(
            Math.Min(
                Math.Max(step * room, step < planned ? 0 : _longest),
                step * accuracy.LongestStep / Math.Max(moved, step / 2)
            )
        );
        _hasRates = smooth is not null;
        _endedOnYield = solver.Increment.Faces().Met;
        return step;
    }

    // Rounds down to one of four lengths in each doubling. Otherwise the rounding error of one short landing grows with
    // the steps that follow it.
    private double OnScale(double length)
    {
        const double PerDoubling = 4,
            Slack = 0.01;
        return accuracy.LongestStep
            * double.Exp2(Math.Floor(PerDoubling * Math.Log2(length / accuracy.LongestStep) + Slack) / PerDoubling);
    }

    // A step is planned with the present deflected shape, and taken with that of its middle, which makes the error of
    // the second order.
    private void Adapt(ReadOnlySpan<double> atRest, double ahead)
    {
        if (load.Adapt is { } adapt && !relaxation.IsUnderWay)
        {
            double[] motion = [.. solver.Motion];
            if (ahead > 0)
            {
                AddScaled(motion, ahead * solver.Tangent.Slope(), solver.Tangent.LoadMotion(), motion);
            }

            AddScaled(motion, -1, atRest, motion);
            solver.ReshapeAbove(accuracy.Peak, adapt(motion));
        }
    }

    private double Planned()
    {
        (double toLimit, double toIncrement) = damage.StepsAhead(accuracy.PierDrift);
        double toYield = _hasRates
            ? solver.Tangent.DistanceToEvent() + accuracy.Overshoot
            : Math.Max(_shortest, accuracy.Overshoot);
        double toUpdate =
            load.Adapt is not null && _slope > 0
                ? (accuracy.Peak + accuracy.AdaptiveGain - solver.LoadFactor) / _slope
                : double.PositiveInfinity;
        return Math.Min(
            Math.Max(_shortest, Math.Min(_longest, Math.Min(toIncrement, toUpdate))),
            Math.Min(toYield, Math.Max(ShortestLanding * _shortest, toLimit))
        );
    }

    // How far a step has strayed from its tangent, or from the true plastic flow, over what is allowed.
    private double Error(double shearBefore, double step) =>
        Math.Max(
            solver.Increment.FlowError() / accuracy.FlowError,
            _hasRates ? Math.Abs(solver.LoadFactor - shearBefore - _slope * step) / accuracy.Bend : 0
        );

    // Shortens the step until it passes no yield, no drift limit, no collapse and no sharp bend of the curve. Null if
    // none will do.
    private (double Length, double Error)? TryStep(double step)
    {
        double from = solver.Conjugate;
        double shear = solver.LoadFactor;

        // A relaxation can throw the frame off a branch that still goes on, so a much shorter step is tried before it.
        double lastTry = _hasRates ? LastTry * _shortest : _shortest;
        while (true)
        {
            bool solved =
                solver.TrySolve(solver.Pattern, from + step, tangentIsCurrent: true) && IsOnThePath(step, shear);
            double error = solved ? Error(shear, step) : double.NaN;
            double shorter =
                solved ? Shortened(step, error)
                : step > _shortest ? Math.Max(_shortest, step / 4)
                : lastTry;
            if (solved && shorter >= step)
            {
                return (step, error);
            }

            // Where a step passes many yields, the end of one that was a little too long is the better start: most
            // members flow there as they should.
            if (!solved || shorter < step / 2 || step > ShortEnough * accuracy.Overshoot)
            {
                solver.Revert();
            }

            if (shorter >= step)
            {
                return null;
            }

            step = shorter;
        }
    }

    // Newton's method can find equilibria that the frame would never reach. So a sudden fall is left to the relaxation,
    // and so is the corner between sliding and bending, in a frame whose steps are short enough to stop at it.
    private bool IsOnThePath(double step, double shearBefore)
    {
        bool fell = step <= _shortest && shearBefore - solver.LoadFactor > accuracy.Bend;
        if (fell || (accuracy.Overshoot < _shortest && solver.Increment.HasLeftSlidingForBending()))
        {
            return false;
        }

        bool stable = solver.Tangent.IsStable(solver.Pattern);
        HasMetFork |= !stable;
        return stable;
    }

    // The length at which to try a solved step again; no shorter than the step itself if that will do.
    private double Shortened(double step, double error)
    {
        double smooth = error > 1 || start.Toppled(structure) is not null ? Math.Max(_shortest, step / 2) : step;
        double landing =
            step
            * damage.ShareToFirstFailure(byChangeOfMode: step > 1.5 * _shortest ? Math.Max(0.25, _shortest / step) : 1);
        return Math.Min(Math.Min(smooth, BeforeYield(step, error)), Math.Max(ShortestLanding * _shortest, landing));
    }

    // A member may have yielded well before the end if the tangent that aimed the step was wrong, or if the step has
    // bent.
    private double BeforeYield(double step, double error)
    {
        if (
            step <= ShortEnough * accuracy.Overshoot
            || solver.Increment.Faces() is not (Met: true, Left: bool unloaded)
        )
        {
            return step;
        }

        bool tangentWasStale = !_hasRates || _endedOnYield;
        return tangentWasStale && unloaded ? Math.Max(accuracy.Overshoot, step / 16)
            : error > BendAtYield ? step / 2
            : step;
    }

    // A snap pauses to put its fall on the curve, and to let a member fail on the way.
    private bool Snap(int point)
    {
        double lowest = solver.LoadFactor - FallPerPoint * accuracy.Bend;
        return relaxation.Run(
            solver.Pattern,
            solver.Conjugate + (relaxation.IsUnderWay ? 0 : LastTry * _shortest),
            accuracy.Bend,
            pause: () =>
            {
                damage.Note(point, 0);
                return solver.LoadFactor < lowest || damage.IsAnyAtItsLimit() || start.Toppled(structure) is not null;
            }
        );
    }
}
