using System.Globalization;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Sites;

/// <summary>
/// A site as the user described it, checked and with its defaults filled in. The Hazard service resolves it.
/// </summary>
internal sealed record SiteRequest(
    (double Latitude, double Longitude)? Position,
    Datum Datum,
    string Municipality,
    SoilCategory Soil,
    Topography Topography,
    double TopographicFactor,
    double NominalLife,
    UseClass UseClass,
    Interpolation Interpolation,
    IReadOnlyList<HazardRow> OwnRows,
    IReadOnlyList<ResponseSpectrum> Response
)
{
    private const int MostRows = 100;

    /// <summary>VR, years.</summary>
    public double ReferencePeriod => SeismicAction.ReferencePeriod(NominalLife, UseClass);

    /// <inheritdoc cref="SeismicAction.UseFactor"/>
    public static double UseFactor(UseClass use) => SeismicAction.UseFactor(use);

    /// <summary>Reads the `site` key of a file.</summary>
    public static SiteRequest ReadFrom(Fields parent)
    {
        // A site that is left out gets one problem, not one for each of its fields.
        Fields site = parent.Require("site")
            ? parent.Child("site")
            : new Fields(new SiteInput(), "site", new Findings());
        return Read(site);
    }

    public static SiteRequest Read(Fields site)
    {
        if (site.Has("romania"))
        {
            site.Problem(
                "romania",
                Words.Of(
                    "site.romanian_site",
                    "this calculation follows NTC 2018. A building with a Romanian site goes by P100-3: run "
                        + "`seismic assess` on its file."
                )
            );
            site = new Fields(new SiteInput(), site.Path, new Findings());
        }

        bool positioned = site.Has("latitude") || site.Has("longitude");
        if (!positioned && !site.Has("municipality") && !site.Has("hazard"))
        {
            site.Problem(
                "",
                Words.Of(
                    "site.place_missing",
                    "give latitude and longitude, a municipality, or the site's own hazard rows."
                )
            );
        }

        Topography topography = site.Option("topography", Topography.T1);
        double relief =
            topography == Topography.T1
                ? site.OptionalNumber("relief_height_ratio", Bounds.Share) ?? 1
                : site.Option("relief_height_ratio", Bounds.Share, 1);
        var request = new SiteRequest(
            positioned ? ReadPosition(site) : null,
            positioned ? site.Option("datum", Datum.Wgs84) : Datum.Wgs84,
            site.Text("municipality"),
            ReadSoil(site),
            topography,
            TopographicAmplification.Factor(topography, relief),
            site.Option("nominal_life_years", new Bounds(1, 500), 50),
            site.Option("use_class", UseClass.Ii),
            site.Has("hazard") ? Interpolation.Unspecified : site.Option("interpolation", Interpolation.Idw),
            ReadRows(site),
            SiteResponse.Read(site)
        );
        request.CheckRowsCoverTheDemand(site);
        return request;
    }

    private static (double Latitude, double Longitude) ReadPosition(Fields site) =>
        (site.Number("latitude", new Bounds(-90, 90)), site.Number("longitude", new Bounds(-180, 180)));

    private static SoilCategory ReadSoil(Fields site)
    {
        site.RefuseBoth("soil", "soil_layers");
        return site.Has("soil_layers")
            ? SoilProfile.Read(site, "soil_layers")?.Category ?? default
            : site.RequiredChoice<SoilCategory>("soil");
    }

    private static List<HazardRow> ReadRows(Fields site)
    {
        List<(HazardRow Row, Fields Fields)> rows =
        [
            .. site.Each<HazardRow>("hazard").OrderBy(entry => entry.Item.ReturnPeriodYears),
        ];
        if (rows.Count is 1 or > MostRows)
        {
            site.Problem(
                "hazard",
                Words.Of(
                    "site.row_count",
                    $"needs from 2 to {MostRows} rows; the national table has nine, from 30 to 2475 years."
                )
            );
            return [];
        }

        HazardRow? previous = null;
        foreach ((HazardRow row, Fields fields) in rows)
        {
            double period = fields.Number("return_period_years", new Bounds(5, 100_000));
            double ag = fields.Number("ag_g", new Bounds(0.001, 1));
            fields.Number("f0", new Bounds(1.5, 4));
            fields.Number("tc_star_s", new Bounds(0.05, 1.2));
            if (period == previous?.ReturnPeriodYears)
            {
                fields.Problem(
                    "return_period_years",
                    Words.Of("site.repeated_return_period", $"{period} years is given twice.")
                );
            }
            else if (ag < previous?.AgG)
            {
                fields.Problem(
                    "ag_g",
                    Words.Of(
                        "site.ag_falls",
                        $"{ag.ToString(CultureInfo.InvariantCulture)} is lower than the "
                            + $"{previous.AgG.ToString(CultureInfo.InvariantCulture)} at "
                            + $"{previous.ReturnPeriodYears} years; a rarer earthquake cannot be weaker."
                    )
                );
            }

            previous = ag == row.AgG ? row : null;
        }

        return [.. rows.Select(entry => entry.Row)];
    }

    // Holding the demand within a short table would lower it without a word.
    private void CheckRowsCoverTheDemand(Fields site)
    {
        if (OwnRows.Count == 0)
        {
            return;
        }

        const double Rounding = 1.02;
        double shortest = Math.Max(
            SeismicAction.ReturnPeriod(LimitState.Slo, ReferencePeriod),
            SeismicSite.NationalReturnPeriods[0]
        );
        double longest = Math.Min(
            SeismicAction.ReturnPeriod(LimitState.Slc, ReferencePeriod),
            SeismicSite.NationalReturnPeriods[^1]
        );
        double first = OwnRows[0].ReturnPeriodYears;
        double last = OwnRows[^1].ReturnPeriodYears;
        if (first > shortest * Rounding || last * Rounding < longest)
        {
            site.Problem(
                "hazard",
                Words.Of(
                    "site.rows_too_narrow",
                    $"the rows span {first} to {last} years, and this building's limit states need "
                        + $"{shortest:0} to {longest:0}."
                )
            );
        }
    }
}
