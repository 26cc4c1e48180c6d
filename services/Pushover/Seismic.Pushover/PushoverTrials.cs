using Seismic.Core.Batches;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Sites;

namespace Seismic.Pushover;

/// <summary>The pushovers that a design asks of its candidates.</summary>
internal static class PushoverTrials
{
    // With fewer candidates than threads, each shares its pushovers among the threads instead.
    public static TaskOutput Run(TryRetrofits batch, int threads, CancellationToken cancellation)
    {
        (int candidates, int pushovers) = batch.Trials.Count < threads ? (1, threads) : (threads, 1);
        var options = new ParallelOptions { MaxDegreeOfParallelism = pushovers, CancellationToken = cancellation };
        return TrialBatch.Run(
            batch,
            (state, site, trial) => Push(state, site, trial, options),
            candidates,
            cancellation
        );
    }

    private static TrialAnalysis[] Push(BuildingState state, SeismicSite site, Trial trial, ParallelOptions options)
    {
        (_, Frame frame, List<StructureAnalysis> structures) = GlobalAssessment.Model(state, site);
        var asked = GlobalAssessment
            .Numbered(structures)
            .Where(entry => trial.Pushovers.Count == 0 || trial.Pushovers.Contains(entry.Number))
            .ToList();
        var analyses = new TrialAnalysis[asked.Count];
        Parallel.For(0, asked.Count, options, slot =>
        {
            PushoverResult result = asked[slot].Structure.Push(asked[slot].Push, options.CancellationToken).Result;
            result.Number = asked[slot].Number;
            analyses[slot] = TrialAnalyses.Of(result, frame, state.Building);
        });
        return analyses;
    }
}
