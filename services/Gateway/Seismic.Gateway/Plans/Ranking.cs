using Google.Protobuf;
using Seismic.Assessment.Portfolios;
using Seismic.Assessment.Verdicts;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Gateway.Plans;

/// <summary>Orders a portfolio's rows by their index. It holds each as bytes, since a million as objects would not fit.</summary>
internal sealed class Ranking
{
    /// <summary>The job's own files, which no list shows: the rows in parts of <see cref="RowsPerPart"/>, and their index.</summary>
    public const string RowsFile = ".rows",
        IndexFile = ".index";

    public const int RowsPerPart = 1000;

    // Below this an index says only that the building is very weak, and must not outweigh every number of occupants.
    private const double LeastIndex = 0.01;

    private readonly RowVerdicts _verdicts = new();
    private readonly List<byte[]> _rows = [];
    private readonly List<(double Zeta, double Priority)> _keys = [];
    private readonly HashSet<string> _ids = [];
    private readonly List<string> _repeatedIds = [];

    public void Add(TaskOutput output)
    {
        foreach (CaseOutput building in output.Cases?.Cases ?? [])
        {
            _verdicts.Add(building);
        }

        foreach (ScreenedRow row in output.Rows?.Rows ?? [])
        {
            Add(row);
        }
    }

    /// <summary>Fills in the counts and the first rows.</summary>
    public StageFile[] Close(PortfolioResult result)
    {
        // Equal indices keep the inventory's order, and the refused rows come last.
        int[] order = [.. Enumerable.Range(0, _rows.Count).OrderBy(row => _keys[row].Zeta)],
            priorityRanks = new int[_rows.Count];
        foreach (
            (int place, int row) in order
                .Where(row => !double.IsNaN(_keys[row].Priority))
                .OrderByDescending(row => _keys[row].Priority)
                .Index()
        )
        {
            priorityRanks[row] = place + 1;
        }

        List<byte[]> parts = [];
        List<byte[]> indices = [];
        Dictionary<string, int> classes = [];
        Dictionary<ScreeningMethod, int> methods = [];
        foreach (int[] chunk in order.Chunk(RowsPerPart))
        {
            var part = new ScreenedRows();
            foreach (int source in chunk)
            {
                var row = ScreenedRow.Parser.ParseFrom(_rows[source]);
                _rows[source] = [];
                row.PriorityRank = priorityRanks[source];
                part.Rows.Add(row);
                if (row.HasZetaE)
                {
                    row.Rank = ++result.Assessed;
                    string grade = row.RiskClass.TrimEnd('*');
                    classes[grade] = classes.GetValueOrDefault(grade) + 1;
                    methods[row.Method] = methods.GetValueOrDefault(row.Method) + 1;
                }
            }

            result.Rows.Add(parts.Count == 0 ? part.Rows : []);
            parts.Add(Packed.Pack(part));
            indices.Add(Packed.Pack(IndexOf(part.Rows)));
        }

        (result.RowsRead, result.Refused) = (order.Length, order.Length - result.Assessed);
        result.Classes.Add(
            classes
                .OrderBy(count => (count.Key.Length == 0, RiskClassifier.Rank(count.Key)))
                .Select(count => new ClassCount { RiskClass = count.Key, Rows = count.Value })
        );
        result.Methods.Add(
            methods
                .OrderBy(count => count.Key)
                .Select(count => new MethodCount { Method = count.Key, Rows = count.Value })
        );
        result.Warnings.Add(
            _repeatedIds
                .Take(1)
                .Select(id =>
                    Results.Warning(
                        "repeated-id",
                        Words.Of(
                            "ranking.rows_repeat_id_earlier",
                            $"{_repeatedIds.Count} rows repeat the id of an earlier one, such as '{id}'. Each is assessed on its own."
                        )
                    )
                )
        );
        return
        [
            new StageFile(RowsFile, "application/octet-stream", parts),
            new StageFile(IndexFile, "application/octet-stream", indices),
        ];
    }

    private static PortfolioIndex IndexOf(IList<ScreenedRow> rows) =>
        new()
        {
            Id = { rows.Select(row => row.Row.Id) },
            Name = { rows.Select(row => row.Row.Name) },
            Latitude = { rows.Select(row => (float)row.Row.Latitude) },
            Longitude = { rows.Select(row => (float)row.Row.Longitude) },
            Method = { rows.Select(row => (int)row.Method) },
            ZetaE = { rows.Select(row => (float)row.ZetaE) },
            RiskClass = { rows.Select(row => row.RiskClass) },
            PriorityRank = { rows.Select(row => row.PriorityRank) },
        };

    private void Add(ScreenedRow row)
    {
        _verdicts.Apply(row);
        if (row is { Method: ScreeningMethod.Macroseismic, Macroseismic: { } estimate })
        {
            row.Assumptions.Add(estimate.Assumptions);
            estimate.Assumptions.Clear();
        }

        if (row.HasZetaE && (row.Row.HasOccupants || row.Row.UseClass != UseClass.Unspecified))
        {
            double useFactor = SiteRequest.UseFactor(
                row.Row.UseClass == UseClass.Unspecified ? UseClass.Ii : row.Row.UseClass
            );
            row.Priority = (row.Row.HasOccupants ? row.Row.Occupants : 1) * useFactor / Math.Max(row.ZetaE, LeastIndex);
        }

        if (row.Row.Id.Length > 0 && !_ids.Add(row.Row.Id))
        {
            _repeatedIds.Add(row.Row.Id);
        }

        _rows.Add(row.ToByteArray());
        _keys.Add(
            (
                row.HasZetaE ? SafetyIndex.Rank(row.ZetaE) : double.PositiveInfinity,
                row.HasPriority ? row.Priority : double.NaN
            )
        );
    }
}
