using Seismic.Core.BuildingFiles;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Portfolios;
using Seismic.Core.Sites;

namespace Seismic.Assessment.Portfolios;

/// <summary>A row with its hazard; without one it is refused.</summary>
internal sealed record PlacedRow(ScreenedRow Row, BuildingInput? Building, CheckInput? Check, SiteHazard? Site)
{
    // The seismic zones are defined by ag at this return period, in years.
    private const double ZoningPeriod = 475;

    /// <summary>Writes the Hazard service's answer into a row.</summary>
    /// <param name="asked">The row's site, as it was asked for.</param>
    /// <param name="place">Names the row's place in its file. It is asked only of a refused row.</param>
    /// <exception cref="InvalidInputException">
    /// The national grid is missing, which no row can be blamed for.
    /// </exception>
    public static void Apply(ScreenedRow row, SiteInput asked, SiteAnswer answer, Func<InventoryRow, Words> place)
    {
        if (answer.MissingTable == HazardTableKind.Grid)
        {
            var advice = Words.Of(
                "ranking.site_file_instead",
                "For a portfolio, `--site` takes a file with those rows."
            );
            throw InvalidInputException.At("", Words.Join(" ", answer.Problem.MessageWords, advice));
        }

        if (answer.Problem is { } problem)
        {
            row.Method = ScreeningMethod.Unspecified;
            row.AssumptionWords.Clear();
            row.MessageWords.Add(Words.Join(": ", place(row.Row), problem.MessageWords));
        }
        else if (answer.Site is { } site)
        {
            row.PgaDemandG = site.LimitStates.First(state => state.LimitState == LimitState.Slv).PgaG;
            PlaceAtMunicipality(row, asked, site);
        }
    }

    /// <summary>What the Screening service needs of the row.</summary>
    public RowToScreen ToScreen()
    {
        var row = new RowToScreen { Row = Row };
        if (Site is not null)
        {
            row.Ag475G = SeismicSite.From(Site).At(ZoningPeriod).Ag;
            row.Check = Check is null ? null : new RunCheck { Check = Check, Site = Site };
        }

        return row;
    }

    /// <summary>
    /// The buildings to analyse for the row: each variant of a generated one, or each state of a given one.
    /// </summary>
    public IEnumerable<(BuildingCase Case, long Members)> Cases()
    {
        InventoryRow row = Row.Row;
        BuildingInput? given = Building;
        int count = CountCases();
        for (int variant = 0; variant < count; variant++)
        {
            BuildingCase building = given is null ? new() { Generated = row } : new() { Building = given };
            building.RowNumber = row.Number;
            building.Variant = variant;
            building.Site = Site;
            BuildingInput described = given ?? GeneratedBuilding.Describe(row, variant, new SiteInput());
            yield return (building, BuildingFile.EstimateMembers(described));
        }
    }

    // A row with no coordinates takes those of its municipality.
    private static void PlaceAtMunicipality(ScreenedRow screened, SiteInput asked, SiteHazard site)
    {
        InventoryRow row = screened.Row;
        bool isByMunicipality = row.Municipality.Length > 0 && asked.Municipality == row.Municipality;
        if (row.HasLatitude || !site.HasLatitudeEd50 || !isByMunicipality)
        {
            return;
        }

        (row.Latitude, row.Longitude) = GeodeticDatum.Ed50.ToWgs84(site.LatitudeEd50, site.LongitudeEd50);
        screened.AssumptionWords.Add(Words.Of("ranking.at_municipality", $"at the centre of {site.Municipality}"));
    }

    private int CountCases() =>
        Row.Method switch
        {
            ScreeningMethod.GeneratedBuilding => GeneratedBuilding.Variants,
            ScreeningMethod.BuildingFile => 1 + (Building?.Retrofits.Count ?? 0),
            ScreeningMethod.Unspecified or ScreeningMethod.Macroseismic or ScreeningMethod.HeritageLv1 => 0,
            _ => throw new InvalidOperationException($"No such screening method: {Row.Method}."),
        };
}
