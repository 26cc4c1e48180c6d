using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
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
/// and with concrete frames, whose columns work in both planes, 30% of the forces across the push in either
/// sense.</summary>
/// <param name="name">Of the wall or part that is pushed alone; empty for the whole building.</param>
internal sealed class PushPlan(ElasticFrame frame, ModalAnalysis modal, string name, Spectrum spectrum)
{
    private static readonly Vec2 AlongX = new(1, 0);
    private static readonly Vec2 AlongY = new(0, 1);

    // The sine of an angle that only rounding makes.
    private const double Parallel = 1e-6;

    private readonly FrameModel _model = frame.Model;
    private readonly bool _hasConcrete = frame.Model.Laws.Any(law => law.Part is not null);

    private double LeastModalMass =>
        _hasConcrete ? ForcePatternRules.LeastModalMass : ForcePatternRules.LeastModalMassOfMasonry;

    public List<Warning> Warnings { get; } = [];

    /// <summary>X and Y; or, for a structure that lies in one plane, that plane's direction alone.</summary>
    public static Vec2[] Axes(FrameModel model)
    {
        var plane = new Axis(Vec2.From(model.Frame.Members[0].StartM), model.Geometry[0].Plane);
        bool InPlane(FrameMember member, MemberGeometry geometry) =>
            Math.Abs(geometry.Plane.Cross(plane.Direction)) < Parallel
            && Math.Abs(plane.Aside(Vec2.From(member.StartM))) < WallPlan.Snap;
        if (model.Frame.OutOfPlaneStiffness || model.Frame.Members.Zip(model.Geometry, InPlane).Contains(false))
        {
            return [AlongX, AlongY];
        }

        if (Math.Abs(plane.Direction.Y) < Parallel)
        {
            return [AlongX];
        }

        return Math.Abs(plane.Direction.X) < Parallel ? [AlongY] : [plane.Direction];
    }

    /// <summary>Whether every level is one rigid body in plan.</summary>
    public static bool HasRigidFloors(FrameModel model) =>
        model.Masses.CountBy(point => point.Level).All(level => level.Value == 1);

    public List<PushCase> Cases(IReadOnlyList<ForcePattern> wanted)
    {
        Vec2[] axes = Axes(_model);
        return [.. axes.SelectMany(axis => CasesAlong(axis, wanted, eccentric: axes.Length > 1))];
    }

    private static string AxisName(Vec2 axis) => axis == AlongX ? "X" : "Y";

    private static bool IsSkew(Vec2 axis) => axis != AlongX && axis != AlongY;

    private static PushDirection DirectionOf(Vec2 axis, int sense)
    {
        if (IsSkew(axis))
        {
            return sense > 0 ? PushDirection.WallForward : PushDirection.WallBackward;
        }

        if (axis == AlongX)
        {
            return sense > 0 ? PushDirection.XPositive : PushDirection.XNegative;
        }

        return sense > 0 ? PushDirection.YPositive : PushDirection.YNegative;
    }

    // "+X", "-Y +30%X", or "forward" along a skew wall.
    private static Words DirectionWords(Vec2 axis, int sense, double cross)
    {
        static string Sign(double value) => value > 0 ? "+" : "-";
        Words along = Words.Name(Sign(sense) + AxisName(axis));
        if (IsSkew(axis))
        {
            along = sense > 0 ? Words.Of("frame.forward", "forward") : Words.Of("frame.backward", "backward");
        }

        string otherAxis = axis == AlongX ? "Y" : "X";
        return cross == 0
            ? along
            : Words.Join(" ", along, Words.Name($"{Sign(cross)}{100 * Math.Abs(cross):0}%{otherAxis}"));
    }

    private IEnumerable<PushCase> CasesAlong(Vec2 axis, IReadOnlyList<ForcePattern> wanted, bool eccentric)
    {
        var loads = new LateralLoads(_model, modal, axis);
        IEnumerable<ForcePattern> patterns = wanted;
        Oscillator oscillator = Oscillator.None;
        if (loads.CanMove)
        {
            NaturalMode fundamental = modal.Fundamental(axis);
            bool dominant = fundamental.EffectiveMass(axis) >= LeastModalMass * loads.Mass;
            double[] shape = dominant && HasRigidFloors(_model) ? fundamental.Shape : DeflectedShape(loads);
            oscillator = loads.Oscillator(shape);
            patterns = Allowed(wanted, axis, fundamental, dominant);
        }

        int[] senses = [1, -1];
        double[] shifts = eccentric ? [loads.AccidentalEccentricity, -loads.AccidentalEccentricity] : [0];
        double[] crossShares = _hasConcrete
            ? [DirectionalCombination.CrossShare, -DirectionalCombination.CrossShare]
            : [0];
        return from pattern in patterns
            from sense in senses
            from shift in shifts
            from cross in crossShares
            let load = loads.CanMove ? Crossed(LoadOf(loads, sense, pattern, shift), pattern, cross) : null
            select new PushCase(Heading(axis, sense, pattern, shift, cross), load, oscillator);
    }

    private double[] DeflectedShape(LateralLoads loads) =>
        frame.Deflect(loads.Forces(loads.Accelerations(ForcePattern.Triangular, spectrum), eccentricity: 0));

    // NTC 7.3.4.2 with 7.8.1.5.4. C8.7.1.3.1 lets an existing masonry building take the triangular pattern whatever its
    // modes.
    private IEnumerable<ForcePattern> Allowed(
        IReadOnlyList<ForcePattern> wanted,
        Vec2 axis,
        NaturalMode fundamental,
        bool dominant
    )
    {
        List<ForcePattern> patterns = [.. wanted];
        ForcePattern[] needingOneMode = _hasConcrete
            ? [ForcePattern.Modal, ForcePattern.Triangular]
            : [ForcePattern.Modal];
        foreach (ForcePattern pattern in needingOneMode)
        {
            if (!dominant && patterns.Remove(pattern))
            {
                patterns.Add(ForcePattern.StoreyForces);
                Words statement = Words.Of(
                    "frame.pattern_replaced",
                    $"No mode moves {100 * LeastModalMass}% of the mass, so the storey forces replace the "
                        + $"{Words.Of(pattern)} pattern"
                );
                Warnings.Add(PlacedWarnings.At("pattern-replaced", statement, PlaceOf(axis)));
            }
        }

        if (
            ForcePatternRules.RequiresStoreyForces(fundamental.Period, spectrum.TC)
            && !patterns.Contains(ForcePattern.StoreyForces)
        )
        {
            patterns.Add(ForcePattern.StoreyForces);
            Words statement = Words.Of(
                "frame.pattern_added",
                "The period is over 1.3 TC, so NTC 7.3.4.2 also asks for the storey forces"
            );
            Words period = Words.Number($"({fundamental.Period:0.00} s)");
            Warnings.Add(PlacedWarnings.At("pattern-added", statement, Words.Join(" ", PlaceOf(axis), period)));
        }

        return patterns.Distinct();
    }

    private Words PlaceOf(Vec2 axis)
    {
        Words direction = IsSkew(axis)
            ? Words.Of("frame.in_own_plane", "in its plane")
            : Words.Of("frame.in_direction", $"in {AxisName(axis)}");
        return name.Length == 0 ? direction : Words.Of("frame.wall_in_direction", $"wall {name}, {direction}");
    }

    private PushLoad LoadOf(LateralLoads loads, int sense, ForcePattern pattern, double shift)
    {
        // A positive shift is towards +y in an X push and towards +x in a Y push.
        double toLeft = loads.Direction == AlongY ? -shift : shift;
        double[] Signed(double[] vector) => [.. vector.Select(value => sense * value)];
        double[] Adapted(double[] motion)
        {
            // No mass is pushed backwards, and a frame at rest still has a pattern.
            const double LeastMovement = 1e-12;
            double[] movements = [.. loads.Along(motion).Select(movement => Math.Max(LeastMovement, sense * movement))];
            return Signed(loads.Forces(movements, toLeft));
        }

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
        Words direction = DirectionWords(axis, sense, cross);
        Words eccentricity = shift == 0 ? Words.None : Words.Number($"e = {shift:+0.00;-0.00} m");
        Words forces = Words.Join(", ", Words.Of(pattern), eccentricity);
        return new PushoverResult
        {
            Direction = DirectionOf(axis, sense),
            Pattern = pattern,
            EccentricityM = shift,
            CrossShare = cross,
            Wall = name,
            DescriptionWords =
                name.Length == 0
                    ? Words.Of("frame.pushover", $"pushover {direction}, {forces}")
                    : Words.Of("frame.pushover_of_wall", $"pushover of {name} {direction}, {forces}"),
        };
    }
}
