using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>A member at its drift limit, with the shares of its strengths that will be left.</summary>
internal readonly record struct Failure(int Member, double MomentLeft, double ShearLeft);

/// <summary>
/// Takes the strength out of failed members while the control point stands still. It goes in small stages, since other members yield
/// and unload on the way: in one stage Newton's method can find a strong equilibrium that the frame would never reach.
/// </summary>
/// <param name="control">The gauge of the control point.</param>
/// <param name="longestStep">Of the pushover, m.</param>
internal sealed class LoadShedding(GravityState start, Structure structure, Equilibrium solver, Relaxation relaxation, Damage damage, double[] control, double longestStep)
{
    // The shortest stage as a share of the strength to lose, and the most that one moves the shear as a multiple of what counts as nearby.
    private const double ShortestStage = 1.0 / 64, FallPerStage = 8, Calm = 0.4;

    /// <param name="point">The index in the curve of the drop's lower end.</param>
    /// <param name="nearby">As <see cref="Relaxation.Run"/> takes it.</param>
    /// <param name="lastShear">At which the pushover ends. Below it the stages may be long.</param>
    /// <returns>False when there is no equilibrium without them, unless the shear has fallen far enough by then.</returns>
    public bool Shed(List<Failure> failing, int point, double nearby, double lastShear)
    {
        // Before the push there is no lateral load, and the frame settles without any.
        (double held, double top, bool unloaded) = (Dot(control, solver.Motion), solver.LoadFactor, solver.LoadFactor == 0);
        for (double left = 1, stage = 1; left > 0 && start.Toppled(structure) is null;)
        {
            (double next, double shear, double conjugate) = (Math.Max(0, left - stage), solver.LoadFactor, solver.Conjugate);
            Weaken(failing, left, next);

            // Holding the control point is sound only if it takes part in the motion; otherwise the conjugate displacement is held.
            bool solved = !relaxation.IsUnderWay && solver.TrySolve(unloaded ? [] : control, held, tangentIsCurrent: false)
                && (unloaded || (solver.LoadFactor > -top && Math.Abs(solver.Conjugate - conjugate) <= Math.Abs(conjugate) + longestStep && solver.IsStable(control)));
            double haste = !solved ? 2 : Math.Max(shear, solver.LoadFactor) < lastShear ? 0 : solver.FactorChange / (FallPerStage * nearby);
            if (haste > 1 && stage > ShortestStage && !relaxation.IsUnderWay)
            {
                Weaken(failing, next, left);
                solver.Revert();
                stage = Math.Max(ShortestStage, stage / double.Exp2(Math.Ceiling(Math.Log2(haste))));
                continue;
            }

            if (!solved)
            {
                solver.Revert();
                if (!relaxation.Run(unloaded ? [] : solver.Pattern, conjugate, nearby))
                {
                    solver.Revert();
                    return solver.LoadFactor < lastShear;
                }
            }

            damage.Note(point, 0);
            solver.Commit();
            (left, stage) = (next, haste < Calm ? 2 * stage : stage);
        }

        return true;
    }

    // Moves the failing members from one share of the strength that they have to lose to another.
    private void Weaken(List<Failure> failing, double from, double to)
    {
        foreach ((int member, double momentLeft, double shearLeft) in failing)
        {
            ref MemberMemory memory = ref structure.Memories[member];
            double Rescaled(double now, double last) => last + (from > 0 ? (now - last) / from : 1 - last) * to;
            (memory.MomentLeft, memory.ShearLeft) = (Rescaled(memory.MomentLeft, momentLeft), Rescaled(memory.ShearLeft, shearLeft));
        }
    }
}
