using Seismic.Core;
using Seismic.Design;
using Seismic.Design.Choices;
using Seismic.Evidence.Buildings;

namespace Seismic.Evidence.Designs;

/// <summary>The search against the true least cost, which is found by trying every combination of the choices from the cheapest up.</summary>
internal static class DesignOptimum
{
    public const double MostExcess = 0.05;

    public static bool Run(int first, int count, TextWriter output)
    {
        List<double> excesses = [];
        output.WriteLine("| Seed | Target | Combinations | Designs tried | Exhaustive | Cost (€) | Least cost (€) | Excess |\n|---|---|---|---|---|---|---|---|");
        foreach (int seed in Enumerable.Range(first, count))
        {
            DesignJob job = SmallBuildings.Job(seed);
            (DesignResult design, double least) = (Designed.Result(job), LeastCost(job));
            excesses.Add(!design.Reached ? double.PositiveInfinity : design.CostEur == least ? 0 : design.CostEur / least - 1);
            output.WriteLine($"| {seed} | {job.Brief.Target.ZetaE:0.00} | {1 << design.Effort.Choices} | {design.Effort.Designs} | {(design.Effort.Exhaustive ? "yes" : "no")} "
                + $"| {design.CostEur:0} | {least:0} | {100 * excesses[^1]:0.0}% |");
        }

        output.WriteLine($"The greatest excess is {100 * excesses.Max():0.0}%, and {excesses.Count(excess => excess == 0)} of {count} are the least cost.");
        return excesses.Max() <= MostExcess;
    }

    /// <summary>It shares no result between combinations, and takes a pass only from a whole assessment.</summary>
    public static double LeastCost(DesignJob job)
    {
        var file = DesignFile.Read(job);
        (SiteHazard site, double target, IReadOnlyList<Choice> choices) = (Examples.Hazard(job.Building.Site), job.Brief.Target.ZetaE, file.Offer.Open);
        List<Choice> Of(int bits) => [.. choices.Where((_, index) => (bits >> index & 1) == 1)];
        bool FallsShort(IList<TrialOutcome> outcomes) =>
            outcomes[0].Problem.Length > 0 || outcomes[0].Analyses.Any(analysis => !Goal.HasResult(analysis) || analysis.ZetaE[Goal.Slv] < target);
        int lastWeakest = 1;
        foreach ((int bits, double cost) in Enumerable.Range(0, 1 << choices.Count).Select(bits => (bits, cost: file.CostOf(Of(bits)))).Where(each => each.cost >= 0).OrderBy(each => each.cost))
        {
            var trial = new Trial { Interventions = { RetrofitWriter.Write(Of(bits)) }, Pushovers = { lastWeakest } };
            if (FallsShort(Designed.Mechanisms(file.AsIs, site, [trial])) || FallsShort(Designed.Pushovers(file.AsIs, site, [trial])))
            {
                continue;
            }

            BuildingInput retrofitted = file.AsIs.Clone();
            retrofitted.Retrofits.Add(bits == 0 ? [] : new[] { new RetrofitInput { Name = "trial", Interventions = { trial.Interventions } } });
            StateResult state = Assessed.Job(retrofitted).Result.Assessment.States[^1];
            if (state.LifeSafety().ZetaE >= target)
            {
                return cost;
            }

            lastWeakest = state.Pushovers.OrderBy(pushover => pushover.Outcome == Outcome.NotComputed ? 0 : pushover.LifeSafety().Safety.ZetaE).First().Number;
        }

        return double.NaN;
    }
}
