using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Model;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Loading;

/// <param name="Participation">Γ.</param>
/// <param name="Mass">m*, t.</param>
/// <param name="Shape">The movement of each level over that of the control point.</param>
internal sealed record Oscillator(double Participation, double Mass, IReadOnlyDictionary<int, double> Shape)
{
    public static readonly Oscillator None = new(0, 0, new Dictionary<int, double>());
}

/// <summary>
/// The horizontal forces on a frame in one direction, and the point whose displacement stands for it.
/// </summary>
internal sealed class LateralLoads
{
    // As a share of the whole mass, and in t·m².
    private const double LeastMovingShare = 1e-6;
    private const double LeastInertia = 1e-9;

    // A top level with less than this share of the heaviest one's mass is a turret, and does not hold the control
    // point.
    private const double TurretShare = 0.1;

    private readonly FrameModel _model;
    private readonly ModalAnalysis _modal;
    private readonly double[] _slide;

    // The mass of each point that can move in this direction, t.
    private readonly double[] _moving;
    private readonly int[][] _levels;

    public LateralLoads(FrameModel model, ModalAnalysis modal, Vec2 direction)
    {
        _model = model;
        _modal = modal;
        Direction = direction;
        _slide = model.Slide(direction);
        _moving = [.. model.Masses.Select(point => point.Mass * point.Along(direction, _slide))];
        _levels =
        [
            .. Enumerable
                .Range(0, _moving.Length)
                .GroupBy(point => model.Masses[point].Level)
                .OrderBy(level => level.Key)
                .Select(level => level.ToArray()),
        ];
        Control = new double[model.Equations];
        double heaviest = _levels.Select(MassOf).DefaultIfEmpty().Max();
        int[] top = _levels.LastOrDefault(level => MassOf(level) >= TurretShare * heaviest) ?? [];
        foreach (int point in CanMove ? top : [])
        {
            model.Masses[point].Push(Control, direction * (model.Masses[point].Mass / MassOf(top)));
        }
    }

    public Vec2 Direction { get; }

    /// <summary>
    /// The mass-weighted mean displacement of the top level: for a rigid floor, that of its centre of mass.
    /// </summary>
    public double[] Control { get; }

    /// <summary>t.</summary>
    public double Mass => _moving.Sum();

    /// <summary>False when no wall lies so as to resist this direction.</summary>
    public bool CanMove => Mass > LeastMovingShare * _model.Masses.Sum(point => point.Mass);

    /// <summary>From the plan's width across the direction, m.</summary>
    public double AccidentalEccentricity
    {
        get
        {
            Vec2 across = Direction.Left;
            List<double> edges = [];
            foreach ((FrameMember member, MemberGeometry geometry) in _model.Frame.Members.Zip(_model.Geometry))
            {
                if (member.Kind is MemberKind.Pier or MemberKind.Column or MemberKind.ConcreteWall)
                {
                    double Edge(double side) =>
                        (Vec2.From(member.StartM) + geometry.Plane * (side * member.DepthM)).Dot(across);
                    edges.AddRange([Edge(-0.5), Edge(0.5)]);
                }
            }

            return edges.Count == 0 ? 0 : MassEccentricity.Accidental(edges.Max() - edges.Min());
        }
    }

    /// <summary>
    /// The acceleration of each mass, to any scale. An adaptive pattern starts as the triangular one.
    /// </summary>
    public double[] Accelerations(ForcePattern pattern, Spectrum spectrum) =>
        pattern switch
        {
            ForcePattern.Uniform => [.. _model.Masses.Select(_ => 1.0)],
            ForcePattern.Modal => Along(_modal.Fundamental(Direction).Shape),
            ForcePattern.StoreyForces => FromStoreyShears(spectrum),
            ForcePattern.Multimodal => Combined(spectrum),
            ForcePattern.Triangular or ForcePattern.Adaptive => [.. _model.Masses.Select(point => point.Height)],
            _ => throw new ArgumentOutOfRangeException(nameof(pattern), pattern, "No such force pattern."),
        };

    /// <summary>Each mass's movement along the direction.</summary>
    public double[] Along(double[] motion) => [.. _model.Masses.Select(point => point.Along(Direction, motion))];

    /// <summary>Nodal forces with a base shear of 1 kN.</summary>
    /// <param name="eccentricity">The shift of each level's resultant, to the left of the direction, m.</param>
    public double[] Forces(double[] accelerations, double eccentricity)
    {
        double[] forces = new double[_model.Equations];
        foreach (int[] level in _levels)
        {
            // The torque is made by moving force from one side of the level to the other, as a shift of its masses
            // would.
            Vec2 centre = ModalAnalysis.CentreOf(level.Select(point => _model.Masses[point]));
            double Arm(MassPoint point) => Direction.Cross(point.Position - centre);
            double inertia = level
                .Select(point => _model.Masses[point])
                .Sum(point => point.Inertia + point.Mass * Math.Pow(Arm(point), 2));
            double resultant = level.Sum(point => _moving[point] * accelerations[point]);
            double shift = inertia > LeastInertia ? eccentricity * resultant / inertia : 0;
            foreach (int index in level)
            {
                MassPoint point = _model.Masses[index];
                point.Push(forces, Direction * (point.Mass * (accelerations[index] + shift * Arm(point))));
                point.Turn.Load(forces, -shift * point.Inertia);
            }
        }

        double shear = Dot(forces, _slide);
        return [.. forces.Select(force => force / shear)];
    }

    /// <summary>
    /// Γ and m* for a shape, from the mean movement of each level along the direction. The forces and the control point
    /// treat a level as a whole, so the bending of a flexible floor must not take mass out of the oscillator.
    /// </summary>
    public Oscillator Oscillator(double[] shape)
    {
        double[] movements = Along(shape);
        double control = Dot(Control, shape);
        double Mean(int[] level) => level.Sum(point => _model.Masses[point].Mass * movements[point]) / MassOf(level);
        var levels = _levels
            .Where(level => MassOf(level) > 0)
            .Select(level => (_model.Masses[level[0]].Level, Mass: MassOf(level), Shape: Mean(level) / control))
            .ToList();
        (double participation, double mass) = EquivalentOscillator.Of(
            levels.Select(level => (level.Mass, level.Shape)),
            1
        );
        return new Oscillator(participation, mass, levels.ToDictionary(level => level.Level, level => level.Shape));
    }

    private double MassOf(int[] level) => level.Sum(point => _moving[point]);

    private double[][] ModalAccelerations(Spectrum spectrum) =>
        [
            .. _modal.Modes.Select(mode =>
                Along(mode.Shape)
                    .Select(shape => shape * mode.Excitation.Dot(Direction) * spectrum.Horizontal(mode.Period))
                    .ToArray()
            ),
        ];

    private double[] Combined(Spectrum spectrum)
    {
        double[][] modal = ModalAccelerations(spectrum);
        double[,] correlations = ModalAnalysis.Correlations(_modal.Modes);
        return
        [
            .. _model.Masses.Select(
                (_, point) => ModalCombination.Combine(correlations, [.. modal.Select(mode => mode[point])])
            ),
        ];
    }

    // The shear of each storey is combined over the modes; a floor's force is the difference between two storeys.
    private double[] FromStoreyShears(Spectrum spectrum)
    {
        double[][] modal = ModalAccelerations(spectrum);
        double[,] correlations = ModalAnalysis.Correlations(_modal.Modes);
        double[] accelerations = new double[_moving.Length];
        double[] shears = new double[modal.Length];
        double above = 0;
        foreach (int[] level in _levels.Reverse().Where(level => MassOf(level) > 0))
        {
            for (int mode = 0; mode < modal.Length; mode++)
            {
                shears[mode] += level.Sum(point => _model.Masses[point].Mass * modal[mode][point]);
            }

            double shear = Math.Max(above, ModalCombination.Combine(correlations, shears));
            Array.ForEach(level, point => accelerations[point] = (shear - above) / MassOf(level));
            above = shear;
        }

        return accelerations;
    }
}
