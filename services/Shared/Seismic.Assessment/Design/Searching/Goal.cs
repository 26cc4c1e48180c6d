using Seismic.Assessment.Verdicts;
using Seismic.Codes.RiskClass2017;
using Seismic.Core.Gravity;
using Seismic.Core.Records;

namespace Seismic.Assessment.Design.Searching;

/// <summary>A target in numbers, and how near some analyses come to it.</summary>
/// <param name="needsStatics">
/// Whether the static check must pass too, as it must for NTC 8.4 and for a risk class.
/// </param>
internal sealed class Goal(DesignGoal numbers, double referencePeriod, bool needsStatics)
{
    /// <summary>Its place among the indices of an analysis.</summary>
    public const int Slv = 2;

    private const int Sld = 1;
    private const int LimitStates = 4;

    public DesignGoal Numbers => numbers;

    public bool NeedsStatics => needsStatics;

    public static bool HasResult(TrialAnalysis analysis) => analysis.ZetaE.Count > 0;

    /// <summary>ζE at SLV of analyses that all have a result.</summary>
    public static double LifeSafety(IEnumerable<TrialAnalysis> analyses) => Lowest(analyses, Slv);

    /// <summary>Those that hold the lowest ζE of some limit state, which alone decide the verdict.</summary>
    public static IEnumerable<TrialAnalysis> Governing(IReadOnlyList<TrialAnalysis> analyses) =>
        Enumerable
            .Range(0, LimitStates)
            .Select(state => analyses.Where(HasResult).MinBy(analysis => analysis.ZetaE[state]))
            .OfType<TrialAnalysis>();

    /// <param name="referencePeriod">Years.</param>
    public static RiskClass Classify(IReadOnlyList<TrialAnalysis> analyses, double referencePeriod)
    {
        List<TrialAnalysis> mechanisms = [.. analyses.Where(each => each is { Pushover: 0, HasStaticRatio: false })];
        return RiskClassifier.Classify(
            [.. Enumerable.Range(0, LimitStates).Select(state => Lowest(analyses, state))],
            referencePeriod,
            mechanisms.Count > 0 ? (Lowest(mechanisms, Sld), Lowest(mechanisms, Slv)) : null
        );
    }

    public RiskClass Classify(IReadOnlyList<TrialAnalysis> analyses) => Classify(analyses, referencePeriod);

    /// <summary>
    /// 1 or more where the target is met, and about proportional to ζE. More analyses can only lower it, and one with
    /// no result makes it 0.
    /// </summary>
    public double Score(IReadOnlyList<TrialAnalysis> analyses)
    {
        if (!analyses.All(HasResult))
        {
            return 0;
        }

        double lifeSafety = numbers.ZetaE > 0 ? LifeSafety(analyses) / numbers.ZetaE : double.PositiveInfinity;
        double seismic = numbers.HasPamPercent
            ? Math.Min(lifeSafety, ExpectedLoss.GrowthFor(numbers.PamPercent / Classify(analyses).PamPercent))
            : lifeSafety;
        IEnumerable<TrialAnalysis> statics = analyses.Where(analysis => needsStatics && analysis.HasStaticRatio);
        return statics.Select(analysis => analysis.StaticRatio).Append(seismic).Min();
    }

    /// <summary>By a whole assessment.</summary>
    public bool IsMetBy(StateResult state) => !(needsStatics && state.FailsUnderGravity()) && ReachesItsNumbers(state);

    private bool ReachesItsNumbers(StateResult state)
    {
        if (!numbers.HasPamPercent)
        {
            return state.LifeSafety() is { HasZetaE: true } life && life.ZetaE >= numbers.ZetaE;
        }

        RiskClass risk = state.RiskClass;
        return risk.HasPamPercent && RiskGrades.Rank(risk.Grade) <= RiskGrades.Rank(numbers.RiskClass);
    }

    private static double Lowest(IEnumerable<TrialAnalysis> analyses, int state) =>
        analyses
            .Select(analysis => analysis.ZetaE[state])
            .DefaultIfEmpty(double.PositiveInfinity)
            .MinBy(SafetyIndex.Rank);
}
