using Seismic.Core.Portfolios;
using Seismic.Files.Inventories;

namespace Seismic.Assessment.Portfolios;

/// <summary>The job that assesses one row of a portfolio in full.</summary>
internal static class RowJob
{
    /// <summary>A refused row has no model, nor has one with only a macroseismic estimate.</summary>
    public static bool HasModel(ScreenedRow row) =>
        row.Method is not (ScreeningMethod.Unspecified or ScreeningMethod.Macroseismic);

    public static JobInput Of(InventoryRow row, RowModel model, SiteInput site, ReportOptions? report)
    {
        if (model.Check is { } check)
        {
            check.Church?.Site = site;
            check.Palace?.Site = site;
            check.Tower?.Site = site;
            return new JobInput
            {
                Check = new CheckJob { Check = check, Report = report },
            };
        }

        BuildingInput building = model.Building is { } given
            ? new BuildingInput(given) { Site = site }
            : GeneratedBuilding.Describe(row, GeneratedBuilding.Likely, site);
        return new JobInput
        {
            Assessment = new AssessmentJob { Building = building, Report = report },
        };
    }
}
