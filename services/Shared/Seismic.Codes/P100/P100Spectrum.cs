namespace Seismic.Codes.P100;

/// <summary>The horizontal spectra of P100-1/2013. Periods in s, accelerations in g.</summary>
internal readonly record struct P100Spectrum(double Ag, double TB, double TC, double TD)
{
    public static readonly Clause Source = RomanianCodes.Part1("3.1");

    // β0.
    private const double Plateau = 2.5;

    // Past TB the design spectrum keeps at least this share of ag.
    private const double LowestDesignRatio = 0.2;

    /// <param name="tc">0.7, 1.0 or 1.6.</param>
    public static P100Spectrum For(double ag, double tc) =>
        tc switch
        {
            0.7 => new P100Spectrum(ag, TB: 0.14, tc, TD: 3.0),
            1.0 => new P100Spectrum(ag, TB: 0.2, tc, TD: 3.0),
            _ => new P100Spectrum(ag, TB: 0.32, tc, TD: 2.0),
        };

    /// <summary>β(T).</summary>
    public double Normalised(double period) => Shape(period, Plateau);

    /// <summary>Sd(T).</summary>
    public double Design(double period, double behaviourFactor)
    {
        double lowest = period > TB ? LowestDesignRatio : 0;
        return Ag * Math.Max(lowest, Shape(period, Plateau / behaviourFactor));
    }

    private double Shape(double period, double peak) =>
        period <= TB ? 1 + (peak - 1) * period / TB : peak * Math.Min(1, TC / period) * Math.Min(1, TD / period);
}
