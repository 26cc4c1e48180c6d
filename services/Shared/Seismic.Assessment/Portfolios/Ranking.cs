using Google.Protobuf;
using Seismic.Codes.RiskClass2017;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Portfolios;

/// <summary>
/// Orders a portfolio's rows by their index. It holds each as bytes, since a million as objects would not fit.
/// </summary>
internal sealed class Ranking(IntensityLaw law)
{
    // Below this an index says only that the building is very weak, and must not outweigh every number of occupants.
    private const double LeastIndex = 0.01;

    private readonly RowVerdicts _verdicts = new();
    private readonly SharedAssumptions _assumptions = new();
    private readonly List<(byte[] Bytes, Words[] Assumptions)> _rows = [];
    private readonly List<(double Zeta, double? Priority)> _keys = [];
    private readonly Dictionary<string, int> _rowsByClass = [];
    private readonly Dictionary<ScreeningMethod, int> _rowsByMethod = [];
    private readonly HashSet<string> _ids = [];
    private readonly List<string> _repeatedIds = [];

    /// <summary>The analyses of a row's buildings must come before the row.</summary>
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

    /// <summary>The counts and the warnings, with no rows.</summary>
    public PortfolioResult Summarise()
    {
        int assessed = _rowsByMethod.Values.Sum();
        IEnumerable<ClassCount> classes = _rowsByClass
            .Select(count => new ClassCount { RiskClass = count.Key, Rows = count.Value })
            .OrderBy(count => count.RiskClass.Length == 0)
            .ThenBy(count => RiskGrades.Rank(count.RiskClass));
        IEnumerable<MethodCount> methods = _rowsByMethod
            .Select(count => new MethodCount { Method = count.Key, Rows = count.Value })
            .OrderBy(count => count.Method);
        var result = new PortfolioResult
        {
            RowsRead = _rows.Count,
            Assessed = assessed,
            Refused = _rows.Count - assessed,
            Classes = { classes },
            Methods = { methods },
        };
        if (_repeatedIds.Count > 0)
        {
            var repeated = Words.Of(
                "ranking.repeated_ids",
                $"{_repeatedIds.Count} rows repeat the id of an earlier one, such as '{_repeatedIds[0]}'. "
                    + $"Each is assessed on its own."
            );
            result.Warnings.Add(Results.Warning("repeated-id", repeated));
        }

        result.Warnings.Add(Caveats.Of(result, law));
        return result;
    }

    /// <summary>
    /// The rows with their ranks, from the lowest index. Equal indices keep the inventory's order, and the refused rows
    /// come last. Each is forgotten as it is given, so they can be read only once.
    /// </summary>
    public IEnumerable<ScreenedRow> TakeRows()
    {
        int[] order = [.. Enumerable.Range(0, _rows.Count).OrderBy(row => _keys[row].Zeta)];
        int[] priorityRanks = PriorityRanks(order);
        int rank = 0;
        foreach (int source in order)
        {
            var row = ScreenedRow.Parser.ParseFrom(_rows[source].Bytes);
            row.AssumptionWords.Add(_rows[source].Assumptions);
            _rows[source] = ([], []);
            row.PriorityRank = priorityRanks[source];
            if (row.HasZetaE)
            {
                row.Rank = ++rank;
            }

            yield return row;
        }
    }

    /// <summary>
    /// Occupants times CU, over the index. Null for a row that gives neither its occupants nor its use.
    /// </summary>
    private static double? PriorityOf(ScreenedRow screened)
    {
        InventoryRow row = screened.Row;
        bool hasUse = row.UseClass != UseClass.Unspecified;
        if (!screened.HasZetaE || !(row.HasOccupants || hasUse))
        {
            return null;
        }

        double occupants = row.HasOccupants ? row.Occupants : 1;
        double useFactor = SiteRequest.UseFactor(hasUse ? row.UseClass : UseClass.Ii);
        return occupants * useFactor / Math.Max(screened.ZetaE, LeastIndex);
    }

    /// <returns>In the inventory's order: from 1 for the highest priority, and 0 for a row with none.</returns>
    private int[] PriorityRanks(int[] order)
    {
        int[] ranks = new int[order.Length];
        IEnumerable<int> byPriority = order
            .Where(row => _keys[row].Priority is not null)
            .OrderByDescending(row => _keys[row].Priority);
        foreach ((int place, int row) in byPriority.Index())
        {
            ranks[row] = place + 1;
        }

        return ranks;
    }

    private void Add(ScreenedRow row)
    {
        _verdicts.Apply(row);
        if (row is { Method: ScreeningMethod.Macroseismic, Macroseismic: { } estimate })
        {
            row.AssumptionWords.Add(estimate.AssumptionWords);
            estimate.AssumptionWords.Clear();
        }

        double? priority = PriorityOf(row);
        if (priority is not null)
        {
            row.Priority = priority.Value;
        }

        Count(row);
        Words[] assumptions = _assumptions.TakeFrom(row);
        _rows.Add((row.ToByteArray(), assumptions));
        _keys.Add((row.HasZetaE ? SafetyIndex.Rank(row.ZetaE) : double.PositiveInfinity, priority));
    }

    private void Count(ScreenedRow row)
    {
        if (row.Row.Id.Length > 0 && !_ids.Add(row.Row.Id))
        {
            _repeatedIds.Add(row.Row.Id);
        }

        if (row.HasZetaE)
        {
            string grade = row.RiskClass.TrimEnd('*');
            _rowsByClass[grade] = _rowsByClass.GetValueOrDefault(grade) + 1;
            _rowsByMethod[row.Method] = _rowsByMethod.GetValueOrDefault(row.Method) + 1;
        }
    }
}
