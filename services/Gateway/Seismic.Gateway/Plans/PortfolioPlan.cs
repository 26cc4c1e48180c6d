using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Seismic.Assessment.Portfolios;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Plans;

/// <summary>The rows in batches, each to the service that its method needs; then one ranking.</summary>
internal sealed class PortfolioPlan(PortfolioJob job) : JobPlan(JobKind.Portfolio, job.Report)
{
    private const int RowsPerBatch = 2000;
    private const int RefusalsShown = 50;

    // Writing the tables takes a good part of the time of a portfolio with no models.
    private const double Screened = 0.8;

    protected override bool AlwaysReports => true;

    private IntensityLaw Law => job.Map?.IntensityLaw ?? default;

    private string Name
    {
        get
        {
            string fileName = job.Inventory.Name.Split('/', '\\')[^1];
            IEnumerable<char> printable = fileName.Where(letter => !char.IsControl(letter));
            return Path.GetFileNameWithoutExtension(string.Concat(printable.Take(InputLimits.NameLength)));
        }
    }

    public override CheckedInput Check()
    {
        CheckReport(new Fields(job, "input.portfolio", new Findings()).Child("report"));
        if (job.Site is not null)
        {
            PortfolioFiles.CheckSite(job.Site, "site", new Findings());
        }

        var inventory = Inventory.Open(job);
        SiteInput? onRock = job.Site is null ? null : new SiteInput(job.Site) { Soil = SoilCategory.A };
        return new CheckedInput(Name, onRock, "site", inventory.Findings.Warnings, Words.None);
    }

    public override async Task DescribeAsync(
        PreviewJobResponse preview,
        IServiceChannels channels,
        CancellationToken cancellation
    )
    {
        Dictionary<ScreeningMethod, int> counts = [];
        await foreach (List<PlacedRow> batch in PlaceAsync(Inventory.Open(job), channels, cancellation))
        {
            foreach (ScreenedRow row in batch.Select(placed => placed.Row))
            {
                counts[row.Method] = counts.GetValueOrDefault(row.Method) + 1;
                if (row.Method == ScreeningMethod.Unspecified && preview.RefusedRows.Count < RefusalsShown)
                {
                    preview.RefusedRows.Add(new Problem { MessageWords = row.MessageWords[^1] });
                }
            }
        }

        IEnumerable<Words> shares = counts
            .OrderBy(count => count.Key == ScreeningMethod.Unspecified)
            .ThenBy(count => count.Key)
            .Select(count => Share(count.Key, count.Value));
        int rows = counts.Values.Sum();
        Words total = rows == 1 ? Words.Of("job.one_row", "1 row") : Words.Of("job.rows", $"{rows} rows");
        preview.SummaryWords = Words.Join(": ", total, Words.Join(", ", shares));
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Portfolio = new PortfolioJob(job) { Report = options } };

    public override Task<Stage> NextAsync(StageInput input, CancellationToken cancellation) =>
        input.Before == 0 ? ScreenAsync(input, cancellation) : RankAsync(input, cancellation);

    private static Words Share(ScreeningMethod method, int rows) =>
        method switch
        {
            ScreeningMethod.Unspecified => Words.Of("job.rows_refused", $"{rows} refused"),
            ScreeningMethod.Macroseismic => Words.Of("job.rows_macroseismic", $"{rows} by macroseismic"),
            ScreeningMethod.GeneratedBuilding => Words.Of("job.rows_generated", $"{rows} by generated building"),
            ScreeningMethod.BuildingFile => Words.Of("job.rows_building_file", $"{rows} by building file"),
            ScreeningMethod.HeritageLv1 => Words.Of("job.rows_heritage", $"{rows} by heritage lv1"),
            _ => throw new ArgumentOutOfRangeException(nameof(method), method, "No such screening method."),
        };

    private static PlacedRow Place(RowModel model, Dictionary<SiteInput, SiteAnswer> answers, Inventory inventory)
    {
        SiteHazard? hazard = null;
        if (model.Site is { } site)
        {
            SiteAnswer answer = answers[site];
            PlacedRow.Apply(model.Row, site, answer, inventory.PlaceOf);
            hazard = answer.Site;
        }

        return new PlacedRow(model.Row, model.Building, model.Check, hazard);
    }

    private async Task<Stage> ScreenAsync(StageInput input, CancellationToken cancellation)
    {
        var inventory = Inventory.Open(job);
        var tasks = new PortfolioTasks(input, Law);
        await foreach (List<PlacedRow> batch in PlaceAsync(inventory, input.Channels, cancellation))
        {
            tasks.Add(batch);
        }

        return new Stage(tasks.Close(), Screened)
        {
            IsBulk = true,
            Notes = new PortfolioNotes { Warnings = { inventory.Findings.Warnings } },
        };
    }

    private async Task<Stage> RankAsync(StageInput input, CancellationToken cancellation)
    {
        var ranking = new Ranking(Law);
        await foreach (TaskOutput output in input.Outputs.WithCancellation(cancellation))
        {
            ranking.Add(output);
        }

        PortfolioResult result = ranking.Summarise();
        result.Name = Name;
        result.Software = Product.Software;
        result.InputSha256 = Convert.ToHexStringLower(SHA256.HashData(job.Inventory.Content.Span));
        result.Warnings.Add(PortfolioNotes.Parser.ParseFrom(input.Notes ?? []).Warnings);

        // The result itself holds only the first part.
        var files = new RankingFiles();
        foreach (ScreenedRow[] part in ranking.TakeRows().Chunk(RankingFiles.RowsPerPart))
        {
            files.AddPart(part);
            if (result.Rows.Count == 0)
            {
                result.Rows.Add(part);
            }
        }

        Stage last = Conclude(input, new JobResult { Portfolio = result });
        return last with { Files = [.. last.Files, .. files.Files] };
    }

    // The hazard of one batch is fetched while the next is read.
    private async IAsyncEnumerable<List<PlacedRow>> PlaceAsync(
        Inventory inventory,
        IServiceChannels channels,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        async Task<List<PlacedRow>> FetchAsync(RowModel[] models)
        {
            var request = new BatchGetSiteHazardsRequest
            {
                Sites = { models.Select(model => model.Site).OfType<SiteInput>().Distinct() },
            };
            BatchGetSiteHazardsResponse response = await channels.CallHazardAsync(hazard =>
                hazard.BatchGetSiteHazardsAsync(request, cancellationToken: cancellation)
            );
            Dictionary<SiteInput, SiteAnswer> answers = request.Sites.Zip(response.Sites).ToDictionary();
            return [.. models.Select(model => Place(model, answers, inventory))];
        }

        Task<List<PlacedRow>>? pending = null;
        foreach (RowModel[] models in RowModels.Of(inventory, job.Site).Chunk(RowsPerBatch))
        {
            Task<List<PlacedRow>>? earlier = pending;
            pending = FetchAsync(models);
            if (earlier is not null)
            {
                yield return await earlier;
            }
        }

        yield return pending is null ? [] : await pending;
    }
}
