namespace Seismic.Codes.Ntc2018;

/// <summary>The least eccentricity with which a column's axial force is checked.</summary>
internal static class ColumnEccentricity
{
    public static readonly Clause Source = Ntc.Section("4.1.2.3.4.2");

    /// <summary>m.</summary>
    public const double Least = 0.02;
}
