using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Members;

namespace Seismic.Core.Buildings;

/// <param name="WedgeSlope">Tangent of the crack's angle from the vertical.</param>
internal sealed record LocalSettings(
    double ConfidenceFactor,
    HorizontalBendingRule HorizontalBending,
    BendingHeight BendingHeight,
    double WedgeSlope,
    double? BracingLength,
    IReadOnlyList<MechanismRule> Rules,
    Kinematics Kinematics,
    HingeSetback Setback,
    Teeth? Teeth,
    double? TargetIndex,
    FloorInertia FloorInertia,
    ProjectingParts ProjectingParts
)
{
    /// <summary>Whether the defaults are those of the Resisto guideline's example, and not the Circular's.</summary>
    public static bool FollowsGuideline(Fields analysis) =>
        analysis.Option("reading", CodeReading.Circular) == CodeReading.ResistoGuideline;

    /// <summary>C8.7.1.2.1.3: with the compressive strength left out, FC is that of LC1 whatever is known.</summary>
    public static double ConfidenceFactorIn(Fields analysis, bool byGuideline, double ofBuilding) =>
        byGuideline || analysis.Choice("hinge_setback", HingeSetback.None) != HingeSetback.None
            ? ofBuilding
            : Math.Max(ofBuilding, MasonryTable.HighestConfidenceFactor);

    /// <param name="confidenceFactor">The default of `local_confidence_factor`.</param>
    public static LocalSettings Read(
        Fields analysis,
        bool byGuideline,
        double confidenceFactor,
        IReadOnlyList<MechanismRule> rules
    ) =>
        new(
            analysis.Option("local_confidence_factor", Bounds.ConfidenceFactor, confidenceFactor),
            analysis.Option(
                "horizontal_bending",
                byGuideline ? HorizontalBendingRule.Always : HorizontalBendingRule.WhereTied
            ),
            analysis.Option("vertical_bending_height", byGuideline ? BendingHeight.Base : BendingHeight.Restraints),
            Math.Tan(double.DegreesToRadians(analysis.Option("wedge_angle_deg", new Bounds(1, 60), 30))),
            analysis.OptionalNumber("bracing_length_m", new Bounds(0.3, 50)),
            rules,
            analysis.Option("kinematics", Kinematics.Linear),
            analysis.Option("hinge_setback", HingeSetback.None),
            analysis.Has("toothing") ? Teeth.Read(analysis.Child("toothing")) : null,
            analysis.OptionalNumber("target_zeta_e", Bounds.SafetyIndex),
            analysis.Option("floor_inertia", byGuideline ? FloorInertia.Borne : FloorInertia.WholeSpan),
            analysis.Option("projecting_parts", byGuideline ? ProjectingParts.Rigid : ProjectingParts.OwnPeriod)
        );
}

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
        ShearCriterion[] criteria = analysis.Choices<ShearCriterion>("shear_criteria");
        analysis.Findings.Assume(
            Fields.Join(analysis.Path, "shear_criteria"),
            criteria.Length == 0
                ? Words.Of("building.masonry", "by masonry")
                : string.Join(", ", criteria.Select(criterion => analysis.Spell("shear_criteria", criterion))),
            criteria.Length == 0
        );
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
                    "building.limits_q_slv_q",
                    "The limits q* ≤ 3 at SLV and q* ≤ 4 at SLC are switched off, against C8.7.1.3.1."
                )
            );
        }

        return applied;
    }

    /// <summary>The cracked modulus over the uncracked one.</summary>
    public static double ReadCrackedStiffness(Fields analysis) =>
        analysis.Option("cracked_stiffness_ratio", new Bounds(0.5, 1), 0.5);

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
                    "building.applies_masonry_alone_concrete",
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
                    "building.ntc_asks_one_triangular",
                    "NTC 7.3.4.2 asks for one of triangular, modal and storey_forces, and one of uniform, adaptive and multimodal."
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
                    "building.ntc_pairs_triangular_pattern",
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
