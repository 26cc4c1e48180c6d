namespace Seismic.Codes.Circolare2019;

/// <summary>The notes to the table of factors ask for less than its values on a thick wall.</summary>
internal static class ThickMasonry
{
    /// <summary>Past this, reinforced plaster and reinforced repointing gain less, m.</summary>
    public const double Thickness = 0.7;

    public static readonly Clause Source = Circolare.Table("C8.5.II");
}
