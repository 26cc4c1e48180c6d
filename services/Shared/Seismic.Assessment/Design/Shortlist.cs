using Seismic.Assessment.Design.Choices;
using Seismic.Assessment.Design.Searching;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design;

/// <summary>The design, and the others worth considering, each at the cost of its own quantities.</summary>
internal sealed class Shortlist
{
    private const string RetrofitName = "design";

    // A dearer design is worth considering only if its score is this much higher.
    private const double LeastStep = 1.05;

    // Or if it reaches the threshold without one of the design's kinds of work.
    private const int MostByOtherMeans = 3;

    private readonly DesignFile _file;
    private readonly DesignSearch _search;

    /// <param name="search">One that has ended.</param>
    /// <exception cref="InvalidInputException">No scheme with the required works can be analysed.</exception>
    public Shortlist(DesignFile file, DesignSearch search)
    {
        _file = file;
        _search = search;
        Evaluator evaluator = search.Evaluator;
        if (evaluator.Best is null)
        {
            Words problem = evaluator.ResultsOf(evaluator.Scored.First()).Problem;
            throw InvalidInputException.At($"{DesignFile.BriefPath}.require", problem);
        }

        // Choices that share a wall change each other's quantities a little, so the order is settled again.
        List<(ScoredScheme Scored, double Cost)> byCost =
        [
            .. from scored in evaluator.Scored
            where !scored.HasProblem
            let cost = file.CostOf(search.Choices.Works(scored.Scheme))
            orderby cost, scored.Score descending
            select (scored, cost),
        ];
        (ScoredScheme best, double leastCost) = byCost.First(each => each.Scored.Score >= evaluator.Threshold);
        Chosen = Describe(best, leastCost);
        Chosen.Chosen = true;

        List<ScoredScheme> byOtherMeans = ByOtherMeans(byCost.Select(each => each.Scored), best);
        double reached = double.NegativeInfinity;
        foreach ((ScoredScheme scored, double cost) in byCost)
        {
            bool isChosen = scored == best;
            if (isChosen || scored.Score > LeastStep * reached || byOtherMeans.Contains(scored))
            {
                Alternatives.Add(isChosen ? Chosen : Describe(scored, cost));
                reached = Math.Max(reached, scored.Score);
            }
        }
    }

    public DesignAlternative Chosen { get; }

    public List<DesignAlternative> Alternatives { get; } = [];

    private List<ScoredScheme> ByOtherMeans(IEnumerable<ScoredScheme> byCost, ScoredScheme best)
    {
        HashSet<RetrofitKind> KindsOf(ScoredScheme scored) =>
            [.. scored.Scheme.Choices.Select(choice => _search.Choices[choice].Kind)];
        IEnumerable<ScoredScheme> passing = byCost.Where(scored => scored.Score >= _search.Evaluator.Threshold);
        IEnumerable<ScoredScheme> others = passing.Where(scored => !KindsOf(scored).IsSupersetOf(KindsOf(best)));
        return [.. others.DistinctBy(KindsOf, HashSet<RetrofitKind>.CreateSetComparer()).Take(MostByOtherMeans)];
    }

    private DesignAlternative Describe(ScoredScheme scored, double cost)
    {
        List<Choice> works = _search.Choices.Works(scored.Scheme);
        var alternative = new DesignAlternative
        {
            CostEur = cost,
            ReachesTarget = scored.Score >= 1,
            Works = { WorksOf(works) },
        };
        if (works.Count > 0)
        {
            alternative.Retrofit = new RetrofitInput
            {
                Name = RetrofitName,
                UpgradeCase = _file.Brief.UpgradeCase,
                Interventions = { RetrofitWriter.Write(works) },
            };
        }

        IReadOnlyList<TrialAnalysis> analyses = _search.Evaluator.ResultsOf(scored).Analyses;
        if (analyses.All(Goal.HasResult))
        {
            bool failsUnderGravity = analyses.Any(analysis => analysis.HasStaticRatio);
            alternative.ZetaE = Goal.LifeSafety(analyses);
            alternative.RiskClass = failsUnderGravity ? "" : _search.Goal.Classify(analyses).Grade;
        }

        return alternative;
    }

    private IEnumerable<DesignWork> WorksOf(List<Choice> works) =>
        from choice in works
        group choice.Place by (choice.Measure, Place: choice.Place with { Storey = 0 }) into alike
        select new DesignWork
        {
            Kind = alike.Key.Measure.Kind.Key,
            Wall = alike.Key.Place.Wall,
            Members = { alike.Key.Place.Members },
            Storeys = { alike.SelectMany(_file.Places.StoreysOf).Order() },
            Required = alike.Key.Measure.IsRequired,
        };
}
