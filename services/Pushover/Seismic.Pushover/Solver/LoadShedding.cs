using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>A member at its drift limit, with the shares of its strengths that will be left.</summary>
internal readonly record struct Failure(int Member, double MomentLeft, double ShearLeft);

/// <summary>Takes the strength out of failed members while the control point stands still, in stages if one is too much.</summary>
/// <param name="control">The gauge of the control point.</param>
/// <param name="longestStep">Of the pushover, m.</param>
internal sealed class LoadShedding(GravityState start, Structure structure, Equilibrium solver, Damage damage, double[] control, double longestStep)
{
    private const double ShortestStage = 1.0 / 16;

    private double Conjugate => Dot(solver.Pattern, solver.Motion);

    /// <param name="point">The index in the curve of the drop's lower end.</param>
    /// <param name="nearby">As <see cref="Equilibrium.Relax"/> takes it.</param>
    /// <returns>False when there is no equilibrium without them.</returns>
    public bool Shed(List<Failure> failing, int point, double nearby)
    {
        double held = Dot(control, solver.Motion);
        for (double left = 1, stage = 1; left > 0 && start.Toppled(structure) is null;)
        {
            (double next, double shear, double conjugate) = (Math.Max(0, left - stage), solver.LoadFactor, Conjugate);
            Weaken(failing, left, next);

            // Holding the control point is sound only if it takes part in the motion; otherwise the conjugate displacement is held.
            bool solved = solver.TrySolve(control, held, tangentIsCurrent: false)
                && solver.LoadFactor > -shear && Math.Abs(Conjugate - conjugate) <= Math.Abs(conjugate) + longestStep;
            if (!solved && stage > ShortestStage)
            {
                Weaken(failing, next, left);
                solver.Revert();
                stage /= 2;
                continue;
            }

            if (!solved)
            {
                solver.Revert();
                if (!solver.Relax(solver.Pattern, conjugate, nearby))
                {
                    return false;
                }
            }

            damage.Note(point, 0);
            solver.Commit();
            left = next;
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
