namespace Seismic.Codes.Ntc2018;

/// <summary>The response spectra of NTC 2018, 3.2.3, for one return period. Accelerations in g, periods in s.</summary>
internal readonly record struct Spectrum(
    double Ag,
    double F0,
    double TcStar,
    double SoilFactor,
    double TopographicFactor,
    double TC,
    double TD,
    double TE
)
{
    public const double DefaultDamping = 5;
    private const double TF = 10;

    public double S => SoilFactor * TopographicFactor;

    public double Pga => Ag * S;

    public double TB { get; init; } = TC / 3;

    /// <summary>F0 on rock, which a site-response study leaves to the vertical spectrum.</summary>
    private double RockF0 { get; } = F0;

    /// <summary>Table 3.2.IV, [3.2.5], [3.2.7] and Table 3.2.VII.</summary>
    public static Spectrum For(double ag, double f0, double tcStar, SoilCategory soil, double topographicFactor)
    {
        double plateau = f0 * ag;
        (double soilFactor, double cc, double te) = soil switch
        {
            SoilCategory.A => (1.0, 1.0, 4.5),
            SoilCategory.B => (Math.Clamp(1.40 - 0.40 * plateau, 1.0, 1.2), 1.10 * Math.Pow(tcStar, -0.20), 5),
            SoilCategory.C => (Math.Clamp(1.70 - 0.60 * plateau, 1.0, 1.5), 1.05 * Math.Pow(tcStar, -0.33), 6),
            SoilCategory.D => (Math.Clamp(2.40 - 1.50 * plateau, 0.9, 1.8), 1.25 * Math.Pow(tcStar, -0.50), 6),
            SoilCategory.E => (Math.Clamp(2.00 - 1.10 * plateau, 1.0, 1.6), 1.15 * Math.Pow(tcStar, -0.40), 6),
            _ => throw new ArgumentOutOfRangeException(nameof(soil)),
        };
        return new Spectrum(ag, f0, tcStar, soilFactor, topographicFactor, cc * tcStar, 4 * ag + 1.6, te);
    }

    /// <summary>[3.2.4], with the damping in per cent.</summary>
    public static double Eta(double damping) => Math.Max(0.55, Math.Sqrt(10 / (5 + damping)));

    /// <summary>The same shape and site factors under a stronger or weaker ground motion.</summary>
    public Spectrum Scaled(double factor) => this with { Ag = Ag * factor };

    /// <summary>[3.2.2].</summary>
    public double Horizontal(double period, double damping = DefaultDamping) =>
        Shape(period, Pga * F0, Eta(damping), TB, TC, TD);

    /// <summary>[3.2.8] and [3.2.9], with the corner periods of Table 3.2.VI.</summary>
    public double Vertical(double period, double damping = DefaultDamping) =>
        Shape(period, Ag * TopographicFactor * 1.35 * RockF0 * Math.Sqrt(Ag), Eta(damping), 0.05, 0.15, 1.0);

    /// <summary>3.2.3.5: η gives way to 1/q, with a floor of 0.2 ag.</summary>
    public double Design(double period, double behaviourFactor) =>
        Math.Max(0.2 * Ag, Shape(period, Pga * F0, 1 / behaviourFactor, TB, TC, TD));

    /// <summary>[3.2.10] to [3.2.12], m.</summary>
    public double Displacement(double period, double damping = DefaultDamping)
    {
        if (period <= TE)
        {
            return Horizontal(period, damping) * Units.Gravity * Math.Pow(period / Math.Tau, 2);
        }

        double ground = 0.025 * Pga * Units.Gravity * TC * TD;
        double amplification = F0 * Eta(damping);
        return period >= TF ? ground : ground * (amplification + (1 - amplification) * (period - TE) / (TF - TE));
    }

    private double Shape(double period, double peak, double eta, double tb, double tc, double td) =>
        peak
        * eta
        * (
            period < tb ? period / tb + (1 - period / tb) / (eta * F0)
            : period < tc ? 1
            : period < td ? tc / period
            : tc * td / (period * period)
        );
}
