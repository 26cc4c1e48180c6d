namespace Seismic.Codes.Ntc2018;

/// <summary>ψ0, ψ1 and ψ2 of a variable action: a row of Tab. 2.5.I.</summary>
internal readonly record struct CombinationFactors(double Psi0, double Psi1, double Psi2)
{
    public static readonly Clause Source = Ntc.Table("2.5.I");

    // Snow has higher factors above this altitude, m.
    private const double SnowAltitude = 1000;

    public static CombinationFactors Wind { get; } = new(0.6, 0.2, 0);

    private static CombinationFactors Homes { get; } = new(0.7, 0.5, 0.3);

    private static CombinationFactors Storage { get; } = new(1, 0.9, 0.8);

    /// <param name="altitude">Of the site, m.</param>
    public static CombinationFactors Snow(double altitude) =>
        altitude <= SnowAltitude ? new(0.5, 0.2, 0) : new(0.7, 0.5, 0.2);

    /// <param name="altitude">Of the site, m. Only the snow depends on it.</param>
    public static CombinationFactors Of(ActionCategory category, double altitude) =>
        category switch
        {
            ActionCategory.Homes or ActionCategory.Offices or ActionCategory.HeavyVehicles => Homes,
            ActionCategory.Crowds or ActionCategory.Shops or ActionCategory.LightVehicles => new(0.7, 0.7, 0.6),
            ActionCategory.Storage => Storage,
            ActionCategory.RoofMaintenance or ActionCategory.Unspecified => new(0, 0, 0),
            ActionCategory.Wind => Wind,
            ActionCategory.Snow => Snow(altitude),
            ActionCategory.Temperature => new(0.6, 0.5, 0),
            _ => throw new ArgumentOutOfRangeException(nameof(category), category, null),
        };

    /// <summary>
    /// ψ0 of an imposed load that is known only by its ψ2: that of storage, or else the highest of the rest.
    /// </summary>
    public static double Psi0OfImposed(double psi2) => psi2 >= Storage.Psi2 ? Storage.Psi0 : Homes.Psi0;
}
