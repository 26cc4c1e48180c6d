using System.CommandLine;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Cli.Commands;

internal static class JobsCommand
{
    public static Command Create(CommonOptions common) =>
        new("jobs", "The jobs that have been submitted. Example: seismic jobs list")
        {
            List(common),
            Watch(common),
            Get(common),
            Cancel(common),
            Delete(common),
            Report(common),
        };

    private static Argument<string> JobId() => new("ID") { Description = "From `seismic jobs list`." };

    private static Option<string> Folder() =>
        new("--out") { Description = "Also write the job's files there.", HelpName = "DIR" };

    private static Command List(CommonOptions common)
    {
        var limit = new Option<int>("--limit")
        {
            Description = "How many to list, at most 500.",
            DefaultValueFactory = _ => 50,
        };
        var page = new Option<string>("--page-token")
        {
            Description = "Go on from an earlier list.",
            HelpName = "TOKEN",
        };
        var filters = new JobFilterFlags();
        const string Description = "The newest jobs. Example: seismic jobs list --state failed --limit 10";
        var command = new Command("list", Description) { limit, page };
        return filters
            .AddTo(command)
            .Does(
                async (parsed, cancellation) =>
                {
                    await using PlatformClient platform = await common.ConnectAsync(
                        parsed,
                        EmbeddedRole.Jobs,
                        cancellation
                    );
                    ListJobsRequest request = filters.Read(parsed);
                    request.PageSize = parsed.GetValue(limit);
                    request.PageToken = parsed.GetValue(page) ?? "";
                    ListJobsResponse list = await platform.Jobs.ListJobsAsync(request, cancellationToken: cancellation);
                    common.Print(parsed, list, screen =>
                    {
                        screen.Show(list.Jobs);
                        if (list.NextPageToken.Length > 0)
                        {
                            screen.Notify(
                                Words.Of("terminal.older_jobs", $"Older jobs: add --page-token {list.NextPageToken}")
                            );
                        }
                    });
                }
            );
    }

    private static Command Watch(CommonOptions common)
    {
        Argument<string> id = JobId();
        Option<string> folder = Folder();
        const string Description =
            "Follow a job to its result, resuming it if its process has died. Example: seismic jobs watch ID";
        return new Command("watch", Description) { id, folder }.Does(
            async (parsed, cancellation) =>
            {
                string? target = parsed.GetValue(folder) is { } chosen ? UserFiles.MakeFolder(chosen) : null;
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Resuming,
                    cancellation
                );
                var run = new JobRun(common, parsed, platform);
                Job ended = await run.FollowAsync(parsed.GetRequiredValue(id), cancellation);
                await run.PresentAsync(ended, target, cancellation);
            }
        );
    }

    private static Command Get(CommonOptions common)
    {
        Argument<string> id = JobId();
        Option<string> folder = Folder();
        return new Command(
            "get",
            "A job's state, and its result if it has one. Example: seismic jobs get ID --out results"
        )
        {
            id,
            folder,
        }.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Jobs,
                    cancellation
                );
                GetJobResponse found = await platform.Jobs.GetJobAsync(
                    new GetJobRequest { Id = parsed.GetRequiredValue(id), IncludeResult = true },
                    cancellationToken: cancellation
                );
                List<string> written = parsed.GetValue(folder) is { } chosen
                    ? await platform.DownloadAsync(found.Job, UserFiles.MakeFolder(chosen), cancellation)
                    : [];
                common.Print(parsed, found, screen =>
                {
                    screen.Show([found.Job]);
                    if (found.Job.Failure is { } failure)
                    {
                        screen.Show(failure);
                    }

                    if (found.Result is not null)
                    {
                        screen.Show(found.Result);
                    }
                });
                common.ScreenOf(parsed).Wrote(written);
            }
        );
    }

    private static Command Report(CommonOptions common)
    {
        Argument<string> id = JobId();
        var report = new ReportFlags();
        var folder = new Option<string>("--out")
        {
            Description = "Where the report goes.",
            HelpName = "DIR",
            Required = true,
        };
        const string Description =
            "Write a job's report again, with no new analysis. Example: seismic jobs report ID --report pdf "
            + "--lang it --out results";
        return report
            .AddTo(new Command("report", Description) { id, folder })
            .Does(
                async (parsed, cancellation) =>
                {
                    var request = new ReportJobRequest
                    {
                        Id = parsed.GetRequiredValue(id),
                        Report = report.Read(parsed),
                        RequestId = Guid.NewGuid().ToString("N"),
                    };
                    string target = UserFiles.MakeFolder(parsed.GetRequiredValue(folder));
                    await using PlatformClient platform = await common.ConnectAsync(
                        parsed,
                        EmbeddedRole.Jobs,
                        cancellation
                    );
                    var run = new JobRun(common, parsed, platform);
                    Job submitted = (await platform.Jobs.ReportJobAsync(request, cancellationToken: cancellation)).Job;
                    Job ended = await run.FollowAsync(submitted.Id, cancellation);
                    await run.PresentAsync(ended, target, cancellation);
                }
            );
    }

    private static Command Delete(CommonOptions common)
    {
        var ids = new Argument<string[]>("ID")
        {
            Description = "One or more, from `seismic jobs list`.",
            Arity = ArgumentArity.OneOrMore,
        };
        const string Description =
            "Remove jobs that have ended, with their results and files, for good. Example: seismic jobs delete ID";
        return new Command("delete", Description) { ids }.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Jobs,
                    cancellation
                );

                // All are looked up first, so that one wrong id deletes nothing.
                var found = new ListJobsResponse();
                foreach (string id in parsed.GetRequiredValue(ids).Distinct())
                {
                    var request = new GetJobRequest { Id = id };
                    Job job = (await platform.Jobs.GetJobAsync(request, cancellationToken: cancellation)).Job;
                    if (job.EndedAt is null)
                    {
                        throw InvalidInputException.At(
                            "",
                            Words.Of(
                                "terminal.job_not_ended",
                                $"job {id} has not ended; `seismic jobs cancel {id}` stops it."
                            )
                        );
                    }

                    found.Jobs.Add(job);
                }

                foreach (Job job in found.Jobs)
                {
                    await platform.Jobs.DeleteJobAsync(
                        new DeleteJobRequest { Id = job.Id },
                        cancellationToken: cancellation
                    );
                    if (!common.WantsJson(parsed))
                    {
                        common.ScreenOf(parsed).Line(Words.Of("terminal.job_deleted", $"Job {job.Id} is deleted."));
                    }
                }

                common.Print(parsed, found, _ => { });
            }
        );
    }

    private static Command Cancel(CommonOptions common)
    {
        Argument<string> id = JobId();
        return new Command("cancel", "Stop a job. Example: seismic jobs cancel ID") { id }.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Jobs,
                    cancellation
                );
                CancelJobResponse answer = await platform.Jobs.CancelJobAsync(
                    new CancelJobRequest { Id = parsed.GetRequiredValue(id) },
                    cancellationToken: cancellation
                );
                Job job = answer.Job;
                Words outcome =
                    job.State == JobState.Cancelled
                        ? Words.Of("terminal.job_cancelled", $"Job {job.Id} is cancelled.")
                        : Words.Of("terminal.job_had_ended", $"Job {job.Id} had already {Words.Of(job.State)}.");
                common.Print(parsed, answer, screen => screen.Line(outcome));
            }
        );
    }
}
