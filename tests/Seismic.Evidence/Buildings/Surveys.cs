using System.Collections.Concurrent;
using Seismic.Core.Geometry;
using Seismic.Core.Input;

namespace Seismic.Evidence.Buildings;

/// <summary>Runs over the random buildings, on every core.</summary>
internal static class Surveys
{
    public const double Unchanged = 1e-4;
    public const double HalfStepPeak = 0.005;
    public const double HalfStepDisplacement = 0.02;
    public const double Balanced = 1e-4;

    /// <summary>
    /// Null when the frame shows that gravity crushes a concrete column, which is refused as bad input.
    /// </summary>
    public static GlobalResults? Analyse(BuildingInput building)
    {
        try
        {
            return Examples.Global(building);
        }
        catch (InvalidInputException refusal)
            when (refusal.Problems.All(problem => problem.Message.Contains("crush", StringComparison.Ordinal)))
        {
            return null;
        }
    }

    /// <summary>The largest gap between reactions and loads at any step, as a share of the weight.</summary>
    public static double Imbalance(GlobalResults results) =>
        results.Pushovers.Max(pushover =>
            pushover.ShearImbalanceKn.Select(Math.Abs).Append(pushover.WeightImbalanceKn).Max()
        ) / results.Gravity.WeightKn;

    /// <summary>
    /// How far the peak shear and the ultimate displacement of each pushover move in another description of its
    /// building.
    /// </summary>
    public static List<(string Push, double Peak, double Displacement)> Changes(
        GlobalResults original,
        BuildingInput other,
        Func<Vec2, Vec2> map
    )
    {
        static double Change(double from, double to) => from == to ? 0 : Math.Abs(to - from) / Math.Max(from, to);
        return
        [
            .. Transforms
                .Pair(original, Examples.Global(other), map)
                .Where(pair => pair.Original.Bilinear is not null || pair.Image.Bilinear is not null)
                .Select(pair =>
                    (
                        pair.Original.Description,
                        Change(pair.Original.PeakBaseShearKn, pair.Image.PeakBaseShearKn),
                        Change(pair.Original.UltimateDisplacementM, pair.Image.UltimateDisplacementM)
                    )
                ),
        ];
    }

    /// <returns>Whether every pushover ended for a physical reason, in equilibrium.</returns>
    public static bool Endings(int buildings, TextWriter log) =>
        Report(Over(0, buildings, (_, results) => EndingsOf(results)), buildings, log);

    /// <returns>Whether every pushover ended as it should, and kept within the limits of the properties.</returns>
    public static bool Properties(int firstSeed, int buildings, TextWriter log)
    {
        Property[] properties =
        [
            new("Mirrored", Transforms.Mirrored, Transforms.Mirror, Unchanged, Unchanged),
            new("Turned", Transforms.Turned, Transforms.Turn, Unchanged, Unchanged),
            new("Reordered", Transforms.Reordered, point => point, Unchanged, Unchanged),
            new("Half step", Transforms.WithHalfStep, point => point, HalfStepPeak, HalfStepDisplacement),
        ];
        var runs = Over(firstSeed, buildings, (building, results) =>
            (
                Endings: EndingsOf(results),
                Changes: properties
                    .Select(property => Changes(results, property.Rewrite(building), property.Map))
                    .ToList()
            )
        );
        bool ended = Report([.. runs.Select(run => (run.Seed, run.Value.Endings))], buildings, log);
        int outside = 0;
        foreach ((int index, var property) in properties.Index())
        {
            var changes = runs.SelectMany(
                    run => run.Value.Changes[index],
                    (run, change) => (run.Seed, change.Push, change.Peak, change.Displacement)
                )
                .ToList();
            var beyond = changes.FindAll(change =>
                change.Peak > property.Peak || change.Displacement > property.Displacement
            );
            log.WriteLine(
                $"{property.Name}: {beyond.Count} of {changes.Count} pushovers move more than "
                    + $"{100 * property.Peak}% in peak shear or {100 * property.Displacement}% in ultimate "
                    + "displacement"
            );
            log.WriteLine(
                $"  largest changes: {100 * changes.Max(change => change.Peak):0.0000}%, "
                    + $"{100 * changes.Max(change => change.Displacement):0.0000}%"
            );
            beyond.ForEach(change =>
                log.WriteLine(
                    $"  seed {change.Seed}, {change.Push}: {100 * change.Peak:0.00}%, {100 * change.Displacement:0.00}%"
                )
            );
            outside += beyond.Count;
        }

        return ended && outside == 0;
    }

    private static BuildingEndings EndingsOf(GlobalResults results) =>
        new([.. results.Pushovers.Select(pushover => (pushover.End, pushover.Description))], Imbalance(results));

    private static bool Report(List<(int Seed, BuildingEndings Value)> runs, int buildings, TextWriter log)
    {
        var ends = runs.SelectMany(run => run.Value.Ends, (run, end) => (run.Seed, end.End, end.Description)).ToList();
        log.WriteLine(
            $"{runs.Count} buildings analysed, {buildings - runs.Count} refused as crushed by gravity, "
                + $"{ends.Count} pushovers"
        );
        foreach (PushoverEnd end in Enum.GetValues<PushoverEnd>().Skip(1))
        {
            log.WriteLine($"  {end}: {ends.Count(each => each.End == end)}");
        }

        var failed = ends.FindAll(each => each.End is PushoverEnd.NotConverged or PushoverEnd.Unspecified);
        failed.ForEach(each => log.WriteLine($"Seed {each.Seed}: {each.Description} did not converge"));
        var worst = runs.MaxBy(run => run.Value.Imbalance);
        log.WriteLine($"Largest imbalance: {worst.Value.Imbalance:0.0e0} of the weight, at seed {worst.Seed}");
        return failed.Count == 0 && worst.Value.Imbalance < Balanced;
    }

    private static List<(int Seed, T Value)> Over<T>(
        int firstSeed,
        int buildings,
        Func<BuildingInput, GlobalResults, T> measure
    ) =>
        [
            .. from seed in Partitioner
                .Create(Enumerable.Range(firstSeed, buildings).ToArray(), loadBalance: true)
                .AsParallel()
                .AsOrdered()
            let building = RandomBuilding.Draw(seed)
            let results = Analyse(building)
            where results is not null
            select (seed, measure(building, results)),
        ];

    private sealed record BuildingEndings(List<(PushoverEnd End, string Description)> Ends, double Imbalance);

    /// <summary>Another description of a building, and how far its peak shears and displacements may move.</summary>
    private sealed record Property(
        string Name,
        Func<BuildingInput, BuildingInput> Rewrite,
        Func<Vec2, Vec2> Map,
        double Peak,
        double Displacement
    );
}
