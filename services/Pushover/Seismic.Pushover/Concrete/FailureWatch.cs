using Seismic.Core;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Concrete;

/// <summary>What the pushovers of a concrete frame check at each step. It never changes, so they share it.</summary>
/// <param name="damageDrift">The storey drift at SLD.</param>
internal sealed class WatchList(FrameModel model, double damageDrift)
{
    public FrameModel Model => model;

    public FrameJoint[] Joints { get; } = [.. FrameJoint.AllOf(model)];

    /// <summary>For each plane of a column, its storey drift over that at SLD; null for other members.</summary>
    public Gauge?[] Drifts { get; } = [.. model.Frame.Members.Select((member, index) =>
    {
        (Vec3 foot, Vec3 head) = (Vec3.From(model.Freedoms.Node(member.NodeI).PositionM), Vec3.From(model.Freedoms.Node(member.NodeJ).PositionM));
        Vec3 direction = Vec3.From(model.Geometry[index].Plane) * (1 / ((head.Z - foot.Z) * damageDrift));
        return model.Laws[index].Part is ColumnPart ? model.Freedoms.Gauge(model.Freedoms.Movement(member.NodeI, foot, -direction), model.Freedoms.Movement(member.NodeJ, head, direction)) : null;
    })];
}

/// <summary>
/// Finds where in one pushover the first member reaches each limit (C8.7.2). A brittle failure is only noted: the push goes on
/// as if it had been prevented, which gives the ductile capacity apart.
/// </summary>
internal sealed class FailureWatch(WatchList list)
{
    private const double OperationShare = 2.0 / 3, Plastic = 1e-7;

    private readonly FrameModel _model = list.Model;
    private readonly Threshold _operation = new(), _damage = new(), _lifeSafety = new(), _collapse = new(), _brittle = new();
    private readonly bool[] _hinged = new bool[2 * list.Model.MemberCount];
    private readonly double[] _sagged = new double[list.Model.MemberCount];

    public List<PlasticHinge> Hinges { get; } = [];

    public FirstFailure? Brittle => _brittle.First;

    /// <summary>Null while no member has reached it.</summary>
    public FirstFailure? Ductile(LimitState state) =>
        (state switch { LimitState.Slo => _operation, LimitState.Sld => _damage, LimitState.Slv => _lifeSafety, _ => _collapse }).First;

    /// <summary>The beams whose moment between the ends, where the model has no hinge, has passed their strength.</summary>
    public IEnumerable<FrameMember> Oversagged() =>
        _model.Frame.Members.Where((_, member) => _model.Laws[member].Part is BeamPart beam && _sagged[member] > 1.1 * beam.Sagging.Hinge(0).Reach);

    /// <param name="travel">The control displacements at the start and end of the step.</param>
    public void Note(ReadOnlySpan<MemberResponse> responses, ReadOnlySpan<double> motion, Damage damage, Interval travel)
    {
        for (int member = 0; member < responses.Length; member++)
        {
            ref readonly MemberResponse response = ref responses[member];
            switch (_model.Laws[member].Part)
            {
                case ColumnPart column:
                    CheckColumn(member, column, response, Math.Abs(list.Drifts[member]?.Read(motion) ?? 0));
                    NoteHinges(member, response, travel.End);
                    break;
                case BeamPart beam:
                    CheckBeam(member, beam, response);
                    NoteHinges(member, response, travel.End);
                    break;
                case BracePart brace:
                    CheckBrace(member, brace, response, travel.End);
                    break;
                case null when _model.Frame.Members[member] is { Kind: MemberKind.Pier } pier:
                    CheckPier(member, pier, response.Deformation.Drift, damage);
                    break;
            }
        }

        foreach (FrameJoint joint in _brittle.First is null ? list.Joints : [])
        {
            JointStress stress = joint.Stress(_model, responses);
            _brittle.Offer(stress.Tension / stress.TensionLimit, FailureKind.JointTension, joint.Below);
            _brittle.Offer(stress.Compression / stress.CompressionLimit, FailureKind.JointCompression, joint.Below);
        }

        foreach (Threshold threshold in (ReadOnlySpan<Threshold>)[_operation, _damage, _lifeSafety, _collapse, _brittle])
        {
            threshold.Close(travel, _model.Frame);
        }
    }

    private void CheckColumn(int member, ColumnPart column, in MemberResponse response, double drift)
    {
        (SectionLaw law, double length, double axial) = (column.Law, _model.Laws[member].Length, ColumnPart.Planes * response.Forces.Axial);
        double longest = law.Section.IsWall ? Math.Max(length, _model.Height - _model.Frame.Members[member].StartM.Z) : length;
        double span = ColumnPart.ShearSpan(response.Forces, length, longest);

        // The capacities are those of a chord over the whole shear span, which in a wall runs on past the storey: M Lv / 3EI, less the storey's own.
        double beyond = span > length ? response.Forces.LargerEnd / (6 * _model.Laws[member].Stiffness.Bow) * (2 * span / length - 3 + length / span) : 0;
        CheckEnd(member, law, axial, span, response.Deformation.Drift + beyond, _model.Laws[member].ShearOf(response.Forces));
        _brittle.Offer(axial / (axial < 0 ? law.DuctilePull : law.BrittleSquash), FailureKind.AxialForce, member);
        _damage.Offer(drift, FailureKind.StoreyDrift, member);
        _operation.Offer(drift / OperationShare, FailureKind.StoreyDrift, member);
    }

    private void CheckBeam(int member, BeamPart beam, in MemberResponse response)
    {
        foreach (bool atEnd in (ReadOnlySpan<bool>)[false, true])
        {
            double rotation = (response.Deformation.Sway + (atEnd ? -1 : 1) * response.Deformation.Bow) / 2;
            SectionLaw law = beam.Moment(response.Forces, atEnd) > 0 != atEnd ? beam.Hogging : beam.Sagging;
            CheckEnd(member, law, 0, _model.Laws[member].Length / 2, Math.Abs(rotation), beam.Shear(response.Forces, atEnd));
        }

        if (_lifeSafety.First is null && _brittle.First is null)
        {
            _sagged[member] = Math.Max(_sagged[member], beam.MostSagging(response.Forces));
        }
    }

    private void CheckEnd(int member, SectionLaw law, double axial, double shearSpan, double rotation, double shear)
    {
        double used = rotation / law.Rotation.Ultimate(axial, shearSpan);
        _collapse.Offer(used, FailureKind.ChordRotation, member);
        _lifeSafety.Offer(used / ChordRotation.LifeSafetyShare, FailureKind.ChordRotation, member);
        if (_damage.First is null || _brittle.First is null)
        {
            double ductility = rotation / law.YieldRotation(axial, shearSpan);
            _damage.Offer(ductility, FailureKind.ChordRotation, member);
            _operation.Offer(ductility, FailureKind.ChordRotation, member);
            _brittle.Offer(Math.Abs(shear) / Math.Max(1e-6, law.Shear.Seismic(axial, shearSpan, ductility)), FailureKind.Shear, member);
        }
    }

    private void CheckBrace(int member, BracePart brace, in MemberResponse response, double displacement)
    {
        double ductility = Math.Abs(response.Deformation.Sway) / brace.YieldElongation;
        _operation.Offer(ductility, FailureKind.BraceElongation, member);
        _damage.Offer(ductility, FailureKind.BraceElongation, member);
        _lifeSafety.Offer(ductility / BracePart.LifeSafetyDuctility, FailureKind.BraceElongation, member);
        _collapse.Offer(ductility / BracePart.CollapseDuctility, FailureKind.BraceElongation, member);
        NoteHinge(member, HingeKind.BraceYielded, 0, response.PlasticSway < -Plastic, displacement);
        NoteHinge(member, HingeKind.BraceBuckled, 1, response.PlasticSway > Plastic, displacement);
    }

    // The frames could hold the curve up after the masonry has gone, so here the first pier to fail is a limit in itself.
    private void CheckPier(int member, FrameMember pier, double drift, Damage damage)
    {
        double used = drift / (1 - Damage.LandingBand) / damage.DriftLimit(member), damaged = pier.HasDamageDriftLimit ? drift / pier.DamageDriftLimit : 0;
        _collapse.Offer(used, FailureKind.MasonryDrift, member);
        _lifeSafety.Offer(used / ChordRotation.LifeSafetyShare, FailureKind.MasonryDrift, member);
        _damage.Offer(damaged, FailureKind.MasonryDrift, member);
        _operation.Offer(damaged / OperationShare, FailureKind.MasonryDrift, member);
    }

    private void NoteHinges(int member, in MemberResponse response, double displacement)
    {
        NoteHinge(member, HingeKind.AtStart, 0, Math.Abs(response.PlasticSway + response.PlasticBow) > Plastic, displacement);
        NoteHinge(member, HingeKind.AtEnd, 1, Math.Abs(response.PlasticSway - response.PlasticBow) > Plastic, displacement);
    }

    private void NoteHinge(int member, HingeKind kind, int slot, bool formed, double displacement)
    {
        if (formed && !_hinged[2 * member + slot])
        {
            _hinged[2 * member + slot] = true;
            Hinges.Add(new PlasticHinge { Member = _model.Frame.Members[member].Id, Kind = kind, DisplacementM = displacement });
        }
    }

    /// <summary>Follows the highest demand over capacity of all the members, step by step, until it reaches 1.</summary>
    private sealed class Threshold
    {
        // Among members that only rounding parts, the first is named.
        private const double Margin = 1e-9;

        private (double Usage, FailureKind Kind, int Member) _worst;
        private double _before;

        public FirstFailure? First { get; private set; }

        public void Offer(double usage, FailureKind kind, int member)
        {
            if (usage > _worst.Usage + Margin)
            {
                _worst = (usage, kind, member);
            }
        }

        public void Close(Interval travel, Frame frame)
        {
            if (First is null && _worst.Usage >= 1)
            {
                FrameMember member = frame.Members[_worst.Member];
                First = new FirstFailure
                {
                    Kind = _worst.Kind,
                    Member = member.Id,
                    Description = $"{Names.Words(_worst.Kind)} at {Names.Of(member)}",
                    DisplacementM = travel.Start + travel.Length * (1 - _before) / (_worst.Usage - _before),
                };
            }

            (_before, _worst) = (_worst.Usage, default);
        }
    }
}
