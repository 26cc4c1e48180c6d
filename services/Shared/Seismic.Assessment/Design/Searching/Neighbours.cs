using Seismic.Assessment.Design.Choices;

namespace Seismic.Assessment.Design.Searching;

/// <summary>The schemes round one that is known to pass.</summary>
internal sealed class Neighbours(ChoiceList choices)
{
    private const double Cent = 0.01;

    private readonly int[] _byCost = [.. choices.All.OrderBy(choices.Cost)];

    /// <summary>
    /// The parts that it might do without, the dearest first: each measure, its storeys, its walls or members, and each
    /// choice.
    /// </summary>
    public List<Scheme> Cuts(Scheme scheme)
    {
        IEnumerable<IEnumerable<int>> By<T>(Func<Choice, T> key) =>
            scheme.Choices.GroupBy(choice => key(choices[choice]));
        IEnumerable<int>[] cuts =
        [
            .. By(choice => choice.Measure),
            .. By(choice => (choice.Measure, choice.Place.Storey)),
            .. By(choice => (choice.Measure, choice.Place with { Storey = 0 })),
            .. scheme.Choices.Chunk(1),
        ];
        return [.. cuts.Select(cut => new Scheme(cut)).Distinct().OrderByDescending(choices.Cost)];
    }

    /// <summary>Every cheaper scheme, from those that differ in one choice to those that differ in all.</summary>
    /// <param name="after">One of them, to go on from; null to start at the first.</param>
    public IEnumerable<Scheme> Cheaper(Scheme scheme, Scheme? after)
    {
        int[] taken = [.. _byCost.Where(scheme.Has)];
        int[] others = [.. _byCost.Where(choice => !scheme.Has(choice))];
        int[] lastRemoved = after is null ? [] : [.. taken.Where(choice => !after.Has(choice))];
        int[] lastAdded = after is null ? [] : [.. others.Where(after.Has)];
        IEnumerable<Scheme> Exchanges((int Removals, int Additions) size, bool goesOn)
        {
            foreach (int[] removed in Subsets(taken, size.Removals, double.PositiveInfinity, goesOn ? lastRemoved : []))
            {
                List<int> kept = [.. scheme.Choices.Except(removed)];
                int[] fitting = [.. others.Where(other => !kept.Any(choice => choices.Clash(choice, other)))];
                int[] start = goesOn && removed.SequenceEqual(lastRemoved) ? lastAdded : [];
                foreach (int[] added in Subsets(fitting, size.Additions, removed.Sum(choices.Cost), start))
                {
                    yield return new Scheme(kept.Concat(added));
                }
            }
        }

        var lastSize = (lastRemoved.Length, lastAdded.Length);
        return ExchangeSizes(taken, others, lastRemoved.Length + lastAdded.Length)
            .SkipWhile(size => after is not null && size != lastSize)
            .SelectMany(size => Exchanges(size, goesOn: size == lastSize))
            .Skip(after is null ? 0 : 1);
    }

    // How many choices to take out and to put in, where that could save anything: the fewest changes first.
    private IEnumerable<(int Removals, int Additions)> ExchangeSizes(int[] taken, int[] others, int leastChanges)
    {
        for (int changes = leastChanges; changes <= choices.Count; changes++)
        {
            for (int removals = 1; removals <= Math.Min(changes, taken.Length); removals++)
            {
                int additions = changes - removals;
                double mostSaved = taken.TakeLast(removals).Sum(choices.Cost);
                if (additions <= others.Length && others.Take(additions).Sum(choices.Cost) < mostSaved)
                {
                    yield return (removals, additions);
                }
            }
        }
    }

    /// <param name="byCost">The cheapest first.</param>
    /// <param name="start">The subset to start at; empty for the first.</param>
    /// <returns>Those of a size that cost less than an amount, and hold no two choices that clash.</returns>
    private IEnumerable<int[]> Subsets(ArraySegment<int> byCost, int size, double amount, int[] start)
    {
        if (size == 0)
        {
            if (amount >= Cent)
            {
                yield return [];
            }

            yield break;
        }

        int startIndex = start.Length == 0 ? 0 : byCost.AsSpan().IndexOf(start[0]);
        for (int index = startIndex; index + size <= byCost.Count; index++)
        {
            if (byCost.Slice(index, size).Sum(choices.Cost) >= amount)
            {
                yield break;
            }

            int first = byCost[index];
            int[] restStart = index == startIndex ? [.. start.Skip(1)] : [];
            foreach (int[] rest in Subsets(byCost[(index + 1)..], size - 1, amount - choices.Cost(first), restStart))
            {
                if (!rest.Any(other => choices.Clash(first, other)))
                {
                    yield return [first, .. rest];
                }
            }
        }
    }
}
