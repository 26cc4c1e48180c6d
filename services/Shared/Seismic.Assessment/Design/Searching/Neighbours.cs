using Seismic.Assessment.Design.Choices;

namespace Seismic.Assessment.Design.Searching;

/// <summary>The schemes round one that is known to pass.</summary>
internal sealed class Neighbours(Menu menu)
{
    private readonly int[] _byCost = [.. menu.All.OrderBy(menu.Cost)];

    /// <summary>The parts that it might do without, the dearest first: each measure, its storeys, its walls or members, and each choice.</summary>
    public List<Scheme> Cuts(Scheme scheme)
    {
        IEnumerable<IEnumerable<int>> By<T>(Func<Choices.Choice, T> key) =>
            scheme.Choices.GroupBy(choice => key(menu[choice]));
        IEnumerable<int>[] cuts =
        [
            .. By(choice => choice.Measure),
            .. By(choice => (choice.Measure, choice.Place.Storey)),
            .. By(choice => (choice.Measure, choice.Place with { Storey = 0 })),
            .. scheme.Choices.Chunk(1),
        ];
        return [.. cuts.Select(cut => new Scheme(cut)).Distinct().OrderByDescending(menu.Cost)];
    }

    /// <summary>Every cheaper scheme, from those that differ in one choice to those that differ in all.</summary>
    public IEnumerable<Scheme> Cheaper(Scheme scheme)
    {
        int[] taken = [.. _byCost.Where(scheme.Has)],
            others = [.. _byCost.Where(choice => !scheme.Has(choice))];
        return from distance in Enumerable.Range(1, menu.Count)
            from removals in Enumerable.Range(1, Math.Min(distance, taken.Length))
            where
                others.Length >= distance - removals
                && others.Take(distance - removals).Sum(menu.Cost) < taken.TakeLast(removals).Sum(menu.Cost)
            from removed in Subsets(taken, removals, double.PositiveInfinity)
            let kept = scheme.Choices.Except(removed).ToList()
            from added in Subsets(
                others.Where(other => !kept.Any(choice => menu.Clash(choice, other))).ToArray(),
                distance - removals,
                removed.Sum(menu.Cost)
            )
            select new Scheme(kept.Concat(added));
    }

    /// <param name="byCost">The cheapest first.</param>
    /// <returns>Those of a size that cost less than an amount, and hold no two choices that clash.</returns>
    private IEnumerable<int[]> Subsets(ArraySegment<int> byCost, int size, double amount)
    {
        const double Cent = 0.01;
        if (size == 0 && amount >= Cent)
        {
            yield return [];
        }

        for (
            int index = 0;
            size > 0 && index + size <= byCost.Count && byCost.Slice(index, size).Sum(menu.Cost) < amount;
            index++
        )
        {
            int first = byCost[index];
            foreach (
                int[] rest in Subsets(byCost[(index + 1)..], size - 1, amount - menu.Cost(first))
                    .Where(rest => !rest.Any(other => menu.Clash(first, other)))
            )
            {
                yield return [first, .. rest];
            }
        }
    }
}
