using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings;

/// <param name="BehaviourFactor">Null to take it from C8.5.5.1.</param>
internal sealed record LinearSettings(
    IReadOnlyList<LinearMethod> Methods,
    double? BehaviourFactor,
    bool RegularInPlan,
    bool RegularInHeight
);

/// <param name="ShearCriteria">Empty for each masonry's default.</param>
/// <param name="StepDrift">The longest pushover step over the building's height.</param>
internal sealed record AnalysisSettings(
    PierHeightRule PierHeights,
    IReadOnlyList<ShearCriterion> ShearCriteria,
    Corners Corners,
    double CrackedStiffness,
    UntiedSpandrels UntiedSpandrels,
    IReadOnlyList<ForcePattern> Patterns,
    DamageRule DamageRule,
    bool LimitQStar,
    double StepDrift,
    AxialResponse AxialResponse,
    SecondOrderEffects PDelta,
    LinearSettings Linear,
    LocalSettings Local
)
{
    /// <summary>What the assumptions list for `shear_criteria` when each masonry takes its default.</summary>
    public const string CriteriaByMasonry = "by masonry";

    public static bool IsPrincipal(ForcePattern pattern) =>
        pattern is ForcePattern.Triangular or ForcePattern.Modal or ForcePattern.StoreyForces;

    public static AnalysisSettings Read(
        Fields analysis,
        double confidenceFactor,
        IReadOnlyList<MechanismRule> rules,
        bool hasConcrete
    )
    {
        bool byGuideline = LocalSettings.FollowsGuideline(analysis);
        double localFactor = LocalSettings.ConfidenceFactorIn(analysis, byGuideline, confidenceFactor);
        ShearCriterion[] criteria = ReadShearCriteria(analysis);
        return new AnalysisSettings(
            analysis.Option("pier_height_rule", PierHeightRule.Dolce),
            criteria,
            analysis.Option("corners", Corners.Coupled),
            ReadCrackedStiffness(analysis),
            analysis.Option("untied_spandrels", UntiedSpandrels.Interlocking),
            ReadPatterns(analysis, hasConcrete ? ForcePattern.StoreyForces : ForcePattern.Triangular),
            analysis.Option("damage_rule", DamageRule.Curve),
            ReadQStarLimits(analysis),
            analysis.Option("step_drift", new Bounds(5e-6, 5e-4), hasConcrete ? 1e-4 : 5e-5),
            analysis.Option("axial_response", byGuideline ? AxialResponse.Elastic : AxialResponse.NoTension),
            ReadPDelta(analysis, byGuideline, hasConcrete),
            ReadLinear(analysis),
            LocalSettings.Read(analysis, byGuideline, localFactor, rules)
        );
    }

    public static bool ReadQStarLimits(Fields fields)
    {
        bool applied = fields.Option("q_star_limits", StrengthRatioLimits.Applied) == StrengthRatioLimits.Applied;
        if (!applied)
        {
            fields.Findings.Warn(
                "q-star-ignored",
                Words.Of(
                    "building.q_star_ignored",
                    "The limits q* ≤ 3 at SLV and q* ≤ 4 at SLC are switched off, against C8.7.1.3.1."
                )
            );
        }

        return applied;
    }

    /// <summary>The cracked modulus over the uncracked one.</summary>
    public static double ReadCrackedStiffness(Fields analysis) =>
        analysis.Option("cracked_stiffness_ratio", new Bounds(0.5, 1), 0.5);

    private static ShearCriterion[] ReadShearCriteria(Fields analysis)
    {
        const string Key = "shear_criteria";
        ShearCriterion[] criteria = analysis.Choices<ShearCriterion>(Key);
        bool isDefault = criteria.Length == 0;
        string listed = string.Join(", ", criteria.Select(criterion => analysis.Spell(Key, criterion)));
        analysis.Findings.Assume(Fields.Join(analysis.Path, Key), isDefault ? CriteriaByMasonry : listed, isDefault);
        return criteria;
    }

    private static SecondOrderEffects ReadPDelta(Fields analysis, bool byGuideline, bool hasConcrete)
    {
        if (!hasConcrete)
        {
            return analysis.Option("p_delta", byGuideline ? SecondOrderEffects.Ignored : SecondOrderEffects.Applied);
        }

        if (analysis.Has("p_delta"))
        {
            analysis.Problem(
                "p_delta",
                Words.Of(
                    "building.p_delta_only_for_masonry",
                    "applies to masonry alone: with concrete frames, give concrete.second_order."
                )
            );
        }

        return SecondOrderEffects.Applied;
    }

    private static ForcePattern[] ReadPatterns(Fields analysis, ForcePattern principal)
    {
        ForcePattern[] given = analysis.Choices<ForcePattern>("patterns");
        ForcePattern[] patterns = given.Length > 0 ? given : [principal, ForcePattern.Uniform];
        if (!patterns.Any(IsPrincipal) || patterns.All(IsPrincipal))
        {
            analysis.Problem(
                "patterns",
                Words.Of(
                    "building.patterns_need_both_groups",
                    "NTC 7.3.4.2 asks for one of triangular, modal and storey_forces, and one of uniform, "
                        + "adaptive and multimodal."
                )
            );
        }
        else if (
            patterns.Where(IsPrincipal).SequenceEqual([ForcePattern.Triangular])
            && !patterns.Contains(ForcePattern.Uniform)
        )
        {
            analysis.Problem(
                "patterns",
                Words.Of(
                    "building.triangular_needs_uniform",
                    "NTC 7.3.4.2 pairs the triangular pattern with the uniform one."
                )
            );
        }

        analysis.Findings.Assume(
            Fields.Join(analysis.Path, "patterns"),
            string.Join(", ", patterns.Select(pattern => analysis.Spell("patterns", pattern))),
            given.Length == 0
        );
        return patterns;
    }

    private static LinearSettings ReadLinear(Fields analysis)
    {
        Fields linear = analysis.Child("linear");
        LinearMethod[] methods = linear.Choices<LinearMethod>("methods");
        return new LinearSettings(
            analysis.Has("linear") && methods.Length == 0 ? [LinearMethod.Static, LinearMethod.Modal] : methods,
            linear.OptionalNumber("behaviour_factor", new Bounds(1, 5)),
            linear.Has("regular_in_plan"),
            linear.Has("regular_in_height")
        );
    }
}
