using Google.Protobuf;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Seismic.Cli.Hosting;
using Seismic.ServiceDefaults.Bus;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

public sealed class ScaleTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Fact]
    public async Task Five_hundred_jobs_from_twenty_clients_on_two_gateways_each_get_their_own_result()
    {
        await Change("gateway-2");
        JobInput[] inputs =
        [
            .. Enumerable
                .Range(0, 5)
                .Select(index =>
                {
                    BuildingInput box = Build.Box();
                    box.Walls[0].ThicknessM += 0.05 * index;
                    return new JobInput { Assessment = new AssessmentJob { Building = box } };
                }),
        ];
        JobResult[] expected = await Task.WhenAll(inputs.Select(Fixture.EmbeddedResult));

        // Each client submits to one Gateway, and watches on the other.
        string[][] ids = await Task.WhenAll(
            Enumerable
                .Range(0, 20)
                .Select(async client =>
                {
                    (PlatformClient submitter, PlatformClient watcher) =
                        client % 2 == 0 ? (Client(), Client("gateway-2")) : (Client("gateway-2"), Client());
                    string[] own = await Task.WhenAll(
                        Enumerable
                            .Range(0, 25)
                            .Select(job => submitter.Submit(inputs[job % inputs.Length], $"client {client}, job {job}"))
                    );
                    foreach ((int job, string id) in own.Index())
                    {
                        Assert.Equal(expected[job % inputs.Length], await watcher.Result(id));
                    }

                    return own;
                })
        );

        Assert.Equal(5, expected.Distinct().Count());
        Assert.Equal(500, ids.SelectMany(own => own).Distinct().Count());
        Assert.Single(
            (
                await Task.WhenAll(
                    Enumerable
                        .Range(0, 10)
                        .Select(index =>
                            Client(index % 2 == 0 ? "gateway" : "gateway-2")
                                .Submit(inputs[0], "the same request, ten times at once")
                        )
                )
            ).Distinct()
        );
    }

    [Fact]
    public async Task A_large_building_spreads_over_the_workers_and_keeps_its_numbers()
    {
        await Change("pushover-2");
        await Until(async () =>
            (await Platform.Jobs.GetLoadAsync(new GetLoadRequest(), cancellationToken: Cancellation))
                .Services.Single(service => service.Service == "pushover")
                .Workers >= 2
        );
        var input = new JobInput { Assessment = new AssessmentJob { Building = Tenement.Of(5, 3, 3) } };

        string id = await Platform.Submit(input);

        Assert.Equal(await Fixture.EmbeddedResult(input), await Platform.Result(id));
        Assert.All((string[])["pushover", "pushover-2"], worker => Assert.True(Logged(worker, id, "started") > 0));
    }

    [Fact]
    public async Task A_building_does_not_wait_behind_a_portfolio_of_fifty_thousand()
    {
        string rows =
            "structure,floors,storeys,length_m,width_m,wall_thickness_m\n"
            + string.Concat(Enumerable.Repeat("solid_brick,rigid,1,6,5,0.4\n", 50_000));
        var portfolio = new PortfolioJob
        {
            Inventory = new InputFile { Name = "rows.csv", Content = ByteString.CopyFromUtf8(rows) },
            Site = Examples.House.Site,
        };
        string large = await Platform.Submit(new JobInput { Portfolio = portfolio });
        try
        {
            await Until(() => Logged("pushover", large, "started") > 0);

            await Platform.Result(await Platform.Submit(Build.Box()));

            // Had it queued behind them, all 128 of the portfolio's tasks that are on the bus would have run first.
            Assert.InRange(Logged("pushover", large, "completed"), 0, 32);
        }
        finally
        {
            await Platform.Cancel(large);
        }
    }

    [Fact]
    public async Task A_portfolio_has_the_embedded_modes_result_and_the_gateway_serves_its_dashboard()
    {
        string[] command = ["portfolio", Example("portfolio.csv"), "--site", Example("site.yaml"), "--json", "--out"];
        using var embedded = new Scratch();
        using var http = new HttpClient();

        string[] results =
        [
            (await Scratch.Run([.. command, Scratch.PathOf("out")])).Succeeded(),
            (await embedded.Run([.. command, embedded.PathOf("out")])).Succeeded(),
        ];

        Assert.Equal(results[1], results[0]);
        Assert.Equal(
            await File.ReadAllTextAsync(embedded.PathOf("out", "results.csv"), Cancellation),
            await File.ReadAllTextAsync(Scratch.PathOf("out", "results.csv"), Cancellation)
        );
        Assert.Contains("app.js", await http.GetStringAsync(Cluster.Address("gateway.http"), Cancellation));
    }

    [Fact]
    public async Task A_design_is_the_embedded_modes()
    {
        var input = new JobInput
        {
            Design = new DesignJob
            {
                Building = Build.Box(2),
                Brief = new DesignBrief
                {
                    Target = new DesignTarget { ZetaE = 1 },
                    Effort = 2,
                },
            },
        };

        JobResult result = await Platform.Result(await Platform.Submit(input));

        Assert.True(result.Design.CostEur > 0);
        Assert.Equal(await Fixture.EmbeddedResult(input), result);
    }

    [Fact]
    public async Task Events_repeated_and_out_of_order_on_the_broker_change_nothing()
    {
        await Stop("pushover");
        BuildingInput box = Build.Box();
        string id = await Platform.Submit(box);
        await Until(() => Logged("local-mechanisms", id, "completed") > 0);
        await Until(async () => (await Platform.Get(id)).Job.Progress > 0.4);
        TaskId global = new TaskId { Job = id, Key = "0/global/0" };
        TaskId local = new TaskId { Job = id, Key = "0/local" };
        var completed = new TaskCompleted
        {
            Task = global,
            Output = new TaskOutput { Global = Examples.Global(box) },
        };
        IMessage[] events =
        [
            completed,
            completed,
            new TaskStarted { Task = global, Attempt = "a" },
            new TaskProgressed { Task = global, Fraction = 0.5 },
            new TaskStarted { Task = global, Attempt = "a" },
            completed,
            new TaskCompleted { Task = local, Output = new TaskOutput() },
            new TaskFailed
            {
                Task = local,
                Failure = new JobFailure { Message = "late" },
            },
            new TaskCompleted
            {
                Task = new TaskId { Job = id, Key = "no such task" },
            },
            new TaskCompleted
            {
                Task = new TaskId { Job = "no such job", Key = "0/local" },
            },
        ];

        var services = new ServiceCollection();
        services.AddLogging().AddBus(Scratch.Settings, new Broker(new Uri(Servers.Broker)), []);
        await using ServiceProvider sender = services.BuildServiceProvider();
        foreach (IMessage each in events)
        {
            await sender.GetRequiredService<MessageSender>().SendAsync(Queues.Events, each, null, Cancellation);
        }

        Assert.Equal(await Fixture.EmbeddedResult(Assess(box)), await Platform.Result(id));
    }

    [Fact]
    public async Task A_result_too_large_for_the_bus_comes_by_gRPC()
    {
        await Cluster.RunAsync(["stop", "pushover"]);
        string id = await Platform.Submit(
            new JobInput
            {
                Assessment = new AssessmentJob { Building = Build.Box(), Scope = AssessmentScope.Global },
            }
        );
        GlobalResults results = Examples.Global(Build.Box());
        results.Warnings.Add(new Warning { Message = new string('x', 40_000_000) });
        var request = new CompleteTaskRequest
        {
            Completed = new TaskCompleted
            {
                Task = new TaskId { Job = id, Key = "0/global/0" },
                Output = new TaskOutput { Global = results },
            },
        };
        await Until(async () =>
            (await Platform.Jobs.GetLoadAsync(new GetLoadRequest(), cancellationToken: Cancellation)).Services.Any(
                service => service is { Service: "pushover", WaitingTasks: > 0 }
            )
        );

        await new WorkerService.WorkerServiceClient(
            Cluster.Connect(key: Cluster.Secrets["service_token"]).Calls
        ).CompleteTaskAsync(request, cancellationToken: Cancellation);
        await Cluster.RunAsync(["start", "pushover"]);

        Assert.Contains((await Platform.Result(id)).Assessment.States[0].Warnings, warning =>
            warning.Message.Length == 40_000_000
        );
    }

    [Fact]
    public async Task Past_the_queue_depth_the_rate_or_the_size_a_job_is_refused()
    {
        await Task.WhenAll(
            Stop("pushover"),
            Change("gateway-2", ("SEISMIC_MAX_OPEN_JOBS", "2"), ("SEISMIC_MAX_JOBS_PER_MINUTE", "4"))
        );
        string key = (
            await Platform.Keys.CreateKeyAsync(
                new CreateKeyRequest { Organisation = "eager" },
                cancellationToken: Cancellation
            )
        ).Secret;
        PlatformClient eager = Client("gateway-2", key);
        BuildingInput huge = Build.Box();
        huge.Name = new string('x', 10_000_001);
        async Task<Status> Refusal(BuildingInput building) =>
            (await Assert.ThrowsAsync<RpcException>(() => eager.Submit(building))).Status;

        Status size = await Refusal(huge);
        string[] admitted = [await eager.Submit(Build.Box(), "first"), await eager.Submit(Build.Box())];
        Status depth = await Refusal(Build.Box());
        Status rate = await Refusal(Build.Box());

        Assert.All([size, depth, rate], status => Assert.Equal(StatusCode.ResourceExhausted, status.StatusCode));
        Assert.Contains("10 MB", size.Detail);
        Assert.Contains("2 jobs that have not ended", depth.Detail);
        Assert.Contains("4 jobs a minute", rate.Detail);
        Assert.Equal(admitted[0], await eager.Submit(Build.Box(), "first"));
        await Platform.Cancel(await Client("gateway-2").Submit(Build.Box()));
    }

    [Fact]
    public async Task The_queues_are_quorum_queues_and_every_sender_waits_for_confirms()
    {
        await Platform.Result(await Platform.Submit(Build.Box()));

        string[] queues = (await Servers.RabbitMqCtlAsync("list_queues", "name", "type", "--silent")).Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries
        );
        string[] channels = (await Servers.RabbitMqCtlAsync("list_channels", "confirm", "--silent")).Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries
        );

        Assert.Equal(9, queues.Count(queue => queue.EndsWith("quorum", StringComparison.Ordinal)));
        Assert.All(queues.Where(queue => !queue.EndsWith("quorum", StringComparison.Ordinal)), queue =>
            Assert.StartsWith(Queues.Stops, queue)
        );
        Assert.Equal(["true"], channels.Distinct());
    }
}
