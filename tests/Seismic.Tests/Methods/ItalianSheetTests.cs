using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

/// <summary>
/// Sheets with texts that the examples do not reach are wholly in Italian. The examples' own are checked as they run.
/// </summary>
public sealed class ItalianSheetTests
{
    [Fact]
    public void A_church_with_every_mechanism() => AssertItalian("church.yaml", input =>
        {
            input.Church.Mechanisms.Clear();
            foreach (int number in Enumerable.Range(1, 28))
            {
                input.Church.Mechanisms.Add(
                    new ChurchMechanism
                    {
                        Number = number,
                        Weight = 0.5,
                        ProtectionGrades = { 3 },
                    }
                );
            }
        });

    [Fact]
    public void A_thin_unloaded_pier_under_thick_plaster() => AssertItalian("plastered-pier.yaml", input =>
        {
            input.PlasteredPier.Masonry = new() { MasonryType = MasonryType.RubbleStone };
            input.PlasteredPier.ThicknessM = 0.15;
            input.PlasteredPier.AxialLoadKn = 0;
            input.PlasteredPier.Plaster = new()
            {
                ThicknessMm = 60,
                FcMpa = 15,
                AnchorsPerM2 = 10,
                HorizontalSpacingMm = 400,
                VerticalSpacingMm = 400,
            };
        });

    [Fact]
    public void Piers_in_tension_or_bent_out_of_plane() => AssertItalian("piers.yaml", input =>
        {
            input.Piers.ForcesFile = "";
            input.Piers.Forces.Add([
                new() { Pier = "P1", AxialLoadKn = -5 },
                new()
                {
                    Pier = "P1",
                    AxialLoadKn = 5,
                    OutOfPlaneMomentKnm = 50,
                    Situation = DesignSituation.Static,
                },
            ]);
        });

    [Fact]
    public void An_arch_that_its_line_leaves() => AssertItalian("arch.yaml", input =>
        {
            input.Arch.ThicknessM = 0.05;
            input.Arch.Line = ThrustLineRule.Mery;
        });

    [Fact]
    public void A_soil_that_softens_with_depth() =>
        AssertItalian("soil-profile.yaml", input => input.SoilProfile.Layers[1].VsMS = 150);

    [Fact]
    public void Romanian_walls_by_an_older_edition() => AssertItalian("p100-walls.yaml", input =>
        {
            input.P100.Storeys = 4;
            input.P100.Options = new()
            {
                Edition = P100Edition.Thesis,
                FkMpa = 3,
                Units = P100Units.AeratedConcrete,
                SpectrumPeriodsS = { 0.5 },
            };
        });

    [Fact]
    public void Free_standing_blocks_under_a_thrust() => AssertItalian("church-front.yaml", input =>
        {
            input.RigidBlocks.Hinge = null;
            input.RigidBlocks.FreeStandingEMpa = 900;
            input.RigidBlocks.Elevation = new()
            {
                ZM = 5,
                BuildingHeightM = 20,
                BuildingStoreys = 3,
            };
            input.RigidBlocks.Loads.Add(
                new BlockLoad
                {
                    HeightM = 6,
                    InsetM = 0,
                    SwayingWeightKn = 9,
                    ThrustKn = 900,
                }
            );
            input.RigidBlocks.ToothedWalls.Add(
                new ToothedWall
                {
                    HeightM = 6,
                    ThicknessM = 0.3,
                    Toothing = new() { CourseHeightM = 0.2, OverlapM = 0.1 },
                }
            );
        });

    [Fact]
    public void A_facade_by_displacement_with_a_confined_strip() => AssertItalian("facade.yaml", input =>
        {
            input.Facade.FmMpa = 3;
            input.Facade.Storeys[1].TieForceKn = 20;
            input.Facade.Analysis = new()
            {
                Kinematics = Kinematics.NonLinear,
                HingeSetback = HingeSetback.Rectangular,
                TargetZetaE = 2.5,
            };
            input.Facade.Mechanisms.Add(
                new MechanismChoice
                {
                    Kind = MechanismKind.HorizontalBending,
                    FromStorey = 1,
                    Confined = true,
                }
            );
        });

    [Fact]
    public void The_report_on_the_retrofits() => Italian.AssertComplete(RetrofitTests.House);

    private static void AssertItalian(string example, Action<CheckInput> change) =>
        Italian.AssertComplete(Sheet.Of(example, change));
}
