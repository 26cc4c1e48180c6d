using Seismic.Codes;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>The lateral load of one pushover.</summary>
/// <param name="Forces">Nodal forces that add up to a base shear of 1 kN.</param>
/// <param name="Control">The displacement of the control point, one factor an equation.</param>
/// <param name="Adapt">For an adaptive pattern: the forces that go with a motion from the gravity state.</param>
internal sealed record PushLoad(
    Vec2 Direction,
    double[] Forces,
    double[] Control,
    Func<double[], double[]>? Adapt = null
);

/// <param name="Step">The longest step of the control point, m.</param>
/// <param name="Furthest">The control displacement at which to stop, m.</param>
/// <param name="StopsAt">The share of the peak shear at which to stop.</param>
/// <param name="StopsAtWallCollapse">Needed when the floors cannot pass a failed wall's load to the others.</param>
internal sealed record PushLimits(double Step, double Furthest, double StopsAt, bool StopsAtWallCollapse);

/// <summary>
/// One pushover: it takes steps, lets failed members shed their load, and records the curve of the control point until
/// a limit ends it.
/// </summary>
internal sealed class PushRun
{
    // Over those that the longest push would need.
    private const int SpareSteps = 20_000;

    // A mechanism that leaves the control point still ends at this multiple of the furthest displacement.
    private const double FurthestConjugate = 5;

    private readonly GravityState _start;
    private readonly PushLoad _load;
    private readonly PushLimits _limits;
    private readonly Equilibrium _solver;
    private readonly Damage _damage;
    private readonly Relaxation _relaxation;
    private readonly Stepper _stepper;
    private readonly LoadShedding _shedding;
    private readonly List<Failure> _failing = [];

    // The motion from which the push starts.
    private readonly double[] _atRest;

    private int _drops;

    public PushRun(GravityState start, PushLoad load, PushLimits limits, ILinearSystem? system = null)
    {
        _start = start;
        _load = load;
        _limits = limits;
        Structure = new Structure(start.Model);
        _solver = new Equilibrium(start.Model, Structure, system ?? new FrontalLu(start.Model.Tree));
        _damage = new Damage(start.Model, Structure);
        _relaxation = new Relaxation(Structure, _solver);
        var accuracy = new Accuracy(start.Model, limits.Step, Result);
        _stepper = new Stepper(start, Structure, _solver, _relaxation, _damage, load, accuracy);
        _shedding = new LoadShedding(start, Structure, _solver, _relaxation, _damage, load.Control, accuracy);
        LimitStateDisplacements = new LimitStateDisplacements(start.Model, load.Direction);
        _atRest = [.. start.Equilibrium.Motion];
    }

    public PushoverResult Result { get; } = new() { Curve = new CapacityCurve() };

    public Structure Structure { get; }

    public LimitStateDisplacements LimitStateDisplacements { get; }

    /// <summary>For a building with concrete frames.</summary>
    public FailureMonitor? Monitor { get; init; }

    /// <summary>For a masonry building without rigid floors.</summary>
    public WallCurves? Walls { get; init; }

    /// <summary>The piers that the push loaded past their crushing load.</summary>
    public HashSet<int> Crushed { get; } = [];

    /// <summary>The piers that were pulled harder than masonry can take.</summary>
    public HashSet<int> Pulled { get; } = [];

    /// <summary>The members that the weights alone take past their drift limits.</summary>
    public List<int> FailedAtRest { get; } = [];

    /// <summary>How many drops it has taken, and how many factorisations, whole or partial.</summary>
    public (int Drops, int Factorisations) Work => (_drops, _solver.Tangent.Factorisations);

    private bool GoesOn => Result.End == PushoverEnd.Unspecified;

    private double Control => Dot(_load.Control, _solver.Motion) - Dot(_load.Control, _atRest);

    public PushRun Run(CancellationToken cancellation)
    {
        _relaxation.Cancellation = cancellation;
        _solver.StartFrom(_start.Equilibrium);
        _solver.SetPattern(_load.Forces);
        Accept(0);
        ShedFailures();
        _solver.Motion.CopyTo(_atRest);
        FailedAtRest.AddRange(Enumerable.Range(0, _start.Model.MemberCount).Where(_damage.HasLostStrength));
        while (GoesOn)
        {
            cancellation.ThrowIfCancellationRequested();
            MarkMinorMembers();
            double control = Control;
            double step = _stepper.Advance(_atRest, Result.Curve.DisplacementM.Count);
            if (double.IsNaN(step))
            {
                Stop(
                    PushoverEnd.NotConverged,
                    Words.Of(
                        "frame.end_unsolved",
                        $"the solver found no equilibrium beyond {Units.MmPerM * control:0.00} mm."
                    )
                );
            }
            else if (Stands())
            {
                int before = Result.Curve.DisplacementM.Count - 1;
                bool inSnap = _relaxation.IsUnderWay;
                Accept(step);
                ShedFailures();
                if (inSnap && Result.End == PushoverEnd.GravityCollapse)
                {
                    StayFrom(before);
                }
            }
        }

        Result.Members.Add(_damage.Histories);
        return this;
    }

    // Near the level at which the push ends, any failure could be the one that ends it.
    private void MarkMinorMembers()
    {
        double peak = Result.PeakBaseShearKn;
        bool isNearTheEnd = _solver.LoadFactor <= (_limits.StopsAt + Tuning.NearTheEnd) * peak;
        _damage.MarkMinor(isNearTheEnd ? 0 : Tuning.MinorShear * peak);
    }

    // With P-delta a falling frame moves by any amount in one round of a snap. That movement is no capacity.
    private void StayFrom(int point)
    {
        IEnumerable<IList<double>> ofWalls = Walls?.Curves.Select(wall => wall.Displacements) ?? [];
        foreach (IList<double> displacements in ofWalls.Append(Result.Curve.DisplacementM))
        {
            for (int later = point + 1; later < displacements.Count; later++)
            {
                displacements[later] = displacements[point];
            }
        }
    }

    private void ShedFailures()
    {
        while (GoesOn)
        {
            _damage.Fail(Result.Curve.DisplacementM.Count, _failing);
            if (_failing.Count == 0)
            {
                return;
            }

            _drops++;
            _stepper.NoteDrop();
            if (!_shedding.Shed(_failing, Result.Curve.DisplacementM.Count, _limits.StopsAt * Result.PeakBaseShearKn))
            {
                Stop(
                    PushoverEnd.NotConverged,
                    Words.Of(
                        "frame.end_unsolved_after_failure",
                        $"the solver found no equilibrium after "
                            + $"{Names.Of(_start.Model.Frame.Members[_failing[0].Member])} failed."
                    )
                );
            }

            // Both ends of the drop are on the curve, at one displacement, so that its crossing of 80% is exact.
            FrameMember? toppled = _start.Toppled(Structure);
            Accept(0, atRest: toppled is null && Result.End == PushoverEnd.Unspecified);
            if (_limits.StopsAtWallCollapse && LimitStateDisplacements.CollapsedWall(_damage) is { } pier)
            {
                Stop(
                    PushoverEnd.WallCollapse,
                    Words.Of(
                        "frame.end_wall_collapse",
                        $"every pier of wall {pier.Wall} has failed at storey {pier.Storey}."
                    )
                );
            }

            Stands();
        }
    }

    private bool Stands()
    {
        if (_start.Toppled(Structure) is { } pier)
        {
            Stop(
                PushoverEnd.GravityCollapse,
                Words.Of("frame.end_gravity_collapse", $"{Names.Of(pier)} can no longer carry its load.")
            );
            return false;
        }

        return true;
    }

    /// <param name="step">Its length; zero at the start and after a drop.</param>
    /// <param name="atRest">
    /// False when the frame has no equilibrium worth recording, and the curve repeats its last point.
    /// </param>
    private void Accept(double step, bool atRest = true)
    {
        CapacityCurve curve = Result.Curve;
        double reached = curve.DisplacementM.Count > 0 ? curve.DisplacementM[^1] : 0;
        if (!atRest)
        {
            curve.DisplacementM.Add(reached);
            curve.BaseShearKn.Add(curve.BaseShearKn[^1]);
            Result.ShearImbalanceKn.Add(Result.ShearImbalanceKn[^1]);
            Walls?.Stay();
            return;
        }

        // In a snap-back the control point retreats for a moment; the curve keeps the furthest that it has been.
        var travel = new Interval(reached, step > 0 ? Math.Max(reached, Control) : reached);
        _damage.Note(curve.DisplacementM.Count, step);
        LimitStateDisplacements.Note(_damage, travel);
        Monitor?.Note(Structure.Responses, _solver.Motion, _damage, travel);
        if (step > 0)
        {
            Walls?.Advance(_solver.Motion, _atRest);
        }
        else
        {
            Walls?.Stay();
        }

        _solver.Commit();
        curve.DisplacementM.Add(travel.End);
        curve.BaseShearKn.Add(_solver.LoadFactor);
        Result.PeakBaseShearKn = Math.Max(Result.PeakBaseShearKn, _solver.LoadFactor);
        RecordImbalance();
        StopAtLimit(travel.End);
    }

    private void StopAtLimit(double displacement)
    {
        int steps = Result.Curve.DisplacementM.Count;
        if (_solver.LoadFactor < _limits.StopsAt * Result.PeakBaseShearKn)
        {
            Stop(
                PushoverEnd.StrengthLoss,
                Words.Of("frame.end_strength_loss", $"the base shear fell to {100 * _limits.StopsAt:0}% of its peak.")
            );
        }
        else if (Monitor?.Ductile(LimitState.Slc) is { } collapse)
        {
            Stop(
                PushoverEnd.MemberCollapse,
                Words.Of(
                    "frame.end_member_collapse",
                    $"a member has reached its ultimate deformation: {collapse.DescriptionWords}."
                )
            );
        }
        else if (displacement >= _limits.Furthest || _solver.Conjugate >= FurthestConjugate * _limits.Furthest)
        {
            Stop(
                PushoverEnd.DisplacementLimit,
                Words.Of(
                    "frame.end_displacement_limit",
                    $"the push reached {100 * _limits.Furthest / _start.Model.Height:0.#}% of the height with "
                        + $"no collapse."
                )
            );
        }
        else if (steps > SpareSteps + 2 * _limits.Furthest / _limits.Step)
        {
            Stop(
                PushoverEnd.NotConverged,
                Words.Of("frame.end_too_many_steps", $"the solver took {steps} steps without reaching a limit state.")
            );
        }
    }

    private void RecordImbalance()
    {
        (Vec2 horizontal, double vertical) = _start.Reactions(Structure);
        Result.ShearImbalanceKn.Add(
            -(horizontal + _start.Model.SecondOrderShear(_solver.Motion)).Dot(_load.Direction) - _solver.LoadFactor
        );
        Result.WeightImbalanceKn = Math.Max(Result.WeightImbalanceKn, Math.Abs(vertical - _start.Model.Weight));
        for (int member = 0; member < Structure.Responses.Length; member++)
        {
            MemberLaw law = _start.Model.Laws[member];
            double axial = Structure.Responses[member].Forces.Axial;
            if (axial < 0 && !law.LiftsOff && -axial > law.CrackingPull)
            {
                Pulled.Add(member);
            }
            else if (law.Part is null && axial > law.CrushingLoad)
            {
                Crushed.Add(member);
            }
        }
    }

    private void Stop(PushoverEnd end, Words detail)
    {
        if (Result.End == PushoverEnd.Unspecified)
        {
            Result.End = end;
            Result.EndDetailWords = detail;
        }
    }
}
