using Seismic.Core;

namespace Seismic.Pushover.Verification;

/// <summary>Reads a capacity curve of the real system, and fits the bilinear of NTC 7.8.1.6 and C7.3.4.2 to it.</summary>
internal static class BilinearFit
{
    /// <summary>The share of the peak shear that is left at SLC.</summary>
    public const double ResidualShare = 0.8;

    private const double SecantShare = 0.7;

    /// <summary>The displacement at which the shear first reaches a share of its peak.</summary>
    public static double Rise(CapacityCurve curve, double share)
    {
        double level = share * curve.BaseShearKn.Max();
        return Crossing(curve, Enumerable.Range(1, curve.BaseShearKn.Count - 1).First(point => curve.BaseShearKn[point] >= level), level);
    }

    /// <summary>Where the shear has fallen to 80% of its peak; null if it never does.</summary>
    public static double? Fall(CapacityCurve curve)
    {
        double peak = curve.BaseShearKn.Max();
        int fallen = Enumerable.Range(0, curve.BaseShearKn.Count).Skip(curve.BaseShearKn.IndexOf(peak)).FirstOrDefault(point => curve.BaseShearKn[point] <= ResidualShare * peak);
        return fallen > 0 ? Crossing(curve, fallen, ResidualShare * peak) : null;
    }

    /// <summary>The curve up to where it first comes within 2% of the peak of that fall, if it then goes on; otherwise null.</summary>
    public static CapacityCurve? UpToNearFall(CapacityCurve curve, double ultimate)
    {
        const double Margin = 0.02;
        double peak = 0;
        for (int point = 0; point < curve.BaseShearKn.Count && curve.DisplacementM[point] < (1 - Margin) * ultimate; point++)
        {
            peak = Math.Max(peak, curve.BaseShearKn[point]);
            if (curve.DisplacementM[point] > 0 && curve.BaseShearKn[point] < (ResidualShare + Margin) * peak)
            {
                return new CapacityCurve { DisplacementM = { curve.DisplacementM.Take(point + 1) }, BaseShearKn = { curve.BaseShearKn.Take(point + 1) } };
            }
        }

        return null;
    }

    /// <summary>A secant at 0.7 of the peak, and a plateau that gives the same area up to the ultimate displacement.</summary>
    public static Bilinear Fit(CapacityCurve curve, double participation, double equivalentMass)
    {
        (double peak, double ultimate) = (curve.BaseShearKn.Max(), Fall(curve) ?? curve.DisplacementM[^1]);
        double stiffness = SecantShare * peak / Rise(curve, SecantShare), area = 0;
        for (int point = 1; point < curve.DisplacementM.Count && curve.DisplacementM[point - 1] < ultimate; point++)
        {
            (double from, double to) = (curve.DisplacementM[point - 1], curve.DisplacementM[point]);
            double share = to > ultimate ? (ultimate - from) / (to - from) : 1;
            area += share * (to - from) * (curve.BaseShearKn[point - 1] + share * (curve.BaseShearKn[point] - curve.BaseShearKn[point - 1]) / 2);
        }

        // A brittle curve can hold more area than any bilinear on that secant: the plateau then stops at the peak.
        double yield = Math.Min(peak, stiffness * (ultimate - Math.Sqrt(Math.Max(0, ultimate * ultimate - 2 * area / stiffness))));
        return Of(stiffness, yield, ultimate, participation, equivalentMass);
    }

    public static Bilinear Of(double stiffness, double yieldShear, double ultimate, double participation, double equivalentMass) => new()
    {
        ParticipationFactor = participation,
        EquivalentMassT = equivalentMass,
        StiffnessKnM = stiffness,
        PeriodS = Math.Tau * Math.Sqrt(equivalentMass / stiffness),
        YieldShearKn = yieldShear,
        YieldDisplacementM = yieldShear / stiffness,
        UltimateDisplacementM = ultimate,
        OscillatorYieldAccelerationG = yieldShear / (participation * equivalentMass * Units.Gravity),
        OscillatorYieldDisplacementM = yieldShear / stiffness / participation,
        OscillatorUltimateDisplacementM = ultimate / participation,
    };

    private static double Crossing(CapacityCurve curve, int point, double level) => double.Lerp(
        curve.DisplacementM[point - 1], curve.DisplacementM[point], (level - curve.BaseShearKn[point - 1]) / (curve.BaseShearKn[point] - curve.BaseShearKn[point - 1]));
}
