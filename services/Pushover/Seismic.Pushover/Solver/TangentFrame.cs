using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// The frame linearised at the last tangent: how it answers a force, and where more lateral load would take it.
/// </summary>
internal sealed class TangentFrame(FrameModel model, Structure structure, ILinearSystem system, LoadPattern load)
{
    private readonly double[] _loadMotion = new double[model.Equations];
    private readonly double[] _solvedRate = new double[model.Equations];
    private bool _loadIsSolved;

    /// <summary>Whole or partial, so far.</summary>
    public int Factorisations { get; private set; }

    /// <summary>
    /// Takes the members' tangents at the motion last evaluated, as <see cref="Structure.UpdateTangents"/> does.
    /// </summary>
    public void Update(double blend = 0, double slack = Tuning.TangentSlack) =>
        structure.UpdateTangents(system, blend, slack);

    /// <summary>Replaces forces by the motion that they cause.</summary>
    public void Solve(Span<double> forces)
    {
        Refactor();
        system.Solve(forces);
    }

    /// <summary>The motion for a unit rise of the load factor.</summary>
    public ReadOnlySpan<double> LoadMotion()
    {
        Refactor();
        if (!_loadIsSolved || !load.Rate.SequenceEqual(_solvedRate))
        {
            load.Rate.CopyTo(_solvedRate);
            load.Rate.CopyTo(_loadMotion);
            system.Solve(_loadMotion);
            _loadIsSolved = true;
        }

        return _loadMotion;
    }

    /// <summary>
    /// Whether the frame would stay on this equilibrium with a measure of its motion held. Strengths that follow
    /// the axial force let the path fork, and Newton's method lands on an unstable branch as readily as on a stable
    /// one.
    /// </summary>
    public bool IsStable(ReadOnlySpan<double> control)
    {
        Update();
        return Dot(control, LoadMotion()) * system.DeterminantSign() > 0;
    }

    /// <summary>The growth of the load factor with the displacement conjugate to the load.</summary>
    public double Slope() => 1 / Dot(load.Shape, LoadMotion());

    private void Refactor()
    {
        if (system.Factor(structure))
        {
            _loadIsSolved = false;
            Factorisations++;
        }
    }
}
