using System.Diagnostics;

namespace Seismic.Evidence.Speed;

/// <summary>How the time and the memory of a pushover to collapse grow with the frame.</summary>
internal static class Scaling
{
    private const int Passes = 3;

    private static readonly (string Name, int Members)[] Frames =
    [
        ("speed_100", 99),
        ("speed_400", 384),
        ("speed_1600", 1590),
    ];

    public static void Measure(TextWriter log)
    {
        // The runtime optimises a method only after it has run for a while.
        var small = new SixteenPushovers(Frames[0].Name);
        for (int round = 0; round < 40; round++)
        {
            small.ToCollapse();
        }

        List<(double Seconds, double Bytes)> costs = [.. Frames.Select(frame => CostOf(frame.Name))];
        foreach (var (frame, cost) in Frames.Zip(costs))
        {
            log.WriteLine(
                $"{frame.Members} members: {1000 * cost.Seconds:0.0} ms and {cost.Bytes / 1e6:0.00} MB "
                    + "allocated for a pushover"
            );
        }

        // By a power law through the smallest and the largest frame.
        double decades = Math.Log10((double)Frames[^1].Members / Frames[0].Members);
        double time = Math.Pow(costs[^1].Seconds / costs[0].Seconds, 1 / decades);
        double memory = Math.Pow(costs[^1].Bytes / costs[0].Bytes, 1 / decades);
        log.WriteLine($"Ten times the members take {time:0} times the time, and allocate {memory:0} times the memory");
    }

    private static (double Seconds, double Bytes) CostOf(string frame)
    {
        var pushovers = new SixteenPushovers(frame);
        long allocated = GC.GetTotalAllocatedBytes(precise: true);
        long start = Stopwatch.GetTimestamp();
        for (int pass = 0; pass < Passes; pass++)
        {
            pushovers.ToCollapse();
        }

        const double Count = Passes * SixteenPushovers.Count;
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return (seconds / Count, (GC.GetTotalAllocatedBytes(precise: true) - allocated) / Count);
    }
}
