using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Seismic.Core.Geometry;
using Seismic.Pushover.Model;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Dynamics;

/// <param name="Shape">Scaled to unit modal mass.</param>
/// <param name="Excitation">φᵀ M τ for a ground motion along x and along y.</param>
internal sealed record NaturalMode(double Period, double[] Shape, Vec2 Excitation)
{
    /// <summary>t.</summary>
    public double EffectiveMass(Vec2 direction) => Math.Pow(Excitation.Dot(direction), 2);
}

/// <summary>
/// Modes by load-dependent Ritz vectors (Wilson, Yuan and Dickens, 1982), grown from the inertia of sliding and of turning.
/// With rigid floors the vectors span every freedom that has mass, and the modes are exact. With many flexible panels the
/// significant modes have converged, and the rest still account for all of the mass.
/// </summary>
internal sealed class ModalAnalysis
{
    // The basis starts at this size, and doubles until the significant modes are among the first half, which has
    // converged.
    private const int FirstVectors = 96;
    private const double Exhausted = 1e-7;

    private readonly FrameModel _model;
    private readonly double[] _slideX,
        _slideY,
        _inertiaX,
        _inertiaY;

    public ModalAnalysis(ElasticFrame frame)
    {
        _model = frame.Model;
        _slideX = _model.Slide(new Vec2(1, 0));
        _slideY = _model.Slide(new Vec2(0, 1));
        _inertiaX = frame.Inertia(_slideX);
        _inertiaY = frame.Inertia(_slideY);
        List<(double[] Vector, double[] Inertia, double[] Deflection)> basis = [];
        Queue<double[]> candidates = new(new[] { _inertiaX, _inertiaY, TurningInertia() }.Select(frame.Deflect));
        int size = FirstVectors;
        do
        {
            Grow(frame, basis, candidates, size);
            Modes = basis.Count == 0 ? [] : Extract(frame, basis);
            Significant = SignificantModes.Count(Modes, Mass);
            size *= 2;
        } while (candidates.Count > 0 && 2 * Significant > basis.Count);
    }

    /// <summary>The longest period first.</summary>
    public IReadOnlyList<NaturalMode> Modes { get; }

    /// <summary>How many of the first modes NTC 7.3.3.1 asks for.</summary>
    public int Significant { get; }

    /// <summary>The mass that can move in a direction, t.</summary>
    public double Mass(Vec2 direction) =>
        direction.X * direction.X * Dot(_slideX, _inertiaX)
        + 2 * direction.X * direction.Y * Dot(_slideX, _inertiaY)
        + direction.Y * direction.Y * Dot(_slideY, _inertiaY);

    /// <summary>The mode that moves the most mass in a direction. Modes of one period are any mixture of each other, so they count as one.</summary>
    public NaturalMode Fundamental(Vec2 direction)
    {
        const double SamePeriod = 1e-6;
        NaturalMode[] twins = Modes
            .Select(mode => Modes.Where(other => Math.Abs(other.Period / mode.Period - 1) < SamePeriod).ToArray())
            .MaxBy(group => group.Sum(mode => mode.EffectiveMass(direction)))
            ?? [];
        double excitation = Math.Sqrt(twins.Sum(mode => mode.EffectiveMass(direction)));
        double[] shape = new double[_model.Equations];
        foreach (NaturalMode mode in twins)
        {
            AddScaled(shape, mode.Excitation.Dot(direction) / excitation, mode.Shape, shape);
        }

        return new NaturalMode(twins[0].Period, shape, direction * excitation);
    }

    public Mode Describe(NaturalMode mode, string wall = "")
    {
        double Ratio(Vec2 direction) => Mass(direction) > 1e-9 ? mode.EffectiveMass(direction) / Mass(direction) : 0;
        var described = new Mode
        {
            PeriodS = mode.Period,
            MassRatioX = Ratio(new Vec2(1, 0)),
            MassRatioY = Ratio(new Vec2(0, 1)),
            Wall = wall,
        };
        foreach (
            IGrouping<int, MassPoint> level in _model.Masses.GroupBy(point => point.Level).OrderBy(level => level.Key)
        )
        {
            Vec2 Motion(MassPoint point) => new(point.X.Read(mode.Shape), point.Y.Read(mode.Shape));
            Vec2 centre = CentreOf(level),
                mean =
                    level.Aggregate(default(Vec2), (sum, point) => sum + Motion(point) * point.Mass)
                    * (1 / level.Sum(point => point.Mass));
            double inertia = level.Sum(point =>
                point.Inertia + point.Mass * Math.Pow((point.Position - centre).Length, 2)
            );
            double momentum = level.Sum(point =>
                point.Inertia * point.Turn.Read(mode.Shape)
                + point.Mass * (point.Position - centre).Cross(Motion(point))
            );
            described.Shape.Add(
                new LevelMotion
                {
                    X = mean.X,
                    Y = mean.Y,
                    Rotation = inertia > 1e-9 ? momentum / inertia : 0,
                    Level = level.Key,
                    CentreM = centre.ToPlanPoint(),
                }
            );
        }

        return described;
    }

    public static Vec2 CentreOf(IEnumerable<MassPoint> points)
    {
        (Vec2 moment, double mass) = points.Aggregate((default(Vec2), 0.0), (sum, point) =>
            (sum.Item1 + point.Position * point.Mass, sum.Item2 + point.Mass)
        );
        return moment * (1 / mass);
    }

    /// <summary>The complete quadratic combination at 5% damping, NTC [7.3.4] and [7.3.5b].</summary>
    public static double[,] Correlations(IReadOnlyList<NaturalMode> modes)
    {
        const double Damping = 0.05;
        double[,] correlations = new double[modes.Count, modes.Count];
        for (int i = 0; i < modes.Count; i++)
        {
            for (int j = 0; j < modes.Count; j++)
            {
                double ratio = modes[j].Period / modes[i].Period;
                correlations[i, j] =
                    8
                    * Damping
                    * Damping
                    * Math.Pow(ratio, 1.5)
                    / ((1 + ratio) * (Math.Pow(1 - ratio, 2) + 4 * Damping * Damping * ratio));
            }
        }

        return correlations;
    }

    public static double Combine(double[,] correlations, ReadOnlySpan<double> responses)
    {
        double sum = 0;
        for (int i = 0; i < responses.Length; i++)
        {
            for (int j = 0; j < responses.Length; j++)
            {
                sum += correlations[i, j] * responses[i] * responses[j];
            }
        }

        return Math.Sqrt(Math.Max(0, sum));
    }

    private static void Grow(
        ElasticFrame frame,
        List<(double[] Vector, double[] Inertia, double[] Deflection)> basis,
        Queue<double[]> candidates,
        int size
    )
    {
        while (basis.Count < size && candidates.TryDequeue(out double[]? vector))
        {
            double before = Dot(vector, frame.Inertia(vector));
            for (int pass = 0; pass < 2 * basis.Count; pass++)
            {
                AddScaled(
                    vector,
                    -Dot(vector, basis[pass % basis.Count].Inertia),
                    basis[pass % basis.Count].Vector,
                    vector
                );
            }

            double after = Dot(vector, frame.Inertia(vector));
            if (after > Exhausted * Exhausted * before && after > 0)
            {
                vector = [.. vector.Select(value => value / Math.Sqrt(after))];
                double[] inertia = frame.Inertia(vector),
                    deflection = frame.Deflect(inertia);
                basis.Add((vector, inertia, deflection));
                candidates.Enqueue([.. deflection]);
            }
        }
    }

    private double[] TurningInertia()
    {
        double[] forces = new double[_model.Equations];
        Vec2 centre = CentreOf(_model.Masses);
        foreach (MassPoint point in _model.Masses)
        {
            point.Push(forces, (point.Position - centre).Left * point.Mass);
            point.Turn.Load(forces, point.Inertia);
        }

        return forces;
    }

    private List<NaturalMode> Extract(
        ElasticFrame frame,
        List<(double[] Vector, double[] Inertia, double[] Deflection)> basis
    )
    {
        Matrix<double> flexibility = Matrix<double>.Build.Dense(basis.Count, basis.Count, (i, j) =>
            Dot(basis[Math.Min(i, j)].Inertia, basis[Math.Max(i, j)].Deflection)
        );
        Evd<double> eigen = flexibility.Evd(Symmetricity.Symmetric);
        List<NaturalMode> modes = [];
        foreach (
            int index in Enumerable
                .Range(0, basis.Count)
                .Where(index => eigen.EigenValues[index].Real > 0)
                .OrderByDescending(index => eigen.EigenValues[index].Real)
        )
        {
            // Built from the deflections, the shape is in equilibrium at the freedoms that have no mass.
            double[] shape = new double[_model.Equations];
            foreach ((int row, (_, _, double[] deflection)) in basis.Index())
            {
                AddScaled(shape, eigen.EigenVectors[row, index], deflection, shape);
            }

            var excitation = new Vec2(Dot(shape, _inertiaX), Dot(shape, _inertiaY));
            double scale =
                ((Math.Abs(excitation.X) > Math.Abs(excitation.Y) ? excitation.X : excitation.Y) < 0 ? -1 : 1)
                / Math.Sqrt(Dot(shape, frame.Inertia(shape)));
            modes.Add(
                new NaturalMode(
                    Math.Tau * Math.Sqrt(eigen.EigenValues[index].Real),
                    [.. shape.Select(value => value * scale)],
                    excitation * scale
                )
            );
        }

        return modes;
    }
}
