using System.Text.RegularExpressions;
using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Tables;

namespace Seismic.Files.Forces;

internal enum ForceColumn
{
    Pier,
    Combination,
    Situation,
    Axial,
    InPlaneMoment,
    OutOfPlaneMoment,
    Shear,
    Eccentricity,
    Length,
    Thickness,
    Height,
}

/// <summary>Which column of a table of forces holds what, and in which unit.</summary>
internal sealed partial class ForceColumns
{
    private static readonly Dictionary<string, double> ForceUnits = new()
    {
        ["kn"] = 1,
        ["n"] = 0.001,
        ["dan"] = 0.01,
        ["mn"] = 1000,
        ["kg"] = Units.Gravity / 1000,
        ["kgf"] = Units.Gravity / 1000,
        ["t"] = Units.Gravity,
        ["tf"] = Units.Gravity,
    };

    private static readonly Dictionary<string, double> LengthUnits = new()
    {
        ["m"] = 1,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
    };
    private static readonly Dictionary<string, double> MomentUnits = ForceUnits
        .SelectMany(_ => LengthUnits, (force, length) => (force.Key + length.Key, force.Value * length.Value))
        .ToDictionary();

    // Names such as M2 or Mx are left out: which of them lies in the wall's plane differs from one program to the next.
    private static readonly (ForceColumn Column, string[] Names, Dictionary<string, double>? Units)[] Known =
    [
        (
            ForceColumn.Pier,
            ["pier", "maschio", "setto", "element", "elemento", "member", "wall", "parete", "name", "nome", "id"],
            null
        ),
        (
            ForceColumn.Combination,
            [
                "combination",
                "combinazione",
                "loadcombination",
                "combo",
                "comb",
                "loadcase",
                "outputcase",
                "case",
                "caso",
            ],
            null
        ),
        (ForceColumn.Situation, ["situation", "situazione"], null),
        (ForceColumn.Axial, ["n", "ned", "p", "axial", "axialload", "axialforce", "sforzonormale"], ForceUnits),
        (
            ForceColumn.InPlaneMoment,
            ["m", "med", "medin", "moment", "inplanemoment", "momento", "momentonelpiano"],
            MomentUnits
        ),
        (ForceColumn.OutOfPlaneMoment, ["mout", "medout", "mv", "outofplanemoment", "momentofuoripiano"], MomentUnits),
        (ForceColumn.Shear, ["v", "ved", "shear", "taglio"], ForceUnits),
        (ForceColumn.Eccentricity, ["es", "eccentricity", "eccentricita"], LengthUnits),
        (ForceColumn.Length, ["l", "length", "lunghezza"], LengthUnits),
        (ForceColumn.Thickness, ["thickness", "spessore"], LengthUnits),
        (ForceColumn.Height, ["h", "height", "altezza"], LengthUnits),
    ];

    private readonly Dictionary<ForceColumn, (int Index, string Unit)> _found = [];

    private ForceColumns(TableRow header) => Header = header;

    public TableRow Header { get; }

    /// <summary>Those of the table's columns that hold numbers.</summary>
    public IEnumerable<ForceColumn> Numeric => _found.Keys.Where(column => Known[(int)column].Units is not null);

    /// <summary>Null when the row is not a header: it must name the pier and the axial force.</summary>
    /// <exception cref="InvalidInputException">It is, and two of its columns hold the same force.</exception>
    public static ForceColumns? Find(TableRow row)
    {
        var columns = new ForceColumns(row);
        Words? twice = null;
        foreach ((ForceColumn column, string[] names, Dictionary<string, double>? units) in Known)
        {
            List<(int Index, string Name, string Unit)> matches =
            [
                .. row
                    .Cells.Select((cell, index) => Split(index, cell, units))
                    .Where(cell => names.Contains(cell.Name)),
            ];
            twice ??=
                matches.Count > 1 && units is not null
                    ? Words.Of(
                        "file.rival_columns",
                        $"the columns '{Spelling.Shorten(row[matches[0].Index])}' and "
                            + $"'{Spelling.Shorten(row[matches[1].Index])}' name the same thing; rename one."
                    )
                    : null;
            if (matches.Count > 0 && matches.MinBy(match => Array.IndexOf(names, match.Name)) is var best)
            {
                columns._found[column] = (best.Index, best.Unit);
            }
        }

        if (!columns.Has(ForceColumn.Pier) || !columns.Has(ForceColumn.Axial))
        {
            return null;
        }

        return twice is null ? columns : throw InvalidInputException.AtLine(row.Line, twice);
    }

    public bool Has(ForceColumn column) => _found.ContainsKey(column);

    public string Cell(TableRow row, ForceColumn column) =>
        _found.TryGetValue(column, out (int Index, string) found) ? row[found.Index] : "";

    /// <summary>Takes the units from a row under the header that holds nothing else.</summary>
    public bool TakeUnits(TableRow row)
    {
        bool holdsUnits =
            (
                Spelling.Fold(Cell(row, ForceColumn.Pier)).Length == 0
                || Numeric.Any(column =>
                    Known[(int)column].Units?.ContainsKey(Spelling.Fold(Cell(row, column))) == true
                )
            ) && !Numeric.Any(column => Cell(row, column).Any(char.IsDigit));
        foreach (
            ForceColumn column in Numeric
                .Where(column => holdsUnits && Spelling.Fold(Cell(row, column)).Length > 0)
                .ToList()
        )
        {
            _found[column] = (_found[column].Index, Spelling.Fold(Cell(row, column)));
        }

        return holdsUnits;
    }

    /// <summary>What turns a column's numbers into kN and m.</summary>
    /// <exception cref="InvalidInputException">Its unit is not known.</exception>
    public double Scale(ForceColumn column) =>
        _found[column].Unit is var unit && unit.Length == 0 ? 1
        : Known[(int)column].Units?.GetValueOrDefault(unit) is > 0 and double scale ? scale
        : throw InvalidInputException.AtLine(
            Header.Line,
            Words.Of(
                "file.column_unit_not_known",
                $"the column '{Spelling.Shorten(Cell(Header, column))}' has a unit that is not known for it; "
                    + $"use kN, kNm and m."
            )
        );

    // A unit stands in brackets, or after the last space or underscore.
    private static (int Index, string Name, string Unit) Split(
        int index,
        string heading,
        Dictionary<string, double>? units
    )
    {
        Match bracketed = Bracketed().Match(heading);
        int cut = heading.LastIndexOfAny([' ', '_', '\n', '\u00A0']);
        return bracketed.Success ? (index, Spelling.Fold(heading[..bracketed.Index]), Spelling.Fold(bracketed.Value))
            : cut > 0 && units?.ContainsKey(Spelling.Fold(heading[cut..])) == true
                ? (index, Spelling.Fold(heading[..cut]), Spelling.Fold(heading[cut..]))
            : (index, Spelling.Fold(heading), "");
    }

    [GeneratedRegex(@"[(\[][^()\[\]]{0,20}[)\]]$")]
    private static partial Regex Bracketed();
}
