using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Seismic.Pushover.Sparse;

/// <summary>
/// The inner loops, on row-major fronts. <see cref="Vector{T}"/> uses the processor's vector unit where there is one and plain
/// arithmetic elsewhere. Rows are padded with zeros, so that a loop may run a vector past a row's end.
/// </summary>
internal static class DenseKernels
{
    private const int Panel = 4;

    public static int Stride(int size) => size + Math.Max(Vector512.IsHardwareAccelerated ? Vector512<double>.Count : 0, Vector<double>.Count) - 1;

    /// <summary>
    /// Gaussian elimination of the first pivots without exchanges, four at a time. It leaves the multipliers below the diagonal,
    /// the reciprocal pivots on it, and the update for the parent in the trailing block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Eliminate(Span<double> front, int size, int pivots)
    {
        int stride = Stride(size);
        ref double a = ref MemoryMarshal.GetReference(front[..(size * stride)]);
        for (int k = 0; k < pivots; k += Panel)
        {
            int width = Math.Min(Panel, pivots - k);
            for (int j = k; j < k + width; j++)
            {
                EliminateOne(ref a, stride, size, j, k + width);
            }

            UpdateBelowPanel(ref a, stride, size, k, width);
        }
    }

    /// <summary>Adds the trailing block of a child to its parent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ExtendAdd(ReadOnlySpan<double> child, int childSize, ReadOnlySpan<int> places, Span<double> parent, int parentSize)
    {
        (int childStride, int parentStride, int skip) = (Stride(childSize), Stride(parentSize), childSize - places.Length);
        for (int i = 0; i < places.Length; i++)
        {
            ReadOnlySpan<double> from = child.Slice((skip + i) * childStride + skip, places.Length);
            ref double to = ref MemoryMarshal.GetReference(parent.Slice(places[i] * parentStride, parentSize));
            for (int j = 0; j < places.Length; j++)
            {
                Unsafe.Add(ref to, places[j]) += from[j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ref double a = ref MemoryMarshal.GetReference(x), b = ref MemoryMarshal.GetReference(y[..x.Length]);
        Vector<double> lanes = Vector<double>.Zero;
        int j = 0;
        for (; j + Vector<double>.Count <= x.Length; j += Vector<double>.Count)
        {
            lanes = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref a, (nuint)j), Vector.LoadUnsafe(ref b, (nuint)j), lanes);
        }

        double sum = Vector.Sum(lanes);
        for (; j < x.Length; j++)
        {
            sum += Unsafe.Add(ref a, j) * Unsafe.Add(ref b, j);
        }

        return sum;
    }

    /// <summary>result = x + factor · y; the result may be x itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(ReadOnlySpan<double> x, double factor, ReadOnlySpan<double> y, Span<double> result)
    {
        int j = 0;
        for (; j + Vector<double>.Count <= x.Length; j += Vector<double>.Count)
        {
            (new Vector<double>(x[j..]) + factor * new Vector<double>(y[j..])).CopyTo(result[j..]);
        }

        for (; j < x.Length; j++)
        {
            result[j] = x[j] + factor * y[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EliminateOne(ref double a, int stride, int size, int k, int lastRow)
    {
        ref double pivotRow = ref Unsafe.Add(ref a, k * stride);
        double reciprocal = Unsafe.Add(ref pivotRow, k) = 1 / Unsafe.Add(ref pivotRow, k);
        for (int i = k + 1; i < lastRow; i++)
        {
            ref double row = ref Unsafe.Add(ref a, i * stride);
            var l = new Vector<double>(-(Unsafe.Add(ref row, k) *= reciprocal));
            for (nuint j = (nuint)k + 1; j < (nuint)size; j += (nuint)Vector<double>.Count)
            {
                Vector.MultiplyAddEstimate(l, Vector.LoadUnsafe(ref pivotRow, j), Vector.LoadUnsafe(ref row, j)).StoreUnsafe(ref row, j);
            }
        }
    }

    // Two rows at a time, so that each load of the panel serves both. A narrow panel repeats a row, with multipliers of zero.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateBelowPanel(ref double a, int stride, int size, int k, int width)
    {
        ref double u0 = ref Unsafe.Add(ref a, k * stride + k), u1 = ref Unsafe.Add(ref u0, width > 1 ? stride : 0);
        ref double u2 = ref Unsafe.Add(ref u0, width > 2 ? 2 * stride : 0), u3 = ref Unsafe.Add(ref u0, width > 3 ? 3 * stride : 0);
        nuint end = (nuint)(size - k);
        for (int i = k + width; i < size; i += 2)
        {
            // An odd last row is its own partner: both results are then the same.
            ref double x = ref Unsafe.Add(ref a, i * stride + k), y = ref Unsafe.Add(ref x, i + 1 < size ? stride : 0);
            (double x0, double x1, double x2, double x3) = Multipliers(ref x, ref u0, ref u1, ref u2, ref u3, width);
            (double y0, double y1, double y2, double y3) = i + 1 < size ? Multipliers(ref y, ref u0, ref u1, ref u2, ref u3, width) : (x0, x1, x2, x3);
            if (Vector512.IsHardwareAccelerated)
            {
                for (nuint j = (nuint)width; j < end; j += (nuint)Vector512<double>.Count)
                {
                    Vector512<double> p0 = Vector512.LoadUnsafe(ref u0, j), p1 = Vector512.LoadUnsafe(ref u1, j), p2 = Vector512.LoadUnsafe(ref u2, j), p3 = Vector512.LoadUnsafe(ref u3, j);
                    Vector512<double> first = Fma(x3, p3, Fma(x2, p2, Fma(x1, p1, Fma(x0, p0, Vector512.LoadUnsafe(ref x, j)))));
                    Fma(y3, p3, Fma(y2, p2, Fma(y1, p1, Fma(y0, p0, Vector512.LoadUnsafe(ref y, j))))).StoreUnsafe(ref y, j);
                    first.StoreUnsafe(ref x, j);
                }

                continue;
            }

            for (nuint j = (nuint)width; j < end; j += (nuint)Vector<double>.Count)
            {
                Vector<double> p0 = Vector.LoadUnsafe(ref u0, j), p1 = Vector.LoadUnsafe(ref u1, j), p2 = Vector.LoadUnsafe(ref u2, j), p3 = Vector.LoadUnsafe(ref u3, j);
                Vector<double> first = Fma(x3, p3, Fma(x2, p2, Fma(x1, p1, Fma(x0, p0, Vector.LoadUnsafe(ref x, j)))));
                Fma(y3, p3, Fma(y2, p2, Fma(y1, p1, Fma(y0, p0, Vector.LoadUnsafe(ref y, j))))).StoreUnsafe(ref y, j);
                first.StoreUnsafe(ref x, j);
            }
        }
    }

    // Writes a row's multipliers under the panel, and returns them negated.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double, double, double, double) Multipliers(ref double row, ref double u0, ref double u1, ref double u2, ref double u3, int width)
    {
        double l0 = row *= u0;
        double l1 = width < 2 ? 0 : Unsafe.Add(ref row, 1) = (Unsafe.Add(ref row, 1) - l0 * Unsafe.Add(ref u0, 1)) * Unsafe.Add(ref u1, 1);
        double l2 = width < 3 ? 0 : Unsafe.Add(ref row, 2) = (Unsafe.Add(ref row, 2) - l0 * Unsafe.Add(ref u0, 2) - l1 * Unsafe.Add(ref u1, 2)) * Unsafe.Add(ref u2, 2);
        double l3 = width < 4 ? 0 : Unsafe.Add(ref row, 3) = (Unsafe.Add(ref row, 3) - l0 * Unsafe.Add(ref u0, 3) - l1 * Unsafe.Add(ref u1, 3) - l2 * Unsafe.Add(ref u2, 3)) * Unsafe.Add(ref u3, 3);
        return (-l0, -l1, -l2, -l3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Fma(double factor, Vector512<double> x, Vector512<double> y) => Vector512.MultiplyAddEstimate(Vector512.Create(factor), x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Fma(double factor, Vector<double> x, Vector<double> y) => Vector.MultiplyAddEstimate(new Vector<double>(factor), x, y);
}
