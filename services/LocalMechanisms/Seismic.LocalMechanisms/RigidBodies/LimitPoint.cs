using Seismic.Codes;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>The point of a mechanism's capacity curve at SLV or SLC (C8.7.1.2.1.6 and .8).</summary>
/// <param name="Displacement">m.</param>
/// <param name="Acceleration">g.</param>
/// <param name="Cause">What sets it.</param>
internal readonly record struct LimitPoint(LimitState State, double Displacement, double Acceleration, string Cause)
{
    /// <summary>[C8.7.1.10] and [C8.7.1.11].</summary>
    public double PeriodFactor => State == LimitState.Slv ? 1.68 : 1.56;

    /// <summary>s.</summary>
    public double Period => PeriodFactor * Math.PI * Math.Sqrt(Displacement / (Acceleration * Units.Gravity));

    /// <summary>Per cent.</summary>
    public double Damping => State == LimitState.Slv ? 8 : 10;

    /// <summary>The most that a limit state may take of d0.</summary>
    public static double Share(LimitState state) => state == LimitState.Slv ? 0.4 : 0.6;
}
