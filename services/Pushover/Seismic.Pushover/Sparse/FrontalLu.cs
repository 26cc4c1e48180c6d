using System.Runtime.CompilerServices;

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
            _offsets[index + 1] = checked(_offsets[index] + front.Size * DenseKernels.Stride(front.Size));
        }

        _values = new double[_offsets[^1]];
        _scratch = new double[tree.Fronts.Select(front => front.Size).DefaultIfEmpty().Max()];
        _stale = [.. tree.Fronts.Select(_ => true)];
    }

    /// <summary>Each equation's pivot, in order.</summary>
    public IEnumerable<double> Pivots => _tree.Fronts.SelectMany((front, index) =>
        Enumerable.Range(0, front.Pivots).Select(k => 1 / _values[_offsets[index] + k * (DenseKernels.Stride(front.Size) + 1)]));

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
                elements.AddTo(element, _tree.ElementPlaces[element], values, DenseKernels.Stride(front.Size));
            }

            foreach (int child in front.Children)
            {
                DenseKernels.ExtendAdd(ValuesOf(child), _tree.Fronts[child].Size, _tree.Fronts[child].InParent, values, front.Size);
            }

            DenseKernels.Eliminate(values, front.Size, front.Pivots);
            (_stale[index], changed) = (false, true);
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> vector)
    {
        Front[] fronts = _tree.Fronts;
        for (int index = 0; index < fronts.Length; index++)
        {
            (int first, int pivots, int[] border, _) = fronts[index];
            int stride = DenseKernels.Stride(pivots + border.Length);
            ReadOnlySpan<double> values = ValuesOf(index);
            Span<double> own = vector.Slice(first, pivots);
            for (int i = 1; i < pivots; i++)
            {
                own[i] -= DenseKernels.Dot(values.Slice(i * stride, i), own);
            }

            for (int i = 0; i < border.Length; i++)
            {
                vector[border[i]] -= DenseKernels.Dot(values.Slice((pivots + i) * stride, pivots), own);
            }
        }

        for (int index = fronts.Length - 1; index >= 0; index--)
        {
            (int first, int pivots, int[] border, _) = fronts[index];
            int size = pivots + border.Length, stride = DenseKernels.Stride(size);
            ReadOnlySpan<double> values = ValuesOf(index);
            Span<double> known = _scratch.AsSpan(0, size);
            for (int i = 0; i < border.Length; i++)
            {
                known[pivots + i] = vector[border[i]];
            }

            for (int i = pivots - 1; i >= 0; i--)
            {
                ReadOnlySpan<double> row = values.Slice(i * stride + i, size - i);
                vector[first + i] = known[i] = (vector[first + i] - DenseKernels.Dot(row[1..], known[(i + 1)..])) * row[0];
            }
        }
    }

    public int DeterminantSign()
    {
        int sign = 1;
        for (int index = 0; index < _stale.Length; index++)
        {
            Front front = _tree.Fronts[index];
            for (int k = 0, along = DenseKernels.Stride(front.Size) + 1; k < front.Pivots; k++)
            {
                sign = _values[_offsets[index] + k * along] < 0 ? -sign : sign;
            }
        }

        return sign;
    }

    private Span<double> ValuesOf(int front) => _values.AsSpan(_offsets[front], _offsets[front + 1] - _offsets[front]);
}
