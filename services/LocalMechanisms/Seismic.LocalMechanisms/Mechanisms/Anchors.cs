using Seismic.Codes.Resisto;
using Seismic.Core.Geometry;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms.Mechanisms;

internal static class Anchors
{
    /// <summary>
    /// na,min: the anchors of a line of steel in the body that has fewest. One on the hinge holds neither body.
    /// </summary>
    public static int Fewest(IReadOnlyList<double> positions, Interval bodies, double hinge)
    {
        int first = 0;
        int second = 0;
        for (int index = 0; index < positions.Count; index++)
        {
            double position = positions[index];
            first += position >= bodies.Start && position < hinge - Interval.Tolerance ? 1 : 0;
            second += position <= bodies.End && position > hinge + Interval.Tolerance ? 1 : 0;
        }

        return Math.Min(first, second);
    }

    /// <summary>The numbers of <see cref="ResistoSystem.LineForce"/>.</summary>
    public static FormattableString LineNumbers(double memberStrength, TierSteel steel, int anchors) =>
        $"min({memberStrength}; {anchors} · {steel.Cladding.AnchorShear}; {anchors} · {ResistoSystem.AnchorBearing})";
}
