using Seismic.Core.Checks;
using Seismic.Core.Spectra;
using Seismic.Pushover.Verification;

namespace Seismic.Pushover;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class GlobalChecks
{
    public static CalculationSheet Run(RunCheck command) =>
        CurveCheck.Run(CheckFile.ReadPart(command.Check.CapacityCurve, "capacity_curve", CurveFile.Read), SeismicSite.From(command.Site));
}
