using Seismic.Core.Geometry;

namespace Seismic.Core.Sites;

/// <summary>
/// Where the islands of Allegato B, Tabella 2 lie. They take constant values, never a node of the grid.
/// </summary>
internal static class Islands
{
    // Boxes of latitude and longitude, drawn round each island with a margin of sea and clear of every other coast.
    private static readonly (string Name, Interval Latitude, Interval Longitude)[] Boxes =
    [
        ("Sardegna", new(38.80, 41.32), new(8.05, 9.90)),
        ("Arcipelago Toscano", new(42.69, 42.90), new(10.08, 10.48)), // Elba
        ("Arcipelago Toscano", new(42.99, 43.09), new(9.77, 9.87)), // Capraia
        ("Arcipelago Toscano", new(43.40, 43.46), new(9.87, 9.93)), // Gorgona
        ("Arcipelago Toscano", new(42.55, 42.64), new(10.02, 10.12)), // Pianosa
        ("Arcipelago Toscano", new(42.29, 42.37), new(10.26, 10.35)), // Montecristo
        ("Arcipelago Toscano", new(42.30, 42.41), new(10.84, 10.95)), // Giglio
        ("Arcipelago Toscano", new(42.22, 42.28), new(11.07, 11.14)), // Giannutri
        ("Egadi", new(37.89, 38.04), new(12.01, 12.39)),
        ("Pantelleria", new(36.71, 36.86), new(11.89, 12.08)),
        ("Lampedusa", new(35.47, 35.57), new(12.30, 12.66)),
        ("Linosa", new(35.83, 35.90), new(12.82, 12.91)),
        ("Ponza", new(40.86, 40.95), new(12.92, 13.02)),
        ("Palmarola", new(40.91, 40.97), new(12.83, 12.89)),
        ("Zannone", new(40.95, 40.99), new(13.02, 13.09)),
        ("Ventotene", new(40.77, 40.82), new(13.39, 13.445)),
        ("Santo Stefano", new(40.77, 40.81), new(13.445, 13.48)),
        ("Ustica", new(38.67, 38.74), new(13.13, 13.22)),
        ("Tremiti", new(42.08, 42.25), new(15.45, 15.77)),
        ("Alicudi", new(38.51, 38.58), new(14.31, 14.39)),
        ("Filicudi", new(38.53, 38.61), new(14.50, 14.62)),
        ("Salina", new(38.52, 38.60), new(14.77, 14.888)),
        ("Lipari", new(38.435, 38.54), new(14.888, 15.01)),
        ("Vulcano", new(38.35, 38.435), new(14.91, 15.03)),
        ("Panarea", new(38.61, 38.68), new(15.03, 15.14)),
        ("Stromboli", new(38.75, 38.84), new(15.17, 15.27)),
    ];

    public static IEnumerable<string> Names => Boxes.Select(box => box.Name).Distinct();

    public static string? At(double latitude, double longitude) =>
        Boxes.FirstOrDefault(box => box.Latitude.Contains(latitude) && box.Longitude.Contains(longitude)).Name;
}
