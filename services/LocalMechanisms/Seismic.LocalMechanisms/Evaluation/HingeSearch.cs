using Seismic.Core.Geometry;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

internal static class HingeSearch
{
    private const double Step = 0.01;
    private const int MostPositions = 2000;

    /// <summary>The hinge with the lowest α0. It jumps at anchors, loads and changes of thickness, so the range is scanned.</summary>
    public static double Weakest(Mechanism mechanism, Interval range)
    {
        double step = Step * Math.Ceiling(range.Length / Step / MostPositions);
        var work = new VirtualWork(keepsTerms: false);
        (double Hinge, double Multiplier) allowed = (double.NaN, double.PositiveInfinity),
            any = (range.Middle, double.PositiveInfinity);
        for (int index = 1; index * step < range.Length - step / 2; index++)
        {
            double hinge = range.Start + index * step;
            work.Clear();
            mechanism.Apply(work, hinge);
            any = work.Multiplier < any.Multiplier ? (hinge, work.Multiplier) : any;
            allowed =
                work.Multiplier < allowed.Multiplier && mechanism.Allows(hinge) ? (hinge, work.Multiplier) : allowed;
        }

        // Where the rule on anchors leaves no position at all, it cannot hide the mechanism.
        return double.IsNaN(allowed.Hinge) ? any.Hinge : allowed.Hinge;
    }
}
