using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Sites;

namespace Seismic.Pushover.Verification;

/// <summary>
/// The displacement demand on a bilinear system, and its check at the four limit states (C7.3.4.2, C8.7.1.3.1).
/// </summary>
internal static class N2
{
    /// <summary>q*: the elastic force over the yield force.</summary>
    public static double StrengthRatio(Bilinear system, in Spectrum spectrum) =>
        N2Method.StrengthRatio(
            spectrum.Horizontal(system.PeriodS),
            system.EquivalentMassT,
            system.ParticipationFactor,
            system.YieldShearKn
        );

    /// <summary>Of the control point, m.</summary>
    public static double Demand(Bilinear system, in Spectrum spectrum)
    {
        double elastic = system.ParticipationFactor * spectrum.Displacement(system.PeriodS);
        return N2Method.Demand(elastic, StrengthRatio(system, spectrum), system.PeriodS, spectrum.TC);
    }

    /// <param name="damage">The displacement at SLD, m.</param>
    /// <param name="operation">The displacement at SLO; null for two thirds of that at SLD.</param>
    public static IEnumerable<DisplacementCheck> Verify(
        Bilinear system,
        SeismicSite site,
        double damage,
        double? operation,
        bool limitQStar
    )
    {
        double lifeSafety = MasonryLimitStates.LifeSafety(system.UltimateDisplacementM);
        damage = Math.Min(damage, lifeSafety);
        double[] capacities =
        [
            Math.Min(damage, operation ?? MasonryLimitStates.Operation(damage)),
            damage,
            lifeSafety,
            system.UltimateDisplacementM,
        ];
        return SeismicSite.LimitStates.Zip(capacities, (state, capacity) =>
            Check(system, site, state, capacity, limitQStar)
        );
    }

    /// <param name="capacity">Of the control point, m.</param>
    public static DisplacementCheck Check(
        Bilinear system,
        SeismicSite site,
        LimitState state,
        double capacity,
        bool limitQStar
    )
    {
        double highestRatio = limitQStar ? MasonryLimitStates.HighestStrengthRatio(state) : double.PositiveInfinity;
        double DisplacementUsage(Spectrum spectrum) => Demand(system, spectrum) / capacity;
        double RatioUsage(Spectrum spectrum) => StrengthRatio(system, spectrum) / highestRatio;
        double Usage(Spectrum spectrum) => Math.Max(DisplacementUsage(spectrum), RatioUsage(spectrum));

        CapacityEarthquake reached = site.Reach(Usage, PastTable.Stop);
        bool ratioGoverns = RatioUsage(reached.Spectrum) > DisplacementUsage(reached.Spectrum);
        double demand = Demand(system, site.Demand(state));
        return new DisplacementCheck
        {
            LimitState = state,
            DemandM = demand,
            CapacityM = capacity,
            QStar = StrengthRatio(system, site.Demand(state)),
            LimitedByQStar = reached.Range != TableRange.Above && ratioGoverns,
            Safety = site.Assess(state, Usage, reached),
            OscillatorDemandM = demand / system.ParticipationFactor,
            OscillatorCapacityM = capacity / system.ParticipationFactor,
            ReturnPeriodRatio = reached.ReturnPeriod / site.DemandPeriod(state),
        };
    }
}
