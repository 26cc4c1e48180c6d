using Grpc.Core;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Seismic.Cli.Hosting;
using Seismic.Gateway.Store;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>The gRPC API, with the real services on the embedded bus.</summary>
public sealed class JobApiTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_job_gives_the_engines_own_numbers_and_its_files()
    {
        await using PlatformClient platform = await Open();
        List<Job> seen = [];

        Job job = await platform.WatchAsync(await platform.Submit(Examples.House), seen.Add, Cancellation);

        GetJobResponse stored = await platform.Jobs.GetJobAsync(
            new GetJobRequest
            {
                Id = job.Id,
                IncludeResult = true,
                IncludeInput = true,
            },
            cancellationToken: Cancellation
        );
        Assert.Equal((JobState.Succeeded, 1), (job.State, job.Progress));
        Assert.Equal(seen.Select(update => update.Progress).Order(), seen.Select(update => update.Progress));
        Assert.Equal(Examples.House, stored.Input.Assessment.Building);
        Assert.Equal(Examples.Local(Examples.House, 1).Mechanisms, stored.Result.Assessment.States[1].Mechanisms);
        Assert.Equal(Examples.Global(Examples.House, 1).Pushovers, stored.Result.Assessment.States[1].Pushovers);
        List<string> files = await platform.DownloadAsync(job, _scratch.PathOf(), Cancellation);
        Assert.Equal(["report.html", "result.json"], files.Select(Path.GetFileName));
        Assert.Equal(
            stored.Result.Assessment,
            AssessmentResult.Parser.ParseJson(await File.ReadAllTextAsync(files[1], Cancellation))
        );
    }

    [Fact]
    public async Task A_repeated_request_is_one_job_and_lists_come_in_pages()
    {
        await using PlatformClient platform = await Open();
        List<string> ids = [];
        foreach (string request in (string[])["a", "b", "a", "c"])
        {
            ids.Add(await platform.Submit(Build.Box(), request));
            await platform.WatchAsync(ids[^1], _ => { }, Cancellation);
        }

        ListJobsResponse first = await platform.Jobs.ListJobsAsync(
            new ListJobsRequest { PageSize = 2 },
            cancellationToken: Cancellation
        );
        ListJobsResponse second = await platform.Jobs.ListJobsAsync(
            new ListJobsRequest { PageSize = 2, PageToken = first.NextPageToken },
            cancellationToken: Cancellation
        );

        Assert.Equal(ids[0], ids[2]);
        Assert.Equal([ids[3], ids[1], ids[0]], first.Jobs.Concat(second.Jobs).Select(job => job.Id));
        Assert.Empty(second.NextPageToken);
        Assert.Contains(
            "another input",
            (await Assert.ThrowsAsync<RpcException>(() => platform.Submit(Build.Box(2), "a"))).Status.Detail
        );
    }

    [Fact]
    public async Task Faults_have_their_status_codes_and_fields()
    {
        await using PlatformClient platform = await Open();
        BuildingInput thick = Build.Box();
        BuildingInput gridless = Build.Box();
        thick.Walls[1].ThicknessM = 30;
        gridless.Site.Hazard.Clear();

        RpcException invalid = await Assert.ThrowsAsync<RpcException>(() => platform.Submit(thick));
        RpcException missing = await Assert.ThrowsAsync<RpcException>(() => platform.Submit(gridless));
        RpcException empty = await Assert.ThrowsAsync<RpcException>(() =>
            platform.Jobs.SubmitJobAsync(new SubmitJobRequest(), cancellationToken: Cancellation).ResponseAsync
        );
        RpcException unknown = await Assert.ThrowsAsync<RpcException>(() =>
            platform.WatchAsync("' or 1=1 --", _ => { }, Cancellation)
        );

        Assert.Equal(
            [
                StatusCode.InvalidArgument,
                StatusCode.FailedPrecondition,
                StatusCode.InvalidArgument,
                StatusCode.NotFound,
            ],
            new[] { invalid, missing, empty, unknown }.Select(fault => fault.StatusCode)
        );
        Assert.Equal("walls[1].thickness_m", Assert.Single(RpcProblems.FromRpc(invalid)).Path);
    }

    [Fact]
    public async Task A_cancelled_job_has_no_result_and_frees_its_worker()
    {
        await using PlatformClient platform = await Open();
        string id = await platform.Submit(Slow(20));

        CancelJobResponse cancelled = await platform.Jobs.CancelJobAsync(
            new CancelJobRequest { Id = id },
            cancellationToken: Cancellation
        );
        Job next = await platform.WatchAsync(await platform.Submit(Build.Box()), _ => { }, Cancellation);

        GetJobResponse later = await platform.Jobs.GetJobAsync(
            new GetJobRequest { Id = id, IncludeResult = true },
            cancellationToken: Cancellation
        );
        Assert.Equal(
            (JobState.Cancelled, JobState.Cancelled, JobState.Succeeded),
            (cancelled.Job.State, later.Job.State, next.State)
        );
        Assert.Null(later.Result);
        Assert.Empty(later.Job.Files);
    }

    [Fact]
    public async Task A_server_resumes_the_job_of_a_process_that_has_gone()
    {
        string id;
        await using (PlatformClient first = await Open())
        {
            id = await first.Submit(Slow(10));
        }

        await using (PlatformClient bystander = await Open())
        {
            Assert.True(
                (await bystander.Jobs.GetJobAsync(new GetJobRequest { Id = id }, cancellationToken: Cancellation))
                    .Job
                    .State < JobState.Succeeded
            );
        }

        await using PlatformClient server = await Open(EmbeddedRole.Resuming);
        Assert.Equal(JobState.Succeeded, (await server.WatchAsync(id, _ => { }, Cancellation)).State);
    }

    [Fact]
    public async Task A_report_is_made_again_from_the_stored_result()
    {
        await using PlatformClient platform = await Open();
        string first = await platform.Submit(
            new JobInput { Assessment = new AssessmentJob { Building = Build.Box() } }
        );
        JobResult result = await platform.Result(first);

        var request = new ReportJobRequest
        {
            Id = first,
            Report = new ReportOptions { Formats = { ReportFormat.Html } },
        };
        string second = (await platform.Jobs.ReportJobAsync(request, cancellationToken: Cancellation)).Job.Id;
        List<Job> seen = [];
        Job job = await platform.WatchAsync(second, seen.Add, Cancellation);

        Assert.Equal(["report.html", "result.json"], job.Files.Select(file => file.Name));
        Assert.Equal(result, await platform.Result(second));
        Assert.DoesNotContain(seen, update => update.State == JobState.Running);
    }

    [Fact]
    public async Task A_database_from_a_newer_version_is_left_alone()
    {
        await _scratch.Run("jobs", "list");
        await using (var connection = new SqliteConnection(SqliteStore.ConnectionString(_scratch.Home)))
        {
            await connection.OpenAsync(Cancellation);
            await using var insert = new SqliteCommand(
                "insert into __EFMigrationsHistory values ('99990101000000_Later', '99')",
                connection
            );
            await insert.ExecuteNonQueryAsync(Cancellation);
        }

        Ran ran = await _scratch.Run("jobs", "list");

        Assert.Equal(1, ran.ExitCode);
        Assert.Contains("written by a newer version", ran.Error);
    }

    [Fact]
    public void The_migrations_are_up_to_date_with_the_model()
    {
        using JobsContext sqlite = (
            (IDesignTimeDbContextFactory<SqliteJobs>)new JobsContextDesign()
        ).CreateDbContext([]);
        using JobsContext postgres = (
            (IDesignTimeDbContextFactory<PostgresJobs>)new JobsContextDesign()
        ).CreateDbContext([]);

        Assert.False(sqlite.Database.HasPendingModelChanges());
        Assert.False(postgres.Database.HasPendingModelChanges());
    }

    private Task<PlatformClient> Open(EmbeddedRole role = EmbeddedRole.Jobs) =>
        PlatformClient.OpenAsync(_scratch.Settings, role, Cancellation);
}
