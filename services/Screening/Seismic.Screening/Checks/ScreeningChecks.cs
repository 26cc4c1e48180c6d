using Seismic.Core.Checks;
using Seismic.Screening.Romania;

namespace Seismic.Screening.Checks;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class ScreeningChecks
{
    public static CheckTable Table { get; } =
        new()
        {
            { CheckKinds.Church, (file, context) => Church.Assess(file, context.Site) },
            { CheckKinds.Palace, (file, context) => Palace.Assess(file, context.Site) },
            { CheckKinds.Tower, (file, context) => Tower.Assess(file, context.Site) },
            { CheckKinds.Loads, LoadsSheet.Write },
            { CheckKinds.SoilProfile, SoilSheet.Write },
            { CheckKinds.P100, ListedWalls.Assess },
            { CheckKinds.RomanianBuilding, RomanianBuilding.Check },
        };
}
