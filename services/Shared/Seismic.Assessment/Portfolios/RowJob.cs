using Seismic.Core.Portfolios;

namespace Seismic.Assessment.Portfolios;

/// <summary>The job that assesses one row of a portfolio in full.</summary>
internal static class RowJob
{
    /// <summary>A refused row has no model, nor has one with only a macroseismic estimate.</summary>
    public static bool HasModel(ScreenedRow row) =>
        row.Method is not (ScreeningMethod.Unspecified or ScreeningMethod.Macroseismic);

    /// <param name="given">The building that the row names. With neither this nor a check, one is generated.</param>
    public static JobInput Of(
        InventoryRow row,
        BuildingInput? given,
        CheckInput? check,
        SiteInput site,
        ReportOptions? report
    )
    {
        if (check is not null)
        {
            check.Church?.Site = site;
            check.Palace?.Site = site;
            check.Tower?.Site = site;
            return new JobInput
            {
                Check = new CheckJob { Check = check, Report = report },
            };
        }

        BuildingInput building = given is not null
            ? new BuildingInput(given) { Site = site }
            : GeneratedBuilding.Describe(row, GeneratedBuilding.Likely, site);
        return new JobInput
        {
            Assessment = new AssessmentJob { Building = building, Report = report },
        };
    }
}
