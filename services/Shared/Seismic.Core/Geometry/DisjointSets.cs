namespace Seismic.Core.Geometry;

/// <summary>Groups the numbers 0 to n − 1 as they are joined in pairs.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parent = [.. Enumerable.Range(0, count)];

    /// <summary>The lowest member of an item's group.</summary>
    public int Find(int item)
    {
        while (_parent[item] != item)
        {
            int grandparent = _parent[_parent[item]];
            _parent[item] = grandparent;
            item = grandparent;
        }

        return item;
    }

    public void Join(int a, int b)
    {
        int rootA = Find(a);
        int rootB = Find(b);
        _parent[Math.Max(rootA, rootB)] = Math.Min(rootA, rootB);
    }

    public IEnumerable<IGrouping<int, int>> Groups() => Enumerable.Range(0, count).GroupBy(Find);
}
