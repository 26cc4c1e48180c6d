using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>A member at its drift limit, with the shares of its strengths that will be left.</summary>
internal readonly record struct Failure(int Member, double MomentLeft, double ShearLeft);

/// <summary>
/// Takes the strength out of failed members while the control point stands still. Other members yield and unload on the
/// way, so it goes in stages that land on those yields: in one stage Newton's method can find a strong equilibrium that
/// the frame would never reach.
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
    // As shares of the strength to lose: the furthest that a stage's rates are trusted, and the longest stage that may
    // end in a snap.
    private const double LongestStage = 1.0 / 4,
        LongestForSnap = 1.0 / 64;

    // The most that a stage moves the shear, as a multiple of the allowed bend, and the share of its allowances that
    // the next aims at.
    private const double FallPerStage = 8,
        Aim = 0.8;

    /// <param name="point">The index in the curve of the drop's lower end.</param>
    /// <param name="lastShear">At which the pushover ends. Below it the stages may be long.</param>
    /// <returns>
    /// False when there is no equilibrium without them, unless the shear has fallen far enough by then.
    /// </returns>
    public bool Shed(List<Failure> failing, int point, double lastShear)
    {
        // Before the push there is no lateral load, and the frame settles without any.
        double held = Dot(control, solver.Motion);
        double top = solver.LoadFactor;
        bool unloaded = solver.LoadFactor == 0;
        ReadOnlySpan<double> prescribed = unloaded ? [] : control;
        double probe =
            accuracy.ShedPastYield
            / failing.Sum(failure =>
                start.Model.Laws[failure.Member].MostShear(structure.Responses[failure.Member].Forces)
            );
        for (
            double left = 1, stage = probe, shortest = Math.Min(probe, LongestForSnap);
            left > 0 && start.Toppled(structure) is null;

        )
        {
            stage = Math.Min(stage, left);
            double next = left - stage;
            double shear = solver.LoadFactor;
            double conjugate = solver.Conjugate;
            Weaken(failing, left, next);

            // Holding the control point is sound only if it takes part in the motion; otherwise the conjugate
            // displacement is held.
            bool solved =
                !relaxation.IsUnderWay
                && (
                    left == 1
                        ? solver.TrySolve(prescribed, held, tangentIsCurrent: false)
                        : solver.TryFollow(prescribed, held)
                )
                && (
                    unloaded
                    || (
                        solver.LoadFactor > -top
                        && Math.Abs(solver.Conjugate - conjugate) <= Math.Abs(conjugate) + accuracy.LongestStep
                        && solver.Tangent.IsStable(control)
                    )
                );
            bool ended = Math.Max(shear, solver.LoadFactor) < lastShear;
            double stepRatio =
                !solved ? 4
                : ended ? 0
                : StepRatio();
            if (stepRatio > 1 && stage > shortest && !relaxation.IsUnderWay)
            {
                Weaken(failing, next, left);
                solver.Revert();
                stage = Math.Max(shortest, stage * Scale(stepRatio));
                continue;
            }

            if (solved)
            {
                stage = ended ? 2 * stage : StageAfter(stage, probe, stepRatio);
                shortest = Math.Min(probe, LongestForSnap);
            }
            else if (shear < lastShear)
            {
                // The pushover is over, and with P-delta a frame that goes on shedding may never come to rest.
                solver.Revert();
                return true;
            }
            else if (Snap(unloaded ? [] : solver.Pattern, conjugate))
            {
                // A run of snaps takes longer stages, or it would be very long.
                stage = shortest = Math.Min(LongestForSnap, 2 * shortest);
            }
            else
            {
                solver.Revert();
                return solver.LoadFactor < lastShear;
            }

            damage.Note(point, 0);
            solver.Commit();
            left = next;
        }

        return true;
    }

    // The power of two that brings a stage within its allowances, so that rounding cannot steer the stages.
    private static double Scale(double stepRatio) => double.Exp2(Math.Floor(-Math.Log2(stepRatio)));

    // The length of the stage just solved, over the longest that would do.
    private double StepRatio() =>
        Math.Max(
            solver.FactorChange / (FallPerStage * accuracy.Bend),
            Math.Sqrt(solver.Increment.FlowError() / accuracy.FlowError)
        );

    // Just past the next yield. Once a member has yielded or unloaded the rates are unknown, and a probe finds them.
    private double StageAfter(double stage, double probe, double stepRatio)
    {
        double toYield = solver.Increment.Faces() is (false, false)
            ? Math.Min(LongestStage, stage * solver.Increment.RepeatsToEvent())
            : 0;
        return Math.Min(toYield + probe, Math.Max(Math.Min(stage, LongestForSnap), stage * Scale(stepRatio / Aim)));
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
            (memory.MomentLeft, memory.ShearLeft) = (
                Rescaled(memory.MomentLeft, momentLeft),
                Rescaled(memory.ShearLeft, shearLeft)
            );
        }
    }
}
