using Seismic.Tests.Methods;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Concrete;

/// <summary>
/// Sheets of 0.165 mm on the example member as a beam: 0.3 by 0.4 m, fcm = 17.4 MPa, FC = 1.2. The hand calculations
/// are in N and mm.
/// </summary>
public sealed class FibreWrapTests
{
    private const double PlyStiffness = 230e6 * 0.165e-3 * 0.3;

    // √(fcm fctm), with fctm = 0.3 · 9.4^(2/3) = 1.3362 MPa.
    private const double Bond = 4.8218;

    // One ply between two cracks, with no factor.
    private static readonly double MeanStrain = Math.Sqrt(230_000 / 0.165 * 2 * 0.10 * Bond) / 230_000;

    private static readonly FibreIntegration Section = new(0.3, 0.4, [(0.04, 3), (0.36, 3)]);

    [Theory]
    [InlineData(1, 200)]
    [InlineData(5, 251.0)]
    public void A_wrap_adds_shear_up_to_its_debonding(int plies, double bondLength)
    {
        CalculationSheet sheet = Beam(wrap => (wrap.ShearPlies, wrap.DebondingFactor) = (plies, 1.2));
        double thickness = plies * 0.165,
            debonding = Math.Sqrt(2 * 230_000 * (0.037 * Bond / 1.2) / thickness) / 1.2;

        Expect.Near(
            0.9 * 360 * 2 * thickness * debonding * (1 - bondLength / (3 * 324)) / 1.2 / 1000,
            sheet.Value("shear_added_kn"),
            0.001
        );
        Assert.True(sheet.Warns("debonding-unconfirmed"));
        Reports.Italian.AssertComplete(sheet);
    }

    [Fact]
    public void The_engineer_s_strain_holds_when_it_is_the_lower()
    {
        CalculationSheet sheet = Beam(wrap => (wrap.ShearPlies, wrap.SoffitPlies, wrap.DesignStrain) = (1, 1, 0.001));

        Assert.Equal((0.001, 0.001), (sheet.Value("fibre_shear_strain"), sheet.Value("fibre_bending_strain")));
    }

    [Fact]
    public void Sheets_that_stop_at_the_supports_raise_the_static_sagging_moment_alone()
    {
        CalculationSheet bare = Beam(null);
        CalculationSheet sagging = Beam(wrap => wrap.SoffitPlies = 1);
        CalculationSheet hogging = Beam(wrap => wrap.SoffitPlies = 1, hogging: true);
        FibreIntegration design = Section with { Fc = 17_400 / 1.8, Fy = 520e3 / 1.38 };

        Expect.Near(
            design.AtSheetStrain(PlyStiffness, MeanStrain / Math.Sqrt(1.2) / 1.5).Moment,
            sagging.Value("moment_static_knm"),
            0.001
        );
        Assert.Equal(bare.Value("moment_static_knm"), hogging.Value("moment_static_knm"), 9);
        Assert.Equal(
            (bare.Value("moment_mean_knm"), bare.Value("theta_slc")),
            (sagging.Value("moment_mean_knm"), sagging.Value("theta_slc"))
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Anchored_sheets_raise_the_hinge_and_end_its_rotation_when_they_debond(bool hogging)
    {
        CalculationSheet sheet = Beam(
            wrap =>
                (wrap.SoffitPlies, wrap.TopPlies, wrap.AnchoredAtSupports) = (hogging ? 0 : 1, hogging ? 1 : 0, true),
            hogging
        );
        double curvature = (Section with { Fc = 14_500, Fy = 520e3 / 1.2 })
            .AtSheetStrain(PlyStiffness, MeanStrain / Math.Sqrt(1.2))
            .Curvature;
        double hinge = 0.15 + 0.17 * 0.4 + 0.24 * 0.016 * 433.33 / Math.Sqrt(14.5);

        Expect.Near(Section.AtSheetStrain(PlyStiffness, MeanStrain).Moment, sheet.Value("moment_mean_knm"), 0.001);
        Expect.Near(
            (sheet.Value("theta_y") + (curvature - sheet.Value("yield_curvature")) * hinge * (1 - hinge / 3)) / 1.5,
            sheet.Value("theta_slc"),
            0.001
        );
        Reports.Italian.AssertComplete(sheet);
    }

    [Fact]
    public void Top_plies_are_refused_unless_they_are_anchored() =>
        Sheet.Refuses(
            "rc-member.yaml",
            input => AsBeam(input.RcMember, wrap => wrap.TopPlies = 1, true),
            "rc_member.fibre_wrap.top_plies",
            "anchored_at_supports"
        );

    private static CalculationSheet Beam(Action<FibreWrap> lay, bool hogging = false) =>
        Sheet.Of("rc-member.yaml", input => AsBeam(input.RcMember, lay, hogging));

    private static void AsBeam(RcMemberCheck member, Action<FibreWrap> lay, bool hogging)
    {
        member.Kind = RcMemberKind.Beam;
        member.AxialLoadKn = 0;
        member.Hogging = hogging;
        lay?.Invoke(
            member.FibreWrap = new FibreWrap
            {
                PlyThicknessMm = 0.165,
                EMpa = 230_000,
                DesignStrain = 0.01,
            }
        );
    }
}
