using Seismic.Codes;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Messages;
using Seismic.Evidence.Validation;
using Seismic.Pushover.Meshing;
using Seismic.Reporting;
using Seismic.Tests.Methods;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Core;

/// <summary>A material's own drift limits and head joints. Expected values are worked by hand, in kN and m.</summary>
public sealed class DriftAndJointTests
{
    private const string Hollow = "masonry_type: semi_solid_brick_cement_mortar";
    private const string Solid = "masonry_type: solid_brick_lime_mortar";
    private const string OwnDrifts = "shear_drift_limit: 0.003, flexure_drift_limit: 0.008, damage_drift_limit: 0.001";

    private static readonly string[] WarningCodes =
    [
        "hollow-clay-drift",
        "drift-above-code",
        "head-joints-assumed",
        "unfilled-head-joints",
        "unfilled-no-unit-strength",
    ];

    [Theory]
    [InlineData(Solid, 0.005, 0.01, 0.002)]
    [InlineData(Hollow, 0.004, 0.01, 0.002)]
    [InlineData($"{Hollow}, {OwnDrifts}", 0.003, 0.008, 0.001)]
    [InlineData($"{Solid}, shear_drift_limit: 0.0015", 0.0015, 0.01, 0.0015)] // SLD comes no later than SLC
    public void The_limits_reach_the_members(string keys, double shear, double flexure, double damage)
    {
        BuildingInput box = Box(keys);
        box.Walls[0].Openings.Add(Build.Opening(1, 2, 1.2, 0.9, 1.2));

        IList<FrameMember> members = FrameBuilder.Build(BuildingFile.Read(box).States[0].Building).Frame.Members;

        FrameMember pier = members.First(member => member.Kind == MemberKind.Pier);
        Assert.Equal(shear, pier.ShearDriftLimit, tolerance: 1e-12);
        Assert.Equal(flexure, pier.FlexureDriftLimit, tolerance: 1e-12);
        Assert.Equal(damage, pier.DamageDriftLimit, tolerance: 1e-12);
        FrameMember spandrel = members.First(member => member.Kind == MemberKind.Spandrel);
        Assert.Equal(shear, spandrel.ShearDriftLimit, tolerance: 1e-12);
    }

    [Fact]
    public void Compression_lowers_a_material_s_own_limit_in_bending_too()
    {
        // ν = 1200 / (0.6 × 4000) = 0.5, so 0.008 × 1.25 × (1 − 0.5).
        WallPrediction wall = Squat($"{Solid}, fm_mpa: 4, {OwnDrifts}", load: 1200);

        Assert.Equal(0.005, wall.FlexureDrift, tolerance: 1e-12);
    }

    [Fact]
    public void A_box_that_fails_in_shear_ends_at_the_material_s_drift()
    {
        BuildingInput box = Box("fm_mpa: 6, tau0_mpa: 0.01, e_mpa: 6000, g_mpa: 2000, unit_weight_kn_m3: 20");
        box.Materials[0].ShearDriftLimit = 0.002;

        PushoverResult push = Examples.Global(box).Pushovers.First(each => each.Direction == PushDirection.XPositive);

        // 0.002 × 3 m, where the code's limit gives 15 mm. The walls' elastic rotation and the twist add a little.
        Expect.Near(0.006, push.UltimateDisplacementM, 0.1);
    }

    [Theory]
    [InlineData("head_joints: filled", 120 + 120)] // 0.6 × 200 + 0.4 × 300
    [InlineData("head_joints: unfilled", 60 + 120)]
    [InlineData("head_joints: unfilled, unit_strength_mpa: 3, interlocking: 0.2", 0.6 * 0.045 * 3000 / 0.7)]
    public void Unfilled_head_joints_lower_the_pushover_s_sliding_strength(string keys, double strength)
    {
        // The whole length stays compressed, and the units crack only at 0.6 × 300 / 2.3 × √(1 + 500/300) = 128.
        WallPrediction wall = Squat($"{Hollow}, fv0_mpa: 0.2, tau0_mpa: 1, {keys}", load: 300);

        Assert.Equal(strength, wall.Strength, tolerance: 1e-6);
    }

    [Fact]
    public void A_list_of_criteria_cannot_leave_out_the_sliding_of_unfilled_head_joints()
    {
        BuildingInput box = Box($"{Hollow}, head_joints: unfilled");
        box.Analysis.ShearCriteria.Add(ShearCriterion.DiagonalIrregular);

        Frame frame = FrameBuilder.Build(BuildingFile.Read(box).States[0].Building).Frame;

        FrameMember pier = frame.Members.First(member => member.Masonry is not null);
        Assert.Contains(ShearCriterion.Sliding, pier.Masonry.Criteria);
    }

    // fv0d = 0.5 × 240 / (1.2 × 2) = 50 kPa, and the friction is 0.4 × 300 / 2 = 60.
    [Theory]
    [InlineData("", "in_plane_moment_knm: 50", 0.6 * 50 + 60)]
    [InlineData("", "in_plane_moment_knm: 150", 0.45 * 50 + 60)] // l' = 3 × (1 − 0.5)
    [InlineData("", "in_plane_moment_knm: 300", 0)]
    [InlineData("", "out_of_plane_moment_knm: 0", 60)]
    [InlineData("unit_strength_mpa: 6", "in_plane_moment_knm: 150", 0.45 * 0.045 * 2500 / 0.7)]
    public void A_pier_with_unfilled_head_joints_is_checked_in_sliding(string keys, string moment, double strength)
    {
        CalculationSheet sheet = Piers($"head_joints: unfilled, {keys}", moment);

        Assert.Equal(strength, sheet.Check("row_1/v_rd_sliding").Capacity, tolerance: 1e-6);
        Italian.AssertComplete(sheet);
    }

    [Fact]
    public void Unfilled_head_joints_halve_the_cohesion_of_a_plastered_pier()
    {
        CalculationSheet sheet = Sheet.Of("plastered-pier.yaml", input =>
            input.PlasteredPier.Masonry.HeadJoints = HeadJoints.Unfilled
        );

        Assert.Equal(0.13 / 2, sheet.Value("fv0d_mpa"), tolerance: 1e-12);
        Assert.True(sheet.Warns("unfilled-head-joints"));
    }

    [Fact]
    public void A_check_of_forces_says_that_it_takes_no_drift()
    {
        CalculationSheet sheet = Piers("shear_drift_limit: 0.003", "in_plane_moment_knm: 50");

        Assert.True(sheet.Warns("drift-not-used"));
        Assert.False(sheet.Warns("hollow-clay-drift"));
        Italian.AssertComplete(sheet);
    }

    [Theory]
    [InlineData(Solid, "")]
    [InlineData(Hollow, "head-joints-assumed hollow-clay-drift")]
    [InlineData($"{Hollow}, head_joints: filled, shear_drift_limit: 0.004", "hollow-clay-drift")]
    [InlineData($"{Hollow}, head_joints: filled, shear_drift_limit: 0.0027", "")]
    [InlineData($"{Solid}, head_joints: unfilled", "unfilled-head-joints unfilled-no-unit-strength")]
    [InlineData($"{Solid}, head_joints: unfilled, unit_strength_mpa: 12", "unfilled-head-joints")]
    [InlineData($"{Solid}, flexure_drift_limit: 0.012", "drift-above-code")]
    public void What_tests_do_not_bear_out_is_warned_of(string keys, string codes)
    {
        IEnumerable<string> warned = BuildingFile.Read(Box(keys)).Findings.Warnings.Select(warning => warning.Code);

        Assert.Equal(codes, string.Join(' ', warned.Intersect(WarningCodes)));
    }

    [Theory]
    [InlineData($"{Solid}, shear_drift_limit: 0.4", "shear_drift_limit", "outside the range")]
    [InlineData($"{Solid}, flexure_drift_limit: 0", "flexure_drift_limit", "outside the range")]
    [InlineData($"{Solid}, damage_drift_limit: -0.002", "damage_drift_limit", "outside the range")]
    [InlineData($"{Hollow}, damage_drift_limit: 0.0045", "damage_drift_limit", "must not exceed")]
    [InlineData("masonry_type: rubble_stone, head_joints: unfilled", "head_joints", "regular bond")]
    public void An_impossible_key_is_refused(string keys, string key, string words) =>
        Expect.Problem(Expect.Refusal(Box(keys)), $"materials[0].{key}", words);

    [Theory]
    [InlineData(Hollow, "Deformazione angolare allo SLC per taglio")]
    [InlineData($"{Hollow}, head_joints: unfilled, shear_drift_limit: 0.006", ", giunti verticali non riempiti")]
    public void The_report_gives_them_in_Italian(string keys, string words)
    {
        GetJobResponse job = Assessed.Job(Box(keys), AssessmentScope.Local);

        Italian.AssertComplete(job);
        var document = Reporting.Reports.Compose(job, Language.Italian);
        Assert.Contains(Printed.Texts(document), text => text.Contains(words, StringComparison.Ordinal));
    }

    private static MaterialInput Material(string keys) => Build.From<MaterialInput>($"{{id: m, {keys}}}");

    private static BuildingInput Box(string keys)
    {
        BuildingInput box = Build.Box();
        box.Materials[0] = Material(keys);
        return box;
    }

    // 2 m long, 0.3 m thick and 0.5 m high, fixed at both ends.
    private static WallPrediction Squat(string keys, double load) =>
        new LaboratoryWall("", Material(keys), new PanelSection(2, 0.3, 0.5), 0.25, load, 1).Predict();

    private static CalculationSheet Piers(string keys, string moment) =>
        Checks.Run(
            Build.From<CheckInput>(
                $$"""
                piers:
                  masonry: {{{Hollow}}, fv0_mpa: 0.24, {{keys}}}
                  knowledge_level: LC2
                  sections: [{id: P, length_m: 2, thickness_m: 0.3, height_m: 2.5}]
                  forces: [{pier: P, axial_load_kn: 300, shear_kn: 80, {{moment}}}]
                """
            )
        );
}
