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
        bool fewCandidates = batch.Trials.Count < threads;
        int candidates = fewCandidates ? 1 : threads;
        int pushovers = fewCandidates ? threads : 1;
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
        BuildingModel model = BuildingModel.Of(state, site);
        bool IsAsked(NumberedPush push) => trial.Pushovers.Count == 0 || trial.Pushovers.Contains(push.Number);
        List<NumberedPush> asked = [.. model.Pushovers().Where(IsAsked)];
        var analyses = new TrialAnalysis[asked.Count];
        Parallel.For(0, asked.Count, options, slot =>
        {
            PushoverResult result = asked[slot].Run(options.CancellationToken).Result;
            analyses[slot] = TrialAnalyses.Of(result, model.Frame, state.Building);
        });
        return analyses;
    }
}
