using System.Globalization;

namespace Seismic.Files.Inventories;

/// <summary>Finds a row's position from its coordinates or its geometry.</summary>
internal static class RowPlace
{
    /// <param name="system">The one that the map file or the inventory names.</param>
    /// <returns>WGS84; null when the row has none, or once its problem is noted.</returns>
    public static (double Latitude, double Longitude)? Read(
        RowCells cells,
        (double X, double Y)? geometry,
        CoordinateSystem? system
    )
    {
        int before = cells.Problems.Count;
        bool byDegrees = cells.Has(Field.Latitude) || cells.Has(Field.Longitude);
        (Field eastField, Field northField) = byDegrees ? (Field.Longitude, Field.Latitude) : (Field.X, Field.Y);
        if (geometry is null && !cells.Has(eastField) && !cells.Has(northField))
        {
            return null;
        }

        // No coordinate in Italy is between 90 and 100,000, so a number such as 42.350 has one reading.
        double Coordinate(Field field) =>
            cells.Number(field, value => Math.Abs(value) is <= 180 or >= 100_000, "a coordinate") ?? double.NaN;
        (double east, double north) = geometry ?? (Coordinate(eastField), Coordinate(northField));
        system =
            geometry is null && cells.Has(Field.Crs)
                ? cells.Word(Field.Crs, CoordinateSystem.Named, $"a known coordinate system: {CoordinateSystem.Known}")
                : system;
        if (cells.Problems.Count > before)
        {
            return null;
        }

        // Columns of degrees can stand beside the projected ones that the system is named for.
        bool inDegrees = Math.Abs(east) <= 180 && Math.Abs(north) <= 180;
        system =
            inDegrees && (system is null || (system.IsProjected && byDegrees && geometry is null))
                ? CoordinateSystem.Wgs84
                : system;
        string given = string.Create(
            CultureInfo.InvariantCulture,
            $"{(inDegrees ? $"latitude {north:0.######}, longitude {east:0.######}" : $"x {east:0.##}, y {north:0.##}")}"
        );
        (double Latitude, double Longitude)? place = system?.ToWgs84(east, north);
        string? problem = double.IsNaN(east + north)
            ? geometry is null
                ? "one of the two coordinates is missing."
                : "its geometry is damaged."
            : east == 0 || north == 0
                ? $"{given}: a coordinate of zero is no position in Italy."
                : system is null || (!inDegrees && !system.IsProjected)
                    ? $"{given} look like metres, and no projected system is named: give `crs` in a map file, such as EPSG:3003."
                    : IsInItaly(place)
                        ? null
                        : IsInItaly(system.ToWgs84(north, east))
                            ? $"{given} look swapped: the other way round, the place is in Italy."
                            : $"{given} is outside Italy{(system.IsProjected ? " in the coordinate system that is named" : "")}.";
        if (problem is not null)
        {
            cells.Problems.Add(problem);
        }

        return problem is null ? place : null;
    }

    // From Lampedusa to the Alps.
    private static bool IsInItaly((double Latitude, double Longitude)? place) =>
        place is (>= 35.4 and <= 47.2, >= 6.5 and <= 18.6);
}
