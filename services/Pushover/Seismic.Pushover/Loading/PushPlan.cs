using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;

namespace Seismic.Pushover.Loading;

/// <summary>One pushover to be run.</summary>
/// <param name="Heading">A result with only its identity filled in.</param>
/// <param name="Load">Null when nothing resists its direction.</param>
internal sealed record PushCase(PushoverResult Heading, PushLoad? Load, Oscillator Oscillator)
{
    /// <summary>Γ.</summary>
    public double Participation => Oscillator.Participation;

    /// <summary>m*, t.</summary>
    public double EquivalentMass => Oscillator.Mass;
}

/// <summary>Chooses the pushovers of a structure: each direction and sense, each pattern, each accidental eccentricity;
/// and with concrete frames, whose columns work in both planes, 30% of the forces across the push in either sense.</summary>
/// <param name="name">Of the wall or part that is pushed alone; empty for the whole building.</param>
internal sealed class PushPlan(ElasticFrame frame, ModalAnalysis modal, string name, Spectrum spectrum)
{
    private static readonly Vec2 AlongX = new(1, 0),
        AlongY = new(0, 1);

    // NTC 7.3.4.2 and 7.3.5.
    private const double LeastModalMassOfConcrete = 0.75,
        CrossShare = 0.3;

    private readonly FrameModel _model = frame.Model;
    private readonly bool _hasConcrete = frame.Model.Laws.Any(law => law.Part is not null);

    private double LeastModalMass => _hasConcrete ? LeastModalMassOfConcrete : LateralLoads.LeastModalMass;

    public List<Warning> Warnings { get; } = [];

    /// <summary>X and Y; or, for a structure that lies in one plane, that plane's direction alone.</summary>
    public static Vec2[] Axes(FrameModel model)
    {
        var plane = new Axis(Vec2.From(model.Frame.Members[0].StartM), model.Geometry[0].Plane);
        bool planar =
            !model.Frame.OutOfPlaneStiffness
            && model
                .Frame.Members.Zip(model.Geometry)
                .All(member =>
                    Math.Abs(member.Second.Plane.Cross(plane.Direction)) < 1e-6
                    && Math.Abs(plane.Aside(Vec2.From(member.First.StartM))) < WallPlan.Snap
                );
        return !planar ? [AlongX, AlongY]
            : Math.Abs(plane.Direction.Y) < 1e-6 ? [AlongX]
            : Math.Abs(plane.Direction.X) < 1e-6 ? [AlongY]
            : [plane.Direction];
    }

    /// <summary>Whether every level is one rigid body in plan.</summary>
    public static bool HasRigidFloors(FrameModel model) =>
        model.Masses.CountBy(point => point.Level).All(level => level.Value == 1);

    public List<PushCase> Cases(IReadOnlyList<ForcePattern> wanted)
    {
        Vec2[] axes = Axes(_model);
        List<PushCase> cases = [];
        foreach (Vec2 axis in axes)
        {
            var loads = new LateralLoads(_model, modal, axis);
            NaturalMode? fundamental = loads.CanMove ? modal.Fundamental(axis) : null;
            bool dominant = fundamental?.EffectiveMass(axis) >= LeastModalMass * loads.Mass;
            Oscillator oscillator = fundamental is null
                ? Oscillator.None
                : loads.Oscillator(
                    dominant && HasRigidFloors(_model)
                        ? fundamental.Shape
                        : frame.Deflect(loads.Forces(loads.Accelerations(ForcePattern.Triangular, spectrum), 0))
                );
            double[] shifts = axes.Length == 1 ? [0] : [loads.AccidentalEccentricity, -loads.AccidentalEccentricity];
            cases.AddRange(
                from pattern in fundamental is null ? wanted : Allowed(wanted, axis, fundamental, dominant)
                from sense in (int[])[1, -1]
                from shift in shifts
                from cross in (double[])(_hasConcrete ? [CrossShare, -CrossShare] : [0])
                let load = fundamental is null ? null : Crossed(LoadOf(loads, sense, pattern, shift), pattern, cross)
                select new PushCase(Heading(axis, sense, pattern, shift, cross), load, oscillator)
            );
        }

        return cases;
    }

    private static string AxisName(Vec2 axis) =>
        axis == AlongX ? "X"
        : axis == AlongY ? "Y"
        : "its plane";

    // NTC 7.3.4.2 with 7.8.1.5.4. C8.7.1.3.1 lets an existing masonry building take the triangular pattern whatever its modes.
    private IEnumerable<ForcePattern> Allowed(
        IReadOnlyList<ForcePattern> wanted,
        Vec2 axis,
        NaturalMode fundamental,
        bool dominant
    )
    {
        List<ForcePattern> patterns = [.. wanted];
        string place = $"In {AxisName(axis)}{(name.Length > 0 ? $", for {name}" : "")}";
        if (!dominant && patterns.Remove(ForcePattern.Modal))
        {
            patterns.Add(ForcePattern.StoreyForces);
            Warnings.Add(
                Results.Warning(
                    "pattern-replaced",
                    Words.Of(
                        "frame.no_mode_moves_mass",
                        $"{place}, no mode moves {100 * LeastModalMass}% of the mass, so the storey forces replace the modal pattern."
                    )
                )
            );
        }

        if (!dominant && _hasConcrete && patterns.Remove(ForcePattern.Triangular))
        {
            patterns.Add(ForcePattern.StoreyForces);
            Warnings.Add(
                Results.Warning(
                    "pattern-replaced",
                    Words.Of(
                        "frame.no_mode_moves_mass_storey",
                        $"{place}, no mode moves {100 * LeastModalMass}% of the mass, so the storey forces replace the triangular pattern."
                    )
                )
            );
        }

        if (fundamental.Period > 1.3 * spectrum.TC && !patterns.Contains(ForcePattern.StoreyForces))
        {
            patterns.Add(ForcePattern.StoreyForces);
            Warnings.Add(
                Results.Warning(
                    "pattern-added",
                    Words.Of(
                        "frame.period_s_over_tc",
                        $"{place}, the period of {fundamental.Period:0.00} s is over 1.3 TC, so NTC 7.3.4.2 also asks for the storey forces."
                    )
                )
            );
        }

        return patterns.Distinct();
    }

    private PushLoad LoadOf(LateralLoads loads, int sense, ForcePattern pattern, double shift)
    {
        // A positive shift is towards +y in an X push and towards +x in a Y push.
        double toLeft = loads.Direction == AlongY ? -shift : shift;
        double[] Signed(double[] vector) => [.. vector.Select(value => sense * value)];
        double[] Adapted(double[] motion) =>
            Signed(
                loads.Forces([.. loads.Along(motion).Select(movement => Math.Max(1e-12, sense * movement))], toLeft)
            );
        return new PushLoad(
            loads.Direction * sense,
            Signed(loads.Forces(loads.Accelerations(pattern, spectrum), toLeft)),
            Signed(loads.Control),
            pattern == ForcePattern.Adaptive ? Adapted : null
        );
    }

    private PushLoad Crossed(PushLoad load, ForcePattern pattern, double share)
    {
        if (share == 0)
        {
            return load;
        }

        var across = new LateralLoads(_model, modal, load.Direction.X == 0 ? AlongX : AlongY);
        double[] added = across.Forces(across.Accelerations(pattern, spectrum), 0);
        double[] With(double[] forces) => [.. forces.Zip(added, (along, other) => along + share * other)];
        return load with
        {
            Forces = With(load.Forces),
            Adapt = load.Adapt is { } adapt ? motion => With(adapt(motion)) : null,
        };
    }

    private PushoverResult Heading(Vec2 axis, int sense, ForcePattern pattern, double shift, double cross)
    {
        PushDirection forward =
            axis == AlongX ? PushDirection.XPositive
            : axis == AlongY ? PushDirection.YPositive
            : PushDirection.WallForward;
        string direction =
            forward == PushDirection.WallForward
                ? (sense > 0 ? "forward" : "backward")
                : $"{(sense > 0 ? "+" : "-")}{AxisName(axis)}";
        direction +=
            cross == 0 ? "" : $" {(cross > 0 ? "+" : "-")}{100 * Math.Abs(cross):0}%{(axis == AlongX ? "Y" : "X")}";
        return new PushoverResult
        {
            Direction = sense > 0 ? forward : forward + 1,
            Pattern = pattern,
            EccentricityM = shift,
            CrossShare = cross,
            Wall = name,
            DescriptionWords = Words.Of(
                "frame.pushover",
                $"pushover{(name.Length > 0 ? $" of {name}" : "")} {direction}, {Words.Of(pattern)}{(shift == 0 ? "" : $", e = {shift:+0.00;-0.00} m")}"
            ),
        };
    }
}
