using Seismic.Core.Batches;

namespace Seismic.LocalMechanisms;

/// <summary>The mechanisms of a design's candidates.</summary>
internal static class MechanismTrials
{
    public static TaskOutput Run(TryRetrofits batch, int threads, CancellationToken cancellation) =>
        TrialBatch.Run(
            batch,
            (state, site, _) => Analyses(MechanismAssessment.Run(state.Building, site, cancellation)),
            threads,
            cancellation
        );

    private static IEnumerable<TrialAnalysis> Analyses(LocalResults results) =>
        results
            .Mechanisms.Select(TrialAnalyses.Of)
            .Concat(TrialAnalyses.Failing(results.StaticCheck).Select(TrialAnalyses.Of));
}
