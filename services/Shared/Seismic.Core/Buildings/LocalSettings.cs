using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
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
    Interlock? Interlock,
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
            analysis.Has("toothing") ? Interlock.Read(analysis.Child("toothing")) : null,
            analysis.OptionalNumber("target_zeta_e", Bounds.SafetyIndex),
            analysis.Option("floor_inertia", byGuideline ? FloorInertia.Borne : FloorInertia.WholeSpan),
            analysis.Option("projecting_parts", byGuideline ? ProjectingParts.Rigid : ProjectingParts.OwnPeriod)
        );
}
