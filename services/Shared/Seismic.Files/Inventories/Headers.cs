using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories;

/// <summary>Finds which column holds each field, by its English or Italian header or by the map file.</summary>
internal sealed class Headers(InventoryMap map)
{
    // Folded. A header after the bar counts only when no other names the field.
    private static readonly (Field Field, string Names)[] Spellings =
    [
        (
            Field.Id,
            "id identifier identificativo buildingid idedificio codiceedificio | codice code idag fid objectid gid n"
        ),
        (
            Field.Name,
            "name nome denominazione buildingname nomeedificio | edificio building descrizione description "
                + "indirizzo address label"
        ),
        (Field.Latitude, "latitude latitudine lat"),
        (Field.Longitude, "longitude longitudine lon long lng"),
        (Field.X, "x east est easting coordx xcoord coordinatax"),
        (Field.Y, "y north nord northing coordy ycoord coordinatay"),
        (Field.Crs, "crs epsg srs sistemadiriferimento | datum"),
        (Field.Municipality, "municipality comune nomecomune | city town citta"),
        (Field.IstatCode, "istatcode istat codiceistat codicecomune procom | procomt"),
        (Field.Province, "province provincia siglaprovincia | prov sigla"),
        (
            Field.Soil,
            "soil suolo sottosuolo soilcategory soilclass categoriasuolo categoriasottosuolo "
                + "categoriadisottosuolo | terreno"
        ),
        (Field.Vs30, "vs30 vseq"),
        (Field.Topography, "topography topografia categoriatopografica"),
        (Field.SeismicZone, "seismiczone zonasismica"),
        (Field.UseClass, "useclass classeduso classeuso"),
        (Field.Occupants, "occupants occupanti | residents residenti abitanti persone people"),
        (
            Field.Structure,
            "structure struttura structuretype tipologiastrutturale tipostruttura | tipologia typology "
                + "taxonomy tassonomia gem ems98 emsclass classeems buildingclass vulnerabilityclass "
                + "classedivulnerabilita material materiale"
        ),
        (Field.Floors, "floors solai solaio floortype tiposolai tiposolaio orizzontamenti"),
        (
            Field.Year,
            "year anno yearbuilt constructionyear annocostruzione annodicostruzione | epoca "
                + "epocadicostruzione periodocostruzione period"
        ),
        (Field.Storeys, "storeys stories piani numberofstoreys numeropiani numerodipiani npiani | pianifuoriterra"),
        (Field.Length, "length lunghezza"),
        (Field.Width, "width larghezza"),
        (
            Field.WallThickness,
            "wallthickness spessoremuri spessoremuro spessoremuratura spessoredeimuri | spessore thickness"
        ),
        (Field.BuildingFile, "buildingfile fileedificio | file"),
    ];

    // A shapefile cuts its headers to ten characters.
    private static readonly Dictionary<string, Field> CutShort = new()
    {
        ["wallthick"] = Field.WallThickness,
        ["buildingf"] = Field.BuildingFile,
        ["longitudin"] = Field.Longitude,
        ["municipali"] = Field.Municipality,
        ["seismiczo"] = Field.SeismicZone,
    };

    private static readonly (string Suffix, double Metres)[] Units =
    [
        ("", 1),
        ("m", 1),
        ("ms", 1),
        ("wgs84", 1),
        ("deg", 1),
        ("gradi", 1),
        ("cm", 0.01),
        ("mm", 0.001),
    ];

    private static readonly ILookup<string, (Field Field, bool IsWeak)> Known = (
        from entry in Spellings
        from tier in entry.Names.Split('|').Index()
        from name in tier.Item.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        from unit in name.Length > 1 || entry.Field != Field.Id ? Units : [Units[0]]
        select (Name: name + unit.Suffix, entry.Field, IsWeak: tier.Index > 0)
    )
        .Concat(CutShort.Select(cut => (Name: cut.Key, Field: cut.Value, IsWeak: false)))
        .DistinctBy(entry => entry.Name)
        .ToLookup(entry => entry.Name, entry => (entry.Field, entry.IsWeak));

    private readonly HashSet<string> _mapped =
    [
        .. map
            .Columns.Given()
            .Select(column => column.Text)
            .Concat(map.Values.Select(rule => rule.Column))
            .Select(Spelling.Fold),
    ];

    /// <summary>Metres in one unit of a column of lengths, by the end of its header.</summary>
    public static double UnitOf(string header) =>
        Spelling.Fold(header) is var name
            ? Units.Last(unit => name.EndsWith(unit.Suffix, StringComparison.Ordinal)).Metres
            : 1;

    /// <summary>How many of a row's cells are headers that are known.</summary>
    public int Score(TableRow row) =>
        row
            .Cells.Select(Spelling.Fold)
            .Distinct()
            .Count(name => Known.Contains(name) || (name.Length > 0 && _mapped.Contains(name)));

    /// <returns>For each field, its column or −1.</returns>
    public int[] Match(TableRow header, Findings findings)
    {
        int[] columns = [.. Enumerable.Repeat(-1, FieldNames.Slots)];
        foreach ((Field field, string name) in map.Columns.Given())
        {
            columns[(int)field] = Named(header, name, $"map.columns.{field.Key()}", findings);
        }

        var candidates = header
            .Cells.Index()
            .Where(cell => !columns.Contains(cell.Index))
            .SelectMany(
                cell => Known[Spelling.Fold(cell.Item)],
                (cell, known) => (cell.Index, known.Field, known.IsWeak)
            )
            .ToList();
        foreach (var same in candidates.GroupBy(candidate => candidate.Field).Where(same => columns[(int)same.Key] < 0))
        {
            var best = same.OrderBy(candidate => candidate.IsWeak).ToList();
            columns[(int)same.Key] = best[0].Index;

            // Several vague headers for a label are no conflict: the first serves.
            bool Rivals(int index, bool isWeak) =>
                isWeak == best[0].IsWeak
                && (
                    !isWeak
                    || same.Key > Field.Name
                    || Spelling.Fold(header[index]) == Spelling.Fold(header[best[0].Index])
                );
            if (best.Skip(1).Where(other => Rivals(other.Index, other.IsWeak)).ToList() is [var rival, ..])
            {
                findings.Problems.Add(
                    new Problem
                    {
                        Line = header.Line,
                        MessageWords = Words.Of(
                            "inventory.rival_columns",
                            $"columns {best[0].Index + 1} ('{Spelling.Shorten(header[best[0].Index])}') and "
                                + $"{rival.Index + 1} ('{Spelling.Shorten(header[rival.Index])}') both give "
                                + $"{same.Key.Key()}: remove or rename one, or choose under `columns` in a map file."
                        ),
                    }
                );
            }
        }

        return columns;
    }

    /// <summary>The one column with a header that the map file gives, or −1 once the problem is noted.</summary>
    public static int Named(TableRow header, string name, string path, Findings findings)
    {
        int[] exact = [.. Enumerable.Range(0, header.Cells.Length).Where(column => header[column] == name)];
        int[] found =
            exact.Length > 0
                ? exact
                :
                [
                    .. Enumerable
                        .Range(0, header.Cells.Length)
                        .Where(column => Spelling.Fold(header[column]) == Spelling.Fold(name)),
                ];
        if (found.Length != 1)
        {
            findings.Problem(
                path,
                found.Length > 1
                    ? Words.Of(
                        "inventory.repeated_column",
                        $"the inventory has {found.Length} columns '{Spelling.Shorten(name)}'; rename all but one."
                    )
                    : Words.Of(
                        "inventory.unknown_column",
                        $"the inventory has no column '{Spelling.Shorten(name)}'; the nearest is "
                            + $"'{Spelling.Shorten(Spelling.Nearest(name, header.Cells) ?? "")}'."
                    )
            );
        }

        return found is [int only] ? only : -1;
    }
}
