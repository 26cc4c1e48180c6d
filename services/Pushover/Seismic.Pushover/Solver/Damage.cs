using System.Runtime.CompilerServices;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Follows each member from yield to failure. Both are decided on converged states only, and neither is undone.
/// </summary>
internal sealed class Damage
{
    private readonly FrameModel _model;
    private readonly Structure _structure;
    private readonly MemberState[] _states;
    private readonly Basic[] _committed;
    private readonly double[] _rates;
    private readonly double[] _flexureLimits;
    private readonly double[] _shearLimits;
    private readonly bool[] _isPier;
    private readonly bool[] _isMinor;
    private readonly MemberHistory?[] _histories;

    public Damage(FrameModel model, Structure structure)
    {
        _model = model;
        _structure = structure;
        IList<FrameMember> members = model.Frame.Members;
        _states = [.. members.Select(_ => MemberState.Elastic)];
        _committed = new Basic[members.Count];
        _isMinor = new bool[members.Count];
        _rates = new double[members.Count];
        _histories = new MemberHistory?[members.Count];
        _flexureLimits =
        [
            .. members.Select(member =>
                member.HasFlexureDriftLimit ? member.FlexureDriftLimit : double.PositiveInfinity
            ),
        ];
        _shearLimits =
        [
            .. members.Select(member => member.HasShearDriftLimit ? member.ShearDriftLimit : double.PositiveInfinity),
        ];
        _isPier = [.. members.Select(member => member.Kind == MemberKind.Pier)];
    }

    public IEnumerable<MemberHistory> Histories => _histories.OfType<MemberHistory>();

    /// <summary>
    /// The members that have yielded for the first time since this list was last cleared, each with the share of its
    /// step at which it did.
    /// </summary>
    public List<(int Member, double Share)> NewlyYielded { get; } = [];

    public bool HasFailed(int member) => _states[member] is MemberState.FlexureFailed or MemberState.ShearFailed;

    public bool HasLostStrength(int member) => HasFailed(member) || _states[member] == MemberState.Residual;

    public double CommittedDrift(int member) => _committed[member].Drift;

    /// <summary>Infinite while it is elastic, and once it has failed.</summary>
    public double DriftLimit(int member) => DriftLimit(member, _states[member]);

    /// <summary>
    /// Marks as minor the members, other than piers, that now carry less than a given shear, kN. No step lands on their
    /// drift limits, and they get no drop of their own.
    /// </summary>
    public void MarkMinor(double shear)
    {
        for (int member = 0; member < _states.Length; member++)
        {
            double carried = _model.Laws[member].MostShear(_structure.Responses[member].Forces);
            _isMinor[member] = !_isPier[member] && carried < shear;
        }
    }

    /// <summary>
    /// The share of the trial step at which the first member that is not minor reaches its drift limit; 1 when none
    /// passes it.
    /// </summary>
    public double ShareToFirstFailure()
    {
        double share = 1;
        for (int member = 0; member < _states.Length; member++)
        {
            ref readonly MemberResponse response = ref _structure.Responses[member];
            double limit = DriftLimit(member, After(_states[member], response.Yielding));
            double before = _committed[member].Drift;
            double drift = response.Deformation.Drift;
            if (!_isMinor[member] && drift > limit * (1 + Tuning.Landing))
            {
                // One that is already past the limit that a change of mode gives it fails as the mode changes. Halving
                // finds that point.
                share = Math.Min(share, before < limit ? (limit - before) / (drift - before) : 0.5);
            }
        }

        return share;
    }

    /// <summary>
    /// At the rates of the last step, the step to the first drift limit of a member that is not minor.
    /// </summary>
    public double StepToFirstFailure()
    {
        double step = double.PositiveInfinity;
        for (int member = 0; member < _states.Length; member++)
        {
            if (_rates[member] > 0 && !_isMinor[member])
            {
                step = Math.Min(step, (DriftLimit(member) - _committed[member].Drift) / _rates[member]);
            }
        }

        return step;
    }

    /// <summary>Takes in a converged state, before the structure commits it.</summary>
    /// <param name="step">Its index in the curve.</param>
    /// <param name="length">Of the step that led to it; zero when the frame only settled.</param>
    public void Note(int step, double length)
    {
        for (int member = 0; member < _states.Length; member++)
        {
            ref readonly MemberResponse response = ref _structure.Responses[member];
            MemberState state = After(_states[member], response.Yielding);
            if (state != _states[member])
            {
                if (_states[member] == MemberState.Elastic)
                {
                    NewlyYielded.Add((member, ShareAtYield(member)));
                }

                Enter(member, state, step);
            }

            _rates[member] =
                length > 0 ? (response.Deformation.Drift - _committed[member].Drift) / length : _rates[member];
            _committed[member] = response.Deformation;
        }
    }

    /// <summary>In the state last noted.</summary>
    public bool IsAnyAtItsLimit() => LargestDriftRatio() >= 1 - Tuning.Landing;

    /// <summary>Fails the members at their drift limits, and lists them.</summary>
    public void Fail(int step, List<Failure> failing)
    {
        failing.Clear();
        double largest = Math.Min(1, LargestDriftRatio());
        for (int member = 0; member < _states.Length && largest >= 1 - Tuning.Landing; member++)
        {
            FailIfPast(member, _committed[member].Drift / (largest - Tuning.Tie), step, failing);
        }
    }

    /// <summary>
    /// Fails the minor members that a step of a given length would take to their limits, and lists them.
    /// </summary>
    public void FailMinor(int step, double length, List<Failure> failing)
    {
        failing.Clear();
        for (int member = 0; member < _states.Length; member++)
        {
            if (_isMinor[member])
            {
                FailIfPast(member, _committed[member].Drift + Math.Max(0, _rates[member]) * length, step, failing);
            }
        }
    }

    private static MemberState After(MemberState state, Yielding yielding) =>
        state > MemberState.FlexureYielded || yielding == Yielding.None ? state
        : (yielding & Yielding.Shear) != 0 ? MemberState.ShearYielded
        : MemberState.FlexureYielded;

    // Once shear has yielded, its limit applies whatever the member does next. A member that is still elastic does not
    // fail.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DriftLimit(int member, MemberState state) =>
        state switch
        {
            MemberState.FlexureYielded or MemberState.Residual => _flexureLimits[member],
            MemberState.ShearYielded => Math.Min(_shearLimits[member], _flexureLimits[member]),
            _ => double.PositiveInfinity,
        };

    private void FailIfPast(int member, double drift, int step, List<Failure> failing)
    {
        if (drift < DriftLimit(member))
        {
            return;
        }

        double residual = _model.Frame.Members[member].ResidualShearRatio;
        bool keepsSome = _states[member] == MemberState.ShearYielded && residual > 0 && drift < _flexureLimits[member];
        bool inShear = _states[member] is MemberState.ShearYielded or MemberState.Residual;
        MemberState failed = inShear ? MemberState.ShearFailed : MemberState.FlexureFailed;
        Enter(member, keepsSome ? MemberState.Residual : failed, step);
        failing.Add(keepsSome ? new Failure(member, 1, residual) : new Failure(member, 0, 0));
    }

    // The largest share of its drift limit that a member has used, minor ones aside.
    private double LargestDriftRatio()
    {
        double largest = 0;
        for (int member = 0; member < _states.Length; member++)
        {
            if (!_isMinor[member])
            {
                largest = Math.Max(largest, _committed[member].Drift / DriftLimit(member));
            }
        }

        return largest;
    }

    private void Enter(int member, MemberState state, int step)
    {
        _states[member] = state;
        MemberHistory history = _histories[member] ??= new MemberHistory { Member = _model.Frame.Members[member].Id };
        history.Steps.Add(step);
        history.States.Add(state);
    }

    private double ShareAtYield(int member)
    {
        const int Halvings = 10;
        MemberLaw law = _model.Laws[member];
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        double elastic = 0;
        double yielded = 1;
        for (int round = 0; round < Halvings && _isPier[member]; round++)
        {
            double share = (elastic + yielded) / 2;
            Basic forces = law.Elastic(
                _committed[member] * (1 - share) + _structure.Responses[member].Deformation * share + law.Rest
            );
            if (ReturnMapping.Admits(limits[..law.Limits(forces.Axial, limits)], forces.Sway, forces.Bow))
            {
                elastic = share;
            }
            else
            {
                yielded = share;
            }
        }

        return yielded;
    }
}
