using Seismic.Core.Checks;
using Seismic.Core.Spectra;
using Seismic.Pushover.Piers;
using Seismic.Pushover.Verification;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Pushover;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class GlobalChecks
{
    public static CalculationSheet Run(RunCheck command) => command.Check.CalculationCase switch
    {
        Calculation.PlasteredPier => PlasteredPier.Check(CheckFile.ReadPart(command.Check.PlasteredPier, "plastered_pier", PlasteredPierFile.Read)),
        Calculation.Piers => PierTable.Check(CheckFile.ReadPart(command.Check.Piers, "piers", PierTableFile.Read)),
        _ => CurveCheck.Run(CheckFile.ReadPart(command.Check.CapacityCurve, "capacity_curve", CurveFile.Read), SeismicSite.From(command.Site)),
    };
}
