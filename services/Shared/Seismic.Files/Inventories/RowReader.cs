using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Sites;

namespace Seismic.Files.Inventories;

/// <summary>Turns a row's fields into a building, or into the reasons why it is refused.</summary>
/// <param name="system">The coordinate system that the map file or the inventory names.</param>
/// <param name="needsPlace">False when one site serves all rows.</param>
internal sealed class RowReader(CoordinateSystem? system, bool needsPlace)
{
    private const int MostRemembered = 10_000;

    private readonly Dictionary<string, Typology?> _typologies = [];

    public InventoryRow Read(RowCells cells, (double X, double Y)? geometry)
    {
        var row = new InventoryRow
        {
            Id = cells.Label(Field.Id),
            Name = cells.Label(Field.Name),
            BuildingFile = cells.Label(Field.BuildingFile),
            Municipality = Municipality(cells),
            Soil =
                cells.Has(Field.Vs30)
                && (!cells.Has(Field.Soil) || (cells.IsDefault(Field.Soil) && !cells.IsDefault(Field.Vs30)))
                    ? SoilByVelocity(cells)
                    : cells.Word(Field.Soil, Vocabulary.Soil, "a soil category from A to E") ?? default,
            Topography = cells.Word(Field.Topography, Vocabulary.Relief, "a topographic category from T1 to T4")
                ?? default,
            SeismicZone = cells.Word(Field.SeismicZone, Vocabulary.Zone, "a seismic zone from 1 to 4") ?? 0,
            UseClass = cells.Word(Field.UseClass, Vocabulary.Use, "a use class from I to IV") ?? default,
        };
        int before = cells.Problems.Count;
        if (RowPlace.Read(cells, geometry, system) is var (latitude, longitude))
        {
            row.Latitude = Math.Round(latitude, 7);
            row.Longitude = Math.Round(longitude, 7);
        }
        else if (needsPlace && cells.Problems.Count == before && row is { Municipality: "", BuildingFile: "" })
        {
            cells.Problems.Add("it has neither coordinates nor a municipality.");
        }

        Set(cells.Count(Field.Occupants, 0, 100_000), value => row.Occupants = value);
        if (row.BuildingFile.Length == 0)
        {
            Describe(cells, row);
        }

        return row;
    }

    private static void Set<T>(T? value, Action<T> set)
        where T : struct
    {
        if (value is { } known)
        {
            set(known);
        }
    }

    // A school registry's code for a municipality is the cadastre's, such as A345: the name then serves.
    private static string Municipality(RowCells cells) =>
        cells.Text(Field.IstatCode).Split('.', ',')[0] is { Length: > 0 and <= 6 } code && code.All(char.IsAsciiDigit)
            ? code
        : cells.Label(Field.Municipality) is { Length: > 0 } name
            ? cells.Text(Field.Province) is { Length: 2 } province && !name.Contains('(') ? $"{name} ({province})"
                : name
        : cells.Label(Field.IstatCode);

    private static SoilCategory SoilByVelocity(RowCells cells)
    {
        if (
            cells.Number(Field.Vs30, value => value is >= 100 and <= 5000, "a velocity from 100 to 5000 m/s")
            is not { } velocity
        )
        {
            return SoilCategory.Unspecified;
        }

        SoilCategory soil = SoilProfile.CategoryOf(velocity);
        cells.Assumptions.Add($"soil {Names.Short(soil)} from Vs30");
        return soil;
    }

    private void Describe(RowCells cells, InventoryRow row)
    {
        Typology? typology = cells.Word(
            Field.Structure,
            Recall,
            "a known structure, such as rubble_stone, solid_brick or rc_frame, an EMS-98 class or a GEM string; `values` in a map file can translate it"
        );
        (row.Structure, row.Floors) = (
            typology?.Structure ?? default,
            cells.Word(
                Field.Floors,
                Vocabulary.Floors,
                "a kind of floor: timber, vaults, steel or rigid; the number of floors goes in storeys"
            )
                ?? typology?.Floors
                ?? default
        );
        Set(
            cells.Word(Field.Year, text => Vocabulary.Year(text) is <= 2100 and var year ? year : (int?)null, "a year")
                ?? typology?.Year,
            value => row.Year = value
        );
        Set(
            cells.Count(Field.Storeys, 1, InputLimits.Storeys)
                ?? (typology?.Storeys is >= 1 and <= InputLimits.Storeys ? typology.Storeys : null),
            value => row.Storeys = value
        );
        Set(typology?.SeismicDesign, value => row.SeismicDesign = value);
        Set(cells.Length(Field.Length, 2, 500), value => row.LengthM = value);
        Set(cells.Length(Field.Width, 2, 500), value => row.WidthM = value);
        Set(cells.Length(Field.WallThickness, 0.1, 3), value => row.WallThicknessM = value);
        if (typology?.Note is { } note && !cells.Has(Field.Storeys))
        {
            cells.Assumptions.Add(note);
        }

        if (!cells.Has(Field.Structure))
        {
            cells.Problem(Field.Structure, "is missing.");
        }

        if (!row.HasStoreys && !cells.Has(Field.Storeys))
        {
            cells.Problem(Field.Storeys, "is missing.");
        }
    }

    private Typology? Recall(string text)
    {
        if (!_typologies.TryGetValue(text, out Typology? typology))
        {
            typology = text.Length <= InputLimits.NameLength ? Vocabulary.Structure(text) : null;
            if (_typologies.Count < MostRemembered)
            {
                _typologies[text] = typology;
            }
        }

        return typology;
    }
}
