namespace Seismic.Pushover.Model;

/// <param name="Parts">By the ids of their members.</param>
/// <param name="DamageDrift">The storey drift at SLD.</param>
internal sealed record ConcreteFrames(IReadOnlyDictionary<int, ConcretePart> Parts, double DamageDrift);

/// <summary>What the solver needs of a member of a concrete frame, beyond its geometry.</summary>
internal abstract class ConcretePart
{
    /// <summary>The middle of its admissible forces, for a member that is not equally strong both ways.</summary>
    public Basic Centre { get; protected init; }

    /// <summary>The moments that its own loads give with both ends held. The solver's forces leave them out.</summary>
    public Basic FixedEnd { get; protected init; }

    /// <param name="axial">The solver's axial force, kN.</param>
    public abstract Limit Hinge(double axial);
}
