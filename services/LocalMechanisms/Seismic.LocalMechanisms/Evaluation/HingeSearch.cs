using Seismic.Core.Geometry;
using Seismic.LocalMechanisms.Mechanisms;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>Places a hinge that the geometry leaves free.</summary>
internal static class HingeSearch
{
    private const double Step = 0.01;
    private const int MostPositions = 2000;

    /// <summary>
    /// The hinge with the lowest α0. It jumps at anchors, loads and changes of thickness, so the range is scanned.
    /// </summary>
    public static double Weakest(Mechanism mechanism, Interval range)
    {
        double step = Step * Math.Ceiling(range.Length / Step / MostPositions);
        var work = new VirtualWork(keepsTerms: false);
        (double Hinge, double Multiplier) allowed = (double.NaN, double.PositiveInfinity);
        (double Hinge, double Multiplier) any = (range.Middle, double.PositiveInfinity);
        for (int index = 1; index * step < range.Length - step / 2; index++)
        {
            double hinge = range.Start + index * step;
            work.Clear();
            mechanism.Apply(work, hinge);
            if (work.Multiplier < any.Multiplier)
            {
                any = (hinge, work.Multiplier);
            }

            if (work.Multiplier < allowed.Multiplier && mechanism.Allows(hinge))
            {
                allowed = (hinge, work.Multiplier);
            }
        }

        // Where the rule on anchors leaves no position at all, it cannot hide the mechanism.
        return double.IsNaN(allowed.Hinge) ? any.Hinge : allowed.Hinge;
    }
}
