using System.Runtime.CompilerServices;
using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Sparse;

/// <summary>Gives the element matrices to a factorisation.</summary>
internal interface IElementMatrices
{
    /// <param name="places">The row and column of each of the element's equations.</param>
    /// <param name="matrix">Row-major, with <paramref name="stride"/> entries a row.</param>
    void AddTo(int element, ReadOnlySpan<int> places, Span<double> matrix, int stride);
}

/// <summary>The numeric side of a sparse solver: factor once, solve many times.</summary>
internal interface ILinearSystem
{
    /// <summary>Notes that an element's matrix has changed.</summary>
    void Invalidate(int element);

    /// <returns>False when nothing had changed.</returns>
    bool Factor(IElementMatrices elements);

    /// <summary>Replaces a right-hand side by the solution.</summary>
    void Solve(Span<double> vector);

    /// <summary>Of the matrix last factorised: 1 or −1.</summary>
    int DeterminantSign();
}

/// <summary>
/// Multifrontal LU of a matrix whose pattern is symmetric and whose values are not. Every front is kept, so that when a few members
/// change, only the fronts between them and the root are factorised again. It allocates nothing, and belongs to one thread.
/// </summary>
internal sealed class FrontalLu : ILinearSystem
{
    private readonly FrontTree _tree;
    private readonly int[] _offsets;
    private readonly double[] _values;
    private readonly double[] _scratch;
    private readonly bool[] _stale;

    public FrontalLu(FrontTree tree)
    {
        _tree = tree;
        _offsets = new int[tree.Fronts.Length + 1];
        foreach ((int index, Front front) in tree.Fronts.Index())
        {
            _offsets[index + 1] = checked(_offsets[index] + front.Size * Stride(front.Size));
        }

        _values = new double[_offsets[^1]];
        _scratch = new double[Stride(tree.Fronts.Select(front => front.Size).DefaultIfEmpty().Max()) + 1];
        _stale = [.. tree.Fronts.Select(_ => true)];
    }

    /// <summary>Each equation's pivot, in order.</summary>
    public IEnumerable<double> Pivots => _tree.Fronts.SelectMany((front, index) =>
        Enumerable.Range(0, front.Pivots).Select(k => 1 / _values[_offsets[index] + k * (Stride(front.Size) + 1)]));

    public void Invalidate(int element)
    {
        for (int front = _tree.FrontOfElement[element]; front >= 0 && !_stale[front]; front = _tree.Fronts[front].Parent)
        {
            _stale[front] = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Factor(IElementMatrices elements)
    {
        bool changed = false;
        for (int index = 0; index < _stale.Length; index++)
        {
            if (!_stale[index])
            {
                continue;
            }

            Front front = _tree.Fronts[index];
            Span<double> values = ValuesOf(index);
            values.Clear();
            foreach (int element in front.Elements)
            {
                elements.AddTo(element, _tree.ElementPlaces[element], values, Stride(front.Size));
            }

            foreach (int child in front.Children)
            {
                ExtendAdd(ValuesOf(child), _tree.Fronts[child].Size, _tree.Fronts[child].InParent, values, front.Size);
            }

            Eliminate(values, front.Size, front.Pivots);
            (_stale[index], changed) = (false, true);
        }

        return changed;
    }

    public void Solve(Span<double> vector)
    {
        for (int index = 0; index < _stale.Length; index++)
        {
            Forward(_tree.Fronts[index], ValuesOf(index), vector);
        }

        for (int index = _stale.Length - 1; index >= 0; index--)
        {
            Backward(_tree.Fronts[index], ValuesOf(index), vector);
        }
    }

    public int DeterminantSign()
    {
        int sign = 1;
        for (int index = 0; index < _stale.Length; index++)
        {
            Front front = _tree.Fronts[index];
            for (int k = 0, along = Stride(front.Size) + 1; k < front.Pivots; k++)
            {
                sign = _values[_offsets[index] + k * along] < 0 ? -sign : sign;
            }
        }

        return sign;
    }

    // Both sweeps take a few rows at a time against what is known, which stands in the scratch among zeros.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(Front front, Span<double> values, Span<double> vector)
    {
        (int first, int pivots, int[] border, _) = front;
        int stride = Stride(front.Size);
        Span<double> known = _scratch.AsSpan(0, Stride(pivots)), products = stackalloc double[Rows];
        known.Clear();
        for (int start = 0; start < pivots; start += Rows)
        {
            int rows = Math.Min(Rows, pivots - start);
            DotRows(ref values[start * stride], stride, rows, ref known[0], start, products);
            for (int i = start; i < start + rows; i++)
            {
                double value = vector[first + i] - products[i - start];
                for (int j = start; j < i; j++)
                {
                    value -= values[i * stride + j] * known[j];
                }

                vector[first + i] = known[i] = value;
            }
        }

        for (int start = 0; start < border.Length; start += Rows)
        {
            int rows = Math.Min(Rows, border.Length - start);
            DotRows(ref values[(pivots + start) * stride], stride, rows, ref known[0], pivots, products);
            for (int i = 0; i < rows; i++)
            {
                vector[border[start + i]] -= products[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(Front front, Span<double> values, Span<double> vector)
    {
        (int first, int pivots, int[] border, _) = front;
        int size = front.Size, stride = Stride(size);
        Span<double> known = _scratch.AsSpan(0, stride + 1), products = stackalloc double[Rows];
        known[size..].Clear();
        for (int i = 0; i < border.Length; i++)
        {
            known[pivots + i] = vector[border[i]];
        }

        for (int end = pivots; end > 0; end -= Rows)
        {
            int start = Math.Max(0, end - Rows);
            DotRows(ref Unsafe.Add(ref values[start * stride], end), stride, end - start, ref known[end], size - end, products);
            for (int i = end - 1; i >= start; i--)
            {
                double value = vector[first + i] - products[i - start];
                for (int j = end - 1; j > i; j--)
                {
                    value -= values[i * stride + j] * known[j];
                }

                vector[first + i] = known[i] = value * values[i * stride + i];
            }
        }
    }

    private Span<double> ValuesOf(int front) => _values.AsSpan(_offsets[front], _offsets[front + 1] - _offsets[front]);
}
