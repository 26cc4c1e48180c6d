using System.Globalization;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories;

/// <param name="IsRefused">If so, the row's messages say why.</param>
internal readonly record struct ReadRow(ScreenedRow Row, bool IsRefused);

/// <summary>
/// An inventory whose header is understood. Its rows are read one at a time, and a bad one stops no other.
/// </summary>
internal sealed class Inventory
{
    public const int MostRows = SourceTable.MostRows;
    private const int RowsSampled = 2000,
        ColumnsNamed = 12;

    private readonly SourceTable _table;
    private readonly int[] _columns;
    private readonly RawCell[] _ofColumn = new RawCell[FieldNames.Slots];
    private readonly RawCell?[] _defaults = new RawCell?[FieldNames.Slots];
    private readonly List<(int Column, Dictionary<string, (Field Field, RawCell Cell)[]> Sets)> _rules = [];
    private readonly RowReader _reader;

    private Inventory(InputFile file, Bundle bundle, InventoryMap map, bool hasSite)
    {
        Name = file.Name;
        Bundle = bundle;
        var headers = new Headers(map);
        _table = SourceTable.Open(file, bundle, map, headers.Score);
        var fields = new Fields(map, "map", Findings);
        DecimalMark mark = fields.Choice("decimal_mark", DecimalMark.Unspecified);
        fields.Choice("intensity_law", IntensityLaw.Unspecified);
        _columns = headers.Match(_table.Header, Findings);
        foreach ((Field field, string text) in map.Defaults.Given())
        {
            _defaults[(int)field] = new RawCell(
                text,
                $"map.defaults.{field.Key()}",
                DecimalMark.Point,
                IsDefault: true
            );
        }

        ReadRules(map);
        _reader = new RowReader(ChooseSystem(map), needsPlace: !hasSite);
        CheckColumns(hasSite);
        Findings.ThrowIfAny();

        // Counting the rows takes far less time than screening a million before the refusal.
        if (_table.RowBound > MostRows && _table.Rows.Skip(MostRows).Any())
        {
            throw TooLong();
        }

        // A column that holds 10.5 anywhere has shown its decimal mark.
        List<TableRow> sample = [.. _table.Rows.Take(RowsSampled).Select(row => row.Row)];
        foreach (Field field in Enum.GetValues<Field>())
        {
            int column = _columns[(int)field];
            DecimalMark[] proven =
            [
                .. sample
                    .Where(row => !HoldsNumber(row, column))
                    .Select(row => Numbers.Proves(row[column]))
                    .Where(each => each != DecimalMark.Unspecified)
                    .Distinct(),
            ];
            DecimalMark own = mark == DecimalMark.Unspecified && proven is [var only] ? only : mark;
            _ofColumn[(int)field] = new RawCell(
                "",
                Spelling.Shorten(_table.Header[column]),
                own,
                Headers.UnitOf(_table.Header[column])
            );
        }

        if (sample.Count == 0)
        {
            throw InvalidInputException.AtLine(
                _table.Header.Line,
                Words.Of("inventory.no_rows", "the inventory has a header and no rows.")
            );
        }
    }

    public string Name { get; }

    public Bundle Bundle { get; }

    public Findings Findings { get; } = new();

    public bool CanNameFiles => Gives(Field.BuildingFile);

    /// <exception cref="InvalidInputException">The file as a whole cannot be used.</exception>
    public static Inventory Open(PortfolioJob job)
    {
        InputFile given = job.Inventory
            ?? throw InvalidInputException.At(
                "input.portfolio.inventory",
                Words.Of("inventory.required", "is required.")
            );
        List<InputFile> own = Bundle.Unzip([given]),
            files = [.. own, .. Bundle.Unzip(job.Attachments, own.Sum(each => (long)each.Content.Length))];
        InputFile file = Bundle.HasExtension(given, ".zip") ? Choose(own, given.Name) : given;
        return InFile(file.Name, () =>
            new Inventory(file, new Bundle(files), job.Map ?? new InventoryMap(), job.Site is not null)
        );
    }

    public static bool LooksLikeOne(InputFile file) =>
        Bundle.HasExtension(file, ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".geojson", ".shp");

    /// <summary>The one inventory among some files. A note or a licence beside it is often a .txt.</summary>
    public static InputFile Choose(List<InputFile> files, string source) =>
        files
            .Where(LooksLikeOne)
            .GroupBy(file => Bundle.HasExtension(file, ".txt"))
            .OrderBy(kind => kind.Key)
            .FirstOrDefault()
            ?.ToList() switch
        {
            [InputFile only] => only,
            null => throw InvalidInputException
                .AtLine(
                    0,
                    Words.Of(
                        "inventory.none_found",
                        "there is no inventory here: a CSV, xls, xlsx, GeoJSON or shapefile."
                    )
                )
                .InFile(source),
            var several => throw InvalidInputException
                .AtLine(
                    0,
                    Words.Of(
                        "inventory.several_found",
                        $"'{Spelling.Shorten(several[0].Name)}' and '{Spelling.Shorten(several[1].Name)}' "
                            + $"could each be the inventory; send one at a time."
                    )
                )
                .InFile(source),
        };

    /// <summary>Where a row stands, for its messages.</summary>
    public Words PlaceOf(InventoryRow row) =>
        _table.HasGeometry
            ? Words.Of("inventory.feature", $"feature {row.Line}")
            : Words.Of("inventory.line", $"line {row.Line}");

    /// <exception cref="InvalidInputException">The file is damaged further on, or has too many rows.</exception>
    public IEnumerable<ReadRow> Rows()
    {
        using IEnumerator<SourceRow> source = _table.Rows.GetEnumerator();
        for (int number = 1; InFile(Name, source.MoveNext); number++)
        {
            yield return number <= MostRows ? Read(source.Current, number) : throw TooLong().InFile(Name);
        }
    }

    private static InvalidInputException TooLong() =>
        InvalidInputException.AtLine(
            0,
            Words.Of("inventory.too_many_rows", $"the inventory has more than the limit of {MostRows} rows.")
        );

    // The map file's problems keep their own place.
    private static T InFile<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(
                fault.Problems.Select(problem =>
                    problem.Path.StartsWith("map.", StringComparison.Ordinal)
                        ? problem
                        : new Problem(problem) { File = name }
                )
            );
        }
    }

    private static bool HoldsNumber(TableRow row, int column) =>
        column >= 0 && row.IsNumber is { } numbers && column < numbers.Length && numbers[column];

    // Letter case and spaces do not matter, but signs do: 1.5 is not 15.
    private static string RuleKey(string value) =>
        string.Concat(value.Where(letter => !char.IsWhiteSpace(letter))).ToLowerInvariant();

    private bool Gives(Field field) =>
        _columns[(int)field] >= 0
        || _defaults[(int)field] is not null
        || _rules.Exists(rule => rule.Sets.Values.Any(sets => sets.Any(set => set.Field == field)));

    private void ReadRules(InventoryMap map)
    {
        foreach (
            var same in map
                .Values.Index()
                .GroupBy(rule =>
                    Headers.Named(_table.Header, rule.Item.Column.Trim(), $"map.values[{rule.Index}].column", Findings)
                )
        )
        {
            _rules.Add((same.Key, []));
            foreach ((int index, ValueRule rule) in same)
            {
                (Field, RawCell)[] cells =
                [
                    .. rule
                        .Set.Given()
                        .Select(set =>
                            (
                                set.Field,
                                new RawCell(set.Text, $"map.values[{index}].set.{set.Field.Key()}", DecimalMark.Point)
                            )
                        ),
                ];
                if (!_rules[^1].Sets.TryAdd(RuleKey(rule.Value), cells))
                {
                    Findings.Problem(
                        $"map.values[{index}].value",
                        Words.Of(
                            "inventory.repeated_rule",
                            $"there is another rule for '{Spelling.Shorten(rule.Value)}' in this column."
                        )
                    );
                }
            }
        }
    }

    private CoordinateSystem? ChooseSystem(InventoryMap map)
    {
        CoordinateSystem? system = map.Crs.Trim() is { Length: > 0 } named
            ? CoordinateSystem.Named(named)
            : _table.System;
        if (system is null && map.Crs.Trim().Length > 0)
        {
            Findings.Problem(
                "map.crs",
                Words.Of(
                    "inventory.unknown_crs",
                    $"'{Spelling.Shorten(map.Crs)}' is not one of {CoordinateSystem.Known}."
                )
            );
        }
        else if (system is null && _table.UnknownSystem is { } unknown)
        {
            Findings.Problem(
                "",
                Words.Of(
                    "inventory.coordinate_system_not_known",
                    $"its coordinate system, '{Spelling.Shorten(unknown)}', is not known. Save it in one of "
                        + $"{CoordinateSystem.Known}, or give `crs` in a map file."
                )
            );
        }

        return system;
    }

    private void CheckColumns(bool hasSite)
    {
        string[] unused =
        [
            .. _table.Header.Cells.Where(
                (name, column) =>
                    name.Length > 0 && !_columns.Contains(column) && !_rules.Exists(rule => rule.Column == column)
            ),
        ];
        string others =
            string.Join(", ", unused.Take(ColumnsNamed).Select(name => $"'{Spelling.Shorten(name)}'"))
            + (unused.Length > ColumnsNamed ? ", …" : "");
        void Lacks(Words what)
        {
            Words lack = Words.Of(
                "inventory.column_lacking",
                $"no column gives {what}. A map file can name the column under `columns`, or give a value "
                    + $"under `defaults`."
            );
            Words hint =
                unused.Length > 0 ? Words.Of("inventory.not_understood", $"Not understood: {others}.") : Words.None;
            Findings.Problems.Add(
                new Problem { Line = _table.Header.Line, MessageWords = Words.Join(" ", lack, hint) }
            );
        }

        if (Findings.Problems.Count == 0 && !CanNameFiles)
        {
            if (!Gives(Field.Structure))
            {
                Lacks(Words.Of("inventory.the_structure", "the structure"));
            }

            if (
                !hasSite
                && !_table.HasGeometry
                && !((Field[])[Field.Latitude, Field.X, Field.Municipality, Field.IstatCode]).Any(Gives)
            )
            {
                Lacks(Words.Of("inventory.the_place", "the position or the municipality"));
            }
        }

        if (unused.Length > 0)
        {
            Findings.Warn(
                "unused-columns",
                Words.Of("inventory.these_columns_were_not", $"These columns were not used: {others}.")
            );
        }
    }

    private ReadRow Read(SourceRow source, int number)
    {
        TableRow cells = source.Row;
        RawCell?[] raw = [.. _defaults];
        for (int field = (int)Field.Id; field < raw.Length; field++)
        {
            // A building may be called "None", and "NA" is the province of Naples.
            if (
                cells[_columns[field]] is { Length: > 0 } text
                && (field is (int)Field.Id or (int)Field.Name or (int)Field.Province || !Vocabulary.IsBlank(text))
            )
            {
                raw[field] = _ofColumn[field] with
                {
                    Text = text,
                    Mark = HoldsNumber(cells, _columns[field]) ? DecimalMark.Point : _ofColumn[field].Mark,
                };
            }
        }

        foreach ((int column, Dictionary<string, (Field Field, RawCell Cell)[]> sets) in _rules)
        {
            foreach ((Field field, RawCell cell) in sets.GetValueOrDefault(RuleKey(cells[column])) ?? [])
            {
                raw[(int)field] = cell;
            }
        }

        var fields = new RowCells(raw);
        InventoryRow row = _reader.Read(fields, source.Point);
        row.Number = number;
        row.Line = cells.Line;
        if (row.Id.Length == 0 && _columns[(int)Field.Id] < 0)
        {
            row.Id = number.ToString(CultureInfo.InvariantCulture);
        }

        var screened = new ScreenedRow { Row = row };
        Words problems = Overflow(cells) ?? Words.Join(" ", fields.Problems);
        if (!problems.IsEmpty)
        {
            screened.MessageWords.Add(Words.Join(": ", PlaceOf(row), problems));
            return new ReadRow(screened, IsRefused: true);
        }

        screened.MessageWords.Add(fields.Messages);
        screened.AssumptionWords.Add(fields.Assumptions);
        return new ReadRow(screened, IsRefused: false);
    }

    // In delimited text, a row longer than the header has had its cells shifted, so its other problems mean nothing.
    private Words? Overflow(TableRow row)
    {
        int headers = _table.Header.Cells.Length;
        bool isDelimited = !_table.HasGeometry && row.IsNumber is null;
        return isDelimited && row.Cells.Length > headers
            ? Words.Of(
                "inventory.too_many_cells",
                $"it has {row.Cells.Length} cells under {headers} headers; a cell that holds the separator "
                    + $"needs quotation marks."
            )
            : null;
    }
}
