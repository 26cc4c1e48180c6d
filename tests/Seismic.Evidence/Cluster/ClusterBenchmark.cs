using System.Diagnostics;
using System.Globalization;
using Seismic.Evidence.Buildings;
using Seismic.Pushover;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.Evidence.Cluster;

/// <summary>
/// The pushovers of the same buildings through the engines called directly, and through a cluster with one and with two
/// single-threaded workers.
/// </summary>
internal static class ClusterBenchmark
{
    private const int Buildings = 8,
        SmallJobs = 200,
        Clients = 8;

    public static async Task<bool> RunAsync(TextWriter log)
    {
        BuildingInput building = Tenement.Of(6, 5, 5);
        await using var cluster = new LocalCluster(Environment.GetEnvironmentVariable("SEISMIC_CLUSTER_BIN"));
        cluster.Environment["SEISMIC_THREADS"] = "1";
        await cluster.RunAsync(["up"]);
        Connection gateway = cluster.Connect();
        Task Submit(BuildingInput input, int count, AssessmentScope scope = AssessmentScope.Global) =>
            Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = Clients }, async (_, _) => _ =
                    await LocalCluster.RunJobAsync(
                        gateway,
                        new JobInput
                        {
                            Assessment = new AssessmentJob { Building = input, Scope = scope },
                        }
                    )
                        is { State: not JobState.Succeeded } job
                        ? throw new InvalidOperationException($"{job}")
                        : 0);
        Task Direct(int count) =>
            Task.Run(() =>
                Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = 2 }, _ =>
                    Examples.Global(building, share: new WorkShare())
                )
            );

        async Task<Timing> TimeAsync(string[] workers)
        {
            double before = workers.Sum(name => CpuSeconds(cluster, name)),
                seconds = await SecondsAsync(() => Submit(building, Buildings));
            return new Timing(
                seconds,
                (workers.Sum(name => CpuSeconds(cluster, name)) - before) / (seconds * workers.Length)
            );
        }

        // Every process first runs long enough for the runtime to optimise it.
        async Task WarmUpAsync(int workers)
        {
            await Submit(Tenement.Of(1, 1, 1), SmallJobs, AssessmentScope.Unspecified);
            await Submit(building, workers);
        }

        // Each case runs twice, in mirrored order, so that a machine whose speed drifts favours none.
        string[] alone = ["pushover"];
        string[] both = ["pushover", "pushover-2"];
        string[] central = ["gateway", "database", "broker"];
        await Direct(2);
        await WarmUpAsync(1);
        List<Timing> one = [await TimeAsync(alone)];
        await cluster.RunAsync(["start", "pushover-2"]);
        await WarmUpAsync(2);
        double[] before = [.. central.Select(name => CpuSeconds(cluster, name))];
        await Submit(Tenement.Of(1, 1, 1), SmallJobs, AssessmentScope.Unspecified);
        double[] perTask =
        [
            .. central.Select((name, index) => 1000 * (CpuSeconds(cluster, name) - before[index]) / (2 * SmallJobs)),
        ];
        List<Timing> two = [await TimeAsync(both)];
        double[] direct = [await SecondsAsync(() => Direct(Buildings)), await SecondsAsync(() => Direct(Buildings))];
        two.Add(await TimeAsync(both));
        await cluster.RunAsync(["stop", "pushover-2"]);
        one.Add(await TimeAsync(alone));

        double scaling = one.Sum(run => run.Seconds) / two.Sum(run => run.Seconds);
        double efficiency = direct.Sum() / two.Sum(run => run.Seconds);
        log.WriteLine(
            $"{Buildings} buildings of "
                + $"{Examples.Global(building, share: new WorkShare(0, 100)).Frame.Members.Count} members, directly "
                + $"on two threads: {direct[0]:0.0} s and {direct[1]:0.0} s"
        );
        log.WriteLine($"On one worker: {string.Join(" and ", one)}. On two: {string.Join(" and ", two)}.");
        log.WriteLine(
            $"Two workers over one: {scaling:0.00} (at least 1.7). The cluster over the engines: "
                + $"{efficiency:0.00} (at least 0.75)."
        );
        log.WriteLine(
            $"CPU per task, over {SmallJobs} small jobs of two tasks: "
                + $"{string.Join(", ", central.Select((name, index) => $"{name} {perTask[index]:0.0} ms"))}"
        );
        return scaling >= 1.7 && efficiency >= 0.75;
    }

    private static async Task<double> SecondsAsync(Func<Task> work)
    {
        long start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    // Of a process, its ended children and its living ones. Linux counts in hundredths of a second.
    private static double CpuSeconds(LocalCluster cluster, string name)
    {
        Dictionary<string, string[]> processes = [];
        foreach (string folder in Directory.GetDirectories("/proc").Where(folder => char.IsAsciiDigit(folder[^1])))
        {
            try
            {
                processes[Path.GetFileName(folder)] = File.ReadAllText(Path.Combine(folder, "stat"))
                    .Split(") ")[^1]
                    .Split(' ');
            }
            catch (IOException)
            {
                // It has just ended.
            }
        }

        double Of(string id) =>
            processes[id][11..15].Sum(ticks => double.Parse(ticks, CultureInfo.InvariantCulture)) / 100
            + processes.Where(other => other.Value[1] == id).Sum(child => Of(child.Key));
        return Of(File.ReadAllText(cluster.PathOf("run", $"{name}.pid")).Split(' ')[0]);
    }

    /// <param name="Busy">
    /// The share of that time in which the workers had a core. It tells waiting from a slow machine.
    /// </param>
    private readonly record struct Timing(double Seconds, double Busy)
    {
        public override string ToString() => $"{Seconds:0.0} s, {100 * Busy:0}% busy";
    }
}
