using Seismic.Files.Yaml;
using Seismic.Gateway.Jobs;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

/// <summary>Whatever dies, a job ends: with the embedded mode's numbers, or with the cause.</summary>
public sealed class CrashTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Theory]
    [InlineData("pushover")]
    [InlineData("broker")]
    [InlineData("database")]
    [InlineData("gateway")]
    public async Task The_tool_carries_on_through_a_SIGKILL_and_gets_one_result(string victim)
    {
        // One task for each retrofit and one for the building as it is: at least one must outlast the kill.
        const int Retrofits = 10;
        bool isServer = victim is "broker" or "database";
        BuildingInput building = Slow(Retrofits);
        string last = (await Newest())?.Id;
        Task<Ran> command = Scratch.Run(
            "assess",
            Scratch.Write("slow.yaml", YamlWriter.Write(building)),
            "--out",
            Scratch.PathOf("out"),
            "--json"
        );
        await Until(async () => (await Newest())?.Id != last);
        string id = (await Newest()).Id;
        await Until(() => Logged("pushover", id, "started") > 0);

        await (isServer ? Servers.KillAsync(victim) : Cluster.RunAsync(["kill", victim]));
        Assert.InRange(Logged("pushover", id, "completed"), 0, Retrofits);
        Assert.False(command.IsCompleted);
        await (isServer ? Servers.StartAsync(victim) : Cluster.RunAsync(["start", victim]));

        Assert.Equal(
            (await Fixture.EmbeddedResult(Assess(building))).Assessment,
            AssessmentResult.Parser.ParseJson(
                (await command.WaitAsync(TimeSpan.FromMinutes(3), Cancellation)).Succeeded()
            )
        );
        Job job = await Newest();
        Assert.Equal(id, job.Id);
        Assert.Equal(["report.html", "result.json"], job.Files.Select(file => file.Name));
        await Cluster.RunAsync(["up"]);
    }

    [Fact]
    public async Task A_task_that_takes_every_worker_down_fails_its_job()
    {
        string id = await Platform.Submit(Endless());

        for (int attempt = 1; attempt <= JobMachine.MostAttempts; attempt++)
        {
            await Until(() => Logged("pushover", id, "started") >= attempt);
            await Cluster.RunAsync(["kill", "pushover"]);
            await Cluster.RunAsync(["start", "pushover"]);
        }

        Assert.Contains(
            "begun 5 times and never ended: it crashes its worker",
            (await Platform.End(id)).Failure?.Message
        );
        await Platform.Result(await Platform.Submit(Build.Box()));
    }

    [Fact]
    public async Task A_task_that_outlives_the_brokers_timeout_fails_its_job()
    {
        // The broker reads these settings for each new channel.
        Task Allow(int milliseconds, int tick) =>
            Servers.RabbitMqCtlAsync(
                "eval",
                $"application:set_env(rabbit, consumer_timeout, {milliseconds}), application:set_env(rabbit, "
                    + $"channel_tick_interval, {tick})."
            );
        await Allow(1000, 200);
        try
        {
            await Change("pushover");

            Assert.Contains(
                "outlives the broker's acknowledgement timeout",
                (await Platform.End(await Platform.Submit(Endless()))).Failure?.Message
            );
        }
        finally
        {
            await Allow(1_800_000, 60_000);
        }
    }

    [Fact]
    public async Task A_task_past_its_time_limit_fails_its_job()
    {
        await Change("pushover", ("SEISMIC_TASK_SECONDS", "1"));

        Assert.Contains(
            "ran past the limit of 1 s",
            (await Platform.End(await Platform.Submit(Endless()))).Failure?.Message
        );
    }

    [Fact]
    public async Task A_job_whose_service_never_comes_fails_with_its_name()
    {
        await Task.WhenAll(Stop("reporting"), Change("gateway-2", ("SEISMIC_PATIENCE_SECONDS", "8")));

        Job job = await Platform.End(await Platform.Submit(Build.Box()));

        Assert.Contains("no reporting worker has been heard from for 8 s", job.Failure?.Message);
        Assert.NotNull((await Platform.Get(job.Id)).Result);
    }

    [Fact]
    public async Task A_task_that_the_broker_loses_is_sent_again()
    {
        await Cluster.RunAsync(["stop", "pushover"]);
        string id = await Platform.Submit(Build.Box());
        await Until(() => Logged("local-mechanisms", id, "completed") > 0);

        await Servers.RabbitMqCtlAsync("delete_queue", "seismic-pushover");
        await Cluster.RunAsync(["start", "pushover"]);

        Assert.Equal(await Fixture.EmbeddedResult(Assess(Build.Box())), await Platform.Result(id));
    }

    [Fact]
    public async Task SIGTERM_hands_a_task_to_another_worker_and_cancel_stops_it()
    {
        string id = await Platform.Submit(Endless());
        await Until(() => Logged("pushover", id, "started") > 0);
        await Change("pushover-2");

        await Stop("pushover");
        Assert.Equal(1, Logged("pushover", id, "returned"));
        await Until(() => Logged("pushover-2", id, "started") > 0);
        Assert.Equal(JobState.Cancelled, (await Platform.Cancel(id)).State);

        // The only worker is free again, without having finished the task.
        await Platform.Result(await Platform.Submit(Build.Box()));
        GetJobResponse later = await Platform.Get(id);
        Assert.Equal(
            (0, JobState.Cancelled, null, 0),
            (Logged("pushover-2", id, "completed"), later.Job.State, later.Result, later.Job.Files.Count)
        );
        Assert.True(Logged("pushover-2", id, "stopped") > 0);
    }

    [Fact]
    public async Task A_restored_backup_has_the_old_results_and_finishes_its_open_jobs()
    {
        Assert.SkipUnless(Shell.Has("pg_dump"), "This needs PostgreSQL's client tools.");
        var login = new Npgsql.NpgsqlConnectionStringBuilder(Servers.Database);
        Dictionary<string, string> libpq = new()
        {
            ["PGHOST"] = login.Host,
            ["PGPORT"] = $"{login.Port}",
            ["PGUSER"] = login.Username,
            ["PGPASSWORD"] = login.Password,
        };
        async Task Run(string tool, params string[] arguments) =>
            (await Shell.RunAsync(tool, arguments, libpq)).Succeeded();
        string ended = await Platform.Submit(Build.Box());
        Job before = await Platform.End(ended);
        await Cluster.RunAsync(["stop", "pushover"]);
        string open = await Platform.Submit(Build.Box(2));
        await Until(() => Logged("local-mechanisms", open, "completed") > 0);
        await Run("pg_dump", "--format=custom", "--compress=0", "--file", Scratch.PathOf("seismic.dump"), "seismic");

        // The broker goes on, and uses up the task that the backup still waits for.
        await Cluster.RunAsync(["start", "pushover"]);
        await Platform.End(open);
        string later = await Platform.Submit(Build.Box());
        await Cluster.RunAsync(["stop", "gateway"]);
        await Run("dropdb", "--force", "seismic");
        await Run("createdb", "seismic");
        await Run("pg_restore", "--exit-on-error", "--dbname", "seismic", Scratch.PathOf("seismic.dump"));
        await Cluster.RunAsync(["start", "gateway"]);

        Assert.Equal(before, (await Platform.Get(ended)).Job);
        Assert.Equal(await Fixture.EmbeddedResult(Assess(Build.Box())), await Platform.Result(ended));
        Assert.Equal(await Fixture.EmbeddedResult(Assess(Build.Box(2))), await Platform.Result(open));
        Assert.Equal(
            Grpc.Core.StatusCode.NotFound,
            (await Assert.ThrowsAsync<Grpc.Core.RpcException>(() => Platform.Get(later))).StatusCode
        );
    }

    private async Task<Job> Newest() =>
        (
            await Platform.Jobs.ListJobsAsync(new ListJobsRequest { PageSize = 1 }, cancellationToken: Cancellation)
        ).Jobs.FirstOrDefault();
}
