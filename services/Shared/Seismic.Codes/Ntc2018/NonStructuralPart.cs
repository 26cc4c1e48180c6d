namespace Seismic.Codes.Ntc2018;

/// <summary>The seismic force on a part that is not structure, such as an infill.</summary>
internal static class NonStructuralPart
{
    public static readonly Clause ForceSource = Ntc.Equation("7.2.1");
    public static readonly Clause StabilitySource = Ntc.Section("7.3.6.2");

    /// <summary>[7.2.1]: Fa = Sa Wa / qa, in the unit of the weight.</summary>
    /// <param name="acceleration">Sa, g.</param>
    public static double Force(double acceleration, double weight, double behaviourFactor) =>
        acceleration * weight / behaviourFactor;
}
