using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Files.Inventories;

namespace Seismic.Assessment.Portfolios;

/// <summary>A row with its hazard; without one it is refused.</summary>
internal sealed record PlacedRow(RowModel Model, SiteHazard? Site)
{
    /// <exception cref="InvalidInputException">The national grid is missing, which no row can be blamed for.</exception>
    public static PlacedRow Of(RowModel model, SiteAnswer? answer, string place)
    {
        ScreenedRow row = model.Row;
        if (answer?.MissingTable == HazardTableKind.Grid)
        {
            throw InvalidInputException.At(
                "",
                Words.Of(
                    "ranking.portfolio_site_takes_file",
                    $"{answer.Problem.MessageWords} For a portfolio, `--site` takes a file with those rows."
                )
            );
        }

        if (answer?.Problem is { } problem)
        {
            row.Method = ScreeningMethod.Unspecified;
            row.Assumptions.Clear();
            row.Messages.Add($"{place}: {problem.Message}");
        }
        else if (answer?.Site is { } site)
        {
            row.PgaDemandG = site.LimitStates.First(state => state.LimitState == LimitState.Slv).PgaG;
            if (
                !row.Row.HasLatitude
                && site.HasLatitudeEd50
                && model.Site?.Municipality is { Length: > 0 }
                && model.Site.Municipality == row.Row.Municipality
            )
            {
                (row.Row.Latitude, row.Row.Longitude) = GeodeticDatum.Ed50.ToWgs84(
                    site.LatitudeEd50,
                    site.LongitudeEd50
                );
                row.Assumptions.Add(Words.Of("ranking.centre", $"at the centre of {site.Municipality}"));
            }
        }

        return new PlacedRow(model, answer?.Site);
    }
}
