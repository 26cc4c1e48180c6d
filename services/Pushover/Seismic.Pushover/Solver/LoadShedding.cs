using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>A member at its drift limit, with the shares of its strengths that will be left.</summary>
internal readonly record struct Failure(int Member, double MomentLeft, double ShearLeft);

/// <summary>
/// Takes the strength out of failed members while the control point stands still. Other members yield and unload on the
/// way, so it goes in stages, each of which lowers the shear only a little.
/// </summary>
/// <param name="control">The displacement of the control point.</param>
internal sealed class LoadShedding(
    GravityState start,
    Structure structure,
    Equilibrium solver,
    Relaxation relaxation,
    Damage damage,
    double[] control,
    Accuracy accuracy
)
{
    /// <param name="point">The index in the curve of the drop's lower end.</param>
    /// <param name="lastShear">At which the pushover ends. Below it the stages may be long.</param>
    /// <returns>
    /// False when there is no equilibrium without them, unless the shear has fallen far enough by then.
    /// </returns>
    public bool Shed(List<Failure> failing, int point, double lastShear)
    {
        var drop = new Drop(Dot(control, solver.Motion), solver.LoadFactor);

        // Both are shares of the strength that the members have to lose.
        double left = 1;
        double stage = 1;
        while (left > 0 && start.Toppled(structure) is null)
        {
            stage = Math.Min(stage, left);
            double next = left - stage;
            double shear = solver.LoadFactor;
            double conjugate = solver.Conjugate;
            Weaken(failing, left, next);
            bool solved = !relaxation.IsUnderWay && Solves(drop, conjugate);
            bool hasEnded = Math.Max(shear, solver.LoadFactor) < lastShear;
            double used = hasEnded ? 0 : solver.FactorChange / accuracy.Fall;
            if ((!solved || used > 1) && stage > Tuning.ShortestStage && !relaxation.IsUnderWay)
            {
                Weaken(failing, next, left);
                solver.Revert();
                stage = Math.Max(Tuning.ShortestStage, stage * Accuracy.ScaleAfter(solved ? used : double.MaxValue));
                continue;
            }

            if (solved)
            {
                stage *= Accuracy.ScaleAfter(Math.Min(1, used));
            }
            else if (shear < lastShear || !Snap(drop.IsUnloaded ? [] : solver.Pattern, conjugate))
            {
                // Once the pushover is over, a frame that goes on shedding under P-delta may never come to rest.
                solver.Revert();
                return solver.LoadFactor < lastShear;
            }

            damage.Note(point, 0);
            solver.Commit();
            left = next;
        }

        return true;
    }

    // Holding the control point is sound only if it takes part in the motion. Otherwise the stage is left to a snap,
    // which holds the conjugate displacement.
    private bool Solves(Drop drop, double conjugateBefore)
    {
        if (drop.IsUnloaded)
        {
            return solver.TryFollow([], 0);
        }

        return solver.TryFollow(control, drop.Control)
            && solver.LoadFactor > -drop.Shear
            && Math.Abs(solver.Conjugate - conjugateBefore) <= Math.Abs(conjugateBefore) + accuracy.LongestStep
            && solver.Tangent.IsStable(control);
    }

    private bool Snap(ReadOnlySpan<double> pattern, double conjugate)
    {
        solver.Revert();
        return relaxation.Run(pattern, conjugate, accuracy.Bend, pause: () => start.Toppled(structure) is not null);
    }

    // Moves the failing members from one share of the strength that they have to lose to another.
    private void Weaken(List<Failure> failing, double from, double to)
    {
        foreach ((int member, double momentLeft, double shearLeft) in failing)
        {
            ref MemberMemory memory = ref structure.Memories[member];
            double Rescaled(double now, double last) => last + (from > 0 ? (now - last) / from : 1 - last) * to;
            memory.MomentLeft = Rescaled(memory.MomentLeft, momentLeft);
            memory.ShearLeft = Rescaled(memory.ShearLeft, shearLeft);
        }
    }

    /// <summary>The displacement of the control point and the base shear at the top of a drop.</summary>
    private readonly record struct Drop(double Control, double Shear)
    {
        /// <summary>Before the push there is no lateral load, and the frame settles without any.</summary>
        public bool IsUnloaded => Shear == 0;
    }
}
