using Seismic.Core.Geometry;
using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;

namespace Seismic.Pushover.Solver;

/// <summary>
/// A frame under its weight alone: where each of its pushovers starts. It is only read once it is made.
/// </summary>
internal sealed class GravityState
{
    // No masonry stands at this chord rotation; only the residual stiffness that keeps the equations regular holds it.
    private const double CollapseDrift = 0.2;

    // As a share of the weight. That stiffness lets a mechanism move by kilometres, and rounding then keeps it from the
    // solver's tolerance.
    private const double ImbalanceWhenFallen = 1e-3;

    private readonly (int Member, double Sign)[] _feet;

    public GravityState(FrameModel model)
    {
        Model = model;
        Structure = new Structure(model);
        Equilibrium = new Equilibrium(model, Structure, new FrontalLu(model.Tree));
        Converged = Equilibrium.Settle(hasFallen: () => Toppled(Structure) is not null);
        Equilibrium.Commit();
        _feet =
        [
            .. model
                .Frame.Members.Select((member, index) => (index, Sign: model.Footing(member)))
                .Where(foot => foot.Sign != 0),
        ];
    }

    public FrameModel Model { get; }

    public Structure Structure { get; }

    public Equilibrium Equilibrium { get; }

    public bool Converged { get; }

    /// <summary>The pier that the weights alone topple, if they topple any.</summary>
    public FrameMember? Fallen =>
        Equilibrium.Imbalance < ImbalanceWhenFallen * Math.Max(1, Model.Weight) ? Toppled(Structure) : null;

    /// <summary>
    /// The pier that the weights alone take furthest past its crushing load, as an index; null if they crush none.
    /// </summary>
    public int? Crushed
    {
        get
        {
            double Usage(int pier) =>
                Math.Round(Structure.Responses[pier].Forces.Axial / Model.Laws[pier].CrushingLoad, 9);
            return Enumerable
                .Range(0, Model.MemberCount)
                .Where(member => Converged && Model.Frame.Members[member].Masonry is not null && Usage(member) >= 1)
                .OrderByDescending(Usage)
                .Cast<int?>()
                .FirstOrDefault();
        }
    }

    /// <summary>The total reactions of the ground, kN: in plan, and upwards.</summary>
    public (Vec2 Horizontal, double Vertical) Reactions(Structure structure)
    {
        Vec3 total = default;
        foreach ((int member, double sign) in _feet)
        {
            Basic forces = structure.Responses[member].Forces;
            MemberGeometry geometry = Model.Geometry[member];
            Vec3 reaction =
                Model.Laws[member].Part is BracePart
                    ? geometry.Along * forces.Sway
                    : geometry.Along * forces.Axial + geometry.Across * Model.Laws[member].ShearOf(forces);
            total += reaction * sign;
        }

        return (total.Plan, total.Z);
    }

    /// <summary>
    /// The shear strengths of the lowest piers along a direction, added up, kN: each fixed at both ends, under its
    /// gravity load.
    /// </summary>
    public double PierStrengthSum(Vec2 direction) =>
        _feet.Sum(foot => SwayShear(foot.Member) * Math.Abs(Model.Geometry[foot.Member].Plane.Dot(direction)));

    /// <summary>The shear at which a member that is fixed at both ends yields, under its gravity load, kN.</summary>
    public double SwayShear(int member)
    {
        MemberLaw law = Model.Laws[member];
        var limits = new Limit[MemberLaw.MostLimits];
        double sway = limits
            .Take(law.Limits(Structure.Responses[member].Forces.Axial, limits))
            .Min(limit => limit.SwayAt(0));
        return law.ShearOf(new Basic(0, sway, 0));
    }

    /// <summary>The pier that has toppled furthest under the weights, if any has.</summary>
    public FrameMember? Toppled(Structure structure)
    {
        int worst = -1;
        double largest = CollapseDrift;
        for (int member = 0; member < Model.MemberCount; member++)
        {
            double drift = structure.Responses[member].Deformation.Drift;
            if (drift > largest && Model.Frame.Members[member].Kind == MemberKind.Pier)
            {
                worst = member;
                largest = drift;
            }
        }

        return worst < 0 ? null : Model.Frame.Members[worst];
    }
}
