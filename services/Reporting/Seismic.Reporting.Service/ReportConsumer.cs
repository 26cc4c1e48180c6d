using System.Runtime.CompilerServices;
using MassTransit;
using Seismic.Core;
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
        runner.Run(context, context.Message.Task, task => Task.Run(async () =>
            {
                string id = context.Message.Task.Job;
                ReportOptions options = context.Message.Options ?? new ReportOptions();
                CancellationToken cancellation = task.Cancellation;
                var jobs = new JobService.JobServiceClient(channels.Gateway);
                var files = new JobFileWriter(channels.Gateway, id);
                GetJobResponse stored = await jobs.GetJobAsync(
                    new GetJobRequest { Id = id, IncludeResult = true },
                    cancellationToken: cancellation
                );
                IEnumerable<ReportFile> reports;
                if (stored.Result.Portfolio is { } portfolio)
                {
                    await Task.WhenAll(
                        RowFiles.All.Select(file =>
                            files.WriteAsync(
                                file.Name,
                                file.MediaType,
                                stream => file.WriteAsync(stream, RowsAsync(id, cancellation), options, cancellation),
                                cancellation
                            )
                        )
                    );
                    PortfolioIndex index = (
                        await new PortfolioService.PortfolioServiceClient(channels.Gateway).GetPortfolioIndexAsync(
                            new GetPortfolioIndexRequest { Id = id },
                            cancellationToken: cancellation
                        )
                    ).Index;
                    reports = PortfolioReport.Render(stored.Job, portfolio, index, options);
                }
                else
                {
                    stored.Input = (
                        await jobs.GetJobAsync(
                            new GetJobRequest { Id = id, IncludeInput = true },
                            cancellationToken: cancellation
                        )
                    ).Input;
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
            }));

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
