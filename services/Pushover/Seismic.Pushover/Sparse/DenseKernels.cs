using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Seismic.Pushover.Sparse;

/// <summary>The loops over whole vectors of unknowns.</summary>
internal static class DenseKernels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ref double a = ref MemoryMarshal.GetReference(x),
            b = ref MemoryMarshal.GetReference(y[..x.Length]);
        Vector<double> lanes = Vector<double>.Zero;
        int j = 0;
        for (; j + Vector<double>.Count <= x.Length; j += Vector<double>.Count)
        {
            lanes = Vector.MultiplyAddEstimate(
                Vector.LoadUnsafe(ref a, (nuint)j),
                Vector.LoadUnsafe(ref b, (nuint)j),
                lanes
            );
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
}
