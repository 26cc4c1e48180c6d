namespace Seismic.Codes.Circolare2019;

/// <summary>The check of a local mechanism by displacement, at SLV or SLC: m and s, with accelerations in g.</summary>
internal static class NonLinearKinematics
{
    public static readonly Clause CapacitySource = Circolare.Section("C8.7.1.2.1.6");
    public static readonly Clause DemandSource = Circolare.Section("C8.7.1.2.1.8");

    /// <summary>d = Σ W δx² / Σ W δx · sin θ: [C8.7.1.4], with the control point in line with the base hinge.</summary>
    public static double Displacement(double secondMoment, double drivingWork, double rotation) =>
        secondMoment / drivingWork * Math.Sin(rotation);

    /// <summary>The most that a limit state may take of d0.</summary>
    public static double DisplacementShare(LimitState state) => state == LimitState.Slv ? 0.4 : 0.6;

    /// <summary>Whether the loss of a restraint is SLV: it leaves less than half of the highest acceleration.</summary>
    public static bool EndsLifeSafety(double accelerationLeft, double highest) => accelerationLeft < highest / 2;

    /// <summary>The factor of [C8.7.1.10] or [C8.7.1.11].</summary>
    public static double PeriodFactor(LimitState state) => state == LimitState.Slv ? 1.68 : 1.56;

    /// <summary>The equivalent period, [C8.7.1.10] and [C8.7.1.11].</summary>
    public static double Period(LimitState state, double displacement, double acceleration) =>
        PeriodFactor(state) * Math.PI * Math.Sqrt(displacement / (acceleration * Units.Gravity));

    /// <summary>Per cent.</summary>
    public static double Damping(LimitState state) => state == LimitState.Slv ? 8 : 10;
}
