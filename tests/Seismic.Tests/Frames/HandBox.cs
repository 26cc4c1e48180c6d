namespace Seismic.Tests.Frames;

/// <summary>
/// The box with its corners uncoupled and no P-delta, so that every wall is a cantilever with closed-form answers.
/// </summary>
internal static class HandBox
{
    public const double Gravity = 9.81;

    // Cracked moduli and fm, kPa.
    private const double E = 750_000;
    private const double G = 250_000;
    private const double Fm = 3000;

    /// <summary>At the levels of the two-storey box: half of the walls above and below, and a floor of 48 kN.</summary>
    public static double[] Weights => [360 + 48, 180 + 48];

    public static BuildingInput Of(int storeys, Diaphragm diaphragm = Diaphragm.Rigid)
    {
        BuildingInput box = Build.Box(storeys);
        box.Analysis.Corners = Corners.Uncoupled;
        box.Analysis.PDelta = SecondOrderEffects.Ignored;
        box.Floors.ToList().ForEach(floor => floor.Diaphragm = diaphragm);
        return box;
    }

    /// <summary>A wall's deflection at one height under a unit force at another, no lower.</summary>
    public static double Flexibility(double length, double low, double high, double thickness = 0.3) =>
        low * low * (3 * high - low) / (6 * E * thickness * Math.Pow(length, 3) / 12)
        + 1.2 * low / (G * thickness * length);

    public static double Stiffness(double length, double thickness = 0.3) => 1 / Flexibility(length, 3, 3, thickness);

    /// <summary>NTC [7.8.2].</summary>
    public static double Moment(double length, double load, double safetyFactor = 1) =>
        load * length / 2 * (1 - load / (0.85 * Fm / safetyFactor * length * 0.3));

    /// <summary>
    /// The two modes in X of the two-storey box: each one's period, and its floor forces under a spectral acceleration
    /// of 1 g.
    /// </summary>
    public static (double Period, double[] Forces)[] Modes()
    {
        double m1 = Weights[0] / Gravity;
        double m2 = Weights[1] / Gravity;
        double f11 = Flexibility(6, 3, 3) / 2;
        double f12 = Flexibility(6, 3, 6) / 2;
        double f22 = Flexibility(6, 6, 6) / 2;
        double mean = (f11 * m1 + f22 * m2) / 2;
        double radius = Math.Sqrt(Math.Pow((f11 * m1 - f22 * m2) / 2, 2) + f12 * f12 * m1 * m2);
        return
        [
            .. new[] { mean + radius, mean - radius }.Select(root =>
            {
                double top = (root - f11 * m1) / (f12 * m2);
                double participation = (m1 + m2 * top) / (m1 + m2 * top * top);
                return (
                    Math.Tau * Math.Sqrt(root),
                    new[] { participation * Weights[0], participation * top * Weights[1] }
                );
            }),
        ];
    }

    /// <summary>NTC [7.3.4] and [7.3.5b], with 5% damping, of an effect of those modes' forces.</summary>
    public static double Combined(Func<double, double> spectrum, Func<double[], double> effect)
    {
        var modes = Modes();
        double[] effects = [.. modes.Select(mode => spectrum(mode.Period) * effect(mode.Forces))];
        double ratio = modes[1].Period / modes[0].Period;
        double correlation = 0.02 * Math.Pow(ratio, 1.5) / ((1 + ratio) * (Math.Pow(1 - ratio, 2) + 0.01 * ratio));
        return Math.Sqrt(effects[0] * effects[0] + effects[1] * effects[1] + 2 * correlation * effects[0] * effects[1]);
    }
}
