namespace Seismic.Codes.Heritage2011;

/// <summary>The two indices that every first-level model ends in.</summary>
internal static class HeritageIndices
{
    public static readonly Clause Source = HeritageDirective.Section("2.2");
    public static readonly Clause ConfidenceSource = HeritageDirective.Section("4.2");

    /// <summary>
    /// The return period at which the hazard first reaches a capacity, years, log-log between its rows.
    /// Below the table the first two rows are extended; above it, the last return period is kept.
    /// </summary>
    public static (double Years, TableRange Range) ReturnPeriod(
        IReadOnlyList<(double Years, double Level)> hazard,
        double capacity
    )
    {
        int above = Enumerable.Range(0, hazard.Count).FirstOrDefault(row => hazard[row].Level >= capacity, -1);
        if (above < 0)
        {
            return (hazard[^1].Years, TableRange.Above);
        }

        (double Years, double Level) low = hazard[Math.Max(0, above - 1)];
        (double Years, double Level) high = hazard[Math.Max(1, above)];
        double exponent = Math.Log(capacity / low.Level) / Math.Log(high.Level / low.Level);
        double years = high.Level > low.Level ? low.Years * Math.Pow(high.Years / low.Years, exponent) : 0;
        return (years, capacity < low.Level ? TableRange.Below : TableRange.Within);
    }

    /// <summary>IS: the return period of the capacity over that of the demand.</summary>
    public static double ByReturnPeriods(double capacityYears, double demandYears) => capacityYears / demandYears;

    /// <summary>fa: the acceleration of the capacity over that of the demand.</summary>
    public static double AccelerationFactor(double capacity, double demand) => capacity / demand;
}
