using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// The frame linearised at the last tangent: how it answers a force, and where more lateral load would take it.
/// </summary>
internal sealed class TangentFrame(FrameModel model, Structure structure, ILinearSystem system, LoadPattern load)
{
    /// <summary>The relative change of a member's tangent that is not worth a new factorisation.</summary>
    public const double Slack = 0.02;

    private readonly double[] _loadMotion = new double[model.Equations];
    private readonly double[] _solvedRate = new double[model.Equations];
    private bool _loadIsSolved;

    /// <summary>
    /// Takes the members' tangents at the motion last evaluated, as <see cref="Structure.UpdateTangents"/> does.
    /// </summary>
    public void Update(double blend = 0, double slack = Slack) => structure.UpdateTangents(system, blend, slack);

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

    /// <summary>How far that displacement can go before a member meets a limit.</summary>
    public double DistanceToEvent() => NextEvent.Along(model, structure, LoadMotion(), Slope());

    private void Refactor() => _loadIsSolved &= !system.Factor(structure);
}
