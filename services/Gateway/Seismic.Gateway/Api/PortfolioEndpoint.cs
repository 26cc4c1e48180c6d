using System.Globalization;
using Grpc.Core;
using Seismic.Assessment.Portfolios;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Inventories;
using Seismic.Files.Inventories.Sources;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;
using Seismic.ServiceDefaults.Access;

namespace Seismic.Gateway.Api;

internal sealed class PortfolioEndpoint(JobReader reader) : PortfolioService.PortfolioServiceBase
{
    private const int RowsPerPart = RankingFiles.RowsPerPart;

    public override async Task<ListPortfolioRowsResponse> ListPortfolioRows(
        ListPortfolioRowsRequest request,
        ServerCallContext context
    )
    {
        int size = Paging.Size(request.PageSize, RowsPerPart, RowsPerPart);
        int first = PositionOf(request.PageToken);
        Job job = await FindAsync(request.Id, context);
        IList<ScreenedRow> part = await PartAsync(job, first, context);
        var page = new ListPortfolioRowsResponse { Rows = { part.Skip(first % RowsPerPart).Take(size) } };
        if (page.Rows.Count == 0)
        {
            return page;
        }

        int next = first + page.Rows.Count;
        (int nextPart, int within) = Math.DivRem(next, RowsPerPart);
        bool hasMore =
            within > 0
                ? within < part.Count
                : await reader.HasPartAsync(job, RankingFiles.RowsFile, nextPart, context.CancellationToken);
        page.NextPageToken = hasMore ? next.ToString(CultureInfo.InvariantCulture) : "";
        return page;
    }

    public override async Task<GetPortfolioIndexResponse> GetPortfolioIndex(
        GetPortfolioIndexRequest request,
        ServerCallContext context
    )
    {
        Job job = await FindAsync(request.Id, context);
        var index = new PortfolioIndex();
        await foreach (byte[] part in reader.PartsAsync(job, RankingFiles.IndexFile, context.CancellationToken))
        {
            RankingFiles.Unpack(index, part);
        }

        return new GetPortfolioIndexResponse { Index = index };
    }

    public override async Task<GetRowInputResponse> GetRowInput(GetRowInputRequest request, ServerCallContext context)
    {
        Job job = await FindAsync(request.Id, context);
        ScreenedRow row = await RowAsync(job, request.Position, context);
        if (!RowJob.HasModel(row))
        {
            throw Preconditions.Failed(
                "position",
                Words.Of("job.row_without_model", "this row has no model to assess.")
            );
        }

        // A row that took its position from its municipality finds the same hazard there.
        JobInput? input = await reader.InputAsync(job, InputPermit.Of(context), context.CancellationToken);
        PortfolioJob portfolio = input?.Portfolio ?? throw JobReader.Deleted(job.Id);
        var files = new Bundle(Bundle.Unzip([portfolio.Inventory, .. portfolio.Attachments]));
        RowModel model = new RowModels(files, portfolio.Site).Choose(new ScreenedRow { Row = row.Row }, Words.None);
        SiteInput site = model.Site ?? throw Preconditions.Failed("position", model.Row.MessageWords[^1]);
        JobInput ofRow = RowJob.Of(row.Row, model.Building, model.Check, site, portfolio.Report);
        return new GetRowInputResponse { Input = ofRow };
    }

    private static int PositionOf(string token)
    {
        if (token.Length == 0)
        {
            return 0;
        }

        return int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            ? position
            : throw InvalidInputException.At("page_token", Words.Of("job.bad_row_token", "is not a row's position."));
    }

    private async Task<Job> FindAsync(string id, ServerCallContext context)
    {
        Job job = await reader.RequireAsync(Caller.Of(context), id, context.CancellationToken);
        return job is { Kind: JobKind.Portfolio, Files.Count: > 0 }
            ? job
            : throw Preconditions.Failed(
                "id",
                Words.Of("job.not_a_portfolio", "this job is not a portfolio with a result.")
            );
    }

    private async Task<ScreenedRow> RowAsync(Job job, int position, ServerCallContext context)
    {
        IList<ScreenedRow> part = position < 0 ? [] : await PartAsync(job, position, context);
        return part.ElementAtOrDefault(position % RowsPerPart)
            ?? throw new RpcException(
                new Status(StatusCode.NotFound, $"the portfolio has no row at position {position}.")
            );
    }

    /// <summary>The part that holds a position; empty past the last.</summary>
    private async Task<IList<ScreenedRow>> PartAsync(Job job, int position, ServerCallContext context)
    {
        byte[]? part = await reader.PartAsync(
            job,
            RankingFiles.RowsFile,
            position / RowsPerPart,
            context.CancellationToken
        );
        return part is null ? [] : RankingFiles.Unpack(new ScreenedRows(), part).Rows;
    }
}
