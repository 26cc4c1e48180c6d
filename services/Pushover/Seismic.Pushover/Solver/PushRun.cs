using Seismic.Core;
using Seismic.Core.Geometry;
using Seismic.Pushover.Concrete;
using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>The lateral load of one pushover.</summary>
/// <param name="Forces">Nodal forces that add up to a base shear of 1 kN.</param>
/// <param name="Control">The gauge of the control point, one factor an equation.</param>
/// <param name="Adapt">For an adaptive pattern: the forces that go with a motion from the gravity state.</param>
internal sealed record PushLoad(Vec2 Direction, double[] Forces, double[] Control, Func<double[], double[]>? Adapt = null);

/// <param name="Step">The longest step of the control point, m.</param>
/// <param name="Furthest">The control displacement at which to stop, m.</param>
/// <param name="StopsAt">The share of the peak shear at which to stop.</param>
/// <param name="StopsAtWallCollapse">Needed when the floors cannot pass a failed wall's load to the others.</param>
internal sealed record PushLimits(double Step, double Furthest, double StopsAt, bool StopsAtWallCollapse);

/// <summary>
/// One pushover. It advances the displacement that is conjugate to the load, which every mechanism moves, and reads the control
/// point off the result. Steps land on yields and on drift limits; a failed member then sheds its load while the control point stands still.
/// </summary>
internal sealed class PushRun
{
    private const int MostSteps = 20_000;

    // Each of these is a multiple of the step over the height, so that a shorter step refines them all:
    // the most that a pier may turn in a step, the most that the shear may stray from a straight line, as a share of the peak,
    // and the most that it may grow between two updates of an adaptive pattern.
    private const double PierDriftPerStep = 10, BendPerStep = 30, AdaptiveGainPerStep = 200;

    // The shortest step as a share of the longest, and the share of the weight that stands in for the peak early on.
    private const double ShortestStep = 1.0 / 64, LeastPeak = 0.03;

    // As shares of the shortest step: one that lands on a drift limit, and the last that is tried before a snap.
    private const double ShortestLanding = 1.0 / 64, LastTry = 1.0 / 8;

    // A step may pass a yield by this share of the longest step for each member of the frame: the more there are, the less one matters.
    private const double OvershootPerMember = 1.0 / 4096;

    private readonly GravityState _start;
    private readonly PushLoad _load;
    private readonly PushLimits _limits;
    private readonly Equilibrium _solver;
    private readonly Damage _damage;
    private readonly LoadShedding _shedding;
    private readonly List<Failure> _failing = [];
    private readonly double _controlAtStart;

    // Base shear per unit of conjugate displacement in the last step; NaN at the start and after a drop.
    private double _slope = double.NaN;
    private bool _patternChanged;

    public PushRun(GravityState start, PushLoad load, PushLimits limits, ILinearSystem? system = null)
    {
        (_start, _load, _limits) = (start, load, limits);
        Structure = new Structure(start.Model);
        _solver = new Equilibrium(start.Model, Structure, system ?? new FrontalLu(start.Model.Tree));
        _damage = new Damage(start.Model, Structure);
        _shedding = new LoadShedding(start, Structure, _solver, _damage, load.Control, limits.Step);
        Milestones = new Milestones(start.Model, load.Direction);
        _controlAtStart = Dot(load.Control, start.Equilibrium.Motion);
    }

    public PushoverResult Result { get; } = new() { Curve = new CapacityCurve() };

    public Structure Structure { get; }

    public Milestones Milestones { get; }

    /// <summary>For a building with concrete frames.</summary>
    public FailureWatch? Watch { get; init; }

    /// <summary>The piers that were pulled harder than masonry can take.</summary>
    public HashSet<int> Pulled { get; } = [];

    private double Control => Dot(_load.Control, _solver.Motion) - _controlAtStart;

    private double Conjugate => Dot(_solver.Pattern, _solver.Motion);

    private double StepDrift => _limits.Step / _start.Model.Height;

    private double Peak => Math.Max(Result.PeakBaseShearKn, LeastPeak * _start.Model.Weight);

    private double AllowedBend => BendPerStep * StepDrift * Peak;

    public PushRun Run(CancellationToken cancellation)
    {
        _solver.StartFrom(_start.Equilibrium);
        _solver.SetPattern(_load.Forces);
        Accept(0);
        double shortest = ShortestStep * _limits.Step, longest = shortest;
        while (Result.End == PushoverEnd.Unspecified)
        {
            cancellation.ThrowIfCancellationRequested();
            (double shear, double control, double peak) = (_solver.LoadFactor, Control, Peak);
            (double toLimit, double toIncrement) = _damage.StepsAhead(PierDriftPerStep * StepDrift);
            double planned = Math.Min(Math.Max(shortest, Math.Min(Math.Min(longest, toIncrement), StepToEvent())), Math.Max(ShortestLanding * shortest, toLimit));
            double step = Advance(planned, shortest, out bool snapped);
            if (double.IsNaN(step))
            {
                Stop(PushoverEnd.NotConverged, $"the solver found no equilibrium beyond {1000 * control:0.00} mm.");
            }
            else if (Stands())
            {
                // Growth comes in whole doublings, so that rounding in the shear cannot steer the steps.
                double room = Bend(shear, step) switch { < 0.05 => 4, < 0.3 => 2, _ => 1 };
                longest = Math.Min(Math.Max(step * room, step < planned ? 0 : longest), step * _limits.Step / Math.Max(Math.Abs(Control - control), step / 2));
                _slope = snapped ? double.NaN : (_solver.LoadFactor - shear) / step;
                Accept(step);
                Adapt(peak);
                ShedFailures();
            }
        }

        Result.Members.Add(_damage.Histories);
        return this;
    }

    // The step to the next yield or update of an adaptive pattern. After a drop the rates are unknown, and a short step finds them.
    private double StepToEvent()
    {
        double overshoot = _limits.Step * Math.Max(ShortestStep, OvershootPerMember * _start.Model.MemberCount);
        double toYield = overshoot + (double.IsNaN(_slope) ? 0 : _solver.DistanceToEvent());
        double toUpdate = _load.Adapt is not null && _slope > 0 ? (Peak * (1 + AdaptiveGainPerStep * StepDrift) - _solver.LoadFactor) / _slope : double.PositiveInfinity;
        return Math.Min(toYield, toUpdate);
    }

    // How far a step has strayed from the line of the last one, over what is allowed.
    private double Bend(double shearBefore, double step) => double.IsNaN(_slope) ? 0 : Math.Abs(_solver.LoadFactor - shearBefore - _slope * step) / AllowedBend;

    // Shortens the step until it passes no drift limit, no collapse and no sharp bend of the curve. Returns its length, or NaN.
    private double Advance(double step, double shortest, out bool snapped)
    {
        (double from, double shear) = (Conjugate, _solver.LoadFactor);

        // A relaxation can throw the frame off a branch that still goes on, so a much shorter step is tried before it.
        double lastTry = double.IsNaN(_slope) ? shortest : LastTry * shortest;
        while (true)
        {
            // Past a peak there can be distant equilibria that the frame would never reach: a sudden fall is not taken from Newton's method.
            bool solved = _solver.TrySolve(_solver.Pattern, from + step, tangentIsCurrent: !_patternChanged) && (step > shortest || shear - _solver.LoadFactor <= AllowedBend) && _solver.IsStable();
            double shorter = solved ? Shortened(step, shortest, shear) : step > shortest ? Math.Max(shortest, step / 4) : lastTry;
            snapped = !solved && shorter >= step;
            if (solved && shorter >= step)
            {
                return step;
            }

            _solver.Revert();
            if (snapped)
            {
                return _solver.Relax(_solver.Pattern, from + shortest, AllowedBend) ? shortest : double.NaN;
            }

            step = shorter;
        }
    }

    // The length at which to try a solved step again; no shorter than the step itself if that will do.
    private double Shortened(double step, double shortest, double shearBefore)
    {
        double smooth = Bend(shearBefore, step) > 1 || _start.Toppled(Structure) is not null ? Math.Max(shortest, step / 2) : step;
        double landing = step * _damage.ShareToFirstFailure(byChangeOfMode: step > 1.5 * shortest ? Math.Max(0.25, shortest / step) : 1);
        return Math.Min(smooth, Math.Max(ShortestLanding * shortest, landing));
    }

    private void ShedFailures()
    {
        while (Result.End == PushoverEnd.Unspecified)
        {
            _damage.Fail(Result.Curve.DisplacementM.Count, _failing);
            if (_failing.Count == 0)
            {
                return;
            }

            _slope = double.NaN;
            if (!_shedding.Shed(_failing, Result.Curve.DisplacementM.Count, AllowedBend))
            {
                Stop(PushoverEnd.NotConverged, $"the solver found no equilibrium after {Names.Of(_start.Model.Frame.Members[_failing[0].Member])} failed.");
            }

            // Both ends of the drop are on the curve, at one displacement, so that its crossing of 80% is exact.
            FrameMember? toppled = _start.Toppled(Structure);
            Accept(0, atRest: toppled is null && Result.End == PushoverEnd.Unspecified);
            if (_limits.StopsAtWallCollapse && Milestones.CollapsedWall(_damage) is { } pier)
            {
                Stop(PushoverEnd.WallCollapse, $"every pier of wall {pier.Wall} has failed at storey {pier.Storey}.");
            }

            Stands();
        }
    }

    // The shear gained above the last peak takes the present shape. Reshaping the whole load would feed on itself once a storey yields.
    private void Adapt(double peakBefore)
    {
        _patternChanged = _load.Adapt is not null && _solver.LoadFactor > peakBefore;
        if (_patternChanged && _load.Adapt is { } adapt)
        {
            double[] motion = new double[_solver.Motion.Length];
            AddScaled(_solver.Motion, -1, _start.Equilibrium.Motion, motion);
            double[] pattern = adapt(motion);
            AddScaled(pattern, -1, _solver.Pattern, pattern);
            AddScaled(_solver.Pattern, 1 - peakBefore / _solver.LoadFactor, pattern, pattern);
            _solver.SetPattern(pattern);
        }
    }

    private bool Stands()
    {
        if (_start.Toppled(Structure) is { } pier)
        {
            Stop(PushoverEnd.GravityCollapse, $"{Names.Of(pier)} can no longer carry its load.");
            return false;
        }

        return true;
    }

    /// <param name="step">Its length; zero at the start and after a drop.</param>
    /// <param name="atRest">False when the frame has no equilibrium worth recording, and the curve repeats its last point.</param>
    private void Accept(double step, bool atRest = true)
    {
        CapacityCurve curve = Result.Curve;
        double reached = curve.DisplacementM.Count > 0 ? curve.DisplacementM[^1] : 0;
        if (!atRest)
        {
            curve.DisplacementM.Add(reached);
            curve.BaseShearKn.Add(curve.BaseShearKn[^1]);
            Result.ShearImbalanceKn.Add(Result.ShearImbalanceKn[^1]);
            return;
        }

        // In a snap-back the control point retreats for a moment; the curve keeps the furthest that it has been.
        var travel = new Interval(reached, step > 0 ? Math.Max(reached, Control) : reached);
        _damage.Note(curve.DisplacementM.Count, step);
        Milestones.Note(_damage, travel);
        Watch?.Note(Structure.Responses, _solver.Motion, _damage, travel);
        _solver.Commit();
        curve.DisplacementM.Add(travel.End);
        curve.BaseShearKn.Add(_solver.LoadFactor);
        Result.PeakBaseShearKn = Math.Max(Result.PeakBaseShearKn, _solver.LoadFactor);
        Audit();
        if (_solver.LoadFactor < _limits.StopsAt * Result.PeakBaseShearKn)
        {
            Stop(PushoverEnd.StrengthLoss, $"the base shear fell to {100 * _limits.StopsAt:0}% of its peak.");
        }
        else if (Watch?.Ductile(LimitState.Slc) is { } collapse)
        {
            Stop(PushoverEnd.MemberCollapse, $"a member has reached its ultimate deformation: {collapse.Description}.");
        }
        else if (travel.End >= _limits.Furthest || Conjugate >= 5 * _limits.Furthest)
        {
            Stop(PushoverEnd.DisplacementLimit, $"the push reached {100 * _limits.Furthest / _start.Model.Height:0.#}% of the height with no collapse.");
        }
        else if (curve.DisplacementM.Count > MostSteps)
        {
            Stop(PushoverEnd.NotConverged, $"the solver took {MostSteps} steps without reaching a limit state.");
        }
    }

    private void Audit()
    {
        (Vec2 horizontal, double vertical) = _start.Reactions(Structure);
        Result.ShearImbalanceKn.Add(-(horizontal + _start.Model.SecondOrderShear(_solver.Motion)).Dot(_load.Direction) - _solver.LoadFactor);
        Result.WeightImbalanceKn = Math.Max(Result.WeightImbalanceKn, Math.Abs(vertical - _start.Model.Weight));
        for (int member = 0; member < Structure.Responses.Length; member++)
        {
            if (Structure.Responses[member].Forces.Axial is < 0 and double axial && -axial > _start.Model.Laws[member].CrackingPull)
            {
                Pulled.Add(member);
            }
        }
    }

    private void Stop(PushoverEnd end, string detail)
    {
        if (Result.End == PushoverEnd.Unspecified)
        {
            (Result.End, Result.EndDetail) = (end, detail);
        }
    }
}
