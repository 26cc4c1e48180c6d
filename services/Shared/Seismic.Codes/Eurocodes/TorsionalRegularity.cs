namespace Seismic.Codes.Eurocodes;

/// <summary>The limits within which a floor is near enough symmetric, as shares of its torsional radius r.</summary>
internal static class TorsionalRegularity
{
    public static readonly Clause Source = Eurocode.Section("1998-1 4.2.3.2");

    /// <summary>e0 ≤ 0.30 r.</summary>
    public const double Eccentricity = 0.3;

    /// <summary>r ≥ ls.</summary>
    public const double GyrationRadius = 1;
}
