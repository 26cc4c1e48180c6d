using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.Unsafe;
using static Seismic.Pushover.Sparse.FrontShape;
using Lanes = System.Numerics.Vector<double>;

namespace Seismic.Pushover.Sparse;

/// <summary>
/// Crout's elimination of one front, without exchanges, and its two substitutions. L is kept by columns and negated, so
/// that every loop adds multiples of whole rows. A row starts at the line that holds its diagonal; what stands left of
/// the diagonal is never used. <see cref="Vector{T}"/> uses the processor's vector unit where there is one, and plain
/// arithmetic elsewhere.
/// </summary>
internal static class FrontKernels
{
    /// <param name="matrix">The assembled front, row-major.</param>
    /// <param name="factors">
    /// Receives the parts that <see cref="FrontShape"/> lists, with the reciprocal pivots on U's diagonal.
    /// </param>
    /// <returns>Whether the product of the pivots is negative.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Eliminate(in FrontShape shape, Span<double> matrix, Span<double> factors)
    {
        ref double a = ref MemoryMarshal.GetReference(matrix[..(shape.Rows * shape.Stride)]);
        ref double upper = ref MemoryMarshal.GetReference(factors[..shape.Length]),
            lower = ref Add(ref upper, shape.LowerStart);
        nint stride = shape.Stride;
        nint pivots = shape.PivotRows;
        bool negative = false;
        for (nint k = 0; k < pivots; k += Tile)
        {
            nint column = k & -Line,
                start = k * stride + column;
            ref double u = ref Add(ref upper, start),
                l = ref Add(ref lower, start);
            Transpose(ref Add(ref a, column * stride + k), ref l, stride, shape.Rows - column);
            AddProducts(
                ref Add(ref a, start),
                ref u,
                stride,
                ref Add(ref lower, k),
                ref Add(ref upper, column),
                stride,
                k,
                stride - column
            );
            AddProducts(
                ref l,
                ref l,
                stride,
                ref Add(ref upper, k),
                ref Add(ref lower, column),
                stride,
                k,
                stride - column
            );
            negative ^= FinishTile(ref u, ref l, stride, k - column, stride - column);
        }

        ref double update = ref Add(ref upper, shape.UpdateStart);
        nint first = shape.UpdateColumn;
        nint width = shape.UpdateStride;
        for (nint i = pivots; i < shape.Rows; i += Tile)
        {
            AddProducts(
                ref Add(ref a, i * stride + first),
                ref Add(ref update, (i - pivots) * width),
                width,
                ref Add(ref lower, i),
                ref Add(ref upper, first),
                stride,
                pivots,
                width
            );
        }

        return negative;
    }

    /// <summary>
    /// Solves with L for the pivots' part of a vector, and adds what that passes on to the border's part.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(in FrontShape shape, Span<double> factors, Span<double> local)
    {
        ref double w = ref MemoryMarshal.GetReference(local[..shape.Stride]),
            lower = ref Add(ref MemoryMarshal.GetReference(factors[..shape.Length]), shape.LowerStart);
        nint stride = shape.Stride;
        for (nint k = 0; k < shape.PivotRows; k += Tile)
        {
            ref double l0 = ref Add(ref lower, k * stride),
                l1 = ref Add(ref l0, stride),
                l2 = ref Add(ref l1, stride),
                l3 = ref Add(ref l2, stride);
            double y0 = Add(ref w, k),
                y1 = Add(ref w, k + 1) + y0 * Add(ref l0, k + 1),
                y2 = Add(ref w, k + 2) + y0 * Add(ref l0, k + 2) + y1 * Add(ref l1, k + 2);
            double y3 = Add(ref w, k + 3) + y0 * Add(ref l0, k + 3) + y1 * Add(ref l1, k + 3) + y2 * Add(ref l2, k + 3);
            Lanes x0 = new Lanes(y0);
            Lanes x1 = new Lanes(y1);
            Lanes x2 = new Lanes(y2);
            Lanes x3 = new Lanes(y3);
            for (nint j = (k + Tile) & -Lanes.Count; j < stride; j += Lanes.Count)
            {
                Load(ref w, j)
                    .Plus(x0, Load(ref l0, j))
                    .Plus(x1, Load(ref l1, j))
                    .Plus(x2, Load(ref l2, j))
                    .Plus(x3, Load(ref l3, j))
                    .Store(ref w, j);
            }

            Add(ref w, k) = y0;
            Add(ref w, k + 1) = y1;
            Add(ref w, k + 2) = y2;
            Add(ref w, k + 3) = y3;
        }
    }

    /// <summary>Solves with U.</summary>
    /// <param name="right">The pivots' part of the right-hand side.</param>
    /// <param name="local">
    /// Zeros for the pivots, which receive their solution, and then the solution at the border.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(
        in FrontShape shape,
        Span<double> factors,
        ReadOnlySpan<double> right,
        Span<double> local
    )
    {
        ref double x = ref MemoryMarshal.GetReference(local[..shape.Stride]),
            upper = ref MemoryMarshal.GetReference(factors[..shape.Length]);
        nint stride = shape.Stride;
        for (int k = shape.PivotRows - Tile; k >= 0; k -= Tile)
        {
            ref double u0 = ref Add(ref upper, k * stride),
                u1 = ref Add(ref u0, stride),
                u2 = ref Add(ref u1, stride),
                u3 = ref Add(ref u2, stride);
            Lanes s0 = default;
            Lanes s1 = default;
            Lanes s2 = default;
            Lanes s3 = default;

            // From the far end, which does not wait for the tile that has just been solved.
            for (nint j = stride - Lanes.Count; j >= ((k + Tile) & -Lanes.Count); j -= Lanes.Count)
            {
                Lanes known = Load(ref x, j);
                s0 = s0.Plus(known, Load(ref u0, j));
                s1 = s1.Plus(known, Load(ref u1, j));
                s2 = s2.Plus(known, Load(ref u2, j));
                s3 = s3.Plus(known, Load(ref u3, j));
            }

            double x3 = (At(right, k + 3) - Vector.Sum(s3)) * Add(ref u3, k + 3),
                x2 = (At(right, k + 2) - Vector.Sum(s2) - x3 * Add(ref u2, k + 3)) * Add(ref u2, k + 2);
            double x1 =
                (At(right, k + 1) - Vector.Sum(s1) - x3 * Add(ref u1, k + 3) - x2 * Add(ref u1, k + 2))
                * Add(ref u1, k + 1);
            double x0 =
                (
                    right[k]
                    - Vector.Sum(s0)
                    - x3 * Add(ref u0, k + 3)
                    - x2 * Add(ref u0, k + 2)
                    - x1 * Add(ref u0, k + 1)
                ) * Add(ref u0, k);
            Add(ref x, k) = x0;
            Add(ref x, k + 1) = x1;
            Add(ref x, k + 2) = x2;
            Add(ref x, k + 3) = x3;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Load(ref double row, nint column) => Vector.LoadUnsafe(ref row, (nuint)column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(this Lanes values, ref double row, nint column) =>
        values.StoreUnsafe(ref row, (nuint)column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Plus(this Lanes sum, Lanes a, Lanes b) => Vector.MultiplyAddEstimate(a, b, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double At(ReadOnlySpan<double> values, int index) =>
        (uint)index < (uint)values.Length ? values[index] : 0;

    // A tile of columns becomes a tile of rows.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(ref double from, ref double to0, nint stride, nint count)
    {
        ref double to1 = ref Add(ref to0, stride),
            to2 = ref Add(ref to1, stride),
            to3 = ref Add(ref to2, stride);
        for (nint i = 0; i < count; i++, from = ref Add(ref from, stride))
        {
            (Add(ref to0, i), Add(ref to1, i), Add(ref to2, i), Add(ref to3, i)) = (
                from,
                Add(ref from, 1),
                Add(ref from, 2),
                Add(ref from, 3)
            );
        }
    }

    // For a tile of rows r: to[r, j] = from[r, j] + Σ factors[m, r] · rows[m, j]. Eight sums at a time stay in
    // registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProducts(
        ref double from,
        ref double to,
        nint toStride,
        ref double factors,
        ref double rows,
        nint stride,
        nint depth,
        nint width
    )
    {
        for (nint j = 0, end = depth * stride; j < width; j += Line)
        {
            ref double start = ref Add(ref from, j),
                right = ref Add(ref rows, j),
                result = ref Add(ref to, j);
            Lanes a0 = Load(ref start, 0),
                a1 = Load(ref start, stride),
                a2 = Load(ref start, 2 * stride),
                a3 = Load(ref start, 3 * stride);
            start = ref Add(ref start, Lanes.Count);
            Lanes b0 = Load(ref start, 0),
                b1 = Load(ref start, stride),
                b2 = Load(ref start, 2 * stride),
                b3 = Load(ref start, 3 * stride);
            for (nint m = 0; m < end; m += stride)
            {
                ref double factor = ref Add(ref factors, m);
                Lanes p = Load(ref right, m),
                    q = Load(ref right, m + Lanes.Count),
                    f = new Lanes(factor);
                a0 = a0.Plus(f, p);
                b0 = b0.Plus(f, q);
                f = new Lanes(Add(ref factor, 1));
                a1 = a1.Plus(f, p);
                b1 = b1.Plus(f, q);
                f = new Lanes(Add(ref factor, 2));
                a2 = a2.Plus(f, p);
                b2 = b2.Plus(f, q);
                f = new Lanes(Add(ref factor, 3));
                a3 = a3.Plus(f, p);
                b3 = b3.Plus(f, q);
            }

            StoreTile(a0, a1, a2, a3, ref result, toStride);
            StoreTile(b0, b1, b2, b3, ref Add(ref result, Lanes.Count), toStride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreTile(Lanes row0, Lanes row1, Lanes row2, Lanes row3, ref double to, nint stride)
    {
        row0.Store(ref to, 0);
        row1.Store(ref to, stride);
        row2.Store(ref to, 2 * stride);
        row3.Store(ref to, 3 * stride);
    }

    // Factorises the tile's own 4 × 4 block, whose first column is `at`, and applies that to its rows of U and its
    // columns of −L.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FinishTile(ref double u, ref double l, nint stride, nint at, nint width)
    {
        ref double a0 = ref Add(ref u, at),
            a1 = ref Add(ref a0, stride),
            a2 = ref Add(ref a1, stride),
            a3 = ref Add(ref a2, stride);
        double r0 = 1 / a0,
            u01 = Add(ref a0, 1),
            u02 = Add(ref a0, 2),
            u03 = Add(ref a0, 3),
            l10 = -a1 * r0,
            l20 = -a2 * r0,
            l30 = -a3 * r0;
        double r1 = 1 / (Add(ref a1, 1) + l10 * u01),
            u12 = Add(ref a1, 2) + l10 * u02,
            u13 = Add(ref a1, 3) + l10 * u03;
        double l21 = -(Add(ref a2, 1) + l20 * u01) * r1,
            l31 = -(Add(ref a3, 1) + l30 * u01) * r1;
        double r2 = 1 / (Add(ref a2, 2) + l20 * u02 + l21 * u12),
            u23 = Add(ref a2, 3) + l20 * u03 + l21 * u13;
        double l32 = -(Add(ref a3, 2) + l30 * u02 + l31 * u12) * r2,
            r3 = 1 / (Add(ref a3, 3) + l30 * u03 + l31 * u13 + l32 * u23);
        for (nint j = 0; j < width; j += Lanes.Count)
        {
            Lanes p0 = Load(ref u, j),
                p1 = Load(ref u, stride + j).Plus(new Lanes(l10), p0);
            Lanes p2 = Load(ref u, 2 * stride + j).Plus(new Lanes(l20), p0).Plus(new Lanes(l21), p1);
            StoreTile(
                p0,
                p1,
                p2,
                Load(ref u, 3 * stride + j).Plus(new Lanes(l30), p0).Plus(new Lanes(l31), p1).Plus(new Lanes(l32), p2),
                ref Add(ref u, j),
                stride
            );
        }

        for (nint j = 0; j < width; j += Lanes.Count)
        {
            Lanes q0 = Load(ref l, j) * -r0,
                q1 = Load(ref l, stride + j).Plus(new Lanes(u01), q0) * -r1;
            Lanes q2 = Load(ref l, 2 * stride + j).Plus(new Lanes(u02), q0).Plus(new Lanes(u12), q1) * -r2;
            Lanes q3 =
                Load(ref l, 3 * stride + j).Plus(new Lanes(u03), q0).Plus(new Lanes(u13), q1).Plus(new Lanes(u23), q2)
                * -r3;
            StoreTile(q0, q1, q2, q3, ref Add(ref l, j), stride);
        }

        a0 = r0;
        Add(ref a1, 1) = r1;
        Add(ref a2, 2) = r2;
        Add(ref a3, 3) = r3;
        return r0 < 0 ^ r1 < 0 ^ r2 < 0 ^ r3 < 0;
    }
}
