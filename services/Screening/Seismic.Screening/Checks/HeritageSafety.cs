using Seismic.Codes;
using Seismic.Codes.Heritage2011;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>The safety index and the acceleration factor that every LV1 model ends in (DPCM 2011, 2.2).</summary>
internal static class HeritageSafety
{
    private static readonly Clause Source = HeritageIndices.Source;

    public static CalculationSheet Begin(Words title, double confidenceFactor)
    {
        var sheet = new CalculationSheet { TitleWords = title };
        sheet.Put(
            "confidence_factor",
            "FC",
            confidenceFactor,
            "",
            Words.Of("heritage.confidence_factor", "Confidence factor"),
            HeritageIndices.ConfidenceSource,
            "1 + Σ FCk"
        );
        return sheet;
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
        string name = Names.Short(state);
        string id = name.ToLowerInvariant();
        Spectrum demand = site.Demand(state);
        (double years, TableRange range) = HeritageIndices.ReturnPeriod(
            [.. site.TabulatedPeriods.Select(period => (period, measure(site.At(period))))],
            capacity
        );
        sheet.Put(
            $"return_period_{id}_years",
            $"T{name}",
            years,
            "years",
            Words.Of("heritage.return_period_capacity", $"Return period of the capacity at {name}"),
            Source,
            "T1 (T2/T1)^[ln(a/a1) / ln(a2/a1)]"
        );
        sheet.Put(
            $"safety_index_{id}",
            $"IS,{name}",
            HeritageIndices.ByReturnPeriods(years, site.DemandPeriod(state)),
            "",
            Words.Of("heritage.safety_index_return_periods", $"Safety index by return periods at {name}"),
            Source,
            $"T{name} / TR",
            $"{years} / {site.DemandPeriod(state)}"
        );
        double factor = sheet.Put(
            $"acceleration_factor_{id}",
            $"fa,{name}",
            HeritageIndices.AccelerationFactor(capacity, measure(demand)),
            "",
            Words.Of("heritage.acceleration_factor", $"Acceleration factor at {name}, with FC in it"),
            Source,
            "aC / aD",
            $"{capacity} / {measure(demand)}"
        );
        sheet.Verify(
            id,
            Words.Of("heritage.acceleration", $"Acceleration at {name}"),
            measure(demand),
            capacity,
            "g",
            Source
        );
        if (range != TableRange.Within)
        {
            sheet.Warn(
                $"{id}-outside-table",
                range == TableRange.Below
                    ? Words.Of(
                        "heritage.below_table",
                        $"The capacity at {name} lies below the hazard table, so its return period and safety "
                            + $"index are extrapolated."
                    )
                    : Words.Of(
                        "heritage.above_table",
                        $"The capacity at {name} lies above the hazard table, so its return period and safety "
                            + $"index are lower bounds."
                    )
            );
        }

        double withinTable = Math.Max(years, site.TabulatedPeriods[0]);
        return site.Compare(
            state,
            new CapacityEarthquake(demand.Scaled(factor), factor * demand.Pga, withinTable, range)
        );
    }
}
