using Google.Protobuf.Reflection;

namespace Seismic.Files.Inventories;

/// <summary>The fields of a row, numbered as in InventoryFields.</summary>
internal enum Field
{
    Id = 1,
    Name,
    Latitude,
    Longitude,
    X,
    Y,
    Crs,
    Municipality,
    IstatCode,
    Province,
    Soil,
    Vs30,
    Topography,
    SeismicZone,
    UseClass,
    Occupants,
    Structure,
    Floors,
    Year,
    Storeys,
    Length,
    Width,
    WallThickness,
    BuildingFile,
}

internal static class FieldNames
{
    public const int Slots = (int)Field.BuildingFile + 1;

    /// <summary>As a map file spells it.</summary>
    public static string Key(this Field field) => Descriptor(field).Name;

    /// <summary>The fields that a part of a map file gives.</summary>
    public static IEnumerable<(Field Field, string Text)> Given(this InventoryFields? fields) =>
        fields is null
            ? []
            : Enum.GetValues<Field>()
                .Select(field => (field, ((string)Descriptor(field).Accessor.GetValue(fields)).Trim()))
                .Where(entry => entry.Item2.Length > 0);

    private static FieldDescriptor Descriptor(Field field) => InventoryFields.Descriptor.FindFieldByNumber((int)field);
}
