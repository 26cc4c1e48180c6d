using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Loading;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Linear;

/// <summary>
/// What an earthquake does to one member: its axial force, end moments and shear, and its storey's drift along it.
/// </summary>
internal readonly record struct Effect(double Axial, double StartMoment, double EndMoment, double Shear, double Drift)
{
    public const int Count = 5;

    public double this[int index] =>
        index switch
        {
            0 => Axial,
            1 => StartMoment,
            2 => EndMoment,
            3 => Shear,
            4 => Drift,
            _ => throw new ArgumentOutOfRangeException(nameof(index)),
        };

    public static Effect From(Func<int, double> component) =>
        new(component(0), component(1), component(2), component(3), component(4));

    public Effect Abs() =>
        new(Math.Abs(Axial), Math.Abs(StartMoment), Math.Abs(EndMoment), Math.Abs(Shear), Math.Abs(Drift));

    public static Effect operator +(Effect a, Effect b) =>
        new(
            a.Axial + b.Axial,
            a.StartMoment + b.StartMoment,
            a.EndMoment + b.EndMoment,
            a.Shear + b.Shear,
            a.Drift + b.Drift
        );

    public static Effect operator *(Effect a, double factor) =>
        new(a.Axial * factor, a.StartMoment * factor, a.EndMoment * factor, a.Shear * factor, a.Drift * factor);
}

/// <summary>The effects on every member of an earthquake along one axis.</summary>
/// <param name="Centred">With the masses where they are. From a modal analysis these are sizes, with no sign.</param>
/// <param name="Torsion">Added by a positive accidental eccentricity.</param>
/// <param name="BaseShear">kN.</param>
internal sealed record AxisEffects(Effect[] Centred, Effect[] Torsion, double BaseShear);

/// <summary>The linear static (NTC 7.3.3.2) and modal response-spectrum (7.3.3.1) analyses of a frame.</summary>
internal sealed class SeismicEffects
{
    private readonly ElasticFrame _frame;
    private readonly FrameModel _model;
    private readonly ModalAnalysis _modal;
    private readonly GeneralisedDisplacement[] _drifts;
    private readonly Lazy<Effect[][]> _ofModes;

    public SeismicEffects(ElasticFrame frame)
    {
        _frame = frame;
        _model = frame.Model;
        _modal = new ModalAnalysis(frame);
        _drifts = [.. _model.Frame.Members.Zip(_model.Geometry, StoreyDrift)];
        _ofModes = new(() => [.. _modal.Modes.Select(mode => Of(mode.Shape))]);
        Gravity = Of(frame.Deflect(_model.Unbalanced), fromRest: true);
    }

    public Effect[] Gravity { get; }

    /// <param name="spectrum">The spectral acceleration in g at a period.</param>
    /// <param name="massFactor">λ of NTC 7.3.3.2.</param>
    /// <param name="eccentric">Whether the accidental eccentricity applies.</param>
    public AxisEffects Along(
        Vec2 axis,
        LinearMethod method,
        Func<double, double> spectrum,
        double massFactor,
        bool eccentric
    )
    {
        var loads = new LateralLoads(_model, _modal, axis);
        if (!loads.CanMove)
        {
            return new AxisEffects(new Effect[_model.MemberCount], new Effect[_model.MemberCount], 0);
        }

        double[] triangular = loads.Accelerations(ForcePattern.Triangular, default);
        Effect[] Pushed(double eccentricity) => Of(_frame.Deflect(loads.Forces(triangular, eccentricity)));
        int toLeft = axis.X == 0 ? -1 : 1;
        Effect[] centred = Pushed(0);
        Effect[] shifted = Pushed(eccentric ? loads.AccidentalEccentricity * toLeft : 0);
        (Effect[], double) Static()
        {
            double acceleration = spectrum(FloorMotion.EstimatePeriod(_model.Height));
            double baseShear = LinearStaticAnalysis.BaseShear(acceleration, loads.Mass, massFactor);
            return ([.. centred.Select(effect => effect * baseShear)], baseShear);
        }

        (Effect[] effects, double shear) = method switch
        {
            LinearMethod.Static => Static(),
            LinearMethod.Modal => Combined(axis, spectrum),
            _ => throw new ArgumentOutOfRangeException(nameof(method), method, "No such linear method."),
        };

        // In both methods the accidental eccentricity acts as static torques (NTC 7.3.3).
        Effect[] torsion = [.. shifted.Zip(centred, (with, without) => (with + without * -1) * shear)];
        return new AxisEffects(effects, torsion, shear);
    }

    private (Effect[] Effects, double BaseShear) Combined(Vec2 axis, Func<double, double> spectrum)
    {
        IReadOnlyList<NaturalMode> modes = _modal.Modes;
        double[,] correlations = ModalAnalysis.Correlations(modes);
        double[] amplitudes =
        [
            .. modes.Select(mode =>
                mode.Excitation.Dot(axis) * spectrum(mode.Period) * Units.Gravity * Math.Pow(mode.Period / Math.Tau, 2)
            ),
        ];
        double[] responses = new double[modes.Count];
        double Combine(Func<int, double> response)
        {
            for (int mode = 0; mode < responses.Length; mode++)
            {
                responses[mode] = response(mode);
            }

            return ModalCombination.Combine(correlations, responses);
        }

        Effect OnMember(int member) =>
            Effect.From(component => Combine(mode => amplitudes[mode] * _ofModes.Value[mode][member][component]));
        Effect[] effects = [.. Enumerable.Range(0, _model.MemberCount).Select(OnMember)];
        double baseShear = Combine(mode =>
            modes[mode].EffectiveMass(axis) * spectrum(modes[mode].Period) * Units.Gravity
        );
        return (effects, baseShear);
    }

    private Effect[] Of(double[] motion, bool fromRest = false)
    {
        Effect OnMember(MemberLaw law, int member)
        {
            Basic rest = fromRest ? law.Rest : default;
            Basic forces = law.Elastic(_model.Deformation(member, motion) + rest);
            double drift = _drifts[member].Read(motion);
            return new Effect(
                forces.Axial,
                forces.Sway + forces.Bow,
                forces.Sway - forces.Bow,
                law.ShearOf(forces),
                drift
            );
        }

        return [.. _model.Laws.Select(OnMember)];
    }

    private GeneralisedDisplacement StoreyDrift(FrameMember member, MemberGeometry geometry)
    {
        Freedoms freedoms = _model.Freedoms;
        Vec3 foot = Vec3.From(freedoms.Node(member.NodeI).PositionM);
        Vec3 head = Vec3.From(freedoms.Node(member.NodeJ).PositionM);
        if (member.Kind != MemberKind.Pier || Math.Abs(head.Z - foot.Z) < Interval.Tolerance)
        {
            return freedoms.Displacement();
        }

        Vec3 along = Vec3.From(geometry.Plane) * (1 / (head.Z - foot.Z));
        return freedoms.Displacement(
            freedoms.Movement(member.NodeI, foot, -along),
            freedoms.Movement(member.NodeJ, head, along)
        );
    }
}
