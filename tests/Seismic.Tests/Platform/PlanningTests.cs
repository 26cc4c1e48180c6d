using Seismic.Cli.Hosting;
using Seismic.Gateway.Limits;
using static Seismic.Tests.Platform.Installation;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>One job's planning holds up no other, within a bound on memory.</summary>
public sealed class PlanningTests : IDisposable
{
    private const int Small = 1000;
    private const int Medium = 2_000_000;
    private const int Large = 17_000_000;
    private const long Largest = 500_000_000;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact(Timeout = 600_000)]
    public async Task Jobs_of_every_size_end_while_portfolios_of_every_size_are_held_in_planning()
    {
        int[] sizes = [Small, Medium, Large];
        await using HeldPlatform server = await HeldPlatform.StartAsync(_scratch.Settings);
        var settings = _scratch.Settings.With(PlatformClient.ServerVariable, $"{server.Address}");
        await using PlatformClient client = await PlatformClient.OpenAsync(
            settings,
            EmbeddedRole.Jobs,
            TestContext.Current.CancellationToken
        );
        List<string> held = [];
        foreach (int bytes in sizes)
        {
            held.Add(await client.Submit(HeldPlatform.Marked(Heavy(bytes))));
            await server.NextHeldAsync();
        }

        await client.Run(Quick());
        foreach (int bytes in sizes)
        {
            await client.Run(Heavy(bytes));
        }

        IList<Job> waiting = await client.List(new ListJobsRequest { States = { JobState.Queued } });
        Assert.Equal(held.Order(), waiting.Select(job => job.Id).Order());
        server.Release();
        foreach (string id in held)
        {
            Assert.Equal(JobState.Succeeded, (await client.End(id)).State);
        }
    }

    [Theory]
    [InlineData("1", 100_000_000, 2)]
    [InlineData("1", Largest, 1)]
    [InlineData("2", Largest, 2)]
    public async Task Large_inputs_are_planned_together_as_far_as_the_heap_allows(string setting, long bytes, int fit)
    {
        using var limiter = new InputLimiter(_scratch.Settings.With("SEISMIC_LARGE_INPUTS", setting));
        List<InputPermit> permits = [.. Enumerable.Range(0, fit + 1).Select(_ => InputPermit.ForPlanning(limiter))];
        using var medium = InputPermit.ForPlanning(limiter);

        List<Task> grown = [.. permits.Select(permit => permit.GrowAsync(bytes, Cancellation).AsTask())];

        Assert.Equal(fit, grown.Count(task => task.IsCompletedSuccessfully));
        Assert.True(medium.GrowAsync(Medium, Cancellation).AsTask().IsCompletedSuccessfully);
        permits[0].Dispose();
        await grown[^1];
        permits.ForEach(permit => permit.Dispose());
    }

    [Fact]
    public async Task A_large_call_passes_a_planning_that_waits_for_more_heap_than_is_free()
    {
        using var limiter = new InputLimiter(_scratch.Settings);
        using var call = InputPermit.ForCall(limiter);
        using var planning = InputPermit.ForPlanning(limiter);
        await call.GrowAsync(Large, Cancellation);
        Task waiting = planning.GrowAsync(Largest, Cancellation).AsTask();

        await call.GrowAsync(Largest, Cancellation);

        Assert.False(waiting.IsCompleted);
        call.Dispose();
        await waiting;
    }
}
