using Seismic.Codes;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Mechanisms;

/// <summary>One way in which part of a facade can move.</summary>
/// <param name="Span">The stretch that moves.</param>
/// <param name="Heights">The masonry that moves, from the ground.</param>
internal abstract record Mechanism(
    MechanismKind Kind,
    Facade Facade,
    Tier From,
    Tier To,
    Interval Span,
    Interval Heights
)
{
    private static readonly Words SteelHasNoDisplacement = Words.Of(
        "mechanism.steel_has_no_displacement",
        "the Resisto guideline gives its steel a strength, but no displacement that it can take"
    );

    /// <summary>The guideline's clause.</summary>
    public abstract Clause Clause { get; }

    /// <summary>Why it cannot form; null when it can.</summary>
    public abstract Words? Obstacle { get; }

    /// <summary>The height at which it takes its acceleration, m.</summary>
    public virtual double Elevation => Heights.Start;

    /// <summary>The range of a hinge that has to be searched for; null when the geometry fixes the motion.</summary>
    public virtual Interval? HingeRange => null;

    /// <summary>T0, when it is a part that vibrates freely before it rocks; null when it is rigid until then.</summary>
    /// <param name="buildingPeriod">T1, s.</param>
    public virtual Value? OwnPeriod(double buildingPeriod) => null;

    /// <summary>Whether it moves the top of a storey outwards.</summary>
    public virtual bool Moves(int storey) => false;

    /// <summary>Gives its forces and their movements to <paramref name="work"/>.</summary>
    public abstract void Apply(VirtualWork work, double hinge);

    /// <summary>Its hinges, in the plane in which it moves.</summary>
    public abstract Linkage LinkageAt(double hinge);

    /// <summary>Why it cannot be followed through finite rotations; null when it can.</summary>
    public virtual Words? WhyLinear(double hinge) =>
        Facade.Tiers.Any(tier => tier.Steel is not null) ? SteelHasNoDisplacement : null;

    /// <summary>Its bodies and forces, as the non-linear analysis follows them.</summary>
    public virtual Chain ChainAt(double hinge)
    {
        var work = new VirtualWork(keepsTerms: true);
        Apply(work, hinge);
        return new Chain(LinkageAt(hinge), work.Forces);
    }

    /// <summary>Whether the search may put the hinge here.</summary>
    public virtual bool Allows(double hinge) => true;

    /// <summary>A hinge as the engineer writes it, and back.</summary>
    public virtual double ToUser(double hinge) => hinge;

    public virtual double FromUser(double hinge) => hinge;

    /// <summary>The numbers behind its terms.</summary>
    public virtual IEnumerable<Value> Details(double hinge) => [];

    /// <summary>The first thing that holds one of these tiers.</summary>
    protected static Words? Held(IEnumerable<Tier> tiers) =>
        tiers.Select(tier => tier.HeldBy).FirstOrDefault(holder => holder is not null);
}
