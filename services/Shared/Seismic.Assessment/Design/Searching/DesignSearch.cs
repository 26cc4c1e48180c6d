using Seismic.Core.Buildings;

namespace Seismic.Assessment.Design.Searching;

/// <summary>Finds a design that passes, and then spends its effort on cheaper ones. It never takes more works to be better.</summary>
internal sealed class DesignSearch
{
    // The size of a round is fixed, so that the design does not depend on the number of workers.
    private const int CutsPerRound = 8,
        NeighboursPerRound = 48;

    // A design rebuilt without a whole measure may cost this much more than the best: pruning follows, and it may be worth considering as it is.
    private const double Leeway = 1.5;

    // The shares of the effort at which the fresh starts end and the rebuilding ends; and that of each design for comparison.
    private const double StartsEnd = 0.5,
        RebuildingEnds = 0.75,
        PerComparison = 0.04;

    // Scores, against the best design's, of those that are made for comparison.
    private static readonly double[] Comparisons = [0.4, 0.7, 1.25];

    private readonly Menu _menu;
    private readonly Ledger _ledger;
    private readonly Climber _climber;
    private readonly Neighbours _neighbours;

    public DesignSearch(Menu menu, Ledger ledger, Goal goal, Building building)
    {
        _menu = menu;
        _ledger = ledger;
        Jury = new Jury(ledger, goal);
        _neighbours = new Neighbours(menu);
        _climber = new Climber(menu, ledger, Jury, new Remedies(menu, building));
    }

    public Jury Jury { get; }

    private Scheme Best => Jury.Best?.Scheme ?? Scheme.Empty;

    /// <param name="effort">What it may spend after its first design, in assessments.</param>
    public void Run(double effort)
    {
        if (Jury.Judge(Scheme.Empty)?.Score >= 1)
        {
            _ledger.Effort.Exhaustive = true;
            return;
        }

        Scheme climbed = _climber.Climb(Scheme.Empty, 1, Limits.None)?.Scheme ?? Best;
        double first = _ledger.Spent;
        _ledger.Allowance = first + StartsEnd * effort;
        StartAfresh(climbed);
        _ledger.Allowance = first + RebuildingEnds * effort;
        Rebuild();
        foreach (double share in Comparisons.Where(share => share < 1 || Jury.Bar >= 1))
        {
            _ledger.Allowance = _ledger.Spent + PerComparison * effort;
            _climber.Climb(share < 1 ? Scheme.Empty : Best, share * Jury.Bar, Limits.None);
        }

        _ledger.Allowance = first + effort;
        Sweep();
    }

    // One of the works of a climb that is stuck may be what blocks it; or it may take a whole measure before anything is gained.
    private void StartAfresh(Scheme stuck)
    {
        IEnumerable<(Scheme Start, Scheme Banned)> starts = MeasuresOf(stuck)
            .Select(measure => (Start: stuck.Without(measure), measure))
            .OrderByDescending(without => Jury.Bar < 1 ? Jury.Judge(without.Start)?.Score : null)
            .Concat(_menu.Measures.Select(measure => (measure, Scheme.Empty)));
        foreach ((Scheme start, Scheme banned) in starts.TakeWhile(_ => Jury.Bar < 1))
        {
            _climber.Climb(start, 1, Limits.None with { Banned = banned });
        }
    }

    // Each on all of its places; the one that the scheme spends most on comes first.
    private IEnumerable<Scheme> MeasuresOf(Scheme scheme) =>
        _menu
            .Measures.Where(measure => scheme.Choices.Any(measure.Has))
            .OrderByDescending(measure => _menu.Cost(scheme.Where(measure.Has)));

    // Takes out each part of the best design in turn, and climbs back without it.
    private void Rebuild()
    {
        Prune(Best);
        for (Scheme? tried = null; !Best.Equals(tried) && !_ledger.IsHalted; )
        {
            Scheme best = tried = Best;
            double cost = _menu.Cost(best);
            IEnumerable<Limits> withoutMeasure = MeasuresOf(best).Select(measure => new Limits(measure, Leeway * cost));
            foreach (
                Limits limits in withoutMeasure
                    .Concat(_neighbours.Cuts(best).Select(cut => new Limits(cut, cost)))
                    .TakeWhile(_ => Best.Equals(best) && !_ledger.IsHalted)
            )
            {
                if (_climber.Climb(best.Without(limits.Banned), Jury.Bar, limits) is { } rebuilt)
                {
                    Prune(rebuilt.Scheme);
                }
            }
        }
    }

    // Drops what a passing scheme can do without. Cuts that survive alone are tried together first.
    private void Prune(Scheme scheme)
    {
        for (List<Scheme> cuts = _neighbours.Cuts(scheme); cuts.Count > 0 && !_ledger.IsHalted; )
        {
            Scheme current = scheme;
            List<Scheme> surviving = Jury.Screen(cuts.Take(CutsPerRound).Select(current.Without));
            Scheme together = current.Where(choice => surviving.All(each => each.Has(choice)));
            cuts = [.. cuts.Skip(CutsPerRound)];
            if (surviving.Count > 0 && Jury.FirstPassing(surviving.Prepend(together)) is { } pruned)
            {
                scheme = pruned.Scheme;
                cuts =
                [
                    .. surviving
                        .Select(current.Without)
                        .Concat(cuts)
                        .Select(cut => cut.Where(pruned.Scheme.Has))
                        .Where(cut => cut.Choices.Count > 0)
                        .Distinct(),
                ];
            }
        }
    }

    // With no guide at all, since a work far from what governs can still tip the balance.
    private void Sweep()
    {
        for (Scheme? tried = null; !Best.Equals(tried) && !_ledger.IsHalted; )
        {
            Scheme best = tried = Best;
            IEnumerable<Scheme> open = _neighbours.Cheaper(best).Where(scheme => !_ledger.Refutes(scheme, Jury.Bar));
            foreach (
                Scheme[] round in open.Chunk(NeighboursPerRound).TakeWhile(_ => Best.Equals(best) && !_ledger.IsHalted)
            )
            {
                Jury.FirstPassing(round.OrderBy(_menu.Cost));
            }
        }

        _ledger.Effort.Exhaustive = !_ledger.IsHalted && Jury.Bar >= 1;
    }
}
