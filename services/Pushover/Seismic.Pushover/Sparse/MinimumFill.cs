using System.Runtime.InteropServices;

namespace Seismic.Pushover.Sparse;

/// <summary>
/// A fill-reducing order: always eliminate the unknown that adds the fewest entries, by the approximate mean local fill
/// of Rothberg and Eisenstat (1998). It orders unknowns and not nodes, since a node's two rotations belong to different
/// walls.
/// </summary>
internal sealed class MinimumFill
{
    // Each unknown is its own neighbour, so that two with the same neighbours have the same list.
    private readonly List<int>[] _adjacent;
    private readonly int[] _seenAt,
        _signature;
    private readonly double[] _score;
    private readonly bool[] _eliminated;
    private readonly PriorityQueue<int, (double Score, int Unknown)> _queue = new();
    private readonly Dictionary<int, int> _twins = [];
    private int _visit;

    private MinimumFill(int count)
    {
        _adjacent = [.. Enumerable.Range(0, count).Select(unknown => new List<int> { unknown })];
        _seenAt = new int[count];
        _signature = new int[count];
        _score = new double[count];
        _eliminated = new bool[count];
    }

    /// <param name="cliques">The unknowns that each element joins.</param>
    /// <returns>Groups of unknowns in order, each with the neighbours that it has when its turn comes.</returns>
    public static List<(int[] Unknowns, int[] Neighbours)> Order(int count, IEnumerable<int[]> cliques)
    {
        var graph = new MinimumFill(count);
        foreach (int[] clique in cliques)
        {
            graph.Connect(clique);
        }

        graph.Rescore([.. Enumerable.Range(0, count)], joined: 0);
        List<(int[] Unknowns, int[] Neighbours)> order = [];
        while (graph._queue.TryDequeue(out int unknown, out (double Score, int Unknown) key))
        {
            if (!graph._eliminated[unknown] && key.Score == graph._score[unknown])
            {
                order.Add(graph.Eliminate(unknown));
            }
        }

        return order;
    }

    // With it go the neighbours that touch nothing else.
    private (int[] Unknowns, int[] Neighbours) Eliminate(int unknown)
    {
        int[] clique = [.. _adjacent[unknown]];
        Visit(unknown);
        int[] group = Array.FindAll(clique, other =>
            _adjacent[other].Count <= clique.Length && _adjacent[other].TrueForAll(next => _seenAt[next] == _visit)
        );
        Array.ForEach(group, gone => _eliminated[gone] = true);
        int[] neighbours = Array.FindAll(clique, other => !_eliminated[other]);
        Connect(neighbours);
        Rescore(neighbours, neighbours.Length);
        return (group, neighbours);
    }

    private void Connect(int[] clique)
    {
        foreach (int unknown in clique)
        {
            Visit(unknown);
            foreach (int other in clique)
            {
                if (_seenAt[other] != _visit)
                {
                    _adjacent[unknown].Add(other);
                }
            }
        }
    }

    // Marks an unknown's neighbours, and drops those that have gone.
    private void Visit(int unknown)
    {
        Span<int> neighbours = CollectionsMarshal.AsSpan(_adjacent[unknown]);
        int kept = 0;
        _visit = _visit + 1;
        foreach (int other in neighbours)
        {
            _seenAt[other] = _visit;
            neighbours[kept] = other;
            kept += _eliminated[other] ? 0 : 1;
        }

        CollectionsMarshal.SetCount(_adjacent[unknown], kept);
    }

    /// <param name="joined">How many of each one's neighbours are known to be joined to each other already.</param>
    private void Rescore(int[] unknowns, int joined)
    {
        _twins.Clear();
        foreach (int unknown in unknowns)
        {
            // Two lists that share a signature by chance only make the order a little worse.
            int signature = 0;
            foreach (int other in CollectionsMarshal.AsSpan(_adjacent[unknown]))
            {
                signature += (other + 1) * (other + 7919) * (other + 104_729);
            }

            CollectionsMarshal.GetValueRefOrAddDefault(_twins, _signature[unknown] = signature, out _)++;
        }

        foreach (int unknown in unknowns)
        {
            double twins = _twins[_signature[unknown]],
                outside = _adjacent[unknown].Count - twins,
                inside = Math.Max(0, joined - twins);
            _score[unknown] = (outside * (outside - 1) - inside * (inside - 1)) / Math.Sqrt(twins);
            _queue.Enqueue(unknown, (_score[unknown], unknown));
        }
    }
}
