using Seismic.Pushover.Sparse;

namespace Seismic.Evidence.Speed;

/// <summary>
/// The benchmark's baseline: the same ordering, but every front is factorised afresh each time, one pivot and one
/// number at a time.
/// </summary>
internal sealed class ScalarLu(FrontTree tree) : ILinearSystem
{
    private readonly double[][] _values = [.. tree.Fronts.Select(front => new double[SizeOf(front) * SizeOf(front)])];
    private readonly int[][] _equations =
    [
        .. tree.Fronts.Select(front => Enumerable.Range(front.First, front.Pivots).Concat(front.Border).ToArray()),
    ];
    private readonly int[][] _inParent =
    [
        .. tree.Fronts.Select(front =>
            front.InParent.Select(place => Packed(tree.Fronts[front.Parent], place)).ToArray()
        ),
    ];
    private readonly int[][] _places =
    [
        .. tree.ElementPlaces.Select(
            (places, element) =>
                places.Select(place => Packed(tree.Fronts[tree.FrontOfElement[element]], place)).ToArray()
        ),
    ];

    public void Invalidate(int element)
    {
        // Nothing is reused, so nothing can be out of date.
    }

    public int DeterminantSign() =>
        tree.Fronts.Zip(_values, (front, values) =>
                Enumerable.Range(0, front.Pivots).Count(k => values[k * (SizeOf(front) + 1)] < 0)
            )
            .Sum() % 2
        == 0
            ? 1
            : -1;

    public bool Factor(IElementMatrices elements)
    {
        foreach ((int index, Front front) in tree.Fronts.Index())
        {
            double[] a = _values[index];
            int n = SizeOf(front);
            Array.Clear(a);
            foreach (int element in front.Elements)
            {
                elements.AddTo(element, _places[element], a, n);
            }

            foreach (int child in front.Children)
            {
                int[] places = _inParent[child];
                int skip = tree.Fronts[child].Pivots;
                int size = SizeOf(tree.Fronts[child]);
                for (int i = 0; i < places.Length; i++)
                {
                    for (int j = 0; j < places.Length; j++)
                    {
                        a[places[i] * n + places[j]] += _values[child][(skip + i) * size + skip + j];
                    }
                }
            }

            for (int k = 0; k < front.Pivots; k++)
            {
                for (int i = k + 1; i < n; i++)
                {
                    double multiplier = a[i * n + k] /= a[k * n + k];
                    for (int j = k + 1; j < n; j++)
                    {
                        a[i * n + j] -= multiplier * a[k * n + j];
                    }
                }
            }
        }

        return true;
    }

    public void Solve(Span<double> vector)
    {
        for (int index = 0; index < _values.Length; index++)
        {
            double[] a = _values[index];
            int[] rows = _equations[index];
            for (int i = 1; i < rows.Length; i++)
            {
                for (int k = 0; k < Math.Min(i, tree.Fronts[index].Pivots); k++)
                {
                    vector[rows[i]] -= a[i * rows.Length + k] * vector[rows[k]];
                }
            }
        }

        for (int index = _values.Length - 1; index >= 0; index--)
        {
            double[] a = _values[index];
            int[] rows = _equations[index];
            for (int i = tree.Fronts[index].Pivots - 1; i >= 0; i--)
            {
                for (int j = i + 1; j < rows.Length; j++)
                {
                    vector[rows[i]] -= a[i * rows.Length + j] * vector[rows[j]];
                }

                vector[rows[i]] /= a[i * rows.Length + i];
            }
        }
    }

    private static int SizeOf(Front front) => front.Pivots + front.Border.Length;

    // Without the idle rows that the vector kernels need.
    private static int Packed(Front front, int place) =>
        place < front.Pivots ? place : place - front.Shape.PivotRows + front.Pivots;
}
