namespace Seismic.Core.Portfolios;

/// <summary>What the year of building suggests where a row is silent. With no year, the older practice is taken.</summary>
internal static class Period
{
    // The census period from which concrete floors are the rule, and the first year of NTC 2008.
    private const int RigidFloorsFrom = 1962,
        SeismicDesignFrom = 2009;

    public static FloorKind FloorsOf(InventoryRow row) =>
        row.Floors != FloorKind.Unspecified ? row.Floors
        : row.Year >= RigidFloorsFrom ? FloorKind.Rigid
        : FloorKind.Timber;

    public static bool IsDesignedForEarthquakes(InventoryRow row) =>
        row.HasSeismicDesign ? row.SeismicDesign : row.Year >= SeismicDesignFrom;
}
