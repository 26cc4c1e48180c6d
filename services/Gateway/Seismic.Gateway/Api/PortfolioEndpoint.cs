using System.Globalization;
using Google.Rpc;
using Grpc.Core;
using Seismic.Core.Input;
using Seismic.Core.Portfolios;
using Seismic.Files.Inventories;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;
using Seismic.ServiceDefaults.Access;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Gateway.Api;

internal sealed class PortfolioEndpoint(JobReader reader) : PortfolioService.PortfolioServiceBase
{
    public override async Task<ListPortfolioRowsResponse> ListPortfolioRows(
        ListPortfolioRowsRequest request,
        ServerCallContext context
    )
    {
        int size = Paging.Size(request.PageSize, Ranking.RowsPerPart, Ranking.RowsPerPart);
        int first = 0;
        if (
            request.PageToken.Length > 0
            && !int.TryParse(request.PageToken, NumberStyles.None, CultureInfo.InvariantCulture, out first)
        )
        {
            throw InvalidInputException.At(
                "page_token",
                Words.Of("ranking.not_row_position", "is not a row's position.")
            );
        }

        Job job = await FindAsync(request.Id, context);
        IList<ScreenedRow> part = await PartAsync(job, first, context);
        var page = new ListPortfolioRowsResponse { Rows = { part.Skip(first % Ranking.RowsPerPart).Take(size) } };
        int next = first + page.Rows.Count;
        (int nextPart, int within) = Math.DivRem(next, Ranking.RowsPerPart);
        bool more =
            page.Rows.Count > 0
            && (
                within > 0
                    ? within < part.Count
                    : await reader.HasPartAsync(job, Ranking.RowsFile, nextPart, context.CancellationToken)
            );
        page.NextPageToken = more ? next.ToString(CultureInfo.InvariantCulture) : "";
        return page;
    }

    public override async Task<GetPortfolioIndexResponse> GetPortfolioIndex(
        GetPortfolioIndexRequest request,
        ServerCallContext context
    )
    {
        var index = new PortfolioIndex();
        await foreach (
            byte[] part in reader.PartsAsync(
                await FindAsync(request.Id, context),
                Ranking.IndexFile,
                context.CancellationToken
            )
        )
        {
            Packed.MergeInto(index, part);
        }

        return new GetPortfolioIndexResponse { Index = index };
    }

    public override async Task<GetRowInputResponse> GetRowInput(GetRowInputRequest request, ServerCallContext context)
    {
        Job job = await FindAsync(request.Id, context);
        ScreenedRow row = (
            request.Position < 0
                ? null
                : (await PartAsync(job, request.Position, context)).ElementAtOrDefault(
                    request.Position % Ranking.RowsPerPart
                )
        )
            ?? throw new RpcException(
                new Grpc.Core.Status(StatusCode.NotFound, $"the portfolio has no row at position {request.Position}.")
            );
        if (row.Method <= ScreeningMethod.Macroseismic)
        {
            throw Unfit("position", "this row has no model to assess.");
        }

        // A row that took its position from its municipality finds the same hazard there.
        JobInput? input = await reader.InputAsync(job, InputPermit.Of(context), context.CancellationToken);
        PortfolioJob portfolio = input?.Portfolio ?? throw JobReader.Deleted(job.Id);
        RowModel model = new RowModels(
            new Bundle(Bundle.Unzip([portfolio.Inventory, .. portfolio.Attachments])),
            portfolio.Site
        ).Choose(new ScreenedRow { Row = row.Row }, "");
        SiteInput site = model.Site ?? throw Unfit("position", model.Row.Messages[^1]);
        if (model.Check is { } check)
        {
            check.Church?.Site = site;
            check.Palace?.Site = site;
            check.Tower?.Site = site;
            return new GetRowInputResponse
            {
                Input = new JobInput
                {
                    Check = new CheckJob { Check = check, Report = portfolio.Report },
                },
            };
        }

        BuildingInput building = model.Building is { } given
            ? new BuildingInput(given) { Site = site }
            : GeneratedBuilding.Describe(row.Row, GeneratedBuilding.Likely, site);
        return new GetRowInputResponse
        {
            Input = new JobInput
            {
                Assessment = new AssessmentJob { Building = building, Report = portfolio.Report },
            },
        };
    }

    private static RpcException Unfit(string path, string message) =>
        RpcProblems.ToRpc([new Problem { Path = path, MessageWords = message }], Code.FailedPrecondition);

    private async Task<Job> FindAsync(string id, ServerCallContext context) =>
        await reader.RequireAsync(Caller.Of(context), id, context.CancellationToken)
            is { Kind: JobKind.Portfolio, Files.Count: > 0 } job
            ? job
            : throw Unfit("id", "this job is not a portfolio with a result.");

    private async Task<IList<ScreenedRow>> PartAsync(Job job, int position, ServerCallContext context) =>
        await reader.PartAsync(job, Ranking.RowsFile, position / Ranking.RowsPerPart, context.CancellationToken)
            is { } part
            ? Packed.MergeInto(new ScreenedRows(), part).Rows
            : [];
}
