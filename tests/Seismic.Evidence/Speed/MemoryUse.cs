using System.Diagnostics;

namespace Seismic.Evidence.Speed;

internal static class MemoryUse
{
    private const double LimitMegabytes = 400;

    /// <returns>
    /// Whether the whole process stayed under the limit through the 16 pushovers of the largest frame.
    /// </returns>
    public static bool Measure(TextWriter log)
    {
        _ = new SixteenPushovers("speed_1600").ToCollapse(threads: 2);
        using var process = Process.GetCurrentProcess();
        double peak = process.PeakWorkingSet64 / 1e6;
        log.WriteLine(
            $"Peak working set: {peak:0} MB, {peak / LimitMegabytes:0.00} of the {LimitMegabytes} MB allowed"
        );
        return peak < LimitMegabytes;
    }
}
