using Seismic.Core.Checks;
using Seismic.Core.Spectra;

namespace Seismic.LocalMechanisms;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class LocalChecks
{
    public static CalculationSheet Run(RunCheck command, CancellationToken cancellation) =>
        MechanismAssessment.Check(CheckFile.ReadPart(command.Check.Facade, "facade", FacadeFile.Read), SeismicSite.From(command.Site), cancellation);
}
