namespace Seismic.Codes.RiskClass2017;

/// <summary>PAM, the expected annual loss, by the conventional method of Allegato A.</summary>
internal static class ExpectedLoss
{
    public static readonly Clause Source = RiskClassDecree.Whole;

    /// <summary>
    /// λ of SLID, per year. Damage starts at a return period of 10 years, and no shorter one may be used.
    /// </summary>
    public const double HighestFrequency = 0.1;

    /// <summary>CR of SLR, in percent of the cost of rebuilding.</summary>
    public const double TotalLoss = 100;

    // The national mean of η.
    private const double Eta = 1 / 0.41;

    /// <summary>CR of SLO, SLD, SLV and SLC, in percent of the cost of rebuilding.</summary>
    public static IReadOnlyList<double> LossPercent { get; } = [7, 15, 50, 80];

    /// <summary>λ = 1 / TRC, per year, where TRC = TRD (PGAC / PGAD)^η.</summary>
    /// <param name="demandPeriod">TRD, years.</param>
    /// <param name="zeta">PGAC / PGAD.</param>
    public static double Frequency(double demandPeriod, double zeta)
    {
        double capacityPeriod = demandPeriod * Math.Pow(zeta, Eta);
        return Math.Min(HighestFrequency, 1 / capacityPeriod);
    }

    /// <summary>λSLO = 1.67 λSLD, where only SLD and SLV have been analysed.</summary>
    public static double OperationFrequency(double damageFrequency) =>
        Math.Min(HighestFrequency, 1.67 * damageFrequency);

    /// <summary>λSLC = 0.49 λSLV, where only SLD and SLV have been analysed.</summary>
    public static double CollapseFrequency(double lifeSafetyFrequency) => 0.49 * lifeSafetyFrequency;

    /// <summary>
    /// The decree lets no limit state below SLV be rarer than SLV. The same order is kept between all four, or an area
    /// could be negative.
    /// </summary>
    /// <param name="frequencies">λ of SLO, SLD, SLV and SLC.</param>
    public static double[] InOrder(IReadOnlyList<double> frequencies)
    {
        double[] ordered = [.. frequencies];
        for (int state = ordered.Length - 2; state >= 0; state--)
        {
            ordered[state] = Math.Max(ordered[state], ordered[state + 1]);
        }

        return ordered;
    }

    /// <summary>The terms of PAM = Σ (λi − λi+1) (CRi + CRi+1) / 2 + λSLC CRSLR, in percent.</summary>
    /// <param name="curve">From SLID to SLR, whose frequency is that of SLC.</param>
    public static double[] Areas(IReadOnlyList<(double AnnualFrequency, double LossPercent)> curve)
    {
        IEnumerable<double> trapezia = curve.Zip(curve.Skip(1), Trapezium);
        return [.. trapezia, curve[^1].AnnualFrequency * TotalLoss];
    }

    /// <summary>About how many times every ζE must grow for PAM to fall by a factor: TRC's law, inverted.</summary>
    public static double GrowthFor(double factor) => Math.Pow(factor, 1 / Eta);

    private static double Trapezium(
        (double AnnualFrequency, double LossPercent) first,
        (double AnnualFrequency, double LossPercent) next
    ) => (first.AnnualFrequency - next.AnnualFrequency) * (first.LossPercent + next.LossPercent) / 2;
}
