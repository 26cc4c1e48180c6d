using Seismic.Codes.Circolare2019;
using Seismic.Codes.Eurocodes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Finds where in one pushover the first member reaches each limit (C8.7.2). A brittle failure is only noted: the push
/// goes on as if it had been prevented, which gives the ductile capacity apart.
/// </summary>
internal sealed class FailureMonitor(MonitoredFrame frame)
{
    // A smaller plastic deformation is rounding, rad or m.
    private const double Plastic = 1e-7;

    // A moment may pass a strength that the model has no hinge for by this factor, before a warning.
    private const double Tolerated = 1.1;

    private readonly FrameModel _model = frame.Model;
    private readonly FirstExceedance _operation = new();
    private readonly FirstExceedance _damage = new();
    private readonly FirstExceedance _lifeSafety = new();
    private readonly FirstExceedance _collapse = new();
    private readonly FirstExceedance _brittle = new();
    private readonly bool[] _hinged = new bool[2 * frame.Model.MemberCount];
    private readonly double[] _sagged = new double[frame.Model.MemberCount];

    public List<PlasticHinge> Hinges { get; } = [];

    public FirstFailure? Brittle => _brittle.First;

    /// <summary>Null while no member has reached it.</summary>
    public FirstFailure? Ductile(LimitState state) =>
        state switch
        {
            LimitState.Slo => _operation.First,
            LimitState.Sld => _damage.First,
            LimitState.Slv => _lifeSafety.First,
            LimitState.Slc => _collapse.First,
            _ => throw new ArgumentOutOfRangeException(nameof(state), state, "No such limit state."),
        };

    /// <summary>
    /// Up to the ductile capacity at SLV, the factor by which a column's two moments together lie furthest outside NTC
    /// [4.1.19]. Its planes yield apart, so nothing in the model holds this to 1.
    /// </summary>
    public double BiaxialUsage { get; private set; }

    private bool IsYieldOrShearOpen => _damage.First is null || _brittle.First is null;

    /// <summary>Of the moments that have passed a strength which the model does not hold them to.</summary>
    public IEnumerable<Warning> Warnings()
    {
        for (int member = 0; member < _sagged.Length; member++)
        {
            if (_model.Laws[member].Part is BeamPart beam && _sagged[member] > Tolerated * beam.Sagging.SpanMoment)
            {
                yield return PlacedWarnings.At(
                    "hinge-in-span",
                    Words.Of(
                        "concrete_frame.hinge_in_span",
                        "Before SLV, some beams pass their strength between their ends, where the model has no hinge"
                    ),
                    Names.Of(_model.Frame.Members[member])
                );
            }
        }

        if (BiaxialUsage > Tolerated)
        {
            yield return Results.Warning(
                "biaxial-bending",
                Words.Of(
                    "concrete_frame.biaxial_strength_passed",
                    "Before SLV, some columns pass their strength in biaxial bending by more than a tenth, "
                        + "since the model yields their two planes apart. The base shear may be overstated, and "
                        + "more hinges may form in the columns than are shown."
                )
            );
        }
    }

    /// <param name="travel">The control displacements at the start and end of the step.</param>
    public void Note(
        ReadOnlySpan<MemberResponse> responses,
        ReadOnlySpan<double> motion,
        Damage damage,
        Interval travel
    )
    {
        for (int member = 0; member < responses.Length; member++)
        {
            ref readonly MemberResponse response = ref responses[member];
            switch (_model.Laws[member].Part)
            {
                case ColumnPart deep when _model.Laws[member + 1].Part is ColumnPart wide:
                    // The two planes of a column follow each other.
                    CheckColumn(member, deep, wide, responses.Slice(member, ColumnPart.Planes));
                    CheckDrift(member, motion);
                    NoteHinges(member, response, travel.End);
                    member++;
                    CheckDrift(member, motion);
                    NoteHinges(member, responses[member], travel.End);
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

        foreach (FrameJoint joint in _brittle.First is null ? frame.Joints : [])
        {
            JointStress stress = joint.Stress(_model, responses);
            _brittle.Add(stress.Tension / stress.TensionLimit, FailureKind.JointTension, joint.Below);
            _brittle.Add(stress.Compression / stress.CompressionLimit, FailureKind.JointCompression, joint.Below);
        }

        ReadOnlySpan<FirstExceedance> limits = [_operation, _damage, _lifeSafety, _collapse, _brittle];
        foreach (FirstExceedance limit in limits)
        {
            limit.EndStep(travel, _model.Frame);
        }
    }

    // The shares that the two planes use of a capacity combine on a circle, so turning a square column in plan changes
    // little.
    private void CheckColumn(int member, ColumnPart deep, ColumnPart wide, ReadOnlySpan<MemberResponse> planes)
    {
        EndDemand first = DemandOn(member, deep, planes[0]);
        EndDemand second = DemandOn(member + 1, wide, planes[1]);
        (double Share, int Member) Together(double one, double other) =>
            (double.Hypot(one, other), one >= other ? member : member + 1);
        AddRotation(Together(first.RotationUsage, second.RotationUsage));
        if (IsYieldOrShearOpen)
        {
            (double Share, int Member) ductility = Together(first.Ductility, second.Ductility);
            AddYieldAndShear(
                ductility,
                Together(first.ShearUsage(ductility.Share), second.ShearUsage(ductility.Share))
            );
        }

        double axialStrength = first.Axial < 0 ? deep.Law.DuctilePull : deep.Law.BrittleSquash;
        _brittle.Add(first.Axial / axialStrength, FailureKind.AxialForce, member);
        if (_lifeSafety.First is null)
        {
            BiaxialUsage = Math.Max(
                BiaxialUsage,
                ColumnPart.BiaxialUsage(deep.Law, wide.Law, planes[0].Forces, planes[1].Forces)
            );
        }
    }

    private EndDemand DemandOn(int member, ColumnPart plane, in MemberResponse response)
    {
        MemberLaw elastic = _model.Laws[member];
        double length = elastic.Length;
        double longest = plane.Law.Section.IsWall
            ? Math.Max(length, _model.Height - _model.Frame.Members[member].StartM.Z)
            : length;
        double span = ColumnPart.ShearSpan(response.Forces, length, longest);

        // The capacities are those of a chord over the whole shear span, which in a wall runs on past the storey: M Lv
        // / 3EI, less the storey's own.
        double beyond =
            span > length
                ? response.Forces.LargerEnd / (6 * elastic.Stiffness.Bow) * (2 * span / length - 3 + length / span)
                : 0;
        return new EndDemand(
            plane.Law,
            ColumnPart.Planes * response.Forces.Axial,
            span,
            response.Deformation.Drift + beyond,
            elastic.ShearOf(response.Forces)
        );
    }

    private void CheckDrift(int member, ReadOnlySpan<double> motion)
    {
        double drift = Math.Abs(frame.Drifts[member]?.Read(motion) ?? 0);
        _damage.Add(drift, FailureKind.StoreyDrift, member);
        _operation.Add(drift / OperationDriftLimit.Share, FailureKind.StoreyDrift, member);
    }

    private void CheckBeam(int member, BeamPart beam, in MemberResponse response)
    {
        foreach (bool atEnd in (ReadOnlySpan<bool>)[false, true])
        {
            double rotation = (response.Deformation.Sway + (atEnd ? -1 : 1) * response.Deformation.Bow) / 2;
            bool anticlockwise = beam.Moment(response.Forces, atEnd) > 0;
            bool hogging = anticlockwise != atEnd;
            SectionLaw law = hogging ? beam.Hogging : beam.Sagging;
            var demand = new EndDemand(
                law,
                0,
                _model.Laws[member].Length / 2,
                Math.Abs(rotation),
                beam.Shear(response.Forces, atEnd)
            );
            AddRotation((demand.RotationUsage, member));
            if (IsYieldOrShearOpen)
            {
                double ductility = demand.Ductility;
                AddYieldAndShear((ductility, member), (demand.ShearUsage(ductility), member));
            }
        }

        if (_lifeSafety.First is null && _brittle.First is null)
        {
            _sagged[member] = Math.Max(_sagged[member], beam.MostSagging(response.Forces));
        }
    }

    private void AddRotation((double Share, int Member) used)
    {
        _collapse.Add(used.Share, FailureKind.ChordRotation, used.Member);
        _lifeSafety.Add(used.Share / ChordRotation.LifeSafetyShare, FailureKind.ChordRotation, used.Member);
    }

    private void AddYieldAndShear((double Share, int Member) ductility, (double Share, int Member) shear)
    {
        _damage.Add(ductility.Share, FailureKind.ChordRotation, ductility.Member);
        _operation.Add(ductility.Share, FailureKind.ChordRotation, ductility.Member);
        _brittle.Add(shear.Share, FailureKind.Shear, shear.Member);
    }

    private void CheckBrace(int member, BracePart brace, in MemberResponse response, double displacement)
    {
        double ductility = Math.Abs(response.Deformation.Sway) / brace.YieldElongation;
        _operation.Add(ductility, FailureKind.BraceElongation, member);
        _damage.Add(ductility, FailureKind.BraceElongation, member);
        _lifeSafety.Add(ductility / BraceDuctility.LifeSafety, FailureKind.BraceElongation, member);
        _collapse.Add(ductility / BraceDuctility.Collapse, FailureKind.BraceElongation, member);
        NoteHinge(member, HingeKind.BraceYielded, 0, response.PlasticSway < -Plastic, displacement);
        NoteHinge(member, HingeKind.BraceBuckled, 1, response.PlasticSway > Plastic, displacement);
    }

    // The frames could hold the curve up after the masonry has gone, so here the first pier to fail is a limit in
    // itself.
    private void CheckPier(int member, FrameMember pier, double drift, Damage damage)
    {
        // A pier may fail just short of its limit.
        double used = drift / (1 - 2 * Tuning.Landing) / damage.DriftLimit(member);
        double damaged = pier.HasDamageDriftLimit ? drift / pier.DamageDriftLimit : 0;
        _collapse.Add(used, FailureKind.MasonryDrift, member);
        _lifeSafety.Add(used / ChordRotation.LifeSafetyShare, FailureKind.MasonryDrift, member);
        _damage.Add(damaged, FailureKind.MasonryDrift, member);
        _operation.Add(damaged / OperationDriftLimit.Share, FailureKind.MasonryDrift, member);
    }

    private void NoteHinges(int member, in MemberResponse response, double displacement)
    {
        bool atStart = Math.Abs(response.PlasticSway + response.PlasticBow) > Plastic;
        bool atEnd = Math.Abs(response.PlasticSway - response.PlasticBow) > Plastic;
        NoteHinge(member, HingeKind.AtStart, slot: 0, atStart, displacement);
        NoteHinge(member, HingeKind.AtEnd, slot: 1, atEnd, displacement);
    }

    private void NoteHinge(int member, HingeKind kind, int slot, bool formed, double displacement)
    {
        if (formed && !_hinged[2 * member + slot])
        {
            _hinged[2 * member + slot] = true;
            Hinges.Add(
                new PlasticHinge
                {
                    Member = _model.Frame.Members[member].Id,
                    Kind = kind,
                    DisplacementM = displacement,
                }
            );
        }
    }

    /// <summary>What the end of a member bears in one plane: kN, m and rad.</summary>
    private readonly record struct EndDemand(
        SectionLaw Law,
        double Axial,
        double ShearSpan,
        double Rotation,
        double Shear
    )
    {
        // kN.
        private const double LeastShearStrength = 1e-6;

        public double RotationUsage => Rotation / Law.Rotation.Ultimate(Axial, ShearSpan);

        public double Ductility => Rotation / Law.YieldRotation(Axial, ShearSpan);

        public double ShearUsage(double ductility) =>
            Math.Abs(Shear) / Math.Max(LeastShearStrength, Law.Shear.Seismic(Axial, ShearSpan, ductility));
    }
}
