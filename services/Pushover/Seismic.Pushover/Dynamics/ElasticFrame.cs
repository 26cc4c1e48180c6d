using Seismic.Core.Messages;
using Seismic.Pushover.Model;
using Seismic.Pushover.Solver;
using Seismic.Pushover.Sparse;

namespace Seismic.Pushover.Dynamics;

/// <summary>A frame that can move with nothing to resist it.</summary>
internal sealed class UnstableFrameException(Words reason) : Exception(reason.English)
{
    public Words Reason => reason;
}

/// <summary>A frame's elastic stiffness, factorised. It belongs to one thread.</summary>
internal sealed class ElasticFrame
{
    // In kN/m or kNm/rad. No real part is this soft, and rounding leaves far less in a mechanism.
    private const double SoftestPivot = 1e-2;

    private readonly FrontalLu _stiffness;

    /// <exception cref="UnstableFrameException">The frame is a mechanism.</exception>
    public ElasticFrame(FrameModel model)
    {
        Model = model;
        _stiffness = new FrontalLu(model.Tree);

        // The modes of concrete frames have their P-delta. That of masonry acts only in the pushover.
        bool hasConcretePDelta = model.Frame.SecondOrderLinks.Count > 0;
        _stiffness.Factor(hasConcretePDelta ? new Structure(model) : Structure.OfFirstOrder(model));
        foreach ((int equation, double pivot) in _stiffness.Pivots.Index())
        {
            if (pivot is not >= SoftestPivot)
            {
                throw new UnstableFrameException(model.Freedoms.DescribeUnrestrained(equation));
            }
        }
    }

    public FrameModel Model { get; }

    public double[] Deflect(double[] forces)
    {
        double[] motion = [.. forces];
        _stiffness.Solve(motion);
        return motion;
    }

    /// <summary>The mass matrix times a motion.</summary>
    public double[] Inertia(double[] motion)
    {
        double[] forces = new double[motion.Length];
        foreach (MassPoint point in Model.Masses)
        {
            point.X.Load(forces, point.Mass * point.X.Read(motion));
            point.Y.Load(forces, point.Mass * point.Y.Read(motion));
            point.Turn.Load(forces, point.Inertia * point.Turn.Read(motion));
        }

        return forces;
    }
}
