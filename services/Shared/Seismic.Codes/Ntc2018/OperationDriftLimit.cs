namespace Seismic.Codes.Ntc2018;

/// <summary>The limit of the storey drift at SLO.</summary>
internal static class OperationDriftLimit
{
    public static readonly Clause Source = Ntc.Section("7.3.6.1");

    /// <summary>Of the limit at SLD.</summary>
    public const double Share = 2.0 / 3;
}
