namespace Seismic.Codes.Dolce1991;

/// <summary>The deformable height of a masonry pier between openings.</summary>
internal static class EffectivePierHeight
{
    public static readonly Clause Source = new("Dolce 1991");

    /// <summary>Cracks leave the corners of openings at no more than 30° from the horizontal.</summary>
    public static readonly double CrackSlope = Math.Tan(Math.PI / 6);

    /// <summary>heff = h' + D (H − h') / (3 h'), m.</summary>
    /// <param name="clearHeight">h', between the midpoints of the cracks, m.</param>
    /// <param name="length">D, m.</param>
    /// <param name="storeyHeight">H, m.</param>
    public static double Of(double clearHeight, double length, double storeyHeight) =>
        clearHeight + length * (storeyHeight - clearHeight) / (3 * clearHeight);
}
