using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Seismic.Evidence.Speed;

/// <summary>
/// The time of one pushover, over a building's 16, with the set-up and modal analysis shared among them.
/// </summary>
public class PushoverBenchmark
{
    private SixteenPushovers _pushovers;

    [Params("speed_100", "speed_400", "speed_1600")]
    public string Frame { get; set; }

    public static bool Run()
    {
        var job = BenchmarkDotNet
            .Jobs.Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
            .WithStrategy(BenchmarkDotNet.Engines.RunStrategy.Monitoring)
            .WithWarmupCount(0)
            .WithIterationCount(5);
        var summary = BenchmarkRunner.Run<PushoverBenchmark>(
            DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Repository.PathOf("artifacts", "benchmarks"))
        );
        return summary.Reports.Length > 0 && summary.Reports.All(report => report.Success);
    }

    [GlobalSetup]
    public void Load()
    {
        // The runtime optimises a method only after it has run for a while.
        var small = new SixteenPushovers("speed_100");
        for (int round = 0; round < 10; round++)
        {
            _ = (small.ToTarget(), small.ToCollapse(), round < 3 ? small.Baseline() : null);
        }

        _pushovers = new SixteenPushovers(Frame);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = SixteenPushovers.Count)]
    public object Baseline() => _pushovers.Baseline();

    [Benchmark(OperationsPerInvoke = SixteenPushovers.Count)]
    public object ToTarget() => _pushovers.ToTarget();

    [Benchmark(OperationsPerInvoke = SixteenPushovers.Count)]
    public object ToTargetOnTwoThreads() => _pushovers.ToTarget(threads: 2);

    [Benchmark(OperationsPerInvoke = SixteenPushovers.Count)]
    public object ToCollapse() => _pushovers.ToCollapse();
}
