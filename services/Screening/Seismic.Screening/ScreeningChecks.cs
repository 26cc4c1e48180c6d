using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Core.Spectra;
using Seismic.Screening.Heritage;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Screening;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class ScreeningChecks
{
    public static CalculationSheet Run(RunCheck command) => command.Check.CalculationCase switch
    {
        Calculation.Church => Church.Assess(CheckFile.ReadPart(command.Check.Church, "church", ChurchFile.Read), SeismicSite.From(command.Site)),
        Calculation.Palace => Palace.Assess(CheckFile.ReadPart(command.Check.Palace, "palace", PalaceFile.Read), SeismicSite.From(command.Site)),
        Calculation.Tower => Tower.Assess(CheckFile.ReadPart(command.Check.Tower, "tower", TowerFile.Read), SeismicSite.From(command.Site)),
        _ => throw InvalidInputException.At("", $"{command.Check.CalculationCase} is not a calculation of the Screening service."),
    };
}
