using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
/// Multifrontal LU of a matrix whose pattern is symmetric and whose values are not. Every front is kept, so that when a
/// few members change, only the fronts between them and the root are factorised again. It allocates nothing, and
/// belongs to one thread.
/// </summary>
internal sealed class FrontalLu : ILinearSystem
{
    private readonly FrontTree _tree;
    private readonly int[] _offsets;
    private readonly bool[] _stale,
        _negative;

    // The factorised fronts, and after them the room in which one is assembled or solved.
    private readonly double[] _values;

    public FrontalLu(FrontTree tree)
    {
        _tree = tree;
        int scratch = tree.Fronts.Select(front => front.Shape.Rows * front.Shape.Stride).DefaultIfEmpty().Max();
        _values = new double[tree.Fronts.Sum(front => front.Shape.Length) + scratch + FrontShape.Line];

        // Rows start on cache lines. The collector leaves a large array where it is; moving a small one costs only
        // time.
        _offsets = new int[tree.Fronts.Length + 1];
        _offsets[0] = (int)(
            -Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref _values[0]) / sizeof(double) & (FrontShape.Line - 1)
        );
        foreach ((int index, Front front) in tree.Fronts.Index())
        {
            _offsets[index + 1] = _offsets[index] + front.Shape.Length;
        }

        _stale = [.. tree.Fronts.Select(_ => true)];
        _negative = new bool[tree.Fronts.Length];
    }

    /// <summary>Each equation's pivot, in order.</summary>
    public IEnumerable<double> Pivots =>
        _tree.Fronts.SelectMany(
            (front, index) =>
                Enumerable
                    .Range(0, front.Pivots)
                    .Select(k => 1 / _values[_offsets[index] + k * (front.Shape.Stride + 1)])
        );

    public void Invalidate(int element)
    {
        for (
            int front = _tree.FrontOfElement[element];
            front >= 0 && !_stale[front];
            front = _tree.Fronts[front].Parent
        )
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
            _negative[index] = FrontKernels.Eliminate(front.Shape, Assembled(front, elements), ValuesOf(index));
            _stale[index] = false;
            changed = true;
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> vector)
    {
        Front[] fronts = _tree.Fronts;
        for (int index = 0; index < fronts.Length; index++)
        {
            Front front = fronts[index];
            Span<double> own = vector.Slice(front.First, front.Pivots);

            // A lateral load on rigid floors reaches only the last fronts.
            if (!own.ContainsAnyExcept(0))
            {
                continue;
            }

            Span<double> local = Cleared(front.Shape.Stride);
            own.CopyTo(local);
            FrontKernels.Forward(front.Shape, ValuesOf(index), local);
            local[..own.Length].CopyTo(own);
            int[] border = front.Border;
            local = local.Slice(front.Shape.PivotRows, border.Length);
            for (int i = 0; i < border.Length; i++)
            {
                vector[border[i]] += local[i];
            }
        }

        for (int index = fronts.Length - 1; index >= 0; index--)
        {
            Front front = fronts[index];
            int[] border = front.Border;
            Span<double> local = Cleared(front.Shape.Stride),
                own = vector.Slice(front.First, front.Pivots),
                later = local.Slice(front.Shape.PivotRows, border.Length);
            for (int i = 0; i < border.Length; i++)
            {
                later[i] = vector[border[i]];
            }

            FrontKernels.Backward(front.Shape, ValuesOf(index), own, local);
            local[..own.Length].CopyTo(own);
        }
    }

    public int DeterminantSign() => _negative.AsSpan().Count(true) % 2 == 0 ? 1 : -1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Assembled(Front front, IElementMatrices elements)
    {
        FrontShape shape = front.Shape;
        Span<double> matrix = Cleared(shape.Rows * shape.Stride);
        for (int idle = front.Pivots; idle < shape.PivotRows; idle++)
        {
            matrix[idle * (shape.Stride + 1)] = 1;
        }

        foreach (int element in front.Elements)
        {
            elements.AddTo(element, _tree.ElementPlaces[element], matrix, shape.Stride);
        }

        foreach (int child in front.Children)
        {
            AddUpdate(_tree.Fronts[child], ValuesOf(child), matrix, shape.Stride);
        }

        return matrix;
    }

    // A tile of rows at a time, so that each place is read once for all four. An idle row adds its zeros to the
    // parent's first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddUpdate(Front child, Span<double> values, Span<double> parent, int stride)
    {
        FrontShape shape = child.Shape;
        int[] places = child.InParent;
        nint step = shape.UpdateStride;
        for (int i = 0; i < places.Length; i += FrontShape.Tile)
        {
            ref double from = ref values[
                shape.UpdateStart + i * shape.UpdateStride + shape.PivotRows - shape.UpdateColumn
            ];
            ref double to0 = ref RowOf(parent, i),
                to1 = ref RowOf(parent, i + 1),
                to2 = ref RowOf(parent, i + 2),
                to3 = ref RowOf(parent, i + 3);
            foreach (int place in places)
            {
                nint column = place;
                Unsafe.Add(ref to0, column) += from;
                Unsafe.Add(ref to1, column) += Unsafe.Add(ref from, step);
                Unsafe.Add(ref to2, column) += Unsafe.Add(ref from, 2 * step);
                Unsafe.Add(ref to3, column) += Unsafe.Add(ref from, 3 * step);
                from = ref Unsafe.Add(ref from, 1);
            }
        }

        ref double RowOf(Span<double> matrix, int row) =>
            ref MemoryMarshal.GetReference(matrix.Slice(row < places.Length ? places[row] * stride : 0, stride));
    }

    private Span<double> ValuesOf(int front) => _values.AsSpan(_offsets[front], _offsets[front + 1] - _offsets[front]);

    private Span<double> Cleared(int length)
    {
        Span<double> scratch = _values.AsSpan(_offsets[^1], length);
        scratch.Clear();
        return scratch;
    }
}
