namespace Seismic.Codes;

/// <summary>Engines compute in kN, m, s, t and kPa.</summary>
internal static class Units
{
    /// <summary>m/s².</summary>
    public const double Gravity = 9.81;

    public const double KpaPerMpa = 1000;
    public const double MmPerM = 1000;
}
