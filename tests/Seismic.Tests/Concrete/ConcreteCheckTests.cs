using System.Text.Json.Nodes;
using Seismic.Core.Checks;
using Seismic.Core.Concrete;
using Seismic.Tests.Methods;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Concrete;

/// <summary>The stand-alone checks, against the thesis's worked numbers and hand calculations.</summary>
public sealed class ConcreteCheckTests
{
    private const string Member = "rc-member.yaml";

    private static readonly SteelJacket Cage = new()
    {
        StripWidthMm = 50,
        StripThicknessMm = 5,
        StripPitchMm = 250,
        AngleLegMm = 40,
        AngleThicknessMm = 8,
        FykMpa = 355,
    };

    [Fact]
    public void A_joint_gives_its_principal_stresses()
    {
        CalculationSheet sheet = Sheet.Of("rc-joint.yaml");

        Assert.Equal(
            [1.133, 1.000, 4.467, 5.556],
            (
                (string[])
                    ["principal_tension_mpa", "tension_limit_mpa", "principal_compression_mpa", "compression_limit_mpa"]
            ).Select(id => Math.Round(sheet.Value(id), 3))
        );
        Assert.Equal(("false", "true"), (sheet.Passes("tension"), sheet.Passes("compression")));

        CalculationSheet worked = Sheet.Of("rc-joint.yaml", input =>
            (input.RcJoint.AreaM2, input.RcJoint.ShearKn, input.RcJoint.FcMpa) = (0.096, 250, 17.4)
        );
        Cases.Holds(
            "formula-joint",
            ("sigma_t", worked.Value("principal_tension_mpa")),
            ("limit_t", worked.Value("tension_limit_mpa")),
            ("sigma_c", worked.Value("principal_compression_mpa")),
            ("limit_c", worked.Value("compression_limit_mpa"))
        );
    }

    // NTC [7.4.10] asks for σh = τ² / (fct + σ) − fct.
    [Fact]
    public void A_plate_sized_by_the_code_s_rule_for_stirrups_just_holds_the_joint()
    {
        double needed = 4.0 * 4 / (1 + 400 / 120.0) - 1;
        CalculationSheet sheet = Sheet.Of("rc-joint.yaml", input =>
            (input.RcJoint.ShearKn, input.RcJoint.WidthM, input.RcJoint.Plate) = (
                480,
                0.3,
                new JointPlate { FykMpa = 275, ThicknessMm = needed * 300 / (275 / 1.05) }
            )
        );

        Assert.Equal(1, sheet.Value("principal_tension_mpa"), 9);
        Reports.Italian.AssertComplete(sheet);
    }

    [Fact]
    public void A_column_gives_the_worked_rotations_and_shears()
    {
        CalculationSheet Column(CyclicShearCap cap) =>
            Sheet.Of(Member, input =>
                (input.RcMember.YieldCurvature, input.RcMember.ChordRotation, input.RcMember.CyclicShearCap) = (
                    0.011,
                    4 * 0.0099237,
                    cap
                )
            );
        CalculationSheet sheet = Column(default);

        Cases.Holds(
            "formula-chord-rotation",
            ("theta_y", sheet.Value("theta_y")),
            ("theta_SLC", sheet.Value("theta_slc")),
            ("theta_SLV", sheet.Value("theta_slv"))
        );
        Cases.Holds(
            "formula-shear",
            ("V_Rsd_cot2p5", sheet.Value("shear_with_stirrups_kn")),
            ("V_Rcd_45deg", sheet.Value("shear_crushing_kn")),
            ("V_cyclic_cap_5", sheet.Check("shear").Capacity),
            ("V_cyclic_cap_0p5", Column(CyclicShearCap.Circular).Value("shear_cyclic_kn"))
        );

        // k = 1.745, ρ = 0.559%, fc = 14.5 MPa, σcp = 0.2 · 9.667 MPa.
        Expect.Near(
            (0.12 * 1.745 * Math.Cbrt(0.5585 * 14.5) + 0.15 * 1.933) * 108,
            sheet.Value("shear_without_stirrups_kn"),
            0.001
        );
    }

    [Theory]
    [InlineData(1.9, 0)]
    [InlineData(2.5, 0.5)]
    [InlineData(3.1, 1)]
    public void The_static_shear_strength_gives_way_to_the_cyclic_one(double ductility, double cyclicShare)
    {
        CalculationSheet sheet = Sheet.Of(Member, input =>
            (input.RcMember.YieldCurvature, input.RcMember.ChordRotation) = (0.011, ductility * 0.0099237)
        );

        Expect.Near(
            double.Lerp(86.298, sheet.Value("shear_cyclic_kn"), cyclicShare),
            sheet.Check("shear").Capacity,
            0.001
        );
    }

    [Theory]
    [InlineData(0.32, false, 0.025 * 20)]
    [InlineData(0.32, true, 0.02 * 30)]
    [InlineData(1, false, 1)]
    public void A_short_lap_lowers_the_ultimate_rotation(double lap, bool plain, double factor) =>
        Expect.Near(
            factor * 0.019928,
            Sheet
                .Of(Member, input => (input.RcMember.Section.LapM, input.RcMember.Section.PlainBars) = (lap, plain))
                .Value("theta_slc"),
            0.001
        );

    [Fact]
    public void A_wall_has_its_own_rotations_and_lever_arm()
    {
        CalculationSheet Long(RcMemberKind kind) =>
            Sheet.Of(Member, input =>
                (
                    input.RcMember.Kind,
                    input.RcMember.Section.DepthM,
                    input.RcMember.ShearSpanM,
                    input.RcMember.YieldCurvature
                ) = (kind, 2, 6, 0.002)
            );
        CalculationSheet wall = Long(RcMemberKind.Wall);

        Expect.Near(Long(RcMemberKind.Column).Value("theta_slc") / 1.6, wall.Value("theta_slc"), 1e-9);
        Expect.Near(
            0.002 * 2 + 0.002 * (1 - 0.125 * 3) + 0.13 * 0.002 * 0.016 * 433.33 / Math.Sqrt(14.5),
            wall.Value("theta_y"),
            1e-4
        );
        Expect.Near(0.8 * 2 * 2 * 28.274e-6 / 0.2 * 376_812 * 2.5, wall.Value("shear_with_stirrups_kn"), 1e-4);
    }

    [Fact]
    public void A_steel_jacket_adds_shear_and_confinement()
    {
        CalculationSheet sheet = Sheet.Of(Member, input => input.RcMember.SteelJacket = Cage);

        Cases.Holds(
            "formula-steel-jacket",
            ("Vj", sheet.Value("shear_added_kn")),
            ("fcc", sheet.Value("fcc_mpa")),
            ("eps_cu", sheet.Value("ultimate_strain"))
        );
        Expect.Near(86.298 / 2.5 + 109.54, sheet.Value("shear_with_stirrups_kn"), 0.001);
        Reports.Italian.AssertComplete(sheet);
    }

    [Fact]
    public void A_concrete_jacket_works_with_its_own_stirrups_at_nine_tenths()
    {
        CalculationSheet sheet = Sheet.Of(Member, input => input.RcMember.ConcreteJacket = new()
            {
                ThicknessM = 0.08,
                BarsPerFace = 3,
                BarDiameterMm = 16,
                StirrupDiameterMm = 8,
                StirrupSpacingM = 0.2,
            });

        Expect.Near(
            0.9 * (0.9 * 0.52 * 2 * 50.27e-6 / 0.2 * 450e3 / 1.15 * 2.5),
            sheet.Value("shear_with_stirrups_kn"),
            0.001
        );
    }

    [Theory]
    [InlineData(-300)]
    [InlineData(0)]
    [InlineData(400)]
    [InlineData(1000)]
    [InlineData(1700)]
    public void Section_moments_match_a_fibre_integration(double axial)
    {
        CheckInput input = Examples.Read<CheckInput>(Member);
        input.RcMember.Section.BarsSide = 1;
        input.RcMember.Section.BarsTop = 4;
        ConcreteSection section = CheckKinds.RcMember.Read(input).Section;
        (double, int)[] upright = [(0.04, 4), (0.2, 2), (0.36, 3)];

        Expect.Near(
            FibreIntegration.Moment(0.3, 0.4, upright, axial),
            section.Moment(section.Material.Mean, axial),
            0.001
        );
        Expect.Near(
            FibreIntegration.Moment(0.3, 0.4, [(0.04, 3), (0.2, 2), (0.36, 4)], axial),
            section.Flipped().Moment(section.Material.Mean, axial),
            0.001
        );
        Expect.Near(
            FibreIntegration.Moment(
                0.4,
                0.3,
                [(0.04, 3), (0.04 + 0.22 / 3, 1), (0.15, 1), (0.26 - 0.22 / 3, 1), (0.26, 3)],
                axial
            ),
            section.Turned().Moment(section.Material.Mean, axial),
            0.001
        );
    }

    // The cracked section's textbook neutral axis, with n = Es / Ec.
    [Fact]
    public void The_yield_curvature_of_a_beam_is_that_of_its_cracked_section()
    {
        double ratio = 200_000 / (22_000 * Math.Pow(1.74, 0.3)) * 603.19e-6 / (0.3 * 0.36);
        double neutral = Math.Sqrt(4 * ratio * ratio + 2 * ratio * (1 + 0.04 / 0.36)) - 2 * ratio;

        Expect.Near(
            520 / 1.2 / 200_000 / (0.36 * (1 - neutral)),
            Sheet.Of(Member, input => input.RcMember.AxialLoadKn = 0).Value("yield_curvature"),
            1e-4
        );
    }

    [Fact]
    public void Strengths_come_from_the_thesis_s_cores_and_bars()
    {
        CalculationSheet Of(Action<ConcreteMaterialInput> fill) =>
            Sheet.Of("rc-strengths.yaml", input => fill(input.RcStrengths.Material = new ConcreteMaterialInput()));
        CalculationSheet cores = Of(material =>
            material.MergeFrom(
                new ConcreteMaterialInput
                {
                    FyMpa = 500,
                    CoresMpa = { Cases.Inputs("core-disturbance").Numbers("f_core_MPa") },
                }
            )
        );
        Cases.Holds(
            "core-disturbance",
            [.. Enumerable.Range(1, 22).Select(core => ($"Rc_{core:00}", cores.Value($"core_{core}/rc_mpa")))]
        );
        foreach (string members in (string[])["beams", "columns"])
        {
            CalculationSheet sheet = Of(material =>
                material.MergeFrom(
                    new ConcreteMaterialInput
                    {
                        CoresMpa = { Cases.Inputs($"concrete-mean-{members}").Numbers("f_core_MPa") },
                        BarYieldsMpa = { Cases.Inputs($"steel-mean-{members}").Numbers("fy_MPa") },
                    }
                )
            );
            Cases.Holds(
                $"concrete-mean-{members}",
                ("fcm", sheet.Value("fcm_mpa")),
                ("fc_ductile", sheet.Value("fc_ductile_mpa")),
                ("fc_brittle", sheet.Value("fc_brittle_mpa"))
            );
            Cases.Holds(
                $"steel-mean-{members}",
                ("mean_fy", sheet.Value("fym_mpa")),
                ("fy_ductile", sheet.Value("fy_ductile_mpa")),
                ("fy_brittle", sheet.Value("fy_brittle_mpa"))
            );
        }
    }

    [Fact]
    public void The_thesis_s_bare_infills_overturn() => Assert.All(Cases.Named("infill-overturning"), id =>
        {
            JsonNode given = Cases.Inputs(id);
            CalculationSheet sheet = Infill(
                given,
                new()
                {
                    ThicknessM = given.Number("brick_thickness_m"),
                    WeightKnM2 = given.Number("weight_with_plaster_kN_m2"),
                    PeriodS = given.Number("Ta_s"),
                },
                null
            );

            Cases.Holds(
                id,
                ("T1", sheet.Value("building_period_s")),
                ("Sa", sheet.Value("sa_g")),
                ("Fa", sheet.Value("force_kn_m")),
                ("M_overturning", sheet.Check("overturning").Demand),
                ("M_stabilising", sheet.Check("overturning").Capacity),
                ("demand_over_capacity", 1 / sheet.Value("zeta_e"))
            );
        });

    [Fact]
    public void Its_meshed_infills_fail_too_against_what_it_says() => Assert.All(Cases.Named("infill-retrofit"), id =>
        {
            JsonNode given = Cases.Inputs(id);
            CalculationSheet sheet = Infill(
                given,
                new() { ThicknessM = given.Number("thickness_m"), WeightKnM2 = given.Number("weight_kN_m2") },
                new()
                {
                    MomentKnmM = given.Number("M_Rd_outward_kNm_m"),
                    ConnectorCapacityKnM = given.Number("connector_capacity_kN_m"),
                    FdMpa = given.Number("fd_MPa"),
                    PeriodS = given.Number("Ta_s"),
                }
            );
            Verification inward = sheet.Check("bending_inward");
            Verification outward = sheet.Check("bending_outward");
            Verification connectors = sheet.Check("connectors");

            Cases.Holds(
                id,
                ("Sa", sheet.Value("sa_mesh_g")),
                ("M_Ed", inward.Demand),
                ("M_Rd_inward", inward.Capacity),
                ("V_Ed", connectors.Demand),
                ("connector_D_over_C", connectors.Demand / connectors.Capacity),
                ("index_outward", 100 * outward.Capacity / outward.Demand)
            );
            Assert.Equal((Outcome.NotVerified, Outcome.NotVerified), (inward.Outcome, connectors.Outcome));
        });

    [Fact]
    public void The_gap_and_the_slab_are_the_thesis_s()
    {
        CalculationSheet Gap(double s) =>
            Sheet.Of("seismic-gap.yaml", input =>
                (
                    input.SeismicGap.AgG,
                    input.SeismicGap.S,
                    input.SeismicGap.FirstDisplacementMm,
                    input.SeismicGap.SecondDisplacementMm
                ) = (0.269, s, 39.22, 1.47)
            );

        Cases.Holds(
            "seismic-gap",
            ("required", Gap(2.15).Check("gap").Demand),
            ("minimum_site_response", Gap(2.15).Value("minimum_mm")),
            ("minimum_code", Gap(1.1311).Value("minimum_mm"))
        );
        Cases.Holds(
            "slab-deflection",
            ("limit", Sheet.Of("slab-deflection.yaml", input => input.SlabDeflection.SpanM = 4).Value("limit_mm"))
        );
    }

    [Fact]
    public void A_site_gives_the_action_in_place_of_its_factors()
    {
        SiteInput site = Examples.House.Site;
        CalculationSheet sheet = Sheet.Of("seismic-gap.yaml", input => input.SeismicGap = new()
            {
                Site = site,
                HeightM = 3,
                GapMm = 50,
            });

        Assert.Equal(Examples.Site(site).Demand(LimitState.Slv).Pga, sheet.Value("pga_g"));
        Sheet.Refuses("infill.yaml", input => input.Infill.Site = site, "infill.ag_g", "not both");
    }

    [Fact]
    public void Bad_members_are_refused_by_field()
    {
        Sheet.Refuses(Member, input => input.RcMember.Section.WidthM = 30, "rc_member.section.width_m", "centimetres");
        Sheet.Refuses(Member, input => input.RcMember.Section.CoverM = 0.12, "rc_member.section.cover_m", "no core");
        Sheet.Refuses(
            Member,
            input => input.RcMember.Material.CoresMpa.Add(20),
            "rc_member.material.cores_mpa",
            "not both"
        );
        Sheet.Refuses(
            Member,
            input => (input.RcMember.Kind, input.RcMember.SteelJacket) = (RcMemberKind.Beam, Cage),
            "rc_member.steel_jacket",
            "does not suit"
        );
    }

    private static CalculationSheet Infill(JsonNode given, InfillLeaf leaf, InfillMesh mesh) =>
        Checks.Run(
            new CheckInput
            {
                Infill = new InfillCheck
                {
                    AgG = given.Number("ag_g"),
                    S = given.Number("S"),
                    BuildingHeightM = given.Number("building_height_m"),
                    ZM = given.Number("z_m"),
                    Leaf = new InfillLeaf(leaf) { HeightM = given.Number("panel_height_m") },
                    Mesh = mesh,
                },
            }
        );
}
