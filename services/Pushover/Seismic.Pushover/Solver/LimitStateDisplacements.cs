using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>Notes the control displacements, m, at which the conditions of the limit states are first met.</summary>
internal sealed class LimitStateDisplacements
{
    private readonly FrameModel _model;
    private readonly int[][] _wallStoreys;
    private readonly (int Member, double Limit)[] _driftChecked;
    private readonly double[] _yieldedAt;
    private readonly double[] _lastDrift;

    public LimitStateDisplacements(FrameModel model, Vec2 direction)
    {
        _model = model;
        IList<FrameMember> members = model.Frame.Members;
        int[] piers = [.. Enumerable.Range(0, members.Count).Where(member => members[member].Kind == MemberKind.Pier)];
        _wallStoreys = SignificantWalls.Storeys(model, direction);
        _driftChecked =
        [
            .. piers
                .Where(pier => members[pier].HasDamageDriftLimit)
                .Select(pier => (pier, members[pier].DamageDriftLimit)),
        ];
        _yieldedAt = [.. members.Select(_ => double.PositiveInfinity)];
        _lastDrift = new double[_driftChecked.Length];
    }

    /// <summary>When every pier of one storey of a significant wall had yielded.</summary>
    public double WallAtFullStrength =>
        _wallStoreys.Select(piers => piers.Max(pier => _yieldedAt[pier])).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>When the first pier reached its drift at SLD.</summary>
    public double DamageDrift { get; private set; } = double.PositiveInfinity;

    /// <summary>When the first pier reached two thirds of that drift.</summary>
    public double OperationDrift { get; private set; } = double.PositiveInfinity;

    /// <param name="step">The control displacements at the start and end of the step.</param>
    public void Note(Damage damage, Interval step)
    {
        foreach ((int member, double share) in damage.NewlyYielded)
        {
            _yieldedAt[member] = step.Start + share * step.Length;
        }

        damage.NewlyYielded.Clear();
        for (int index = 0; index < _driftChecked.Length && DamageDrift > step.Start; index++)
        {
            (int member, double limit) = _driftChecked[index];
            double before = _lastDrift[index];
            double drift = damage.CommittedDrift(member);
            _lastDrift[index] = drift;
            double Crossing(double level) =>
                drift >= level && before < level
                    ? step.Start + step.Length * (level - before) / (drift - before)
                    : double.PositiveInfinity;
            DamageDrift = Math.Min(DamageDrift, Crossing(limit));
            OperationDrift = Math.Min(OperationDrift, Crossing(OperationDriftLimit.Share * limit));
        }
    }

    /// <summary>A pier of a significant wall in which a whole storey has failed, if there is one.</summary>
    public FrameMember? CollapsedWall(Damage damage) =>
        _wallStoreys.FirstOrDefault(piers => piers.All(damage.HasFailed)) is { } collapsed
            ? _model.Frame.Members[collapsed[0]]
            : null;
}
