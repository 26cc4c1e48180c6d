using Seismic.Assessment.Design;
using Seismic.Assessment.Design.Choices;
using Seismic.Assessment.Design.Searching;
using Seismic.Core.Records;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Designs;

/// <summary>
/// The search against the true least cost, which is found by trying every combination of the choices from the cheapest
/// up.
/// </summary>
internal static class DesignOptimum
{
    private const double MostExcess = 0.05;

    // The default effort can rule out every cheaper design of a small building. This one seldom can, and so tries the
    // guided search itself.
    private const int ShortEffort = 12;

    public static bool Run(int first, int count, TextWriter output)
    {
        List<(double Usual, double Hurried)> excesses = [];
        output.WriteLine(
            "Seed, target, combinations, least cost; then designs tried and excess, at the default effort "
                + $"and at {ShortEffort}"
        );
        foreach (int seed in Enumerable.Range(first, count))
        {
            DesignJob job = SmallBuildings.Job(seed);
            double least = LeastCost(job);
            DesignResult usual = Designed.Result(job);
            DesignResult hurried = Designed.Result(new DesignJob(job) { Brief = { Effort = ShortEffort } });
            double Excess(DesignResult design) =>
                !design.Reached ? double.PositiveInfinity
                : design.CostEur == least ? 0
                : design.CostEur / least - 1;
            string Outcome(DesignResult design) =>
                $"{design.Effort.Designs, 4} "
                + $"{100 * Excess(design), 5:0.0}%{(design.Effort.Exhaustive ? " exhaustive" : ""), -11}";
            excesses.Add((Excess(usual), Excess(hurried)));
            output.WriteLine(
                $"{seed, 3} {job.Brief.Target.ZetaE:0.00} {1 << usual.Effort.Choices, 6} € {least, 6:0} | "
                    + $"{Outcome(usual)} | {Outcome(hurried)}"
            );
        }

        double worst = excesses.Max(excess => excess.Usual);
        double worstHurried = excesses.Max(excess => excess.Hurried);
        output.WriteLine(
            $"The greatest excess is {100 * worst:0.0}%, and {100 * worstHurried:0.0}% at an effort of {ShortEffort}."
        );
        return worst <= MostExcess;
    }

    /// <summary>It shares no result between combinations, and takes a pass only from a whole assessment.</summary>
    public static double LeastCost(DesignJob job)
    {
        DesignFile file = Designed.Read(job);
        SiteHazard site = Examples.Hazard(job.Building.Site);
        double target = job.Brief.Target.ZetaE;
        IReadOnlyList<Choice> choices = file.Offer.Open;
        List<Choice> Of(int bits) => [.. choices.Where((_, index) => (bits >> index & 1) == 1)];
        bool FallsShort(IList<TrialOutcome> outcomes) =>
            outcomes[0].Problem.Length > 0
            || outcomes[0].Analyses.Any(analysis => !Goal.HasResult(analysis) || analysis.ZetaE[Goal.Slv] < target);
        int lastWeakest = 1;
        foreach (
            (int bits, double cost) in Enumerable
                .Range(0, 1 << choices.Count)
                .Select(bits => (bits, cost: file.CostOf(Of(bits))))
                .Where(each => each.cost >= 0)
                .OrderBy(each => each.cost)
        )
        {
            var trial = new Trial { Interventions = { RetrofitWriter.Write(Of(bits)) }, Pushovers = { lastWeakest } };
            if (
                FallsShort(Designed.Mechanisms(file.AsIs, site, [trial]))
                || FallsShort(Designed.Pushovers(file.AsIs, site, [trial]))
            )
            {
                continue;
            }

            BuildingInput retrofitted = file.AsIs.Clone();
            retrofitted.Retrofits.Add(
                bits == 0
                    ? []
                    : new[]
                    {
                        new RetrofitInput { Name = "trial", Interventions = { trial.Interventions } },
                    }
            );
            StateResult state = Assessed.Job(retrofitted).Result.Assessment.States[^1];
            if (state.LifeSafety().ZetaE >= target)
            {
                return cost;
            }

            lastWeakest = state
                .Pushovers.OrderBy(pushover =>
                    pushover.Outcome == Outcome.NotComputed ? 0 : pushover.LifeSafety().Safety.ZetaE
                )
                .First()
                .Number;
        }

        return double.NaN;
    }
}
