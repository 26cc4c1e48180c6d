using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Finds the motion and load factor that balance gravity and a lateral pattern, with one measure of the motion
/// prescribed. The load factor is an unknown and the prescription an equation, so a plateau or a fall in strength is
/// solvable.
/// </summary>
internal sealed class Equilibrium
{
    // A prescribed displacement this near its target is on it, m.
    private const double NoGap = 1e-14;

    private readonly FrameModel _model;
    private readonly Structure _structure;
    private readonly double _tolerance;
    private readonly double[] _motion;
    private readonly double[] _committed;
    private readonly double[] _origin;
    private readonly double[] _residual;
    private readonly double[] _correction;
    private readonly double[] _committedResidual;
    private readonly MemberResponse[] _committedResponses;
    private readonly LoadPattern _load;
    private double _committedFactor;

    public Equilibrium(FrameModel model, Structure structure, ILinearSystem system)
    {
        _model = model;
        _structure = structure;
        _load = new LoadPattern(model.Equations);
        _tolerance = Tuning.Tolerance * Math.Max(1, model.Weight);
        _motion = new double[model.Equations];
        _committed = new double[model.Equations];
        _origin = new double[model.Equations];
        _residual = new double[model.Equations];
        _correction = new double[model.Equations];
        _committedResidual = new double[model.Equations];
        _committedResponses = new MemberResponse[model.MemberCount];
        Tangent = new TangentFrame(model, structure, system, _load);
    }

    public ReadOnlySpan<double> Motion => _motion;

    public double LoadFactor => _load.Factor;

    /// <summary>Since the last commit, without its sign.</summary>
    public double FactorChange => Math.Abs(LoadFactor - _committedFactor);

    /// <summary>The norm of the residual last evaluated, kN.</summary>
    public double Imbalance => Math.Sqrt(Dot(_residual, _residual));

    public TangentFrame Tangent { get; }

    /// <summary>The lateral forces at a load factor of 1.</summary>
    public ReadOnlySpan<double> Pattern => _load.Shape;

    /// <summary>The displacement on which the pattern does its work.</summary>
    public double Conjugate => Dot(Pattern, _motion);

    /// <summary>The largest change of an axial force since the last commit, as a share of its crushing load.</summary>
    public double AxialChange()
    {
        double largest = 0;
        for (int member = 0; member < _committedResponses.Length; member++)
        {
            largest = Math.Max(largest, _structure.AxialChange(member, _committedResponses[member].Forces.Axial));
        }

        return largest;
    }

    public void SetPattern(ReadOnlySpan<double> pattern) => _load.Set(pattern);

    /// <summary>Gives another shape to the shear above a peak, up to the next commit or relaxation.</summary>
    public void ReshapeAbove(double peak, ReadOnlySpan<double> shape) => _load.ReshapeAbove(peak, shape);

    /// <summary>Applies the weights, starting from their elastic solution.</summary>
    /// <param name="hasFallen">Ends the search: with P-delta a frame that falls never comes to rest.</param>
    public bool Settle(Func<bool> hasFallen)
    {
        _model.Unbalanced.CopyTo(_motion, 0);
        Tangent.Solve(_motion);
        Evaluate();
        Checkpoint();

        // Newton's method can balance a falling frame by leaning it backwards, which hides the pier that gives way.
        if (!TrySolve([], 0, tangentIsCurrent: false) || hasFallen())
        {
            Revert();
            if (!new Relaxation(_structure, this).Run([], 0, 0, pause: hasFallen) || hasFallen())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Starts from a state that another analysis has reached on the same frame.</summary>
    public void StartFrom(Equilibrium other)
    {
        other._structure.Memories.CopyTo(_structure.Memories, 0);
        other._committed.CopyTo(_committed, 0);
        other._committedResponses.CopyTo(_committedResponses, 0);
        other._committedResidual.CopyTo(_committedResidual, 0);
        Revert();
    }

    /// <summary>Newton's method from the present motion, with the strengths following the axial forces.</summary>
    /// <param name="control">The measure that is prescribed; empty to keep the load factor instead.</param>
    /// <param name="tangentIsCurrent">Whether to set out along the tangent of the last step.</param>
    public bool TrySolve(ReadOnlySpan<double> control, double target, bool tangentIsCurrent) =>
        Iterate(control, target, tangentIsCurrent, Tuning.NewtonCorrections);

    /// <summary>
    /// The same after a change of strength, setting out along the tangent that the frame had before it.
    /// </summary>
    public bool TryFollow(ReadOnlySpan<double> control, double target)
    {
        Tangent.Update();
        double imbalance = Evaluate();
        double gap = control.IsEmpty ? 0 : target - Dot(control, _motion);
        bool moving = Math.Abs(gap) > NoGap;
        if (moving || imbalance > _tolerance)
        {
            LineSearch(Correct(control, gap, skipResidual: false), ref imbalance, takeWhole: moving);
        }

        return TrySolve(control, target, tangentIsCurrent: true);
    }

    /// <summary>The same with few corrections, from a state that should be all but an equilibrium.</summary>
    public bool TryFinish(ReadOnlySpan<double> control, double target) =>
        Iterate(control, target, tangentIsCurrent: false, Tuning.NewtonCorrections / 2);

    /// <summary>Solves the convex problem in which the strengths are held.</summary>
    public bool TrySolveHeld(ReadOnlySpan<double> control, double target)
    {
        _load.KeepGain();
        _structure.HoldStrengths(_motion);
        bool solved = Iterate(control, target, tangentIsCurrent: false, Tuning.ConvexCorrections);
        _structure.ReleaseStrengths();
        return solved;
    }

    public void Commit()
    {
        _load.KeepGain();
        _structure.Commit();
        Checkpoint();
    }

    /// <summary>Goes back to the last committed state, with the tangent that led to it.</summary>
    public void Revert()
    {
        _committed.CopyTo(_motion, 0);
        _committedResponses.CopyTo(_structure.Responses, 0);
        _committedResidual.CopyTo(_residual, 0);
        _load.Factor = _committedFactor;
    }

    private void Checkpoint()
    {
        _motion.CopyTo(_committed, 0);
        _structure.Responses.CopyTo(_committedResponses, 0);
        _residual.CopyTo(_committedResidual, 0);
        _committedFactor = LoadFactor;
    }

    private bool Iterate(ReadOnlySpan<double> control, double target, bool tangentIsCurrent, int mostCorrections)
    {
        double gap = control.IsEmpty ? 0 : target - Dot(control, _motion);
        bool moving = Math.Abs(gap) > NoGap;
        double imbalance = tangentIsCurrent ? Imbalance : Evaluate();
        double blend = 0;
        for (int round = 0; round < mostCorrections && double.IsFinite(imbalance); round++)
        {
            if (!moving && imbalance <= _tolerance)
            {
                return true;
            }

            Tangent.Update(blend, round < Tuning.NewtonCorrections / 2 ? Tuning.TangentSlack : 0);
            double factorChange = Correct(control, gap, skipResidual: imbalance <= _tolerance);
            double share = LineSearch(factorChange, ref imbalance, takeWhole: moving);
            blend = NextBlend(blend, share);
            gap = control.IsEmpty ? 0 : target - Dot(control, _motion);
            moving = false;
        }

        return !moving && imbalance <= _tolerance;
    }

    private static double NextBlend(double blend, double shareTaken)
    {
        if (shareTaken >= 1)
        {
            return blend > Tuning.LeastBlend ? blend / 10 : 0;
        }

        return shareTaken < Tuning.ShortCorrection
            ? Math.Min(Tuning.MostBlend, Math.Max(10 * Tuning.LeastBlend, blend * 10))
            : blend;
    }

    // Solves K du = r + dλ f with the prescribed measure moved by the gap. Returns dλ.
    private double Correct(ReadOnlySpan<double> control, double gap, bool skipResidual)
    {
        if (skipResidual)
        {
            Array.Clear(_correction);
        }
        else
        {
            _residual.CopyTo(_correction, 0);
            Tangent.Solve(_correction);
        }

        if (control.IsEmpty)
        {
            return 0;
        }

        ReadOnlySpan<double> loadMotion = Tangent.LoadMotion();
        double factorChange = (gap - Dot(control, _correction)) / Dot(control, loadMotion);
        AddScaled(_correction, factorChange, loadMotion, _correction);
        return factorChange;
    }

    // Takes the whole correction if that lowers the residual; otherwise stops where the residual does no work along it.
    private double LineSearch(double factorChange, ref double imbalance, bool takeWhole)
    {
        double factor = LoadFactor;
        double before = imbalance;
        double patternWork = factorChange * Dot(_correction, _load.Rate);
        double startSlope = Dot(_correction, _residual) + patternWork;
        _motion.CopyTo(_origin, 0);
        double low = 0;
        double lowSlope = startSlope;
        double high = 1;
        double highSlope = 0;
        double share = 1;
        for (int trial = 0; ; trial++)
        {
            AddScaled(_origin, share, _correction, _motion);
            _load.Factor = factor + share * factorChange;
            imbalance = Evaluate();
            double slope = Dot(_correction, _residual) + (1 - share) * patternWork;
            bool improves = (imbalance < before && !_structure.HoldsStrengths) || imbalance <= _tolerance;
            bool settled =
                trial == 0 ? takeWhole || slope >= 0 || improves : Math.Abs(slope) <= Tuning.SlopeLeft * startSlope;
            if (settled || startSlope <= 0 || trial == Tuning.LineSearchTrials)
            {
                return startSlope <= 0 && imbalance >= before && !takeWhole ? 0 : share;
            }

            if (slope > 0)
            {
                low = share;
                lowSlope = slope;
            }
            else
            {
                high = share;
                highSlope = slope;
            }

            // The secant is slow across a kink, and a mechanism overshoots by orders of magnitude: alternate it with
            // geometric cuts.
            double secant = low + (high - low) * lowSlope / (lowSlope - highSlope);
            double geometric = low > 0 ? Math.Sqrt(low * high) : high / 30;
            share = trial % 2 == 0 ? secant : geometric;
        }
    }

    private double Evaluate()
    {
        _load.AddTo(_model.Gravity, _residual);
        _structure.Resist(_motion, _residual);
        return Imbalance;
    }
}
