using System.Collections.Concurrent;
using Seismic.Core.Input;
using Seismic.Core.Records;

namespace Seismic.Evidence.Buildings;

/// <summary>Runs over the random buildings, on every core.</summary>
internal static class Surveys
{
    /// <summary>The change of the governing ζE that another description of a building should stay under.</summary>
    public const double Unmoved = 0.02;

    public const double Balanced = 1e-4;

    // The code's rules are thresholds, and a frame that stands on one may jump.
    private const double MostShareMoved = 0.01;

    // The mean rise of ζE that would be a bias to the unsafe side.
    private const double Bias = 0.002;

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

    /// <summary>The lowest ζE of the pushovers at SLV; zero if one has none.</summary>
    public static double GoverningIndex(GlobalResults results) =>
        results.Pushovers.Min(pushover => pushover.Bilinear is null ? 0 : pushover.LifeSafety().Safety.ZetaE);

    /// <summary>By what share the governing ζE of a building exceeds that of another description of it.</summary>
    public static double Excess(GlobalResults original, BuildingInput other)
    {
        double index = GoverningIndex(original);
        double otherIndex = GoverningIndex(Examples.Global(other));
        return index == otherIndex ? 0 : (index - otherIndex) / Math.Max(index, otherIndex);
    }

    /// <returns>Whether every pushover ended for a physical reason, in equilibrium.</returns>
    public static bool Endings(int firstSeed, int buildings, TextWriter log) =>
        Report(Over(firstSeed, buildings, (_, results) => EndingsOf(results)), buildings, log);

    /// <returns>Whether every pushover ended as it should, and few enough indices moved.</returns>
    public static bool Properties(int firstSeed, int buildings, TextWriter log)
    {
        (string Name, Func<BuildingInput, BuildingInput> Rewrite)[] descriptions =
        [
            ("Mirrored", Transforms.Mirrored),
            ("Turned", Transforms.Turned),
            ("Reordered", Transforms.Reordered),
            ("Half step", Transforms.WithHalfStep),
        ];
        var runs = Over(firstSeed, buildings, (building, results) =>
            (
                Endings: EndingsOf(results),
                Excesses: descriptions.Select(other => Excess(results, other.Rewrite(building))).ToList()
            )
        );
        bool holds = Report([.. runs.Select(run => (run.Seed, run.Value.Endings))], buildings, log);
        foreach ((int index, var other) in descriptions.Index())
        {
            holds &= ReportExcesses(other.Name, [.. runs.Select(run => (run.Seed, run.Value.Excesses[index]))], log);
        }

        return holds;
    }

    private static bool ReportExcesses(string name, List<(int Seed, double Excess)> runs, TextWriter log)
    {
        var moved = runs.FindAll(run => Math.Abs(run.Excess) >= Unmoved);
        double mean = runs.Average(run => run.Excess);
        log.WriteLine($"{name}: ζE moves by {Unmoved:0%} or more in {moved.Count} of {runs.Count} buildings");
        log.WriteLine($"  the first description is higher by {mean:0.000%} on average");
        moved.ForEach(run => log.WriteLine($"  seed {run.Seed}: by {run.Excess:0.0%}"));
        return moved.Count <= MostShareMoved * runs.Count && mean < Bias;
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
}
