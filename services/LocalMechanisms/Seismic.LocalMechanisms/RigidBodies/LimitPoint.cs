using Seismic.Codes.Circolare2019;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>What sets the displacement that a mechanism can take.</summary>
internal enum LimitCause
{
    ShareOfCollapse,
    BrokenTie,
    UnseatedLoad,
}

/// <summary>The point of a mechanism's capacity curve at SLV or SLC.</summary>
/// <param name="Displacement">m.</param>
/// <param name="Acceleration">g.</param>
internal readonly record struct LimitPoint(LimitState State, double Displacement, double Acceleration, LimitCause Cause)
{
    /// <summary>s.</summary>
    public double Period => NonLinearKinematics.Period(State, Displacement, Acceleration);

    /// <summary>Per cent.</summary>
    public double Damping => NonLinearKinematics.Damping(State);
}
