using Seismic.Core.Checks;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Forces;

/// <summary>Reads the forces that another program exported, as text or a workbook.</summary>
internal sealed class ForceTable(
    PierTableCheck check,
    ForceColumns columns,
    TableNumbers numbers,
    List<Problem> problems
)
{
    private const int RowsAboveHeader = 50;

    private readonly Dictionary<string, PierSectionInput> _sections = check
        .Sections.DistinctBy(section => section.Id.Trim())
        .ToDictionary(section => section.Id.Trim());

    /// <summary>
    /// Adds the rows of every sheet that has a header to the check, with the piers whose sizes they give.
    /// </summary>
    /// <exception cref="InvalidInputException">With every problem found, by line.</exception>
    public static void ReadInto(PierTableCheck check, byte[] content)
    {
        List<Problem> problems = [];
        int before = check.Forces.Count;
        foreach (List<TableRow> sheet in TableReader.Read(content, InputLimits.FileBytes))
        {
            if (
                sheet.Take(RowsAboveHeader).Select(ForceColumns.Find).FirstOrDefault(found => found is not null) is
                { } columns
            )
            {
                List<TableRow> rows = DataRows(sheet, columns);
                var numbers = new TableNumbers(
                    rows.SelectMany(row => columns.Numeric.Select(column => columns.Cell(row, column))),
                    fromWorkbook: Workbook.Holds(content)
                );
                var table = new ForceTable(check, columns, numbers, problems);
                rows.ForEach(table.Add);
            }
        }

        if (problems.Count > 0 || check.Forces.Count == before)
        {
            throw problems.Count > 0
                ? new InvalidInputException(problems)
                : InvalidInputException.AtLine(
                    0,
                    Words.Of(
                        "file.no_forces_were_found",
                        "no forces were found. The table needs a header with at least the columns pier and "
                            + "N, and rows under it."
                    )
                );
        }
    }

    // A line with one cell of several words is a note or a heading.
    private static List<TableRow> DataRows(List<TableRow> sheet, ForceColumns columns)
    {
        List<TableRow> rows =
        [
            .. sheet.Where(row => row.Line > columns.Header.Line && !row.Cells.SequenceEqual(columns.Header.Cells)),
        ];
        if (rows.Count > PierTableFile.MostRows)
        {
            throw InvalidInputException.AtLine(
                0,
                Words.Of("file.rows_over_limit", $"{rows.Count} rows is over the limit of {PierTableFile.MostRows}.")
            );
        }

        TableRow? units = rows.Count > 0 && columns.TakeUnits(rows[0]) ? rows[0] : null;
        return rows.FindAll(row =>
            units?.Cells.SequenceEqual(row.Cells) != true
            && !(row.Cells is [string note] && note.Any(char.IsWhiteSpace))
        );
    }

    private void Add(TableRow row)
    {
        var forces = new PierForces
        {
            Pier = Text(row, ForceColumn.Pier),
            Combination = Text(row, ForceColumn.Combination),
            Situation = Situation(row),
        };
        if (row.Cells.Length > columns.Header.Cells.Length)
        {
            Problem(
                row,
                Words.Of(
                    "file.too_many_cells",
                    "this row has more cells than the header; a decimal comma in a file separated by commas "
                        + "needs quotation marks."
                )
            );
            return;
        }

        Set(row, ForceColumn.Axial, Bounds.SignedForce, value => forces.AxialLoadKn = value);
        Set(row, ForceColumn.InPlaneMoment, Bounds.SignedForce, value => forces.InPlaneMomentKnm = value);
        Set(row, ForceColumn.OutOfPlaneMoment, Bounds.SignedForce, value => forces.OutOfPlaneMomentKnm = value);
        Set(row, ForceColumn.Shear, Bounds.SignedForce, value => forces.ShearKn = value);
        Set(row, ForceColumn.Eccentricity, PierTableFile.Eccentricity, value => forces.EccentricityM = value);
        check.Forces.Add(forces);
        AddSection(row, forces.Pier);
    }

    private void AddSection(TableRow row, string pier)
    {
        var section = new PierSectionInput { Id = pier };
        bool sized =
            columns.Has(ForceColumn.Length)
            && columns.Has(ForceColumn.Thickness)
            && columns.Has(ForceColumn.Height)
            && columns.Cell(row, ForceColumn.Length).Length > 0;
        if (sized)
        {
            Set(row, ForceColumn.Length, PierTableFile.Length, value => section.LengthM = value);
            Set(row, ForceColumn.Thickness, Bounds.WallThickness, value => section.ThicknessM = value);
            Set(row, ForceColumn.Height, PierTableFile.Height, value => section.HeightM = value);
        }

        if (pier.Length == 0)
        {
            Problem(row, Words.Of("file.pier_without_name", "the pier has no name."));
        }
        else if (_sections.TryGetValue(pier, out PierSectionInput? known))
        {
            if (
                sized
                && Math.Abs(known.LengthM - section.LengthM)
                    + Math.Abs(known.ThicknessM - section.ThicknessM)
                    + Math.Abs(known.HeightM - section.HeightM)
                    > Core.Geometry.Interval.Tolerance
            )
            {
                Problem(
                    row,
                    Words.Of(
                        "file.pier_sizes_differ",
                        $"pier '{Spelling.Shorten(pier)}' has other sizes here than where it was first given."
                    )
                );
            }
        }
        else if (sized)
        {
            check.Sections.Add(_sections[pier] = section);
        }
        else
        {
            Problem(
                row,
                Words.Of(
                    "file.unknown_pier",
                    $"there is no pier '{Spelling.Shorten(pier)}': list it in sections, or give the columns "
                        + $"length, thickness and height."
                )
            );
        }
    }

    private string Text(TableRow row, ForceColumn column) =>
        string.Join(' ', columns.Cell(row, column).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private DesignSituation Situation(TableRow row)
    {
        string cell = columns.Cell(row, ForceColumn.Situation);
        DesignSituation situation = Spelling.Fold(cell) switch
        {
            "seismic" or "sismica" or "sismico" or "slv" => DesignSituation.Seismic,
            "static" or "statica" or "statico" or "slu" or "uls" => DesignSituation.Static,
            _ => DesignSituation.Unspecified,
        };
        if (situation == DesignSituation.Unspecified && cell.Length > 0)
        {
            Problem(
                row,
                Words.Of(
                    "file.unknown_situation",
                    $"the situation '{Spelling.Shorten(cell)}' is not seismic or static."
                )
            );
        }

        return situation;
    }

    private void Set(TableRow row, ForceColumn column, Bounds bounds, Action<double> set)
    {
        if (!columns.Has(column))
        {
            return;
        }

        string cell = columns.Cell(row, column);
        (double value, Words? fault) = numbers.Read(cell);
        value *= columns.Scale(column);
        fault ??= bounds.Contains(value)
            ? null
            : Words.Of("file.force_out_of_range", $"is outside the range {bounds.Min} to {bounds.Max}, in kN and m.");
        if (fault is null)
        {
            set(value);
        }
        else
        {
            string header = Spelling.Shorten(columns.Cell(columns.Header, column));
            Words problem =
                cell.Length == 0
                    ? Words.Of("file.empty_cell", $"{header}: the cell is empty; write 0 for no force.")
                    : Words.Of("file.bad_cell", $"{header}: '{Spelling.Shorten(cell)}' {fault}");
            Problem(row, problem);
        }
    }

    private void Problem(TableRow row, Words message) =>
        problems.Add(new Problem { Line = row.Line, MessageWords = message });
}
