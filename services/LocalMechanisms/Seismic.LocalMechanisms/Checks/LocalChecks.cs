using Seismic.Core.Checks;

namespace Seismic.LocalMechanisms.Checks;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class LocalChecks
{
    public static CheckTable Table { get; } =
        new()
        {
            { CheckKinds.Arch, ArchSheet.Write },
            { CheckKinds.Tie, TieSheet.Write },
            { CheckKinds.RigidBlocks, (file, context) => RigidBlocks.Check(file, context.Site) },
            { CheckKinds.Facade, (file, context) => FacadeSheet.Write(file, context.Site, context.Cancellation) },
        };
}
