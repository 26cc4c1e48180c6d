using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>What a step, or a stage of a drop, may get wrong in one pushover.</summary>
/// <param name="longestStep">Of the control point, m.</param>
/// <param name="result">The pushover as far as it has come.</param>
internal sealed class Accuracy(FrameModel model, double longestStep, PushoverResult result)
{
    private readonly double _stepDrift = longestStep / model.Height;

    public double LongestStep => longestStep;

    /// <summary>The peak shear so far, kN.</summary>
    public double Peak => Math.Max(result.PeakBaseShearKn, Tuning.LeastPeak * model.Weight);

    /// <summary>The most that the shear may stray from a straight line, kN.</summary>
    public double Bend => Tuning.BendPerDrift * _stepDrift * Peak;

    /// <summary>The most that the shear may fall at once, kN.</summary>
    public double Fall => Tuning.FallPerDrift * _stepDrift * Peak;

    /// <summary>
    /// By how much to multiply a step or a stage that used a share of its allowance. It is a power of two, so that
    /// rounding cannot steer the solver.
    /// </summary>
    public static double ScaleAfter(double used)
    {
        double scale = double.Exp2(Math.Floor(Math.Log2(Tuning.Aim / used)));
        return used > 1 ? Math.Max(1 / Tuning.Growth, scale) : Math.Clamp(scale, 1, Tuning.Growth);
    }
}
