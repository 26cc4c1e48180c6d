using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.Files.Tables;

namespace Seismic.Files.HazardSheets;

/// <summary>Reads the national grid or the islands table from a sheet.</summary>
internal sealed class HazardSheet
{
    private const int NationalNodes = 10_751;

    // At 475 years ag runs from 0.036 to 0.28 g over Italy, so one value tells g from the decree's g/10.
    private const int Ag475 = 18;
    private const double HighestAg475 = 0.32;

    private static readonly Bounds[] Plausible = [new(0.005, 0.7), new(2, 3.5), new(0.05, 0.7)];

    private readonly HazardColumns _columns;
    private readonly List<TableRow> _rows;
    private readonly double _unit;
    private readonly List<Problem> _problems = [];

    private HazardSheet(HazardColumns columns, List<TableRow> rows)
    {
        _columns = columns;
        _rows = rows;
        _unit =
            2 * rows.Count(row => TableImport.Number(row[columns.Values[Ag475]]) > HighestAg475) > rows.Count ? 10 : 1;
    }

    /// <summary>Null when the sheet holds neither.</summary>
    public static ImportedTable? Read(List<TableRow> sheet)
    {
        // A damaged row still has several numbers, and must be reported; a title, a footer or a repeated header has
        // none or few.
        static int Numbers(TableRow row) =>
            row.Cells.Count(cell => TableImport.Number(cell) is { } value && !double.IsInteger(value));
        List<TableRow> rows = [.. sheet.Where(row => Numbers(row) >= 2)];
        if (
            rows.FirstOrDefault(row =>
                row.Cells.Count(cell => TableImport.Number(cell) is not null) >= HazardColumns.ValueCount
            )
            is null
        )
        {
            return null;
        }

        int usualWidth = rows.CountBy(row => row.Cells.Length).MaxBy(width => width.Value).Key;
        TableRow typical = rows.Where(row => row.Cells.Length == usualWidth)
            .MaxBy(row => row.Cells.Count(cell => TableImport.Number(cell) is not null))
            ?? rows[0];
        var reader = new HazardSheet(
            HazardColumns.Find(sheet.TakeWhile(row => row.Line < rows[0].Line), typical),
            rows
        );
        ImportedTable table = reader._columns.Latitude >= 0 ? reader.ReadGrid() : reader.ReadIslands();
        return reader._problems.Count == 0 ? table : throw new InvalidInputException(reader._problems);
    }

    private ImportedTable ReadGrid()
    {
        Dictionary<(double, double), (int Line, GridNode Node)> nodes = [];
        foreach (TableRow row in _rows)
        {
            double? longitude = TableImport.Number(row[_columns.Longitude]);
            double? latitude = TableImport.Number(row[_columns.Latitude]);
            if (!TableImport.IsLongitude(longitude) || !TableImport.IsLatitude(latitude))
            {
                Report(
                    row,
                    Words.Of(
                        "hazard.node_outside_italy",
                        $"'{Spelling.Shorten(row[_columns.Longitude])}', "
                            + $"'{Spelling.Shorten(row[_columns.Latitude])}' is not a longitude and latitude in "
                            + $"Italy."
                    )
                );
            }
            else if (ReadValues(row) is { } values)
            {
                var node = new GridNode
                {
                    LongitudeEd50 = longitude ?? 0,
                    LatitudeEd50 = latitude ?? 0,
                    Values = { values },
                };
                node.Id = int.TryParse(TableImport.Digits(row[_columns.Id]), out int id) && id < 100_000 ? id : 0;
                (double, double) place = (node.LongitudeEd50, node.LatitudeEd50);
                if (!nodes.TryAdd(place, (row.Line, node)) && !nodes[place].Node.Values.Equals(node.Values))
                {
                    Report(
                        row,
                        Words.Of(
                            "hazard.repeated_node",
                            $"this node is also on line {nodes[place].Line}, with other values."
                        )
                    );
                }
            }
        }

        Warning[] warnings =
            nodes.Count == NationalNodes
                ? []
                :
                [
                    Results.Warning(
                        "grid-incomplete",
                        Words.Of(
                            "hazard.grid_incomplete",
                            $"The national grid has {NationalNodes} nodes and this file has {nodes.Count}. "
                                + $"Sites outside its complete cells will be refused."
                        )
                    ),
                ];
        return new ImportedTable(
            HazardTableKind.Grid,
            nodes.Count,
            new StoredHazardTable { Nodes = { nodes.Values.Select(entry => entry.Node) } },
            warnings
        );
    }

    private ImportedTable ReadIslands()
    {
        var table = new StoredHazardTable();
        foreach (TableRow row in _rows)
        {
            string text = Spelling.Fold(string.Concat(row.Cells.Where(cell => TableImport.Number(cell) is null)));
            string[] names =
            [
                .. Islands.Names.Where(name => text.Contains(Spelling.Fold(name), StringComparison.Ordinal)),
            ];
            if (names.Length == 0)
            {
                Report(
                    row,
                    Words.Of(
                        "hazard.row_without_place",
                        "the row has neither a longitude and latitude in Italy nor the name of an island."
                    )
                );
            }
            else if (table.Islands.SelectMany(group => group.Islands).Intersect(names).FirstOrDefault() is { } repeated)
            {
                Report(row, Words.Of("hazard.repeated_island", $"{repeated} is in an earlier row too."));
            }
            else if (ReadValues(row) is { } values)
            {
                table.Islands.Add(new IslandGroup { Islands = { names }, Values = { values } });
            }
        }

        string[] missing = [.. Islands.Names.Except(table.Islands.SelectMany(group => group.Islands))];
        Warning[] warnings =
            missing.Length == 0
                ? []
                :
                [
                    Results.Warning(
                        "islands-incomplete",
                        Words.Of("hazard.islands_incomplete", $"The table has no row for {string.Join(", ", missing)}.")
                    ),
                ];
        return new ImportedTable(HazardTableKind.Islands, table.Islands.Count, table, warnings);
    }

    private double[]? ReadValues(TableRow row)
    {
        double[] values = new double[HazardColumns.ValueCount];
        for (int index = 0; index < values.Length; index++)
        {
            string cell = row[_columns.Values[index]];
            values[index] = TableImport.Number(cell) / UnitOf(index) ?? double.NaN;
            if (FaultOf(values, index, cell) is { } fault)
            {
                Report(row, fault);
                return null;
            }
        }

        return values;
    }

    private static bool IsAg(int index) => index % 3 == 0;

    private double UnitOf(int index) => IsAg(index) ? _unit : 1;

    private Words? FaultOf(double[] values, int index, string cell)
    {
        Bounds bounds = Plausible[index % 3];
        if (cell.Length == 0)
        {
            return Words.Of("hazard.value_missing", $"{HazardColumns.Name(index)} is missing.");
        }

        if (double.IsNaN(values[index]))
        {
            return Words.Of(
                "hazard.value_not_a_number",
                $"{HazardColumns.Name(index)} is '{Spelling.Shorten(cell)}', which is not a number."
            );
        }

        if (!bounds.Contains(values[index]))
        {
            double least = bounds.Min * UnitOf(index);
            double most = bounds.Max * UnitOf(index);
            return Words.Of(
                "hazard.value_out_of_range",
                $"{HazardColumns.Name(index)} is {cell}, outside the range {least:0.###} to {most:0.###}."
            );
        }

        bool falls = IsAg(index) && index > 0 && values[index] < values[index - 3];
        return falls
            ? Words.Of(
                "hazard.ag_falls",
                $"{HazardColumns.Name(index)} is {cell}, lower than at the shorter return period."
            )
            : null;
    }

    private void Report(TableRow row, Words message) =>
        _problems.Add(new Problem { Line = row.Line, MessageWords = message });
}
