using Seismic.Core.Input;

namespace Seismic.Core.Sites;

/// <summary>A site as the user described it, checked and with its defaults filled in. The Hazard service resolves it.</summary>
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

    /// <summary>VR by NTC [2.4.1] and Table 2.4.II, at least 35 years (Table C2.4.I).</summary>
    public double ReferencePeriod => Math.Max(35, NominalLife * UseFactor(UseClass));

    /// <summary>CU of Table 2.4.II.</summary>
    public static double UseFactor(UseClass use) =>
        use switch
        {
            UseClass.I => 0.7,
            UseClass.Ii => 1,
            UseClass.Iii => 1.5,
            _ => 2,
        };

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
                    "site.calculation_follows_ntc_building",
                    "this calculation follows NTC 2018. A building with a Romanian site goes by P100-3: run `seismic assess` on its file."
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
                    "site.give_latitude_longitude_municipality",
                    "give latitude and longitude, a municipality, or the site's own hazard rows."
                )
            );
        }

        Topography topography = site.Option("topography", Topography.T1);
        // Table 3.2.V gives the factor at the crest; it falls linearly to 1 at the foot.
        double atCrest = topography switch
        {
            Topography.T1 => 1,
            Topography.T4 => 1.4,
            _ => 1.2,
        };
        double relief =
            topography == Topography.T1
                ? site.OptionalNumber("relief_height_ratio", Bounds.Share) ?? 1
                : site.Option("relief_height_ratio", Bounds.Share, 1);
        var request = new SiteRequest(
            positioned
                ? (site.Number("latitude", new Bounds(-90, 90)), site.Number("longitude", new Bounds(-180, 180)))
                : null,
            positioned ? site.Option("datum", Datum.Wgs84) : Datum.Wgs84,
            site.Text("municipality"),
            ReadSoil(site),
            topography,
            1 + (atCrest - 1) * relief,
            site.Option("nominal_life_years", new Bounds(1, 500), 50),
            site.Option("use_class", UseClass.Ii),
            site.Has("hazard") ? Interpolation.Unspecified : site.Option("interpolation", Interpolation.Idw),
            ReadRows(site),
            SiteResponse.Read(site)
        );
        request.CheckRowsCoverTheDemand(site);
        return request;
    }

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
                    "site.needs_rows_national_table",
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
                    Words.Of("site.years_given_twice", $"{period} years is given twice.")
                );
            }
            else if (ag < previous?.AgG)
            {
                fields.Problem(
                    "ag_g",
                    Words.Of(
                        "site.lower_than_years_rarer",
                        $"{ag} is lower than the {previous.AgG} at {previous.ReturnPeriodYears} years; a rarer earthquake cannot be weaker."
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
        const double Rounding = 1.02;
        double shortest = Math.Max(
            SeismicSite.ReturnPeriod(LimitState.Slo, ReferencePeriod),
            SeismicSite.NationalReturnPeriods[0]
        );
        double longest = Math.Min(
            SeismicSite.ReturnPeriod(LimitState.Slc, ReferencePeriod),
            SeismicSite.NationalReturnPeriods[^1]
        );
        if (
            OwnRows.Count > 0
            && (
                OwnRows[0].ReturnPeriodYears > shortest * Rounding || OwnRows[^1].ReturnPeriodYears * Rounding < longest
            )
        )
        {
            site.Problem(
                "hazard",
                Words.Of(
                    "site.rows_span_years_building",
                    $"the rows span {OwnRows[0].ReturnPeriodYears} to {OwnRows[^1].ReturnPeriodYears} years, "
                        + $"and this building's limit states need {shortest:0} to {longest:0}."
                )
            );
        }
    }
}
