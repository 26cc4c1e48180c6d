namespace Seismic.Pushover.Solver;

/// <summary>
/// The way out when Newton's method finds no nearby equilibrium, as at a snap. With the strengths held the problem is
/// convex, so it has one solution and a line search finds it. Committing that solution and moving the strengths towards
/// the new axial forces can only release stored energy while the displacement conjugate to the load is prescribed, so
/// the rounds come to rest.
/// </summary>
internal sealed class Relaxation(Structure structure, Equilibrium solver)
{
    private double _pace;

    /// <summary>
    /// Whether it has paused before coming to rest: the loads are balanced, but the strengths lag behind the axial
    /// forces.
    /// </summary>
    public bool IsUnderWay { get; private set; }

    /// <summary>A snap of a large frame can take minutes.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>Starts or goes on. It commits every round but the last, and cannot be reverted.</summary>
    /// <param name="control">The measure that is prescribed; empty to keep the load factor instead.</param>
    /// <param name="nearby">
    /// The most that the load factor may change in a round, or when Newton's method finishes the work.
    /// </param>
    /// <param name="pause">Sees each round before it is committed.</param>
    /// <returns>False when it finds no equilibrium.</returns>
    public bool Run(ReadOnlySpan<double> control, double target, double nearby, Func<bool>? pause = null)
    {
        if (!IsUnderWay)
        {
            structure.HoldFromHere();
            IsUnderWay = true;
            _pace = 1;
        }

        // The first round only takes in the new target, or a loss of strength.
        for (int round = 0; round < Tuning.MostRounds; round++)
        {
            Cancellation.ThrowIfCancellationRequested();
            structure.MoveHeldStrengths(
                round == 0 ? 0 : _pace / Tuning.RoundsPerChange,
                _pace * Tuning.HeldAxialChange
            );
            if (!solver.TrySolveHeld(control, target))
            {
                return false;
            }

            double stepRatio =
                round == 0
                    ? 0
                    : Math.Max(
                        solver.AxialChange() / Tuning.ActualAxialChange,
                        control.IsEmpty ? 0 : solver.FactorChange / nearby
                    );

            // Plastic strain is never given back, so a round that overshoots would set the depth of the snap.
            if (stepRatio > 1 && _pace > Tuning.SlowestPace)
            {
                solver.Revert();
                structure.UndoMove();
                _pace /= Tuning.Growth;
                continue;
            }

            _pace = stepRatio < Tuning.CalmRound ? Math.Min(1, 2 * _pace) : _pace;
            if (pause?.Invoke() == true)
            {
                return true;
            }

            solver.Commit();
            if (round % Tuning.RoundsPerChange == 0 && ComesToRest(control, target, nearby))
            {
                IsUnderWay = false;
                return true;
            }
        }

        return false;
    }

    private bool ComesToRest(ReadOnlySpan<double> control, double target, double nearby)
    {
        if (
            solver.TryFinish(control, target)
            && solver.FactorChange <= nearby
            && (control.IsEmpty || (solver.AxialChange() <= Tuning.HeldAxialChange && solver.Tangent.IsStable(control)))
        )
        {
            return true;
        }

        solver.Revert();
        return false;
    }
}
