namespace Seismic.Core.Buildings;

/// <summary>What a piece of floor, or a beam, puts on one of its supports, kN.</summary>
/// <param name="Weight">In the seismic combination.</param>
/// <param name="Elsewhere">The rest of its spans, if they are not tied: it rests on their other supports.</param>
/// <param name="Imbalance">
/// 1 when it all comes from the support's left, −1 from its right, 0 from both alike; null if centred.
/// </param>
internal readonly record struct Reaction(double Weight, Actions Actions, double Elsewhere = 0, double? Imbalance = null)
{
    public static Reaction operator *(Reaction reaction, double factor) =>
        new(reaction.Weight * factor, reaction.Actions * factor, reaction.Elsewhere * factor, reaction.Imbalance);
}
