using System.Security.Cryptography;
using Seismic.Assessment.Portfolios;
using Seismic.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories;
using Seismic.Gateway.Api;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Core.Messages.Figures;

namespace Seismic.Gateway.Plans;

/// <summary>The rows in batches, each to the service that its method needs; then one ranking.</summary>
internal sealed class PortfolioPlan(PortfolioJob job) : JobPlan(JobKind.Portfolio, job.Report)
{
    private const int RowsPerBatch = 2000,
        RefusalsShown = 50;

    // Writing the tables takes a good part of the time of a portfolio with no models.
    private const double Screened = 0.8;

    protected override bool AlwaysReports => true;

    private string Name =>
        Path.GetFileNameWithoutExtension(
            string.Concat(
                job.Inventory.Name.Split('/', '\\')[^1]
                    .Where(letter => !char.IsControl(letter))
                    .Take(InputLimits.NameLength)
            )
        );

    public override CheckedInput Check()
    {
        CheckReport(new Fields(job, "input.portfolio", new Findings()).Child("report"));
        if (job.Site is not null)
        {
            PortfolioFiles.CheckSite(job.Site, "site", new Findings());
        }

        var inventory = Inventory.Open(job);
        return new CheckedInput(
            Name,
            job.Site is null ? null : new SiteInput(job.Site) { Soil = SoilCategory.A },
            "site",
            inventory.Findings.Warnings
        );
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
            foreach (ScreenedRow row in batch.Select(placed => placed.Model.Row))
            {
                counts[row.Method] = counts.GetValueOrDefault(row.Method) + 1;
                if (row.Method == ScreeningMethod.Unspecified && preview.RefusedRows.Count < RefusalsShown)
                {
                    preview.RefusedRows.Add(new Problem { MessageWords = row.Messages[^1] });
                }
            }
        }

        preview.SummaryWords =
            $"{Count(counts.Values.Sum(), "row")}: "
            + string.Join(
                ", ",
                counts
                    .OrderBy(count => count.Key == ScreeningMethod.Unspecified)
                    .ThenBy(count => count.Key)
                    .Select(count =>
                        $"{count.Value} {(count.Key == ScreeningMethod.Unspecified ? "refused" : $"by {Names.Plain(count.Key)}")}"
                    )
            );
    }

    public override JobInput Reporting(ReportOptions options) =>
        new() { Portfolio = new PortfolioJob(job) { Report = options } };

    public override async Task<Stage> NextAsync(StageInput input, CancellationToken cancellation)
    {
        if (input.Before == 0)
        {
            var inventory = Inventory.Open(job);
            var tasks = new PortfolioTasks(input, job.Map?.IntensityLaw ?? default);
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

        var ranking = new Ranking();
        await foreach (TaskOutput output in input.Outputs.WithCancellation(cancellation))
        {
            ranking.Add(output);
        }

        var result = new PortfolioResult
        {
            Name = Name,
            Software = Product.Software,
            InputSha256 = Convert.ToHexStringLower(SHA256.HashData(job.Inventory.Content.Span)),
        };
        StageFile[] files = ranking.Close(result);
        result.Warnings.Add(
            Caveats
                .Of(result, job.Map?.IntensityLaw ?? default)
                .Concat(PortfolioNotes.Parser.ParseFrom(input.Notes ?? []).Warnings)
        );
        Stage last = Conclude(input, new JobResult { Portfolio = result });
        return last with { Files = [.. last.Files, .. files] };
    }

    // The hazard of one batch is fetched while the next is read.
    private async IAsyncEnumerable<List<PlacedRow>> PlaceAsync(
        Inventory inventory,
        IServiceChannels channels,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellation
    )
    {
        async Task<List<PlacedRow>> FetchAsync(RowModel[] models)
        {
            var request = new BatchGetSiteHazardsRequest
            {
                Sites = { models.Select(model => model.Site).OfType<SiteInput>().Distinct() },
            };
            BatchGetSiteHazardsResponse response = await HazardProxy.CallAsync(channels, hazard =>
                hazard.BatchGetSiteHazardsAsync(request, cancellationToken: cancellation)
            );
            Dictionary<SiteInput, SiteAnswer> answers = request.Sites.Zip(response.Sites).ToDictionary();
            return
            [
                .. models.Select(model =>
                    PlacedRow.Of(
                        model,
                        model.Site is null ? null : answers[model.Site],
                        inventory.PlaceOf(model.Row.Row)
                    )
                ),
            ];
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
