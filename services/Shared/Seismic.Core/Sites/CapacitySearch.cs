using Seismic.Codes.Ntc2018;
using Seismic.Core.Records;

namespace Seismic.Core.Sites;

/// <summary>The earthquake at which a structure reaches a limit.</summary>
/// <param name="ReturnPeriod">Years; the end of the table when the range is not within it.</param>
/// <param name="Pga">g.</param>
internal readonly record struct CapacityEarthquake(
    Spectrum Spectrum,
    double Pga,
    double ReturnPeriod,
    TableRange Range
);

/// <summary>What to do when even the rarest tabulated earthquake does not reach the limit.</summary>
internal enum PastTable
{
    /// <summary>Scale the last spectrum, as the Resisto guideline does for local mechanisms.</summary>
    Scale,

    /// <summary>Stop at the last spectrum, as it does for the global response.</summary>
    Stop,
}

/// <summary>Finds the weakest of a site's earthquakes that uses up a capacity.</summary>
internal static class CapacitySearch
{
    private const int SamplesPerInterval = 8;
    private const int Bisections = 40;

    /// <param name="usage">Demand over capacity under a spectrum; it must grow when the spectrum is scaled up.</param>
    public static CapacityEarthquake Reach(this SeismicSite site, Func<Spectrum, double> usage, PastTable pastTable)
    {
        IReadOnlyList<double> periods = site.TabulatedPeriods;
        Spectrum first = site.At(periods[0]);
        if (usage(first) > 1)
        {
            return Scale(first, usage, periods[0], TableRange.Below);
        }

        // ag S falls again at long return periods on soft soil: take the first crossing, and the highest PGA survived
        // before it.
        double survived = periods[0];
        double highestPga = first.Pga;
        foreach (double period in Samples(periods))
        {
            if (usage(site.At(period)) > 1)
            {
                double crossing = Bisect(survived, period, trial => usage(site.At(trial)) > 1);
                Spectrum spectrum = site.At(crossing);
                return new CapacityEarthquake(
                    spectrum,
                    Math.Max(highestPga, spectrum.Pga),
                    crossing,
                    TableRange.Within
                );
            }

            survived = period;
            highestPga = Math.Max(highestPga, site.At(period).Pga);
        }

        Spectrum last = site.At(periods[^1]);
        CapacityEarthquake beyond =
            pastTable == PastTable.Scale
                ? Scale(last, usage, periods[^1], TableRange.Above)
                : new CapacityEarthquake(last, last.Pga, periods[^1], TableRange.Above);
        return beyond with { Pga = Math.Max(highestPga, beyond.Pga) };
    }

    public static CapacityEarthquake ReachPga(this SeismicSite site, double pga)
    {
        CapacityEarthquake reached = site.Reach(spectrum => spectrum.Pga / pga, PastTable.Scale);
        return reached with { Pga = pga };
    }

    /// <summary>A capacity that <see cref="Reach"/> found, against the demand of a limit state.</summary>
    public static SeismicCapacity Assess(
        this SeismicSite site,
        LimitState state,
        Func<Spectrum, double> usage,
        CapacityEarthquake capacity
    )
    {
        Spectrum demand = site.Demand(state);
        if (usage(demand) > 1 && capacity.Pga >= demand.Pga)
        {
            // On soft soil a more frequent earthquake can have the higher PGA; a failed check must never show ζE above
            // 1.
            capacity = capacity with { Pga = Scale(demand, usage, 0, TableRange.Within).Pga };
        }

        return site.Compare(state, capacity);
    }

    public static SeismicCapacity Compare(this SeismicSite site, LimitState state, CapacityEarthquake capacity)
    {
        double demand = site.Demand(state).Pga;
        return new SeismicCapacity
        {
            LimitState = state,
            PgaCapacityG = capacity.Pga,
            PgaDemandG = demand,
            ZetaE = capacity.Pga / demand,
            ReturnPeriodYears = capacity.ReturnPeriod,
            ReturnPeriodRange = capacity.Range,
            Outcome = Results.OutcomeOf(capacity.Pga >= demand),
        };
    }

    private static IEnumerable<double> Samples(IReadOnlyList<double> periods) =>
        from interval in Enumerable.Range(1, periods.Count - 1)
        from sample in Enumerable.Range(1, SamplesPerInterval)
        select periods[interval - 1]
            * Math.Pow(periods[interval] / periods[interval - 1], (double)sample / SamplesPerInterval);

    private static CapacityEarthquake Scale(
        Spectrum shape,
        Func<Spectrum, double> usage,
        double returnPeriod,
        TableRange range
    )
    {
        const double Weakest = 1e-9;
        const double Strongest = 1e6;
        bool Exceeds(double factor) => usage(shape.Scaled(factor)) > 1;
        Spectrum scaled = shape.Scaled(Exceeds(Weakest) ? 0 : Bisect(Weakest, Strongest, Exceeds));
        return new CapacityEarthquake(scaled, scaled.Pga, returnPeriod, range);
    }

    private static double Bisect(double safe, double exceeded, Func<double, bool> exceeds)
    {
        for (int round = 0; round < Bisections; round++)
        {
            double middle = Math.Sqrt(safe * exceeded);
            if (exceeds(middle))
            {
                exceeded = middle;
            }
            else
            {
                safe = middle;
            }
        }

        return Math.Sqrt(safe * exceeded);
    }
}
