using System.Diagnostics;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Speed;

/// <summary>
/// A pushover to collapse of a concrete frame of 400 members against one of a masonry frame of as many, in turns on one
/// thread.
/// </summary>
internal static class ConcreteBenchmark
{
    private const int Rounds = 3;

    public static bool Run(TextWriter output)
    {
        // 30 columns and 49 spans on each of five storeys: 395 members, which the solver takes as 545.
        BuildingInput frame = RandomFrames.Grid(
            [0, 4, 9, 13, 18, 22],
            [0, 5, 9, 14, 18],
            [3.4, 3.2, 3.2, 3.2, 3.2],
            RandomFrames.Section(0.45, 0.45, 4, 4),
            RandomFrames.Section(0.3, 0.5, 3, 2),
            RandomFrames.Section(0.3, 0.55, 4, 3)
        );
        var masonry = new SixteenPushovers("speed_400");
        static double Each(Func<int> pushovers)
        {
            long start = Stopwatch.GetTimestamp();
            int count = pushovers();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds / count;
        }

        // The first round warms the runtime up.
        (double Masonry, double Concrete)[] rounds =
        [
            .. Enumerable
                .Range(0, Rounds + 1)
                .Select(_ =>
                    (Each(() => masonry.ToCollapse().Length), Each(() => Examples.Global(frame).Pushovers.Count))
                )
                .ToList()
                .Skip(1),
        ];
        double ofMasonry = rounds.Min(round => round.Masonry);
        double ofConcrete = rounds.Min(round => round.Concrete);
        output.WriteLine(
            $"One pushover: masonry {ofMasonry:0} ms, concrete {ofConcrete:0} ms, ratio {ofConcrete / ofMasonry:0.00}"
        );
        return ofConcrete <= 3 * ofMasonry;
    }
}
