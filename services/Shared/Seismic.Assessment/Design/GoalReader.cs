using System.Diagnostics;
using Seismic.Assessment.Design.Searching;
using Seismic.Assessment.Verdicts;
using Seismic.Codes.RiskClass2017;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Assessment.Design;

/// <summary>Puts a brief's target into numbers.</summary>
/// <param name="asIs">Every analysis of the building as it is.</param>
internal sealed class GoalReader(DesignFile file, SiteHazard site, IReadOnlyList<TrialAnalysis> asIs)
{
    private const string Path = $"{DesignFile.BriefPath}.target";

    // Their places among a retrofit's checks.
    private const int ImprovementCheck = 0;
    private const int UpgradeCheck = 1;

    /// <exception cref="InvalidInputException">The target has no meaning for this building.</exception>
    public Goal Read()
    {
        DesignTarget target = file.Brief.Target;
        DesignGoal numbers = target switch
        {
            { HasZetaE: true } => OfIndex(target.ZetaE),
            { HasRiskClasses: true } => OfClasses(target.RiskClasses),
            { Code: CodeTarget.Improvement } => OfCode(ImprovementCheck, Goal.LifeSafety(CompleteAsIs())),
            { Code: CodeTarget.Upgrade } => OfCode(UpgradeCheck, before: 0),
            _ => throw new UnreachableException($"No goal for the target {target}."),
        };
        return new Goal(numbers, site.ReferencePeriodYears, needsStatics: !target.HasZetaE);
    }

    private static DesignGoal OfIndex(double zeta) =>
        new() { ZetaE = zeta, DescriptionWords = Words.Of("design.goal_index", $"ζE at least {Figures.Index(zeta)}") };

    private DesignGoal OfCode(int check, double before)
    {
        Verification code = RetrofitTargets.Check(
            before,
            0,
            site.UseClass,
            file.Building.IsSchool,
            file.Brief.UpgradeCase
        )[check];
        if (!code.HasDemand)
        {
            throw InvalidInputException.At(Path, code.ReasonWords);
        }

        Words description = Words.Of("design.goal_of_code", $"{code.Clause}: ζE at least {Figures.Index(code.Demand)}");
        return new DesignGoal { ZetaE = code.Demand, DescriptionWords = description };
    }

    private DesignGoal OfClasses(int gain)
    {
        string before = Goal.Classify(CompleteAsIs(), site.ReferencePeriodYears).Grade;
        int rank = RiskGrades.Rank(before);
        if (gain > rank)
        {
            throw InvalidInputException.At(
                Path,
                Words.Of(
                    "design.too_many_classes",
                    $"the building is in class {before}, so it can gain at most {rank}."
                )
            );
        }

        (string grade, double pam, double isV) = RiskGrades.Limits(rank - gain);
        return new DesignGoal
        {
            RiskClass = grade,
            PamPercent = pam,
            ZetaE = isV / 100,
            DescriptionWords = Words.Of("design.goal_class", $"Risk class {grade} or better, from {before}"),
        };
    }

    private IReadOnlyList<TrialAnalysis> CompleteAsIs()
    {
        if (!asIs.All(Goal.HasResult))
        {
            throw InvalidInputException.At(
                Path,
                Words.Of(
                    "design.as_is_without_index",
                    "counts from the building as it is, and one of its pushovers has no result: `seismic "
                        + "assess` says why. Give ζE instead."
                )
            );
        }

        return asIs;
    }
}
