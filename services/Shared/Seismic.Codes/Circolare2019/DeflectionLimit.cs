namespace Seismic.Codes.Circolare2019;

/// <summary>The sag of a beam or slab under its quasi-permanent loads.</summary>
internal static class DeflectionLimit
{
    public static readonly Clause Source = Circolare.Section("C4.1.2.2.2");

    /// <summary>L / 250, in the unit of the span.</summary>
    public static double Of(double span) => span / 250;
}
