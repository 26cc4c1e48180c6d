using Seismic.Core.BuildingFiles;
using Seismic.Core.Materials;
using Seismic.Core.Sites;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Core.Checks;

/// <summary>One descriptor for each top key of a check file.</summary>
internal static class CheckKinds
{
    public static readonly CheckKind<FacadeFile> Facade = new(
        Calculation.Facade,
        WorkerKind.LocalMechanisms,
        (input, check) => FacadeFile.Read(input.Facade, check),
        input => input.Facade.Site
    );

    public static readonly CheckKind<RigidBlocksFile> RigidBlocks = new(
        Calculation.RigidBlocks,
        WorkerKind.LocalMechanisms,
        (input, check) => RigidBlocksFile.Read(input.RigidBlocks, check),
        input => input.RigidBlocks.Site
    );

    public static readonly CheckKind<ArchFile> Arch = new(
        Calculation.Arch,
        WorkerKind.LocalMechanisms,
        (input, check) => ArchFile.Read(input.Arch, check),
        NoSite
    );

    public static readonly CheckKind<TieFile> Tie = new(
        Calculation.Tie,
        WorkerKind.LocalMechanisms,
        (input, check) => TieFile.Read(input.Tie, check),
        NoSite
    );

    public static readonly CheckKind<CurveFile> CapacityCurve = new(
        Calculation.CapacityCurve,
        WorkerKind.Pushover,
        (input, check) => CurveFile.Read(input.CapacityCurve, check),
        input => input.CapacityCurve.Site
    );

    public static readonly CheckKind<PierTableFile> Piers = new(
        Calculation.Piers,
        WorkerKind.Pushover,
        (input, check) => PierTableFile.Read(input.Piers, check),
        NoSite
    );

    public static readonly CheckKind<PlasteredPierFile> PlasteredPier = new(
        Calculation.PlasteredPier,
        WorkerKind.Pushover,
        (input, check) => PlasteredPierFile.Read(input.PlasteredPier, check),
        NoSite
    );

    public static readonly CheckKind<JointFile> RcJoint = new(
        Calculation.RcJoint,
        WorkerKind.Pushover,
        (input, check) => JointFile.Read(input.RcJoint, check),
        NoSite
    );

    public static readonly CheckKind<MemberFile> RcMember = new(
        Calculation.RcMember,
        WorkerKind.Pushover,
        (input, check) => MemberFile.Read(input.RcMember, check),
        NoSite
    );

    public static readonly CheckKind<ConcreteMaterial> RcStrengths = new(
        Calculation.RcStrengths,
        WorkerKind.Pushover,
        (input, check) => StrengthsFile.Read(input.RcStrengths, check),
        NoSite
    );

    public static readonly CheckKind<InfillFile> Infill = new(
        Calculation.Infill,
        WorkerKind.Pushover,
        (input, check) => InfillFile.Read(input.Infill, check),
        input => input.Infill.Site
    );

    public static readonly CheckKind<GapFile> SeismicGap = new(
        Calculation.SeismicGap,
        WorkerKind.Pushover,
        (input, check) => GapFile.Read(input.SeismicGap, check),
        input => input.SeismicGap.Site
    );

    public static readonly CheckKind<SlabFile> SlabDeflection = new(
        Calculation.SlabDeflection,
        WorkerKind.Pushover,
        (input, check) => SlabFile.Read(input.SlabDeflection, check),
        NoSite
    );

    public static readonly CheckKind<ChurchFile> Church = new(
        Calculation.Church,
        WorkerKind.Screening,
        (input, check) => ChurchFile.Read(input.Church, check),
        input => input.Church.Site
    );

    public static readonly CheckKind<PalaceFile> Palace = new(
        Calculation.Palace,
        WorkerKind.Screening,
        (input, check) => PalaceFile.Read(input.Palace, check),
        input => input.Palace.Site
    );

    public static readonly CheckKind<TowerFile> Tower = new(
        Calculation.Tower,
        WorkerKind.Screening,
        (input, check) => TowerFile.Read(input.Tower, check),
        input => input.Tower.Site
    );

    public static readonly CheckKind<LoadsFile> Loads = new(
        Calculation.Loads,
        WorkerKind.Screening,
        (input, check) => LoadsFile.Read(input.Loads, check),
        NoSite
    );

    public static readonly CheckKind<SoilProfile> SoilProfile = new(
        Calculation.SoilProfile,
        WorkerKind.Screening,
        (_, check) => Sites.SoilProfile.Read(check, "layers"),
        NoSite
    );

    public static readonly CheckKind<P100WallsFile> P100 = new(
        Calculation.P100,
        WorkerKind.Screening,
        (input, check) => P100WallsFile.Read(input.P100, check),
        NoSite
    );

    public static readonly CheckKind<RomanianBuildingFile> RomanianBuilding = new(
        Calculation.RomanianBuilding,
        WorkerKind.Screening,
        (input, check) => RomanianBuildingFile.Read(input.RomanianBuilding, check),
        NoSite
    );

    public static IReadOnlyList<CheckKind> All { get; } =
    [
        Facade,
        RigidBlocks,
        Arch,
        Tie,
        CapacityCurve,
        Piers,
        PlasteredPier,
        RcJoint,
        RcMember,
        RcStrengths,
        Infill,
        SeismicGap,
        SlabDeflection,
        Church,
        Palace,
        Tower,
        Loads,
        SoilProfile,
        P100,
        RomanianBuilding,
    ];

    public static CheckKind Of(Calculation calculation) =>
        All.SingleOrDefault(kind => kind.Calculation == calculation)
        ?? throw new ArgumentOutOfRangeException(nameof(calculation), calculation, "This check has no descriptor.");

    private static SiteInput? NoSite(CheckInput _) => null;
}
