using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Seismic.Codes.Ntc2018;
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
/// Modes by load-dependent Ritz vectors (Wilson, Yuan and Dickens, 1982), grown from the inertia of sliding and of
/// turning. With rigid floors the vectors span every freedom that has mass, and the modes are exact. With many flexible
/// panels the significant modes have converged, and the rest still account for all of the mass.
/// </summary>
internal sealed class ModalAnalysis
{
    // The basis starts at this size, and doubles until the significant modes are among the first half, which has
    // converged.
    private const int FirstVectors = 96;

    // A vector that keeps less than this share of its norm, once it is orthogonal to the basis, adds nothing.
    private const double LeastNewShare = 1e-7;

    // t, or t·m².
    private const double NoMass = 1e-9;

    private readonly FrameModel _model;
    private readonly double[] _slideX;
    private readonly double[] _slideY;
    private readonly double[] _inertiaX;
    private readonly double[] _inertiaY;

    public ModalAnalysis(ElasticFrame frame)
    {
        _model = frame.Model;
        _slideX = _model.Slide(new Vec2(1, 0));
        _slideY = _model.Slide(new Vec2(0, 1));
        _inertiaX = frame.Inertia(_slideX);
        _inertiaY = frame.Inertia(_slideY);
        List<RitzVector> basis = [];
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

    /// <summary>
    /// The mode that moves the most mass in a direction. Modes of one period are any mixture of each other, so they
    /// count as one.
    /// </summary>
    public NaturalMode Fundamental(Vec2 direction)
    {
        const double SamePeriod = 1e-6;
        NaturalMode[] ofOnePeriod = Modes
            .Select(mode => Modes.Where(other => Math.Abs(other.Period / mode.Period - 1) < SamePeriod).ToArray())
            .MaxBy(group => group.Sum(mode => mode.EffectiveMass(direction)))
            ?? [];
        double excitation = Math.Sqrt(ofOnePeriod.Sum(mode => mode.EffectiveMass(direction)));
        double[] shape = new double[_model.Equations];
        foreach (NaturalMode mode in ofOnePeriod)
        {
            AddScaled(shape, mode.Excitation.Dot(direction) / excitation, mode.Shape, shape);
        }

        return new NaturalMode(ofOnePeriod[0].Period, shape, direction * excitation);
    }

    public Mode Describe(NaturalMode mode, string wall = "")
    {
        double Ratio(Vec2 direction) => Mass(direction) > NoMass ? mode.EffectiveMass(direction) / Mass(direction) : 0;
        var levels = _model.Masses.GroupBy(point => point.Level).OrderBy(level => level.Key);
        return new Mode
        {
            PeriodS = mode.Period,
            MassRatioX = Ratio(new Vec2(1, 0)),
            MassRatioY = Ratio(new Vec2(0, 1)),
            Wall = wall,
            Shape = { levels.Select(level => MotionOf(level, mode.Shape)) },
        };
    }

    public static Vec2 CentreOf(IEnumerable<MassPoint> points)
    {
        Vec2 moment = default;
        double mass = 0;
        foreach (MassPoint point in points)
        {
            moment += point.Position * point.Mass;
            mass += point.Mass;
        }

        return moment * (1 / mass);
    }

    /// <summary>ρij of each pair of modes, for <see cref="ModalCombination.Combine"/>.</summary>
    public static double[,] Correlations(IReadOnlyList<NaturalMode> modes)
    {
        double[,] correlations = new double[modes.Count, modes.Count];
        for (int i = 0; i < modes.Count; i++)
        {
            for (int j = 0; j < modes.Count; j++)
            {
                correlations[i, j] = ModalCombination.Correlation(modes[j].Period / modes[i].Period);
            }
        }

        return correlations;
    }

    // The rigid motion that has the level's momentum and angular momentum.
    private static LevelMotion MotionOf(IGrouping<int, MassPoint> level, double[] shape)
    {
        Vec2 Motion(MassPoint point) => new(point.X.Read(shape), point.Y.Read(shape));
        Vec2 centre = CentreOf(level);
        Vec2 momentum = level.Aggregate(default(Vec2), (sum, point) => sum + Motion(point) * point.Mass);
        Vec2 mean = momentum * (1 / level.Sum(point => point.Mass));
        double inertia = level.Sum(point => point.Inertia + point.Mass * Math.Pow((point.Position - centre).Length, 2));
        double angularMomentum = level.Sum(point =>
            point.Inertia * point.Turn.Read(shape) + point.Mass * (point.Position - centre).Cross(Motion(point))
        );
        return new LevelMotion
        {
            X = mean.X,
            Y = mean.Y,
            Rotation = inertia > NoMass ? angularMomentum / inertia : 0,
            Level = level.Key,
            CentreM = centre.ToPlanPoint(),
        };
    }

    private static void Grow(ElasticFrame frame, List<RitzVector> basis, Queue<double[]> candidates, int size)
    {
        while (basis.Count < size && candidates.TryDequeue(out double[]? vector))
        {
            double before = Dot(vector, frame.Inertia(vector));

            // Gram-Schmidt, twice over, since one round leaves too much rounding.
            for (int pass = 0; pass < 2 * basis.Count; pass++)
            {
                RitzVector known = basis[pass % basis.Count];
                AddScaled(vector, -Dot(vector, known.Inertia), known.Vector, vector);
            }

            double after = Dot(vector, frame.Inertia(vector));
            if (after > LeastNewShare * LeastNewShare * before && after > 0)
            {
                vector = [.. vector.Select(value => value / Math.Sqrt(after))];
                double[] inertia = frame.Inertia(vector);
                double[] deflection = frame.Deflect(inertia);
                basis.Add(new RitzVector(vector, inertia, deflection));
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

    private List<NaturalMode> Extract(ElasticFrame frame, List<RitzVector> basis)
    {
        Matrix<double> flexibility = Matrix<double>.Build.Dense(basis.Count, basis.Count, (i, j) =>
            Dot(basis[Math.Min(i, j)].Inertia, basis[Math.Max(i, j)].Deflection)
        );
        Evd<double> eigen = flexibility.Evd(Symmetricity.Symmetric);
        List<NaturalMode> modes = [];
        IEnumerable<int> longestFirst = Enumerable
            .Range(0, basis.Count)
            .Where(index => eigen.EigenValues[index].Real > 0)
            .OrderByDescending(index => eigen.EigenValues[index].Real);
        foreach (int index in longestFirst)
        {
            // Built from the deflections, the shape is in equilibrium at the freedoms that have no mass.
            double[] shape = new double[_model.Equations];
            foreach ((int row, RitzVector ritz) in basis.Index())
            {
                AddScaled(shape, eigen.EigenVectors[row, index], ritz.Deflection, shape);
            }

            var excitation = new Vec2(Dot(shape, _inertiaX), Dot(shape, _inertiaY));
            double larger = Math.Abs(excitation.X) > Math.Abs(excitation.Y) ? excitation.X : excitation.Y;
            double sign = larger < 0 ? -1 : 1;
            double scale = sign / Math.Sqrt(Dot(shape, frame.Inertia(shape)));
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

    /// <param name="Inertia">The mass matrix times the vector.</param>
    /// <param name="Deflection">Under those forces.</param>
    private readonly record struct RitzVector(double[] Vector, double[] Inertia, double[] Deflection);
}
