using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace Seismic.Pushover.Sparse;

/// <summary>
/// Applies eight pivots to the rows below them with AVX-512. The pivot rows stay in registers, which is why the loops are
/// written out. It rounds exactly as the portable loop of <see cref="DenseKernels"/> does.
/// </summary>
internal static class WidePanel
{
    public const int Width = 8;

    /// <param name="k">The panel's first pivot.</param>
    /// <param name="width">Its pivots; the missing rows of a narrow panel count as zeros.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void UpdateBelow(ref double front, int stride, int size, int k, int width)
    {
        int rows = size - k - width;
        if (rows == 0)
        {
            return;
        }

        ref double panel = ref Unsafe.Add(ref front, k * stride + k);
        WriteMultipliers(ref panel, stride, width, rows);
        int column = Width;
        for (; column + Width < size - k; column += 2 * Width)
        {
            UpdateTwoVectors(ref panel, stride, width, rows, (nuint)column);
        }

        if (column < size - k)
        {
            UpdateOneVector(ref panel, stride, width, rows, (nuint)column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteMultipliers(ref double panel, int stride, int width, int rows)
    {
        Lanes reciprocals = Lanes.One;
        for (int j = 0; j < width; j++)
        {
            reciprocals = Vector512.ConditionalSelect(Vector512.Equals(Lanes.Indices, Vector512.Create<double>(j)), Vector512.Create(Unsafe.Add(ref panel, j * stride + j)), reciprocals);
        }

        Lanes u0 = RightOfPivot(ref panel, stride, width, 0), u1 = RightOfPivot(ref panel, stride, width, 1);
        Lanes u2 = RightOfPivot(ref panel, stride, width, 2), u3 = RightOfPivot(ref panel, stride, width, 3);
        Lanes u4 = RightOfPivot(ref panel, stride, width, 4), u5 = RightOfPivot(ref panel, stride, width, 5);
        Lanes u6 = RightOfPivot(ref panel, stride, width, 6);
        for (int i = 0; i < rows; i++)
        {
            ref double row = ref Unsafe.Add(ref panel, (width + i) * stride);
            Lanes x = Vector512.LoadUnsafe(ref row);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(0L)), u0, x);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(1L)), u1, x);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(2L)), u2, x);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(3L)), u3, x);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(4L)), u4, x);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(5L)), u5, x);
            x = Vector512.MultiplyAddEstimate(Vector512.Shuffle(x * reciprocals, Vector512.Create(6L)), u6, x);
            (x * reciprocals).StoreUnsafe(ref row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateTwoVectors(ref double panel, int stride, int width, int rows, nuint column)
    {
        Lanes p0 = Negated(ref panel, stride, width, 0, column), q0 = Negated(ref panel, stride, width, 0, column + Width);
        Lanes p1 = Negated(ref panel, stride, width, 1, column), q1 = Negated(ref panel, stride, width, 1, column + Width);
        Lanes p2 = Negated(ref panel, stride, width, 2, column), q2 = Negated(ref panel, stride, width, 2, column + Width);
        Lanes p3 = Negated(ref panel, stride, width, 3, column), q3 = Negated(ref panel, stride, width, 3, column + Width);
        Lanes p4 = Negated(ref panel, stride, width, 4, column), q4 = Negated(ref panel, stride, width, 4, column + Width);
        Lanes p5 = Negated(ref panel, stride, width, 5, column), q5 = Negated(ref panel, stride, width, 5, column + Width);
        Lanes p6 = Negated(ref panel, stride, width, 6, column), q6 = Negated(ref panel, stride, width, 6, column + Width);
        Lanes p7 = Negated(ref panel, stride, width, 7, column), q7 = Negated(ref panel, stride, width, 7, column + Width);
        for (int i = 0; i < rows; i++)
        {
            ref double row = ref Unsafe.Add(ref panel, (width + i) * stride);
            Lanes x = Vector512.LoadUnsafe(ref row, column), y = Vector512.LoadUnsafe(ref row, column + Width);
            (x, y) = (Add(x, ref row, 0, p0), Add(y, ref row, 0, q0));
            (x, y) = (Add(x, ref row, 1, p1), Add(y, ref row, 1, q1));
            (x, y) = (Add(x, ref row, 2, p2), Add(y, ref row, 2, q2));
            (x, y) = (Add(x, ref row, 3, p3), Add(y, ref row, 3, q3));
            (x, y) = (Add(x, ref row, 4, p4), Add(y, ref row, 4, q4));
            (x, y) = (Add(x, ref row, 5, p5), Add(y, ref row, 5, q5));
            (x, y) = (Add(x, ref row, 6, p6), Add(y, ref row, 6, q6));
            (x, y) = (Add(x, ref row, 7, p7), Add(y, ref row, 7, q7));
            x.StoreUnsafe(ref row, column);
            y.StoreUnsafe(ref row, column + Width);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateOneVector(ref double panel, int stride, int width, int rows, nuint column)
    {
        Lanes p0 = Negated(ref panel, stride, width, 0, column), p1 = Negated(ref panel, stride, width, 1, column);
        Lanes p2 = Negated(ref panel, stride, width, 2, column), p3 = Negated(ref panel, stride, width, 3, column);
        Lanes p4 = Negated(ref panel, stride, width, 4, column), p5 = Negated(ref panel, stride, width, 5, column);
        Lanes p6 = Negated(ref panel, stride, width, 6, column), p7 = Negated(ref panel, stride, width, 7, column);
        for (int i = 0; i < rows; i++)
        {
            ref double row = ref Unsafe.Add(ref panel, (width + i) * stride);
            Lanes x = Add(Add(Add(Add(Vector512.LoadUnsafe(ref row, column), ref row, 0, p0), ref row, 1, p1), ref row, 2, p2), ref row, 3, p3);
            Add(Add(Add(Add(x, ref row, 4, p4), ref row, 5, p5), ref row, 6, p6), ref row, 7, p7).StoreUnsafe(ref row, column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Negated(ref double panel, int stride, int width, int pivot, nuint column) =>
        pivot < width ? -Vector512.LoadUnsafe(ref Unsafe.Add(ref panel, pivot * stride), column) : Lanes.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes RightOfPivot(ref double panel, int stride, int width, int pivot) =>
        Negated(ref panel, stride, width, pivot, 0) & Vector512.GreaterThan(Lanes.Indices, Vector512.Create<double>(pivot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Add(Lanes sum, ref double multipliers, int pivot, Lanes pivotRow) => Vector512.MultiplyAddEstimate(Vector512.Create(Unsafe.Add(ref multipliers, pivot)), pivotRow, sum);
}
