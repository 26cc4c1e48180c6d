using Seismic.Core.Messages;
using Seismic.Files.Inventories.Sources;

namespace Seismic.Files.Inventories;

/// <summary>What a cell should have held, for the message that refuses it.</summary>
internal static class Expected
{
    public static readonly Words Soil = Words.Of("inventory.expected_soil", "a soil category from A to E");
    public static readonly Words Topography = Words.Of(
        "inventory.expected_topography",
        "a topographic category from T1 to T4"
    );
    public static readonly Words SeismicZone = Words.Of(
        "inventory.expected_seismic_zone",
        "a seismic zone from 1 to 4"
    );
    public static readonly Words UseClass = Words.Of("inventory.expected_use_class", "a use class from I to IV");
    public static readonly Words Velocity = Words.Of("inventory.expected_velocity", "a velocity from 100 to 5000 m/s");
    public static readonly Words Structure = Words.Of(
        "inventory.expected_structure",
        "a known structure, such as rubble_stone, solid_brick or rc_frame, an EMS-98 class or a GEM string; "
            + "`values` in a map file can translate it"
    );
    public static readonly Words Floors = Words.Of(
        "inventory.expected_floors",
        "a kind of floor: timber, vaults, steel or rigid; the number of floors goes in storeys"
    );
    public static readonly Words Year = Words.Of("inventory.expected_year", "a year");
    public static readonly Words Coordinate = Words.Of("inventory.expected_coordinate", "a coordinate");
    public static readonly Words System = Words.Of(
        "inventory.expected_system",
        $"a known coordinate system: {CoordinateSystem.Known}"
    );
}
