namespace Seismic.Codes.Circolare2019;

/// <summary>A strength, with the rate at which it changes with the axial force.</summary>
internal readonly record struct Strength(double Value, double Slope)
{
    public static Strength Unlimited => new(double.PositiveInfinity, 0);

    public static Strength Least(Strength a, Strength b) => b.Value < a.Value ? b : a;
}

/// <summary>
/// A shear strength on the compressed length alone: V ≤ AtZeroMoment − PerMoment · M.
/// Both terms depend on the axial force.
/// </summary>
internal readonly record struct CrackedShear(Strength AtZeroMoment, Strength PerMoment);
