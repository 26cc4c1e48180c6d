using Seismic.Assessment.Portfolios;
using Seismic.Core;

namespace Seismic.Gateway.Plans;

/// <summary>Packs a portfolio's rows into tasks of about a second each.</summary>
internal sealed class PortfolioTasks(StageInput input, IntensityLaw law)
{
    private const int MembersPerBatch = 2500;
    private const int BytesPerBatch = 2_000_000;

    private readonly List<PlannedTask> _analyses = [];
    private readonly List<PlannedTask> _screenings = [];
    private readonly List<BuildingCase> _cases = [];
    private long _caseMembers;
    private long _caseBytes;

    public void Add(List<PlacedRow> batch)
    {
        List<RowToScreen> rows = [];
        int checkBytes = 0;
        foreach (PlacedRow placed in batch)
        {
            RowToScreen row = placed.ToScreen();
            rows.Add(row);
            checkBytes += row.Check?.CalculateSize() ?? 0;
            if (checkBytes > BytesPerBatch)
            {
                AddScreening(rows);
                rows = [];
                checkBytes = 0;
            }

            foreach ((BuildingCase building, long members) in placed.Cases())
            {
                AddCase(building, members);
            }
        }

        AddScreening(rows);
    }

    /// <summary>
    /// The analyses come first, each batch's mechanisms before its pushovers: the ranking reads the outputs in this
    /// order.
    /// </summary>
    public List<PlannedTask> Close()
    {
        CloseCases();
        return [.. _analyses, .. _screenings];
    }

    private void AddScreening(List<RowToScreen> rows)
    {
        ScreenRows Command(TaskId task) =>
            new()
            {
                Task = task,
                Rows = { rows },
                IntensityLaw = law,
            };
        _screenings.Add(input.Task($"rows/{_screenings.Count}", WorkerKind.Screening, Command));
    }

    private void AddCase(BuildingCase building, long members)
    {
        int bytes = building.CalculateSize();
        if (_caseMembers + members > MembersPerBatch || _caseBytes + bytes > BytesPerBatch)
        {
            CloseCases();
        }

        _cases.Add(building);
        _caseMembers += members;
        _caseBytes += bytes;
    }

    private void CloseCases()
    {
        if (_cases.Count == 0)
        {
            return;
        }

        AddAnalysis(WorkerKind.LocalMechanisms);
        AddAnalysis(WorkerKind.Pushover);
        _cases.Clear();
        _caseMembers = 0;
        _caseBytes = 0;
    }

    private void AddAnalysis(WorkerKind worker)
    {
        AssessCases Command(TaskId task) => new() { Task = task, Cases = { _cases } };
        _analyses.Add(input.Task($"buildings/{_analyses.Count}", worker, Command));
    }
}
