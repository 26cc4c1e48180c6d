using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

/// <summary>The texts that the examples do not reach; theirs are checked as they run.</summary>
public sealed class ItalianSheetTests
{
    private static readonly (string Example, Action<CheckInput> Change)[] Unusual = [("church.yaml", input =>
        {
            input.Church.Mechanisms.Clear();
            input.Church.Mechanisms.Add(
                Enumerable
                    .Range(1, 28)
                    .Select(number => new ChurchMechanism
                    {
                        Number = number,
                        Weight = 0.5,
                        ProtectionGrades = { 3 },
                    })
            );
        }), ("plastered-pier.yaml", input => (
                input.PlasteredPier.Masonry,
                input.PlasteredPier.ThicknessM,
                input.PlasteredPier.AxialLoadKn,
                input.PlasteredPier.Plaster
            ) = (
                new() { MasonryType = MasonryType.RubbleStone },
                0.15,
                0,
                new()
                {
                    ThicknessMm = 60,
                    FcMpa = 15,
                    AnchorsPerM2 = 10,
                    HorizontalSpacingMm = 400,
                    VerticalSpacingMm = 400,
                }
            )), ("piers.yaml", input =>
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
        }), ("arch.yaml", input => (input.Arch.ThicknessM, input.Arch.Line) = (0.05, ThrustLineRule.Mery)), ("soil-profile.yaml", input => input.SoilProfile.Layers[1].VsMS = 150), ("p100-walls.yaml", input => (
                input.P100.Storeys,
                input.P100.Options
            ) = (
                4,
                new()
                {
                    Edition = P100Edition.Thesis,
                    FkMpa = 3,
                    Units = P100Units.AeratedConcrete,
                    SpectrumPeriodsS = { 0.5 },
                }
            )), ("church-front.yaml", input =>
        {
            (input.RigidBlocks.Hinge, input.RigidBlocks.FreeStandingEMpa, input.RigidBlocks.Elevation) = (
                null,
                900,
                new()
                {
                    ZM = 5,
                    BuildingHeightM = 20,
                    BuildingStoreys = 3,
                }
            );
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
        }), ("facade.yaml", input =>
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
        })];

    [Fact]
    public void Unusual_sheets_are_wholly_in_Italian() =>
        Assert.All(Unusual, each => Italian.AssertComplete(Sheet.Of(each.Example, each.Change)));

    [Fact]
    public void So_is_the_report_on_the_retrofits() => Italian.AssertComplete(RetrofitTests.House);
}
