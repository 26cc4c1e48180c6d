using Seismic.Core.Messages;
using Seismic.Files.Inventories.Sources;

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
            cells.Number(field, value => Math.Abs(value) is <= 180 or >= 100_000, Expected.Coordinate) ?? double.NaN;
        (double east, double north) = geometry ?? (Coordinate(eastField), Coordinate(northField));
        system =
            geometry is null && cells.Has(Field.Crs)
                ? cells.Word(Field.Crs, CoordinateSystem.Named, Expected.System)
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
        if (double.IsNaN(east + north))
        {
            cells.Problems.Add(
                geometry is null
                    ? Words.Of("inventory.coordinate_missing", "one of the two coordinates is missing.")
                    : Words.Of("inventory.geometry_damaged", "its geometry is damaged.")
            );
            return null;
        }

        bool isUsable = east != 0 && north != 0 && system is not null && (inDegrees || system.IsProjected);
        (double Latitude, double Longitude)? place = isUsable ? system?.ToWgs84(east, north) : null;
        if (IsInItaly(place))
        {
            return place;
        }

        cells.Problems.Add(WhyRefused(east, north, inDegrees, system));
        return null;
    }

    private static Words WhyRefused(double east, double north, bool inDegrees, CoordinateSystem? system)
    {
        Words given = inDegrees
            ? Words.Of("inventory.degrees", $"latitude {north:0.######}, longitude {east:0.######}")
            : Words.Of("inventory.metres", $"x {east:0.##}, y {north:0.##}");
        if (east == 0 || north == 0)
        {
            return Words.Of("inventory.coordinate_zero", $"{given}: a coordinate of zero is no position in Italy.");
        }

        if (system is null || (!inDegrees && !system.IsProjected))
        {
            return Words.Of(
                "inventory.metres_without_system",
                $"{given} look like metres, and no projected system is named: give `crs` in a map file, such "
                    + $"as EPSG:3003."
            );
        }

        if (IsInItaly(system.ToWgs84(north, east)))
        {
            return Words.Of(
                "inventory.coordinates_swapped",
                $"{given} look swapped: the other way round, the place is in Italy."
            );
        }

        return system.IsProjected
            ? Words.Of(
                "inventory.outside_italy_in_system",
                $"{given} is outside Italy in the coordinate system that is named."
            )
            : Words.Of("inventory.outside_italy", $"{given} is outside Italy.");
    }

    // From Lampedusa to the Alps.
    private static bool IsInItaly((double Latitude, double Longitude)? place) =>
        place is (>= 35.4 and <= 47.2, >= 6.5 and <= 18.6);
}
