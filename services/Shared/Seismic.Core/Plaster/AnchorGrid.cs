using Seismic.Codes.Plaster2024;
using Seismic.Core.Geometry;

namespace Seismic.Core.Plaster;

/// <summary>Anchors in rows, each shifted by half a spacing from the one below, m.</summary>
internal readonly record struct AnchorGrid(double Horizontal, double Vertical)
{
    private const double Edge = PlasterAnchor.EdgeDistance;
    private const double Shift = PlasterAnchor.FaceShift;

    private const double Closest = 0.15,
        Centimetre = 0.01;

    /// <summary>The greatest distance between neighbours.</summary>
    public double Spacing => Math.Max(Horizontal, double.Hypot(Horizontal / 2, Vertical));

    /// <summary>Per m², far from the edges.</summary>
    public double Density => 1 / (Horizontal * Vertical);

    /// <summary>Equal-sided triangles, rounded down to whole centimetres.</summary>
    public static AnchorGrid Triangular(double spacing)
    {
        static double Whole(double length) => Math.Floor(length / Centimetre + 1e-9) * Centimetre;
        return new AnchorGrid(Whole(spacing), Whole(Whole(spacing) * Math.Sqrt(3) / 2));
    }

    /// <summary>
    /// The widest triangular grid within the plaster's spacing that still puts its number of anchors on a pier.
    /// </summary>
    public static AnchorGrid Fit(PlasterCoat coat, double length, double height)
    {
        AnchorGrid grid = coat.Grid;
        while (
            coat.GivenGrid is null
            && grid.Horizontal > Closest
            && grid.Places(length, height).Count() < coat.AnchorDensity * length * height - 1e-9
        )
        {
            grid = Triangular(grid.Horizontal - Centimetre);
        }

        return grid;
    }

    public int Rows(double height) => Lines(height, Vertical);

    /// <summary>Each has an anchor in every other row.</summary>
    public int Columns(double length) => Lines(length, Horizontal / 2);

    /// <summary>The anchors of one face, from the pier's lower corner.</summary>
    public IEnumerable<Vec2> Places(double length, double height)
    {
        AnchorGrid grid = this;
        int rows = Rows(height);
        int columns = Columns(length);
        var first =
            new Vec2(length - Shift - (columns - 1) * Horizontal / 2, height - Shift - (rows - 1) * Vertical) * 0.5;
        return from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, columns)
            where (row + column) % 2 == 0
            select first + new Vec2(column * grid.Horizontal / 2, row * grid.Vertical);
    }

    private static int Lines(double side, double spacing) =>
        (int)(Math.Max(0, side - 2 * Edge - Shift) / spacing + 1e-9) + 1;
}
