using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

/// <summary>The block is 0.6 m thick, 6 m high and 1 m long, weighs 72 kN, and has e* = 1 and FC = 1.</summary>
public sealed class KinematicTests
{
    private static readonly double Toppling = Math.Atan(0.1);

    [Fact]
    public void A_block_s_curve_is_the_tangent_of_the_angle_left_to_turn()
    {
        MechanismResult result = Block(_ => { }).Mechanisms[0];

        Assert.Equal(3 * Math.Sin(Toppling), result.CurveDisplacementM[^1], tolerance: 1e-8);
        Assert.All(result.CurveDisplacementM.Zip(result.CurveAccelerationG), point =>
            Assert.Equal(Math.Tan(Toppling - Math.Asin(point.First / 3)), point.Second, tolerance: 1e-7)
        );
        Assert.True(result.Slc.PgaCapacityG > result.Slv.PgaCapacityG);
    }

    [Theory]
    [InlineData(20, 0.06, 0.03)]
    [InlineData(1, 0.06, 0.4 * 0.298511)]
    [InlineData(20, 0.5, 0.4 * 0.298511)]
    public void A_tie_that_breaks_sets_SLV_only_if_it_takes_half_of_the_capacity_with_it(
        double force,
        double elongation,
        double displacement
    )
    {
        CalculationSheet sheet = Block(check =>
            check.Ties.Add(
                new BlockTie
                {
                    HeightM = 6,
                    ForceKn = force,
                    ElongationMm = 1000 * elongation,
                }
            )
        );

        Assert.Equal(0.1 + force * 6 / (72 * 3), sheet.Value("alpha0"), tolerance: 1e-9);
        Assert.Equal(displacement, sheet.Value("slv_displacement_m"), tolerance: 1e-6);
        Assert.Equal(3 * Math.Sin(Toppling), sheet.Value("d0_m"), tolerance: 1e-8);
        double angle = Math.Asin(displacement / 3),
            tie = 2 * displacement <= elongation ? force * 6 * Math.Cos(angle) : 0;
        Assert.Equal(
            Math.Tan(Toppling - angle) + tie / (72 * (3 * Math.Cos(angle) + 0.3 * Math.Sin(angle))),
            sheet.Value("slv_acceleration_g"),
            tolerance: 1e-6
        );
    }

    [Fact]
    public void A_body_that_only_its_tie_holds_up_has_its_SLD_capacity_at_SLV()
    {
        MechanismResult result = Block(check =>
        {
            check.Loads.Add(
                new BlockLoad
                {
                    HeightM = 6,
                    InsetM = 0.3,
                    ThrustKn = 5,
                }
            );
            check.Ties.Add(new BlockTie { HeightM = 6, ForceKn = 8 });
        }).Mechanisms[0];

        Assert.Equal(0.1 + 3 * 6 / 216.0, result.Slv.PgaCapacityG, tolerance: 1e-6);
    }

    [Fact]
    public void A_beam_that_leaves_its_seat_ends_both_limit_states()
    {
        CalculationSheet sheet = Block(check =>
            check.Loads.Add(
                new BlockLoad
                {
                    HeightM = 3,
                    InsetM = 0,
                    SwayingWeightKn = 8,
                    SeatM = 0.05,
                }
            )
        );

        Assert.Equal(72 * 0.3 / (80 * 3), sheet.Value("alpha0"), tolerance: 1e-9);
        Assert.Equal(0.05, sheet.Value("slv_displacement_m"), tolerance: 1e-7);
        Assert.Equal(0.05, sheet.Value("slc_displacement_m"), tolerance: 1e-7);
    }

    [Theory]
    [InlineData(HingeSetback.Triangular, 2 * 72 / (3 * 1000.0))]
    [InlineData(HingeSetback.Rectangular, 72 / (2 * 850.0))]
    public void Finite_strength_sets_the_hinge_back(HingeSetback rule, double setback)
    {
        CalculationSheet sheet = Block(check =>
            check.Hinge = new()
            {
                LengthM = 1,
                FmMpa = 2,
                Setback = rule,
            }
        );

        Assert.Equal((0.3 - setback) / 3, sheet.Value("alpha0"), tolerance: 1e-9);
        Assert.Equal(3 * Math.Sin(Math.Atan((0.3 - setback) / 3)), sheet.Value("d0_m"), tolerance: 1e-8);
    }

    [Fact]
    public void Friction_delays_the_start_and_adds_no_displacement()
    {
        CalculationSheet sheet = Block(check =>
            check.ToothedWalls.Add(
                new ToothedWall
                {
                    HeightM = 6,
                    ThicknessM = 0.3,
                    Toothing = new() { CourseHeightM = 0.2, OverlapM = 0.1 },
                }
            )
        );

        // Each of the 30 courses bears the teeth above it, 0.12 kN each; the Circular counts 80% of their friction.
        Assert.Equal(
            0.1 + 0.8 * 0.577 * Enumerable.Range(1, 30).Sum() * 0.12 * 2 / 216,
            sheet.Value("alpha0"),
            tolerance: 1e-9
        );
        Assert.Equal(Block(_ => { }).Value("slv_period_s"), sheet.Value("slv_period_s"), tolerance: 1e-9);
    }

    [Theory]
    [InlineData(0.5, false)]
    [InlineData(1.5, true)]
    public void At_height_the_demand_follows_the_floor_spectrum_and_never_falls_from_its_peak(
        double first,
        bool peakGoverns
    )
    {
        CalculationSheet sheet = Block(check =>
            check.Elevation = new()
            {
                ZM = 18,
                BuildingHeightM = 20,
                BuildingStoreys = 4,
                BuildingPeriodS = first,
            }
        );

        LimitStateSpectrum site = Examples.Hazard(Examples.House.Site).LimitStates[2];
        double peak = site.PgaG * site.F0 * site.TcS / first * (12 / 9.0) * 0.9 * Math.Sqrt(1.01),
            ratio = 1.1 * Math.Sqrt(10 / 13.0) / Math.Sqrt(0.05);
        double period = peakGoverns ? 1.1 * first : sheet.Value("slv_period_s");
        Expect.Near(
            ratio
                * peak
                / (1 + (ratio - 1) * Math.Pow(period / (1.1 * first) - 1, 1.2))
                * 9.81
                * Math.Pow(period / Math.Tau, 2),
            sheet.Value("slv_demand_m"),
            1e-6
        );
    }

    [Fact]
    public void A_free_standing_body_starts_at_the_ordinate_of_its_own_period()
    {
        CalculationSheet sheet = Block(check => check.FreeStandingEMpa = 10_000);

        Assert.Equal(6.2 * 10 * 6 * Math.Sqrt(20 / 9.81e7), sheet.Value("t0_s"), tolerance: 1e-9);
        // On the plateau of the weakest tabulated earthquake.
        Assert.Equal(0.1 / 2.5668, sheet.Value("sld_pga_capacity_g"), tolerance: 1e-6);
    }

    [Fact]
    public void The_tie_for_a_target_makes_up_the_missing_moment()
    {
        CalculationSheet sheet = Block(check => check.Target = new() { ZetaE = 1.5, TieHeightM = 5 });

        Assert.Equal(
            (1.5 * sheet.Check("slv").Demand / 2 - 0.1) * 216 / 5,
            sheet.Value("tie_force_needed_kn"),
            tolerance: 0.002
        );
    }

    [Fact]
    public void Free_form_blocks_weigh_what_their_outlines_enclose()
    {
        MechanismResult front = Sheet.Of("church-front.yaml").Mechanisms[0];

        Assert.Equal(
            [73 * 0.9 * 19, 15 * 0.6 * 19, 4.8 * 1.4 * 19],
            front.Terms.Take(3).Select(term => term.ForceKn),
            (a, b) => Math.Abs(a - b) < 1e-9
        );
        Assert.Equal(
            [(320 - 7 * 1.75) / 73, 9, 16 / 3.0],
            front.Terms.Take(3).Select(term => term.DisplacementM),
            (a, b) => Math.Abs(a - b) < 1e-9
        );
        Sheet.Refuses(
            "church-front.yaml",
            input => input.RigidBlocks.Blocks[0].Openings[0].OutlineM[1].X = 12,
            "rigid_blocks.blocks[0].openings[0].outline_m",
            "outside"
        );
        Sheet.Refuses(
            "church-front.yaml",
            input => input.RigidBlocks.Blocks[0].InsetM = 0.2,
            "rigid_blocks.blocks",
            "hinge"
        );
    }

    [Fact]
    public void A_wall_that_bows_falls_when_its_weight_is_highest()
    {
        // Two bodies of 1.5 m. With the lower at the angle a and its diagonal at g + a from the base, the upper mirrors
        // it, and the two centres stand at D/2 and 3D/2 times sin(g + a): highest once the diagonals are upright.
        MechanismResult bending = Local(box =>
            {
                box.Mechanisms.Add(new MechanismChoice { Kind = MechanismKind.VerticalBending, HingeM = 1.5 });
                box.Analysis.Kinematics = Kinematics.NonLinear;
            })
            .Single(result => result.Id == "west/vertical_bending/1-1");

        Assert.Equal(0.75 * Math.Sin(Math.Atan(0.3 / 1.5)), bending.CurveDisplacementM[^1], tolerance: 1e-7);
        Assert.Equal(4 * 0.3 / 3, bending.CurveAccelerationG[0], tolerance: 1e-7);
    }

    [Fact]
    public void A_building_s_walls_take_set_back_friction_and_confinement()
    {
        List<MechanismResult> results = Local(box =>
        {
            box.Analysis.HingeSetback = HingeSetback.Triangular;
            box.Analysis.Toothing = new() { CourseHeightM = 0.1, OverlapM = 0.1 };
            box.Mechanisms.Add(new MechanismChoice { Kind = MechanismKind.HorizontalBending, Confined = true });
            box.Mechanisms.Add(new MechanismChoice { Kind = MechanismKind.VerticalBending, HingeM = 1.5 });
        });
        double Alpha(string kind) => results.Single(result => result.Id == $"west/{kind}/1-1").Alpha0;

        // The west wall weighs 72 kN over 4 m; fd is 1500 kPa, and half of that along the joints.
        double toe = 2 * 72 / (3 * 1500.0 * 4),
            friction = 0.4 * 30 * 31 * 0.577 * 0.01 * 6;
        Assert.Equal((72 * (0.15 - toe) + 2 * friction) / (72 * 1.5), Alpha("simple_overturning"), tolerance: 1e-9);
        Assert.Equal((0.15 - toe + 2 * (0.3 - toe / 2) - toe - 0.15) / 1.5, Alpha("vertical_bending"), tolerance: 1e-9);
        Assert.Equal(2 * 750 * 0.3 * 0.3 / (4 * 4 * 20 * 0.3), Alpha("horizontal_bending"), tolerance: 1e-9);
    }

    [Theory]
    [InlineData("slv_linear_pga_capacity_g", "Capacity at SLV, by the linear check")]
    [InlineData("slv_linear_zeta_e", "Safety index at SLV, by the linear check")]
    [InlineData("slv_zeta_e", "Safety index at SLV, by displacement")]
    public void A_sheet_with_both_checks_says_which_gives_a_value(string id, string description) =>
        Assert.Equal(description, Sheet.Of("church-front.yaml").Values.Single(value => value.Id == id).Description);

    [Theory]
    [InlineData("south/simple_overturning/1-2", 0.5, "west", "east")]
    [InlineData("south/horizontal_bending/2-2", 1, "south")]
    public void The_house_reaches_a_target_with_the_ties_that_it_is_told_it_needs(
        string id,
        double share,
        params string[] walls
    )
    {
        BuildingInput house = Examples.House;
        house.Analysis = new() { TargetZetaE = 0.8, HorizontalBending = HorizontalBendingRule.Always };
        LocalResults bare = Examples.Local(house);
        double needed = bare
            .Mechanisms.Single(result => result.Id == id)
            .Values.Single(value => value.Id == "tie_force_needed_kn")
            .Value_;

        house.Analysis.ClearTargetZetaE();
        house.Ties.Add(
            Enumerable
                .Range(1, 2)
                .Select(storey => new TieInput
                {
                    Storey = storey,
                    Walls = { walls },
                    CapacityKn = share * needed,
                })
        );

        Assert.Equal(
            0.8,
            Examples.Local(house).Mechanisms.Single(result => result.Id == id).Slv.ZetaE,
            tolerance: 0.001
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void A_strip_s_arch_flattens_as_it_pushes_its_end_wall_over(double tie)
    {
        MechanismResult strip = Local(box =>
            {
                box.Mechanisms.Add(new MechanismChoice { Kind = MechanismKind.HorizontalBending, HingeM = 2 });
                box.Ties.Add(
                    tie > 0
                        ?
                        [
                            new TieInput
                            {
                                Storey = 1,
                                Walls = { "west" },
                                CapacityKn = tie,
                            },
                        ]
                        : Array.Empty<TieInput>()
                );
                box.Analysis.Kinematics = Kinematics.NonLinear;
            })
            .Single(result => result.Id == "west/horizontal_bending/1-1");

        // Two bodies of 2 m, 36 kN in all, with their diagonals at the angle a to the wall, resist with 4 H tan(a) / W.
        // The end wall weighs 108 kN at 1.5 m and carries 24 kN at 3 m, and takes the thrust at 2.25 m. The tie breaks
        // at 8 mm.
        double diagonal = double.Hypot(2, 0.3);
        double atRest = Math.Atan(0.3 / 2);
        double Expected(double displacement, double margin)
        {
            double angle = atRest - Math.Asin(displacement),
                turn = 2 * (diagonal * Math.Cos(angle) - 2) / 2.25;
            double thrust =
                (132 * 0.15 - (108 * 1.5 + 24 * 3) * turn + (3 * turn < 0.008 + margin ? 3 * tie : 0)) / 2.25;
            return 4 * thrust * Math.Tan(angle) / 36;
        }

        Assert.Equal(Math.Sin(atRest), strip.CurveDisplacementM[^1], tolerance: 1e-7);
        Assert.All(strip.CurveDisplacementM.Zip(strip.CurveAccelerationG), point =>
            Assert.Contains(new[] { 1e-7, -1e-7 }, margin =>
                Math.Abs(Expected(point.First, margin) - point.Second) < 1e-6
            )
        );
        double breaking = Math.Sin(atRest - Math.Acos((2 + 0.008 * 2.25 / 3 / 2) / diagonal));
        Assert.Equal(
            tie > 0 ? breaking : 0.4 * Math.Sin(atRest),
            strip.Values.Single(value => value.Id == "slv_displacement_m").Value_,
            tolerance: 1e-7
        );
    }

    [Fact]
    public void Non_linear_kinematics_enter_the_verdict_and_say_where_they_do_not_apply()
    {
        BuildingInput box = Build.Box(2);
        box.Analysis.Kinematics = Kinematics.NonLinear;
        box.Analysis.HorizontalBending = HorizontalBendingRule.Always;
        box.Walls[3].Gable = new() { HeightM = 1.5 };
        box.Mechanisms.Add(
            new MechanismChoice
            {
                Wall = "north",
                Kind = MechanismKind.HorizontalBending,
                Confined = true,
            }
        );
        box.Retrofits.Add(
            Build.From<RetrofitInput>("{name: clad, interventions: [{resisto: {walls: [west], anchor_shear_kn: 5}}]}")
        );

        GetJobResponse job = Assessed.Job(box, AssessmentScope.Local);

        StateResult state = job.Result.Assessment.States[1];
        string Reason(MechanismResult result) =>
            result.Wall == "west" ? "Resisto"
            : result is { Wall: "north", Kind: MechanismKind.HorizontalBending } ? "crushing"
            : null;
        Assert.All(state.Mechanisms, result =>
            Assert.Equal(
                (Reason(result) is null, Reason(result) is null),
                (result.SlvLinear is not null, result.LinearReason.Length == 0)
            )
        );
        Assert.All(state.Mechanisms.Where(result => result.SlvLinear is null), result =>
        {
            Assert.Contains(Reason(result), result.LinearReason);
            Assert.Equal(result.Slv.PgaCapacityG, result.Slc.PgaCapacityG);
        });
        Assert.Equal(
            6,
            state.Mechanisms.Where(result => result.SlvLinear is not null).DistinctBy(result => result.Kind).Count()
        );
        Assert.Equal(state.Mechanisms.Min(result => result.Slc.ZetaE), state.Safety[3].LocalZetaE);
        Assert.Equal(2, state.Warnings.Count(warning => warning.Code == "some-mechanisms-linear"));
        Reports.Calculator.AssertFollows(state.Mechanisms.SelectMany(result => result.Values));
        Reports.Italian.AssertComplete(job);
    }

    [Fact]
    public void In_random_buildings_every_curve_starts_at_the_linear_a0_and_only_falls() =>
        Assert.All(Enumerable.Range(0, 25), seed =>
        {
            BuildingInput building = RandomBuilding.Draw(seed);
            building.Analysis = new()
            {
                Kinematics = Kinematics.NonLinear,
                HingeSetback = seed % 2 == 0 ? HingeSetback.Triangular : HingeSetback.None,
            };
            building.Retrofits.Clear();
            building.Retrofits.Add(
                Build.From<RetrofitInput>(
                    """
                    name: new
                    interventions:
                      - plaster: {storeys: [1], thickness_mm: 40, fc_mpa: 25, anchors_per_m2: 6}
                      - ties: {rod: {bar_diameter_mm: 16, plate_diameter_mm: 300, plate_thickness_mm: 15}}
                    """
                )
            );

            List<MechanismResult> followed =
            [
                .. Examples.Local(building, 1).Mechanisms.Where(result => result.SlvLinear is not null),
            ];

            Assert.NotEmpty(followed);
            Assert.All(followed, result =>
            {
                Assert.Equal(result.A0G, result.CurveAccelerationG[0], tolerance: 1e-5 * (1 + result.A0G));
                Assert.All(result.CurveAccelerationG.Zip(result.CurveAccelerationG.Skip(1)), pair =>
                    Assert.True(pair.Second <= pair.First + 1e-6, result.Id)
                );
                Assert.True(
                    result.Slc.PgaCapacityG >= result.Slv.PgaCapacityG
                        && result.Slv.PgaCapacityG >= result.Sld.PgaCapacityG,
                    result.Id
                );
            });
        });

    private static List<MechanismResult> Local(Action<BuildingInput> change)
    {
        BuildingInput box = Build.Box();
        box.Analysis.LocalConfidenceFactor = 1;
        box.Analysis.HorizontalBending = HorizontalBendingRule.Always;
        change(box);
        return [.. Examples.Local(box).Mechanisms];
    }

    private static CalculationSheet Block(Action<RigidBlocksCheck> change)
    {
        var check = new RigidBlocksCheck
        {
            Site = Examples.House.Site,
            ConfidenceFactor = 1,
            UnitWeightKnM3 = 20,
        };
        check.Blocks.Add(
            new RigidBlock
            {
                OutlineM = { Build.At(0, 0), Build.At(1, 0), Build.At(1, 6), Build.At(0, 6) },
                ThicknessM = 0.6,
            }
        );
        change(check);
        return Checks.Run(new() { RigidBlocks = check });
    }
}
