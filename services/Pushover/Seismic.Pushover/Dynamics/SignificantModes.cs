using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;

namespace Seismic.Pushover.Dynamics;

/// <summary>The modes that NTC 7.3.3.1 asks for, in both directions.</summary>
internal static class SignificantModes
{
    private static readonly Vec2[] Axes = [new(1, 0), new(0, 1)];

    /// <summary>How many modes that takes, counted from the longest period.</summary>
    /// <param name="massAlong">The mass that can move in a direction, t.</param>
    public static int Count(IReadOnlyList<NaturalMode> modes, Func<Vec2, double> massAlong)
    {
        const double NoMass = 1e-9;
        int count = 0;
        foreach (Vec2 axis in Axes.Where(axis => massAlong(axis) > NoMass))
        {
            double mass = massAlong(axis);
            double before = 0;
            foreach ((int index, NaturalMode mode) in modes.Index())
            {
                double share = mode.EffectiveMass(axis) / mass;
                if (ModalCombination.Counts(share, before))
                {
                    count = Math.Max(count, index + 1);
                }

                before += share;
            }
        }

        return count;
    }
}
