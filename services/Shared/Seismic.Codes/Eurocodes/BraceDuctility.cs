namespace Seismic.Codes.Eurocodes;

/// <summary>The capacity of a steel brace in tension, as multiples of its elongation at yield (Annex B).</summary>
internal static class BraceDuctility
{
    public static readonly Clause Source = Eurocode.Section("1998-3 B");

    public const double LifeSafety = 7;
    public const double Collapse = 9;
}
