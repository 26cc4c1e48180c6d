using Seismic.Assessment.Portfolios;
using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Portfolios;
using Seismic.Core.Sites;

namespace Seismic.Gateway.Plans;

/// <summary>Packs a portfolio's rows into tasks of about a second each.</summary>
internal sealed class PortfolioTasks(StageInput input, IntensityLaw law)
{
    private const int MembersPerBatch = 2500,
        BytesPerBatch = 2_000_000;
    private const double ZoningPeriod = 475;

    private readonly List<PlannedTask> _analyses = [],
        _screenings = [];
    private readonly List<BuildingCase> _cases = [];
    private (long Members, long Bytes) _packed;

    public void Add(List<PlacedRow> batch)
    {
        List<RowToScreen> rows = [];
        int bytes = 0;
        foreach (PlacedRow placed in batch)
        {
            rows.Add(
                new RowToScreen
                {
                    Row = placed.Model.Row,
                    Ag475G = placed.Site is null ? 0 : SeismicSite.From(placed.Site).At(ZoningPeriod).Ag,
                    Check = placed is { Site: not null, Model.Check: { } check }
                        ? new RunCheck { Check = check, Site = placed.Site }
                        : null,
                }
            );
            if ((bytes += rows[^1].Check?.CalculateSize() ?? 0) > BytesPerBatch)
            {
                Screen(rows);
                rows = [];
                bytes = 0;
            }

            AddCases(placed);
        }

        Screen(rows);
    }

    /// <summary>The analyses come first, each batch's mechanisms before its pushovers: the ranking reads the outputs in this order.</summary>
    public List<PlannedTask> Close()
    {
        Analyse();
        return [.. _analyses, .. _screenings];
    }

    private void Screen(List<RowToScreen> rows) =>
        _screenings.Add(input.Task($"rows/{_screenings.Count}", WorkerKind.Screening, task => new ScreenRows
            {
                Task = task,
                Rows = { rows },
                IntensityLaw = law,
            }));

    private void AddCases(PlacedRow placed)
    {
        InventoryRow row = placed.Model.Row.Row;
        BuildingInput? given = placed.Model.Building;
        int count = placed.Model.Row.Method switch
        {
            ScreeningMethod.GeneratedBuilding => GeneratedBuilding.Variants,
            ScreeningMethod.BuildingFile => 1 + (given?.Retrofits.Count ?? 0),
            _ => 0,
        };
        for (int variant = 0; variant < count; variant++)
        {
            BuildingCase building = given is null
                ? new BuildingCase { Generated = row }
                : new BuildingCase { Building = given };
            building.RowNumber = row.Number;
            building.Variant = variant;
            building.Site = placed.Site;
            long members = BuildingFile.EstimateMembers(
                given ?? GeneratedBuilding.Describe(row, variant, new SiteInput())
            );
            int bytes = building.CalculateSize();
            if (_packed.Members + members > MembersPerBatch || _packed.Bytes + bytes > BytesPerBatch)
            {
                Analyse();
            }

            _cases.Add(building);
            _packed = (_packed.Members + members, _packed.Bytes + bytes);
        }
    }

    private void Analyse()
    {
        foreach (
            WorkerKind worker in _cases.Count == 0
                ? []
                : (WorkerKind[])[WorkerKind.LocalMechanisms, WorkerKind.Pushover]
        )
        {
            _analyses.Add(
                input.Task($"buildings/{_analyses.Count}", worker, task => new AssessCases
                {
                    Task = task,
                    Cases = { _cases },
                })
            );
        }

        _cases.Clear();
        _packed = default;
    }
}
