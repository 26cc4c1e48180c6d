using Seismic.Assessment.Verdicts;
using Seismic.Core.Gravity;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Design;

/// <summary>A target in numbers, and how near some analyses come to it.</summary>
/// <param name="needsStatics">Whether the static check must pass too, as it must for NTC 8.4 and for a risk class.</param>
internal sealed class Goal(DesignGoal numbers, double referencePeriod, bool needsStatics)
{
    /// <summary>Its place among the indices of an analysis.</summary>
    public const int Slv = 2;

    private const string Path = $"{DesignFile.BriefPath}.target";
    private const int Sld = 1,
        LimitStates = 4;

    public DesignGoal Numbers => numbers;

    public bool NeedsStatics => needsStatics;

    /// <param name="asIs">Every analysis of the building as it is.</param>
    /// <exception cref="InvalidInputException">The target has no meaning for this building.</exception>
    public static Goal Of(DesignFile file, SiteHazard site, IReadOnlyList<TrialAnalysis> asIs)
    {
        IReadOnlyList<TrialAnalysis> Before() =>
            asIs.All(HasResult)
                ? asIs
                : throw InvalidInputException.At(
                    Path,
                    Words.Of(
                        "design.counts_building_one_pushovers",
                        "counts from the building as it is, and one of its pushovers has no result: `seismic assess` says why. Give ζE instead."
                    )
                );
        DesignTarget target = file.Brief.Target;
        DesignGoal OfCode(int check, double before) =>
            RetrofitTargets.Check(before, 0, site.UseClass, file.Building.IsSchool, file.Brief.UpgradeCase)[
                check
            ] switch
            {
                { HasDemand: true } code => new DesignGoal
                {
                    ZetaE = code.Demand,
                    DescriptionWords = Words.Of(
                        "design.zeta_least_2",
                        $"{code.Clause}: ζE at least {Figures.Index(code.Demand)}"
                    ),
                },
                var code => throw InvalidInputException.At(Path, code.ReasonWords),
            };
        return new Goal(
            target switch
            {
                { HasZetaE: true } => new DesignGoal
                {
                    ZetaE = target.ZetaE,
                    DescriptionWords = Words.Of("design.zeta_least", $"ζE at least {Figures.Index(target.ZetaE)}"),
                },
                { HasRiskClasses: true } => OfClass(
                    Classify(Before(), site.ReferencePeriodYears).Grade,
                    target.RiskClasses
                ),
                { Code: CodeTarget.Improvement } => OfCode(0, LifeSafety(Before())),
                _ => OfCode(1, 0),
            },
            site.ReferencePeriodYears,
            needsStatics: !target.HasZetaE
        );
    }

    public static bool HasResult(TrialAnalysis analysis) => analysis.ZetaE.Count > 0;

    /// <summary>ζE at SLV of analyses that all have a result.</summary>
    public static double LifeSafety(IEnumerable<TrialAnalysis> analyses) => Lowest(analyses, Slv);

    /// <summary>Those that hold the lowest ζE of some limit state, which alone decide the verdict.</summary>
    public static IEnumerable<TrialAnalysis> Governing(IReadOnlyList<TrialAnalysis> analyses) =>
        Enumerable
            .Range(0, LimitStates)
            .Select(state => analyses.Where(HasResult).MinBy(analysis => analysis.ZetaE[state]))
            .OfType<TrialAnalysis>();

    public RiskClass Classify(IReadOnlyList<TrialAnalysis> analyses) => Classify(analyses, referencePeriod);

    /// <summary>1 or more where the target is met, and about proportional to ζE. More analyses can only lower it, and one with no result makes it 0.</summary>
    public double Score(IReadOnlyList<TrialAnalysis> analyses)
    {
        if (!analyses.All(HasResult))
        {
            return 0;
        }

        double lifeSafety = numbers.ZetaE > 0 ? LifeSafety(analyses) / numbers.ZetaE : double.PositiveInfinity;
        double seismic = numbers.HasPamPercent
            ? Math.Min(lifeSafety, RiskClassifier.GrowthFor(numbers.PamPercent / Classify(analyses).PamPercent))
            : lifeSafety;
        IEnumerable<TrialAnalysis> statics = analyses.Where(analysis => needsStatics && analysis.HasStaticRatio);
        return statics.Select(analysis => analysis.StaticRatio).Append(seismic).Min();
    }

    /// <summary>By a whole assessment.</summary>
    public bool IsMetBy(StateResult state) => !(needsStatics && state.FailsUnderGravity()) && ReachesItsNumbers(state);

    private bool ReachesItsNumbers(StateResult state) =>
        numbers.HasPamPercent
            ? state.RiskClass.HasPamPercent
                && RiskClassifier.Rank(state.RiskClass.Grade) <= RiskClassifier.Rank(numbers.RiskClass)
            : state.LifeSafety() is { HasZetaE: true } life && life.ZetaE >= numbers.ZetaE;

    private static DesignGoal OfClass(string before, int gain)
    {
        int rank = RiskClassifier.Rank(before);
        (string grade, double pam, double isV) =
            gain <= rank
                ? RiskClassifier.Limits(rank - gain)
                : throw InvalidInputException.At(
                    Path,
                    Words.Of(
                        "design.building_class_can_gain",
                        $"the building is in class {before}, so it can gain at most {rank}."
                    )
                );
        return new DesignGoal
        {
            RiskClass = grade,
            PamPercent = pam,
            ZetaE = isV / 100,
            DescriptionWords = Words.Of("design.risk_class_better", $"Risk class {grade} or better, from {before}"),
        };
    }

    private static double Lowest(IEnumerable<TrialAnalysis> analyses, int state) =>
        analyses
            .Select(analysis => analysis.ZetaE[state])
            .DefaultIfEmpty(double.PositiveInfinity)
            .MinBy(SafetyIndex.Rank);

    private static RiskClass Classify(IReadOnlyList<TrialAnalysis> analyses, double referencePeriod)
    {
        List<TrialAnalysis> mechanisms =
        [
            .. analyses.Where(analysis => analysis is { Pushover: 0, HasStaticRatio: false }),
        ];
        return RiskClassifier.Classify(
            [.. Enumerable.Range(0, LimitStates).Select(state => Lowest(analyses, state))],
            referencePeriod,
            mechanisms.Count > 0 ? (Lowest(mechanisms, Sld), Lowest(mechanisms, Slv)) : null
        );
    }
}
