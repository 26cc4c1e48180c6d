using System.Runtime.CompilerServices;
using MassTransit;
using Seismic.Core;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Portfolio;
using Seismic.ServiceDefaults.Bus;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Reporting.Service;

internal sealed class ReportConsumer(TaskRunner runner, IServiceChannels channels) : IConsumer<RenderReport>
{
    public static WorkerRole Role { get; } =
        new(WorkerKind.Reporting, typeof(ReportConsumer), TaskUsesAllThreads: false);

    public Task Consume(ConsumeContext<RenderReport> context) =>
        runner.Run(context, context.Message.Task, task =>
            Task.Run(() => RenderAsync(context.Message, task.Cancellation))
        );

    private async Task<TaskOutput> RenderAsync(RenderReport command, CancellationToken cancellation)
    {
        string id = command.Task.Job;
        ReportOptions options = command.Options ?? new ReportOptions();
        var files = new JobFileWriter(channels.Gateway, id);
        GetJobResponse stored = await GetAsync(new GetJobRequest { Id = id, IncludeResult = true }, cancellation);

        IEnumerable<ReportFile> reports;
        if (stored.Result.Portfolio is { } portfolio)
        {
            await WriteRowsAsync(files, id, Language.Of(options.Language), cancellation);
            reports = PortfolioReport.Render(stored.Job, portfolio, await IndexAsync(id, cancellation), options);
        }
        else
        {
            stored.Input = (await GetAsync(new GetJobRequest { Id = id, IncludeInput = true }, cancellation)).Input;
            reports = Reports.Render(stored, options);
        }

        foreach (ReportFile report in reports)
        {
            await files.WriteAsync(
                report.Name,
                report.MediaType,
                stream => stream.WriteAsync(report.Content, cancellation).AsTask(),
                cancellation
            );
        }

        return new TaskOutput();
    }

    private async Task<GetJobResponse> GetAsync(GetJobRequest request, CancellationToken cancellation) =>
        await new JobService.JobServiceClient(channels.Gateway).GetJobAsync(request, cancellationToken: cancellation);

    private async Task<PortfolioIndex> IndexAsync(string id, CancellationToken cancellation)
    {
        var portfolios = new PortfolioService.PortfolioServiceClient(channels.Gateway);
        var request = new GetPortfolioIndexRequest { Id = id };
        return (await portfolios.GetPortfolioIndexAsync(request, cancellationToken: cancellation)).Index;
    }

    private Task WriteRowsAsync(JobFileWriter files, string id, Language language, CancellationToken cancellation)
    {
        Task WriteAsync(RowFile file) =>
            files.WriteAsync(
                file.Name,
                file.MediaType,
                stream => file.WriteAsync(stream, RowsAsync(id, cancellation), language, cancellation),
                cancellation
            );

        return Task.WhenAll(RowFiles.All.Select(WriteAsync));
    }

    private async IAsyncEnumerable<ScreenedRow> RowsAsync(
        string id,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var request = new ListPortfolioRowsRequest { Id = id };
        do
        {
            ListPortfolioRowsResponse page = await new PortfolioService.PortfolioServiceClient(
                channels.Gateway
            ).ListPortfolioRowsAsync(request, cancellationToken: cancellation);
            foreach (ScreenedRow row in page.Rows)
            {
                yield return row;
            }

            request.PageToken = page.NextPageToken;
        } while (request.PageToken.Length > 0);
    }
}
