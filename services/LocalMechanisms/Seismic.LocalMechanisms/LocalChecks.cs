using Seismic.Core.Checks;
using Seismic.Core.Sites;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.LocalMechanisms;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class LocalChecks
{
    public static CalculationSheet Run(RunCheck command, CancellationToken cancellation) =>
        command.Check.CalculationCase switch
        {
            Calculation.Arch => ArchSheet.Write(CheckFile.ReadPart(command.Check.Arch, "arch", ArchFile.Read)),
            Calculation.Tie => TieSheet.Write(CheckFile.ReadPart(command.Check.Tie, "tie", TieFile.Read)),
            Calculation.RigidBlocks => RigidBlocks.Check(
                CheckFile.ReadPart(command.Check.RigidBlocks, "rigid_blocks", RigidBlocksFile.Read),
                SeismicSite.From(command.Site)
            ),
            _ => MechanismAssessment.Check(
                CheckFile.ReadPart(command.Check.Facade, "facade", FacadeFile.Read),
                SeismicSite.From(command.Site),
                cancellation
            ),
        };
}
