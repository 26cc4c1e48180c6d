using Google.Protobuf.Collections;
using Seismic.Core.Buildings;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>Gathers the mechanisms of several facades into one result.</summary>
internal static class FacadeResults
{
    /// <param name="illustratesAll">Otherwise only the weakest of each kind gets its drawing and its long sums.</param>
    public static LocalResults Of(
        IEnumerable<Facade> facades,
        LocalSettings settings,
        MechanismCheck check,
        bool illustratesAll,
        CancellationToken cancellation
    )
    {
        var assessor = new FacadeAssessor(settings, check);
        var results = new LocalResults();
        IEnumerable<MechanismResult> all = facades.SelectMany(facade => assessor.Assess(facade, cancellation));
        foreach (MechanismResult result in all.GroupBy(result => result.Id).Select(WeakerSide))
        {
            RepeatedField<MechanismResult> list =
                result.Outcome == Outcome.NotApplicable ? results.OmittedMechanisms : results.Mechanisms;
            list.Add(result);
        }

        foreach (MechanismResult result in illustratesAll ? results.Mechanisms : WeakestOfEachKind(results.Mechanisms))
        {
            assessor.Illustrate(result);
        }

        results.Restraints.Add(RestraintDemands.Worst(assessor.Restraints));
        results.Warnings.Add(assessor.UnusedRules);
        results.Warnings.Add(MechanismWarnings.Of(settings, results.Mechanisms));
        return results;
    }

    // A wall that can move to either side appears twice: the weaker side stands for it.
    private static MechanismResult WeakerSide(IEnumerable<MechanismResult> sides)
    {
        MechanismResult weaker = sides.OrderBy(result => result.Slv?.ZetaE ?? double.PositiveInfinity).First();
        if (weaker.Slv is null)
        {
            return weaker;
        }

        // By displacement, the side that falls first need not be the one that starts first.
        SeismicCapacity Lowest(Func<MechanismResult, SeismicCapacity?> capacity) =>
            sides.Select(capacity).OfType<SeismicCapacity>().OrderBy(each => each.ZetaE).First();
        weaker.Slo = Lowest(side => side.Slo);
        weaker.Sld = Lowest(side => side.Sld);
        weaker.SlvQ1 = Lowest(side => side.SlvQ1);
        weaker.SlvLinear = weaker.SlvLinear is null ? null : Lowest(side => side.SlvLinear);
        weaker.Slc = Lowest(side => side.Slc);
        return weaker;
    }

    private static IEnumerable<MechanismResult> WeakestOfEachKind(IEnumerable<MechanismResult> mechanisms) =>
        mechanisms.OrderBy(result => SafetyIndex.Rank(result.Slv.ZetaE)).DistinctBy(result => result.Kind);
}
