namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// Drops what a passing scheme can do without. Cuts that are not refuted alone are tried together first.
/// </summary>
internal sealed class Pruning(TrialCache trials, CandidateFilter filter, Neighbours neighbours)
{
    // The size of a round is fixed, so that the design does not depend on the number of workers.
    private const int CutsPerRound = 8;

    public PruningState Start(Scheme scheme) =>
        new() { Candidate = scheme.Saved(), Cuts = { neighbours.Cuts(scheme).Select(cut => cut.Saved()) } };

    public void Run(PruningState pruning)
    {
        while (pruning.Cuts.Count > 0 && !trials.IsOutOfEffort)
        {
            TryNextCuts(pruning);
        }
    }

    private void TryNextCuts(PruningState pruning)
    {
        var current = Scheme.From(pruning.Candidate);
        List<Scheme> cuts = [.. pruning.Cuts.Select(Scheme.From)];
        pruning.Alone ??= CandidateFilter.Start(cuts.Take(CutsPerRound).Select(current.Without));
        List<Scheme> unrefuted = filter.Run(pruning.Alone);
        IEnumerable<Scheme> untried = cuts.Skip(CutsPerRound);
        if (unrefuted.Count > 0)
        {
            Scheme together = current.Where(choice => unrefuted.All(each => each.Has(choice)));
            pruning.Together ??= CandidateFilter.Start(unrefuted.Prepend(together));
            if (filter.FirstPassing(pruning.Together) is { Scheme: var pruned })
            {
                // The cuts that were not taken may still hold on the pruned scheme.
                pruning.Candidate = pruned.Saved();
                IEnumerable<Scheme> open = unrefuted.Select(current.Without).Concat(untried);
                untried = open.Select(cut => cut.Where(pruned.Has)).Where(cut => cut.Choices.Count > 0).Distinct();
            }
        }

        pruning.Cuts.Clear();
        pruning.Cuts.Add(untried.Select(cut => cut.Saved()));
        pruning.Alone = null;
        pruning.Together = null;
    }
}
