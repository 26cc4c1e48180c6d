using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Files.Inventories.Sources;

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
                    : cells.Word(Field.Soil, Vocabulary.Soil, Expected.Soil) ?? default,
            Topography = cells.Word(Field.Topography, Vocabulary.Relief, Expected.Topography) ?? default,
            SeismicZone = cells.Word(Field.SeismicZone, Vocabulary.Zone, Expected.SeismicZone) ?? 0,
            UseClass = cells.Word(Field.UseClass, Vocabulary.Use, Expected.UseClass) ?? default,
        };
        int before = cells.Problems.Count;
        if (RowPlace.Read(cells, geometry, system) is var (latitude, longitude))
        {
            row.Latitude = Math.Round(latitude, 7);
            row.Longitude = Math.Round(longitude, 7);
        }
        else if (needsPlace && cells.Problems.Count == before && row is { Municipality: "", BuildingFile: "" })
        {
            cells.Problems.Add(Words.Of("inventory.no_place", "it has neither coordinates nor a municipality."));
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
    private static string Municipality(RowCells cells)
    {
        string code = cells.Text(Field.IstatCode).Split('.', ',')[0];
        if (code.Length is > 0 and <= 6 && code.All(char.IsAsciiDigit))
        {
            return code;
        }

        string name = cells.Label(Field.Municipality);
        if (name.Length == 0)
        {
            return cells.Label(Field.IstatCode);
        }

        string province = cells.Text(Field.Province);
        return province.Length == 2 && !name.Contains('(') ? $"{name} ({province})" : name;
    }

    private static SoilCategory SoilByVelocity(RowCells cells)
    {
        if (cells.Number(Field.Vs30, value => value is >= 100 and <= 5000, Expected.Velocity) is not { } velocity)
        {
            return SoilCategory.Unspecified;
        }

        SoilCategory soil = SoilProfile.CategoryOf(velocity);
        cells.Assumptions.Add(Words.Of("inventory.soil_from_vs30", $"soil {Names.Short(soil)} from Vs30"));
        return soil;
    }

    private void Describe(RowCells cells, InventoryRow row)
    {
        Typology? typology = cells.Word(Field.Structure, Recall, Expected.Structure);
        row.Structure = typology?.Structure ?? default;
        row.Floors = cells.Word(Field.Floors, Vocabulary.Floors, Expected.Floors) ?? typology?.Floors ?? default;
        Set(
            cells.Word(
                Field.Year,
                text => Vocabulary.Year(text) is <= 2100 and var year ? year : (int?)null,
                Expected.Year
            ) ?? typology?.Year,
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
            cells.Problem(Field.Structure, Words.Of("inventory.missing", "is missing."));
        }

        if (!row.HasStoreys && !cells.Has(Field.Storeys))
        {
            cells.Problem(Field.Storeys, Words.Of("inventory.missing", "is missing."));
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
