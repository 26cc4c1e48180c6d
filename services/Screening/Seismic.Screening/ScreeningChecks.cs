using Seismic.Core.BuildingFiles;
using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Core.Sites;
using Seismic.Screening.Heritage;
using Seismic.Screening.Loads;
using Seismic.Screening.Romania;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Screening;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class ScreeningChecks
{
    public static CalculationSheet Run(RunCheck command) =>
        command.Check.CalculationCase switch
        {
            Calculation.Church => Church.Assess(
                CheckFile.ReadPart(command.Check.Church, "church", ChurchFile.Read),
                SeismicSite.From(command.Site)
            ),
            Calculation.Palace => Palace.Assess(
                CheckFile.ReadPart(command.Check.Palace, "palace", PalaceFile.Read),
                SeismicSite.From(command.Site)
            ),
            Calculation.Tower => Tower.Assess(
                CheckFile.ReadPart(command.Check.Tower, "tower", TowerFile.Read),
                SeismicSite.From(command.Site)
            ),
            Calculation.Loads => LoadsSheet.Write(CheckFile.ReadPart(command.Check.Loads, "loads", LoadsFile.Read)),
            Calculation.SoilProfile => SoilSheet.Write(
                CheckFile.ReadPart(command.Check.SoilProfile, "soil_profile", (_, check) =>
                    SoilProfile.Read(check, "layers")
                )
            ),
            Calculation.P100 => ListedWalls.Assess(CheckFile.ReadPart(command.Check.P100, "p100", P100WallsFile.Read)),
            Calculation.RomanianBuilding => RomanianBuilding.Check(
                CheckFile.ReadPart(command.Check.RomanianBuilding, "romanian_building", RomanianBuildingFile.Read)
            ),
            _ => throw InvalidInputException.At(
                "",
                Words.Of(
                    "screening.not_calculation_screening_service",
                    $"{command.Check.CalculationCase.ToString()} is not a calculation of the Screening service."
                )
            ),
        };
}
