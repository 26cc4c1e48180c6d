using Seismic.Codes.Ntc2018;

namespace Seismic.Codes.Circolare2019;

/// <summary>The linear kinematic analysis of a local mechanism: kN, m, s and kPa, with accelerations in g.</summary>
internal static class LinearKinematics
{
    /// <summary>q of the check at SLV.</summary>
    public const double BehaviourFactor = 2;

    /// <summary>κ of [C8.7.1.7] for a cantilever.</summary>
    public const double CantileverFactor = 6.2;

    public static readonly Clause Source = Circolare.Section("C8.7.1.2.1");
    public static readonly Clause MultiplierSource = Circolare.Section("C8.7.1.2.1.1");
    public static readonly Clause OscillatorSource = Circolare.Section("C8.7.1.2.1.3");
    public static readonly Clause PeriodSource = Circolare.Equation("C8.7.1.7");
    public static readonly Clause DamageSource = Circolare.Section("C8.7.1.2.1.5");
    public static readonly Clause LifeSafetySource = Circolare.Section("C8.7.1.2.1.7");

    /// <summary>α0, [C8.7.1.1]. Negative when the static thrusts alone start the mechanism.</summary>
    /// <param name="drivingWork">Σ W δx.</param>
    public static double Multiplier(double resistingWork, double drivingWork) => resistingWork / drivingWork;

    /// <summary>e* = (Σ W δx)² / (Σ W · Σ W δx²), [C8.7.1.5].</summary>
    public static double ParticipatingMass(double drivingWork, double movingWeight, double secondMoment) =>
        drivingWork * drivingWork / (movingWeight * secondMoment);

    /// <summary>a = α / (e* FC), [C8.7.1.3].</summary>
    public static double Acceleration(double multiplier, double participatingMass, double confidenceFactor) =>
        Math.Max(0, multiplier) / (participatingMass * confidenceFactor);

    /// <summary>T0 = κ (L / t) L √(w / (E g)), [C8.7.1.7], of a cantilever that vibrates before it rocks.</summary>
    public static double CantileverPeriod(double height, double thickness, double unitWeight, double modulus) =>
        CantileverFactor * height * height / thickness * Math.Sqrt(unitWeight / (modulus * Units.Gravity));

    /// <summary>The acceleration that an earthquake asks of a mechanism, before the behaviour factor.</summary>
    /// <param name="ownPeriod">T0; zero for a part that is rigid until it starts.</param>
    public static double Demand(in Spectrum ground, FloorMotion floor, double ownPeriod)
    {
        // Low in a building the first mode gives less than the ground's own acceleration, which then governs.
        double rigid = Math.Max(ground.Pga, floor.PeakAcceleration(ground));
        if (ownPeriod == 0)
        {
            return rigid;
        }

        // However long its period, a part that is free to vibrate is not taken as safer than a rigid one.
        double resonant = Math.Max(
            ground.Horizontal(ownPeriod),
            floor.Ordinate(ground, ownPeriod, Spectrum.DefaultDamping)
        );
        return Math.Max(rigid, resonant);
    }

    /// <summary>The PGA at SLV: q times the one that starts the mechanism.</summary>
    public static double LifeSafetyPga(double activationPga) => BehaviourFactor * activationPga;
}
