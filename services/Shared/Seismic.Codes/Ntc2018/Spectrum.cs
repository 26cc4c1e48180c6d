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
    /// <summary>Per cent.</summary>
    public const double DefaultDamping = 5;

    public static readonly Clause Source = Ntc.Section("3.2.3");

    // Tab. 3.2.VII.
    private const double TF = 10;

    // Tab. 3.2.VI.
    private const double VerticalTB = 0.05;
    private const double VerticalTC = 0.15;
    private const double VerticalTD = 1.0;

    /// <summary>[3.2.3].</summary>
    public double S => SoilFactor * TopographicFactor;

    public double Pga => Ag * S;

    /// <summary>[3.2.6].</summary>
    public double TB { get; init; } = TC / 3;

    /// <summary>F0 on rock, which a site-response study leaves to the vertical spectrum.</summary>
    private double RockF0 { get; } = F0;

    /// <summary>With TC of [3.2.5] and TD of [3.2.7].</summary>
    public static Spectrum For(double ag, double f0, double tcStar, SoilCategory soil, double topographicFactor)
    {
        double soilFactor = SoilAmplification.Factor(soil, ag, f0);
        double tc = SoilAmplification.PeriodFactor(soil, tcStar) * tcStar;
        double td = 4 * ag + 1.6;
        double te = SoilAmplification.DisplacementCorner(soil);
        return new Spectrum(ag, f0, tcStar, soilFactor, topographicFactor, tc, td, te);
    }

    /// <summary>[3.2.4], with the damping in per cent.</summary>
    public static double Eta(double damping) => Math.Max(0.55, Math.Sqrt(10 / (5 + damping)));

    /// <summary>The same shape and site factors under a stronger or weaker ground motion.</summary>
    public Spectrum Scaled(double factor) => this with { Ag = Ag * factor };

    /// <summary>[3.2.2].</summary>
    public double Horizontal(double period, double damping = DefaultDamping) =>
        Shape(period, Pga * F0, Eta(damping), TB, TC, TD);

    /// <summary>[3.2.8], with Fv = 1.35 F0 √ag of [3.2.9].</summary>
    public double Vertical(double period, double damping = DefaultDamping)
    {
        double peak = Ag * TopographicFactor * 1.35 * RockF0 * Math.Sqrt(Ag);
        return Shape(period, peak, Eta(damping), VerticalTB, VerticalTC, VerticalTD);
    }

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

    // The four branches that [3.2.2] and [3.2.8] share.
    private double Shape(double period, double peak, double eta, double tb, double tc, double td)
    {
        double plateau = peak * eta;
        if (period < tb)
        {
            return plateau * (period / tb + (1 - period / tb) / (eta * F0));
        }

        if (period < tc)
        {
            return plateau;
        }

        return period < td ? plateau * (tc / period) : plateau * (tc * td / (period * period));
    }
}
