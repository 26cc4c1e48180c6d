using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// What a step, or a stage of a drop, may get wrong. Each allowance follows from the longest step, so that a shorter
/// one refines them all.
/// </summary>
/// <param name="longestStep">Of the control point, m.</param>
/// <param name="result">The pushover as far as it has come.</param>
internal sealed class Accuracy(FrameModel model, double longestStep, PushoverResult result)
{
    // The share of the weight that stands in for the peak early on.
    private const double LeastPeak = 0.03;

    // A step may pass a yield by a share of the longest step that grows with the square of the number of members: the
    // more there are, the less one matters. It is never less than the first of these, and is a whole step at the
    // second.
    private const double LeastOvershoot = 0.001,
        MembersForWholeStep = 2560;

    private readonly double _stepDrift = longestStep / model.Height;
    private readonly double _overshootShare = Math.Max(
        LeastOvershoot,
        Math.Pow(model.MemberCount / MembersForWholeStep, 2)
    );

    public double LongestStep => longestStep;

    /// <summary>The peak shear so far, kN.</summary>
    public double Peak => Math.Max(result.PeakBaseShearKn, LeastPeak * model.Weight);

    /// <summary>The most that a pier may turn in a step, rad.</summary>
    public double PierDrift => 10 * _stepDrift;

    /// <summary>The most that the shear may stray from a straight line, kN.</summary>
    public double Bend => 30 * _stepDrift * Peak;

    /// <summary>The most that the shear may grow between two updates of an adaptive pattern, kN.</summary>
    public double AdaptiveGain => 200 * _stepDrift * Peak;

    /// <summary>How far a step may pass a yield, m.</summary>
    public double Overshoot => _overshootShare * longestStep;

    /// <summary>
    /// How much force a stage of a drop may shed past a yield, kN. In the largest frames that is all of a member's.
    /// </summary>
    public double ShedPastYield => 64 * Math.Pow(Math.Max(_overshootShare, 4 * LeastOvershoot), 1.5) * Bend;

    /// <summary>The limit of <see cref="Increment.FlowError"/>, rad.</summary>
    public double FlowError => 20_000 * _overshootShare * _stepDrift * _stepDrift;
}
