namespace Seismic.Codes.Circolare2019;

/// <summary>Cores drilled from existing concrete, as long as they are wide. MPa.</summary>
internal static class ConcreteCores
{
    public static readonly Clause Source = Circolare.Section("C11.2.6");

    // Fd, for the damage of drilling.
    private static readonly (double Strength, double Factor)[] Disturbance =
    [
        (10, 1.10),
        (20, 1.09),
        (25, 1.08),
        (30, 1.06),
        (35, 1.04),
        (40, 1.00),
    ];

    /// <summary>Rc = Fd fcore, with Fd interpolated and not extrapolated.</summary>
    public static double CubeStrength(double core)
    {
        double within = Math.Clamp(core, Disturbance[0].Strength, Disturbance[^1].Strength);
        int above = Array.FindIndex(Disturbance, 1, row => row.Strength >= within);
        var low = Disturbance[above - 1];
        var high = Disturbance[above];
        double position = (within - low.Strength) / (high.Strength - low.Strength);
        return core * double.Lerp(low.Factor, high.Factor, position);
    }
}
