using Seismic.Core.Retrofits;

namespace Seismic.LocalMechanisms;

/// <summary>The mechanisms of a design's candidates.</summary>
internal static class MechanismTrials
{
    public static TaskOutput Run(TryRetrofits batch, int threads, CancellationToken cancellation) => TrialBatch.Run(
        batch, (state, site, _) => MechanismAssessment.Run(state.Building, site, cancellation).Mechanisms.Select(TrialAnalyses.Of), threads, cancellation);
}
