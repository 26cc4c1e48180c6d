using Seismic.Codes;
using Seismic.Codes.Circolare2019;

namespace Seismic.Pushover.Verification;

/// <summary>
/// Reads a capacity curve of the real system, and fits the bilinear of NTC 7.8.1.6 and C7.3.4.2 to it.
/// </summary>
internal static class BilinearFit
{
    /// <summary>The displacement at which the shear first reaches a share of its peak.</summary>
    public static double Rise(CapacityCurve curve, double share)
    {
        double level = share * curve.BaseShearKn.Max();
        int risen = Enumerable.Range(1, curve.BaseShearKn.Count - 1).First(point => curve.BaseShearKn[point] >= level);
        return Crossing(curve, risen, level);
    }

    /// <summary>
    /// Where the shear has fallen to the share of its peak that ends a masonry curve; null if it never does.
    /// </summary>
    public static double? Fall(CapacityCurve curve) => Fall(curve, BilinearRule.Masonry.Residual);

    /// <summary>Where the shear has fallen to a share of its peak; null if it never does.</summary>
    public static double? Fall(CapacityCurve curve, double share)
    {
        double peak = curve.BaseShearKn.Max();
        int fallen = Enumerable
            .Range(0, curve.BaseShearKn.Count)
            .Skip(curve.BaseShearKn.IndexOf(peak))
            .FirstOrDefault(point => curve.BaseShearKn[point] <= share * peak);
        return fallen > 0 ? Crossing(curve, fallen, share * peak) : null;
    }

    /// <summary>
    /// The curve up to where it first comes within 2% of the peak of that fall, if it then goes on; otherwise null.
    /// </summary>
    public static CapacityCurve? UpToNearFall(CapacityCurve curve, double ultimate)
    {
        const double Margin = 0.02;
        double furthest = (1 - Margin) * ultimate;
        double nearFall = BilinearRule.Masonry.Residual + Margin;
        double peak = 0;
        for (int point = 0; point < curve.BaseShearKn.Count && curve.DisplacementM[point] < furthest; point++)
        {
            peak = Math.Max(peak, curve.BaseShearKn[point]);
            if (curve.DisplacementM[point] > 0 && curve.BaseShearKn[point] < nearFall * peak)
            {
                return new CapacityCurve
                {
                    DisplacementM = { curve.DisplacementM.Take(point + 1) },
                    BaseShearKn = { curve.BaseShearKn.Take(point + 1) },
                };
            }
        }

        return null;
    }

    /// <summary>A secant, and a plateau that gives the same area up to the ultimate displacement.</summary>
    /// <param name="rule">Default that for masonry.</param>
    /// <param name="furthest">Where a member's collapse ends the curve, m.</param>
    public static Bilinear Fit(
        CapacityCurve curve,
        double participation,
        double equivalentMass,
        BilinearRule? rule = null,
        double furthest = double.PositiveInfinity
    )
    {
        rule ??= BilinearRule.Masonry;
        double peak = curve.BaseShearKn.Max();
        double ultimate = Math.Min(furthest, Fall(curve, rule.Residual) ?? curve.DisplacementM[^1]);
        double stiffness = rule.Secant * peak / Rise(curve, rule.Secant);
        double equalArea = BilinearRule.EqualAreaShear(stiffness, ultimate, AreaUpTo(curve, ultimate));

        // A brittle curve can hold more area than any bilinear on that secant: the plateau then stops at the peak.
        double yield = Math.Min(peak, equalArea);

        return Of(stiffness, yield, ultimate, participation, equivalentMass);
    }

    public static Bilinear Of(
        double stiffness,
        double yieldShear,
        double ultimate,
        double participation,
        double equivalentMass
    ) =>
        new()
        {
            ParticipationFactor = participation,
            EquivalentMassT = equivalentMass,
            StiffnessKnM = stiffness,
            PeriodS = N2Method.Period(equivalentMass, stiffness),
            YieldShearKn = yieldShear,
            YieldDisplacementM = yieldShear / stiffness,
            UltimateDisplacementM = ultimate,
            OscillatorYieldAccelerationG = yieldShear / (participation * equivalentMass * Units.Gravity),
            OscillatorYieldDisplacementM = yieldShear / stiffness / participation,
            OscillatorUltimateDisplacementM = ultimate / participation,
        };

    private static double Crossing(CapacityCurve curve, int point, double level) =>
        double.Lerp(
            curve.DisplacementM[point - 1],
            curve.DisplacementM[point],
            (level - curve.BaseShearKn[point - 1]) / (curve.BaseShearKn[point] - curve.BaseShearKn[point - 1])
        );

    private static double AreaUpTo(CapacityCurve curve, double ultimate)
    {
        double area = 0;
        for (int point = 1; point < curve.DisplacementM.Count && curve.DisplacementM[point - 1] < ultimate; point++)
        {
            double from = curve.DisplacementM[point - 1];
            double to = curve.DisplacementM[point];
            double share = to > ultimate ? (ultimate - from) / (to - from) : 1;
            double rise = curve.BaseShearKn[point] - curve.BaseShearKn[point - 1];
            double meanShear = curve.BaseShearKn[point - 1] + share * rise / 2;
            area += share * (to - from) * meanShear;
        }

        return area;
    }
}
