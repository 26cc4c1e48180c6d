namespace Seismic.Codes.Circolare2019;

/// <summary>The system of one degree of freedom that stands for a building in a pushover.</summary>
internal static class EquivalentOscillator
{
    public static readonly Clause Source = Circolare.Equation("C7.3.5");

    /// <summary>Γ of [C7.3.5] and m* in t, for masses in t that move in one direction.</summary>
    /// <param name="control">The shape's value at the control point.</param>
    public static (double Participation, double Mass) Of(
        IEnumerable<(double Mass, double Shape)> masses,
        double control
    )
    {
        double first = 0;
        double second = 0;
        foreach ((double mass, double shape) in masses)
        {
            first += mass * shape / control;
            second += mass * Math.Pow(shape / control, 2);
        }

        return (first / second, first);
    }
}
