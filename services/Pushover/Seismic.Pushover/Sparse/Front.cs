using System.Numerics;

namespace Seismic.Pushover.Sparse;

/// <summary>A dense block of the factorisation: its pivots, then the later equations that they touch.</summary>
/// <param name="First">Its first pivot; the pivots are numbered consecutively.</param>
/// <param name="Border">The later equations, rising.</param>
/// <param name="Parent">The front that receives its update; −1 at a root.</param>
internal sealed record Front(int First, int Pivots, int[] Border, int Parent)
{
    public FrontShape Shape { get; } = new(Pivots, Border.Length);

    public int[] Children { get; set; } = [];

    /// <summary>The elements that are assembled here.</summary>
    public int[] Elements { get; set; } = [];

    /// <summary>Where each border equation stands in the parent.</summary>
    public int[] InParent { get; set; } = [];

    public int Local(int equation) =>
        equation < First + Pivots ? equation - First : Shape.PivotRows + Array.BinarySearch(Border, equation);
}

/// <summary>
/// How a front is laid out. Idle rows fill up its pivots and its border to whole tiles, and idle columns fill its rows
/// up to whole lines, so that no loop has a remainder.
/// </summary>
internal readonly struct FrontShape
{
    /// <summary>The rows that a kernel works on at once.</summary>
    public const int Tile = 4;

    public FrontShape(int pivots, int border)
    {
        PivotRows = RoundUp(pivots, Tile);
        BorderRows = RoundUp(border, Tile);
        Stride = RoundUp(Rows, Line);
    }

    /// <summary>The columns that a kernel works on at once: with AVX2, one cache line.</summary>
    public static int Line => 2 * Vector<double>.Count;

    public int PivotRows { get; }

    public int BorderRows { get; }

    public int Stride { get; }

    public int Rows => PivotRows + BorderRows;

    /// <summary>The first column that the update keeps: the start of the line in which the border begins.</summary>
    public int UpdateColumn => PivotRows & -Line;

    public int UpdateStride => Stride - UpdateColumn;

    // A factorised front holds the rows of U, the columns of −L, and the update for its parent, in that order.
    public int LowerStart => PivotRows * Stride;

    public int UpdateStart => 2 * LowerStart;

    public int Length => UpdateStart + BorderRows * UpdateStride;

    private static int RoundUp(int count, int unit) => (count + unit - 1) & -unit;
}
