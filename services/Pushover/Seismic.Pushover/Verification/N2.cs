using Seismic.Codes;
using Seismic.Core.Sites;

namespace Seismic.Pushover.Verification;

/// <summary>The displacement demand on a bilinear system, and its check at the four limit states (C7.3.4.2, C8.7.1.3.1).</summary>
internal static class N2
{
    /// <summary>q*: the elastic force over the yield force. The bilinear's forces are those of the real system, hence Γ.</summary>
    public static double StrengthRatio(Bilinear system, in Spectrum spectrum) =>
        spectrum.Horizontal(system.PeriodS)
        * Units.Gravity
        * system.EquivalentMassT
        * system.ParticipationFactor
        / system.YieldShearKn;

    public static double HighestStrengthRatio(LimitState state) =>
        state switch
        {
            LimitState.Slv => 3,
            LimitState.Slc => 4,
            _ => double.PositiveInfinity,
        };

    public static bool KeepsElasticDisplacement(Bilinear system, in Spectrum spectrum) =>
        system.PeriodS >= spectrum.TC || StrengthRatio(system, spectrum) <= 1;

    /// <summary>[C7.3.7] and [C7.3.8], for the control point of the real system, m.</summary>
    public static double Demand(Bilinear system, in Spectrum spectrum)
    {
        double elastic = system.ParticipationFactor * spectrum.Displacement(system.PeriodS),
            ratio = StrengthRatio(system, spectrum);
        return KeepsElasticDisplacement(system, spectrum)
            ? elastic
            : elastic / ratio * (1 + (ratio - 1) * spectrum.TC / system.PeriodS);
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
        double lifeSafety = 0.75 * system.UltimateDisplacementM;
        damage = Math.Min(damage, lifeSafety);
        double[] capacities =
        [
            Math.Min(damage, operation ?? damage * 2 / 3),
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
        double highestRatio = limitQStar ? HighestStrengthRatio(state) : double.PositiveInfinity;
        double Usage(Spectrum spectrum) =>
            Math.Max(Demand(system, spectrum) / capacity, StrengthRatio(system, spectrum) / highestRatio);
        CapacityEarthquake reached = site.Reach(Usage, PastTable.Stop);
        return new DisplacementCheck
        {
            LimitState = state,
            DemandM = Demand(system, site.Demand(state)),
            CapacityM = capacity,
            QStar = StrengthRatio(system, site.Demand(state)),
            LimitedByQStar =
                reached.Range != TableRange.Above
                && StrengthRatio(system, reached.Spectrum) / highestRatio > Demand(system, reached.Spectrum) / capacity,
            Safety = site.Assess(state, Usage, reached),
            OscillatorDemandM = Demand(system, site.Demand(state)) / system.ParticipationFactor,
            OscillatorCapacityM = capacity / system.ParticipationFactor,
            ReturnPeriodRatio = reached.ReturnPeriod / site.DemandPeriod(state),
        };
    }
}
