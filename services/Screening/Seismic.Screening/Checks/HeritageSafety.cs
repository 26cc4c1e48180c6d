using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>The safety index and the acceleration factor that every LV1 model ends in (DPCM 2011, 2.2).</summary>
internal static class HeritageSafety
{
    private const string Clause = "DPCM 2011, 2.2";

    public static CalculationSheet Begin(string title, double confidenceFactor)
    {
        var sheet = new CalculationSheet { TitleWords = title };
        sheet.Put(
            "confidence_factor",
            "FC",
            confidenceFactor,
            "",
            Words.Of("heritage.confidence_factor", "Confidence factor"),
            "DPCM 2011, 4.2",
            "1 + Σ FCk"
        );
        return sheet;
    }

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
        double years =
            high.Level > low.Level
                ? low.Years
                    * Math.Pow(
                        high.Years / low.Years,
                        Math.Log(capacity / low.Level) / Math.Log(high.Level / low.Level)
                    )
                : 0;
        return (years, capacity < low.Level ? TableRange.Below : TableRange.Within);
    }

    /// <param name="capacity">With the confidence factor in it, g.</param>
    /// <param name="measure">The ordinate of a spectrum that the capacity stands against.</param>
    public static SeismicCapacity Compare(
        CalculationSheet sheet,
        SeismicSite site,
        LimitState state,
        double capacity,
        Func<Spectrum, double> measure
    )
    {
        string name = Names.Short(state),
            id = name.ToLowerInvariant();
        Spectrum demand = site.Demand(state);
        (double years, TableRange range) = ReturnPeriod(
            [.. site.TabulatedPeriods.Select(period => (period, measure(site.At(period))))],
            capacity
        );
        sheet.Put(
            $"return_period_{id}_years",
            $"T{name}",
            years,
            "years",
            Words.Of("heritage.return_period_capacity", $"Return period of the capacity at {name}"),
            Clause,
            "T1 (T2/T1)^[ln(a/a1) / ln(a2/a1)]"
        );
        sheet.Put(
            $"safety_index_{id}",
            $"IS,{name}",
            years / site.DemandPeriod(state),
            "",
            Words.Of("heritage.safety_index_return_periods", $"Safety index by return periods at {name}"),
            Clause,
            $"T{name} / TR",
            $"{years} / {site.DemandPeriod(state)}"
        );
        double factor = sheet.Put(
            $"acceleration_factor_{id}",
            $"fa,{name}",
            capacity / measure(demand),
            "",
            Words.Of("heritage.acceleration_factor_fc", $"Acceleration factor at {name}, with FC in it"),
            Clause,
            "aC / aD",
            $"{capacity} / {measure(demand)}"
        );
        sheet.Verify(
            id,
            Words.Of("heritage.acceleration", $"Acceleration at {name}"),
            measure(demand),
            capacity,
            "g",
            Clause
        );
        if (range != TableRange.Within)
        {
            sheet.Warn(
                $"{id}-outside-table",
                range == TableRange.Below
                    ? Words.Of(
                        "heritage.capacity_lies_below_hazard",
                        $"The capacity at {name} lies below the hazard table, so its return period and safety index are extrapolated."
                    )
                    : Words.Of(
                        "heritage.capacity_lies_above_hazard",
                        $"The capacity at {name} lies above the hazard table, so its return period and safety index are lower bounds."
                    )
            );
        }

        return site.Compare(
            state,
            new CapacityEarthquake(
                demand.Scaled(factor),
                factor * demand.Pga,
                Math.Max(years, site.TabulatedPeriods[0]),
                range
            )
        );
    }
}
