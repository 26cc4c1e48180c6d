using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Advances the displacement that is conjugate to the load, which every mechanism moves. A step is shortened where the
/// curve bends, and lands on the drift limit of any member that matters. The caller commits each one.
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
    private readonly double _shortest = Tuning.ShortestStep * accuracy.LongestStep;
    private readonly double _lastTry = Tuning.LastTry * accuracy.LongestStep;
    private readonly double _shortestLanding = Tuning.ShortestLanding * accuracy.LongestStep;

    // The minor members that fail in the present step.
    private readonly List<Failure> _failing = [];

    // In the present step, with what those members carried, kN.
    private double _allowedFall;

    private double _next = Tuning.ShortestStep * accuracy.LongestStep;

    // The tangent foretells a step only if a smooth one led to it.
    private bool _followsSmoothStep;

    public void NoteDrop() => _followsSmoothStep = false;

    /// <param name="atRest">The motion from which the push started.</param>
    /// <param name="point">The index in the curve of the step's end.</param>
    /// <returns>The length of the step, or NaN if there is no equilibrium.</returns>
    public double Advance(ReadOnlySpan<double> atRest, int point)
    {
        double control = Dot(load.Control, solver.Motion);
        double planned = Math.Min(Math.Max(_shortest, _next), Math.Max(_shortestLanding, damage.StepToFirstFailure()));
        (double Length, double Error)? smooth = null;
        if (!relaxation.IsUnderWay)
        {
            AdaptPattern(atRest);
            FailMinorMembers(planned, point);
            smooth = TryStep(planned);
        }

        if (smooth is null && !Snap(point))
        {
            return double.NaN;
        }

        (double step, double error) = smooth ?? (_lastTry, 1);
        double grown = step * Accuracy.ScaleAfter(Math.Min(1, error));

        // A step that was short only to land on a limit says nothing against the length before it.
        double wanted = step < planned ? grown : Math.Max(grown, _next);

        // The longest step is that of the control point, which moves at another rate.
        double moved = Math.Abs(Dot(load.Control, solver.Motion) - control);
        _next = Math.Min(wanted, accuracy.LongestStep * step / Math.Max(moved, step / 2));
        _followsSmoothStep = smooth is not null;
        return step;
    }

    private void AdaptPattern(ReadOnlySpan<double> atRest)
    {
        if (load.Adapt is { } adapt)
        {
            double[] motion = [.. solver.Motion];
            AddScaled(motion, -1, atRest, motion);
            solver.ReshapeAbove(accuracy.Peak, adapt(motion));
        }
    }

    // They lose their strength at the start of the step that would take them to their limits, so a little early.
    private void FailMinorMembers(double step, int point)
    {
        damage.FailMinor(point, step, _failing);
        _allowedFall = accuracy.Fall;
        foreach (Failure failure in _failing)
        {
            ref MemberMemory memory = ref structure.Memories[failure.Member];
            memory.MomentLeft = failure.MomentLeft;
            memory.ShearLeft = failure.ShearLeft;
            _allowedFall += start.Model.Laws[failure.Member].MostShear(structure.Responses[failure.Member].Forces);
        }
    }

    // Shortens the step until it passes no drift limit, no collapse and no sharp bend of the curve. Null if none will
    // do.
    private (double Length, double Error)? TryStep(double step)
    {
        double from = solver.Conjugate;
        double shear = solver.LoadFactor;
        double? slope = _followsSmoothStep && _failing.Count == 0 ? solver.Tangent.Slope() : null;
        while (true)
        {
            double shorter = step > _shortest ? Math.Max(_shortest, step / Tuning.Growth) : _lastTry;

            // Newton's method can find an equilibrium that the frame would never reach, so a sudden fall is left to the
            // relaxation.
            if (Solves(from + step) && (step > _shortest || shear - solver.LoadFactor <= _allowedFall))
            {
                double error = ErrorOf(step, solver.LoadFactor - shear, slope);
                shorter = Shortened(step, error);
                if (shorter >= step)
                {
                    return (step, error);
                }
            }

            solver.Revert();
            if (shorter >= step)
            {
                return null;
            }

            step = shorter;
        }
    }

    // Newton's method lands on an unstable branch as readily as on a stable one.
    private bool Solves(double conjugate)
    {
        bool converged =
            _failing.Count > 0
                ? solver.TryFollow(solver.Pattern, conjugate)
                : solver.TrySolve(solver.Pattern, conjugate, tangentIsCurrent: true);
        return converged && solver.Tangent.IsStable(solver.Pattern);
    }

    // The share of its allowance that a step has used. With no tangent to hold it to, its change of shear is bounded.
    private double ErrorOf(double step, double shearChange, double? slope) =>
        slope is { } known
            ? Math.Abs(shearChange - known * step) / accuracy.Bend
            : Math.Abs(shearChange) / _allowedFall;

    // The length at which to try a solved step again; no shorter than the step itself if that will do.
    private double Shortened(double step, double error)
    {
        bool isTooLong = error > 1 || start.Toppled(structure) is not null;
        double smooth = isTooLong ? Math.Max(_shortest, step / 2) : step;
        double landing = Math.Max(_shortestLanding, step * damage.ShareToFirstFailure());
        return Math.Min(smooth, landing);
    }

    // A snap pauses to put its fall on the curve, and to let a member fail on the way.
    private bool Snap(int point)
    {
        double lowest = solver.LoadFactor - accuracy.Fall;
        double conjugate = solver.Conjugate + (relaxation.IsUnderWay ? 0 : _lastTry);
        return relaxation.Run(solver.Pattern, conjugate, accuracy.Bend, Pauses);

        bool Pauses()
        {
            damage.Note(point, 0);
            return solver.LoadFactor < lowest || damage.IsAnyAtItsLimit() || start.Toppled(structure) is not null;
        }
    }
}
