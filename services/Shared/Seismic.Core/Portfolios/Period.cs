namespace Seismic.Core.Portfolios;

/// <summary>
/// What the year of building suggests where a row is silent. With no year, the older practice is taken.
/// </summary>
internal static class Period
{
    // The census period from which concrete floors are the rule.
    private const int RigidFloorsFrom = 1962;

    // The first year of NTC 2008.
    private const int SeismicDesignFrom = 2009;

    public static FloorKind FloorsOf(InventoryRow row)
    {
        FloorKind ofPeriod = row.Year >= RigidFloorsFrom ? FloorKind.Rigid : FloorKind.Timber;
        return row.Floors == FloorKind.Unspecified ? ofPeriod : row.Floors;
    }

    public static bool IsDesignedForEarthquakes(InventoryRow row) =>
        row.HasSeismicDesign ? row.SeismicDesign : row.Year >= SeismicDesignFrom;
}
