using Google.Protobuf.Reflection;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Sites;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Core.Checks;

/// <summary>A check file once it has been checked.</summary>
/// <param name="Worker">The service that computes it.</param>
/// <param name="Site">Null for a calculation that needs no Italian hazard.</param>
/// <param name="SitePath">Where its site stands in the input.</param>
internal sealed record CheckFile(string Name, WorkerKind Worker, SiteInput? Site, string SitePath, Findings Findings)
{
    private static IEnumerable<FieldDescriptor> Calculations => CheckInput.Descriptor.Oneofs[0].Fields;

    public static bool IsTopKey(string key) => Calculations.Any(field => field.Name == key || field.JsonName == key);

    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static CheckFile Read(CheckInput input)
    {
        var findings = new Findings();
        var file = new Fields(input, "", findings);
        file.CheckFormatVersion();
        string name = file.Text("name");
        if (CheckInput.Descriptor.Oneofs[0].Accessor.GetCaseFieldDescriptor(input) is not { } key)
        {
            file.Problem(
                "",
                Words.Of(
                    "check.check_file_needs_one",
                    $"a check file needs one of the top keys {string.Join(", ", Calculations.Select(field => field.Name))}."
                )
            );
            throw new InvalidInputException(findings.Problems);
        }

        (WorkerKind worker, SiteInput? site) = ReadCalculation(input, file.Child(key.Name));
        findings.ThrowIfAny();
        return new CheckFile(name, worker, site, $"{key.Name}.site", findings);
    }

    /// <summary>Reads one calculation alone, as a worker receives it.</summary>
    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public static TRead ReadPart<TInput, TRead>(TInput input, string key, Func<TInput, Fields, TRead?> read)
        where TInput : Google.Protobuf.IMessage
        where TRead : class
    {
        var findings = new Findings();
        return read(input, new Fields(input, key, findings)) ?? throw new InvalidInputException(findings.Problems);
    }

    private static (WorkerKind Worker, SiteInput? Site) ReadCalculation(CheckInput input, Fields fields)
    {
        (WorkerKind, SiteInput?) By<T>(
            WorkerKind worker,
            T calculation,
            Func<T, Fields, object?> read,
            SiteInput? site = null
        )
        {
            read(calculation, fields);
            return (worker, site);
        }

        return input.CalculationCase switch
        {
            Calculation.Facade => By(WorkerKind.LocalMechanisms, input.Facade, FacadeFile.Read, input.Facade.Site),
            Calculation.CapacityCurve => By(
                WorkerKind.Pushover,
                input.CapacityCurve,
                CurveFile.Read,
                input.CapacityCurve.Site
            ),
            Calculation.Church => By(WorkerKind.Screening, input.Church, ChurchFile.Read, input.Church.Site),
            Calculation.Palace => By(WorkerKind.Screening, input.Palace, PalaceFile.Read, input.Palace.Site),
            Calculation.Tower => By(WorkerKind.Screening, input.Tower, TowerFile.Read, input.Tower.Site),
            Calculation.PlasteredPier => By(WorkerKind.Pushover, input.PlasteredPier, PlasteredPierFile.Read),
            Calculation.Piers => By(WorkerKind.Pushover, input.Piers, PierTableFile.Read),
            Calculation.Arch => By(WorkerKind.LocalMechanisms, input.Arch, ArchFile.Read),
            Calculation.Loads => By(WorkerKind.Screening, input.Loads, LoadsFile.Read),
            Calculation.SoilProfile => By(WorkerKind.Screening, input.SoilProfile, (_, check) =>
                SoilProfile.Read(check, "layers")
            ),
            Calculation.P100 => By(WorkerKind.Screening, input.P100, P100WallsFile.Read),
            Calculation.RomanianBuilding => By(WorkerKind.Screening, input.RomanianBuilding, RomanianBuildingFile.Read),
            Calculation.Tie => By(WorkerKind.LocalMechanisms, input.Tie, TieFile.Read),
            Calculation.RigidBlocks => By(
                WorkerKind.LocalMechanisms,
                input.RigidBlocks,
                RigidBlocksFile.Read,
                input.RigidBlocks.Site
            ),
            Calculation.RcJoint => By(WorkerKind.Pushover, input.RcJoint, JointFile.Read),
            Calculation.RcMember => By(WorkerKind.Pushover, input.RcMember, MemberFile.Read),
            Calculation.RcStrengths => By(WorkerKind.Pushover, input.RcStrengths, StrengthsFile.Read),
            Calculation.Infill => By(WorkerKind.Pushover, input.Infill, InfillFile.Read, input.Infill.Site),
            Calculation.SeismicGap => By(WorkerKind.Pushover, input.SeismicGap, GapFile.Read, input.SeismicGap.Site),
            Calculation.SlabDeflection => By(WorkerKind.Pushover, input.SlabDeflection, SlabFile.Read),
            _ => throw new ArgumentOutOfRangeException(nameof(input)),
        };
    }
}
