using Seismic.Assessment.Design.Choices;
using Seismic.Assessment.Design.Searching;
using Seismic.Core.Input;

namespace Seismic.Assessment.Design;

/// <summary>The design, and the others worth considering, each at the cost of its own quantities.</summary>
internal sealed class Shortlist
{
    // A dearer design is worth considering only if its score is this much higher.
    private const double LeastStep = 1.05;

    // Or if it clears the bar without one of the design's kinds of work.
    private const int MostByOtherMeans = 3;

    /// <exception cref="InvalidInputException">No scheme with the required works can be analysed.</exception>
    public Shortlist(DesignFile file, Menu menu, Goal goal, Jury jury)
    {
        if (jury.Best is null)
        {
            throw InvalidInputException.At($"{DesignFile.BriefPath}.require", jury.Verdicts.First().Seen.Problem);
        }

        // Choices that share a wall change each other's quantities a little, so the order is settled again.
        List<(Verdict Verdict, double Cost)> byCost =
        [
            .. jury
                .Verdicts.Where(verdict => verdict.Seen.Problem.Length == 0)
                .Select(verdict => (verdict, cost: file.CostOf(menu.Works(verdict.Scheme))))
                .OrderBy(each => each.cost)
                .ThenByDescending(each => each.verdict.Score),
        ];
        (Verdict best, double least) = byCost.First(each => each.Verdict.Score >= jury.Bar);
        DesignAlternative Describe(Verdict verdict, double cost)
        {
            List<Choice> works = menu.Works(verdict.Scheme);
            IReadOnlyList<TrialAnalysis> analyses = verdict.Seen.Analyses;
            var alternative = new DesignAlternative
            {
                CostEur = cost,
                ReachesTarget = verdict.Score >= 1,
                Works = { WorksOf(works, file.Places) },
            };
            if (works.Count > 0)
            {
                alternative.Retrofit = new RetrofitInput
                {
                    Name = Designer.RetrofitName,
                    UpgradeCase = file.Brief.UpgradeCase,
                    Interventions = { RetrofitWriter.Write(works) },
                };
            }

            if (analyses.All(Goal.HasResult))
            {
                alternative.ZetaE = Goal.LifeSafety(analyses);
                alternative.RiskClass = analyses.Any(analysis => analysis.HasStaticRatio)
                    ? ""
                    : goal.Classify(analyses).Grade;
            }

            return alternative;
        }

        Chosen = new DesignAlternative(Describe(best, least)) { Chosen = true };
        HashSet<string> KindsOf(Verdict verdict) =>
            [.. verdict.Scheme.Choices.Select(choice => menu[choice].Kind.Key())];
        List<Verdict> byOtherMeans =
        [
            .. byCost
                .Select(each => each.Verdict)
                .Where(verdict => verdict.Score >= jury.Bar && !KindsOf(verdict).IsSupersetOf(KindsOf(best)))
                .DistinctBy(KindsOf, HashSet<string>.CreateSetComparer())
                .Take(MostByOtherMeans),
        ];
        double reached = double.NegativeInfinity;
        foreach ((Verdict verdict, double cost) in byCost)
        {
            bool isChosen = ReferenceEquals(verdict, best);
            if (isChosen || verdict.Score > LeastStep * reached || byOtherMeans.Contains(verdict))
            {
                Alternatives.Add(isChosen ? Chosen : Describe(verdict, cost));
                reached = Math.Max(reached, verdict.Score);
            }
        }
    }

    public DesignAlternative Chosen { get; }

    public List<DesignAlternative> Alternatives { get; } = [];

    private static IEnumerable<DesignWork> WorksOf(List<Choice> works, Places places) =>
        from choice in works
        group choice.Place by (choice.Measure, Place: choice.Place with { Storey = 0 }) into alike
        select new DesignWork
        {
            Kind = alike.Key.Measure.Kind.Key(),
            Wall = alike.Key.Place.Wall,
            Members = { alike.Key.Place.Members },
            Storeys = { alike.SelectMany(places.StoreysOf).Order() },
            Required = alike.Key.Measure.IsRequired,
        };
}
