using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Hazard;

/// <summary>Finds a site's hazard: in space at each tabulated return period first, then in time.</summary>
internal sealed class SiteResolver(IHazardTables tables)
{
    private const string Path = "site";

    /// <exception cref="InvalidInputException">The site is badly described, or lies outside the tables.</exception>
    /// <exception cref="MissingTableException">It needs a table that has not been imported.</exception>
    public SiteHazard Resolve(GetSiteHazardRequest request)
    {
        var fields = new Fields(request, "", new Findings());
        var wanted = SiteRequest.ReadFrom(fields);
        SpectraOptions? spectra = request.Spectra is null ? null : SpectrumTable.ReadOptions(fields.Child("spectra"));
        fields.Findings.ThrowIfAny();

        var hazard = new SiteHazard
        {
            Soil = wanted.Soil,
            Topography = wanted.Topography,
            TopographicFactor = wanted.TopographicFactor,
            NominalLifeYears = wanted.NominalLife,
            UseClass = wanted.UseClass,
            ReferencePeriodYears = wanted.ReferencePeriod,
            Municipality = wanted.Municipality,
            Spectra = spectra,
            Response = { wanted.Response },
        };
        if (Locate(wanted, hazard) is { } point)
        {
            (hazard.LatitudeEd50, hazard.LongitudeEd50) = point;
        }

        if (wanted.OwnRows.Count > 0)
        {
            hazard.SourceWords = Words.Of("hazard.file_own_rows", "the file's own rows");
            hazard.Hazard.Add(wanted.OwnRows);
        }
        else
        {
            hazard.Hazard.Add(Rows(LookUp(new GeoPoint(hazard.LatitudeEd50, hazard.LongitudeEd50), wanted, hazard)));
        }

        AddLimitStates(hazard);
        return hazard;
    }

    private static IEnumerable<HazardRow> Rows(double[] values) =>
        SeismicSite.NationalReturnPeriods.Select(
            (period, index) =>
                new HazardRow
                {
                    ReturnPeriodYears = period,
                    AgG = values[3 * index],
                    F0 = values[3 * index + 1],
                    TcStarS = values[3 * index + 2],
                }
        );

    private static void AddLimitStates(SiteHazard hazard)
    {
        var byCode = new SeismicSite(hazard.Hazard, hazard.Soil, hazard.TopographicFactor, state =>
            SeismicSite.ReturnPeriod(state, hazard.ReferencePeriodYears)
        );
        SeismicSite site = byCode.With(hazard.Response);
        foreach (LimitState state in SeismicSite.LimitStates)
        {
            double asked = SeismicSite.ReturnPeriod(state, hazard.ReferencePeriodYears);
            double used = site.DemandPeriod(state);
            if (Math.Abs(asked / used - 1) > 0.02)
            {
                hazard.Warnings.Add(
                    Results.Warning(
                        "return-period-clamped",
                        Words.Of(
                            "hazard.return_period_years_outside",
                            $"{Names.Short(state)} has a return period of {asked:0} years, outside the hazard "
                                + $"table; {used:0} years is used."
                        )
                    )
                );
            }

            hazard.LimitStates.Add(SpectrumTable.Describe(state, used, site.Demand(state), hazard.Spectra));
            if (hazard.Response.Count > 0)
            {
                hazard.CodeLimitStates.Add(SpectrumTable.Describe(state, used, byCode.Demand(state), hazard.Spectra));
                hazard.Warnings.Add(SpectrumTable.Compare(state, site.Demand(state), byCode.Demand(state)));
            }
        }

        hazard.PgaCapacity = hazard.Spectra is { HasPgaG: true } asking
            ? site.Compare(LimitState.Slv, site.ReachPga(asking.PgaG))
            : null;
    }

    private GeoPoint? Locate(SiteRequest wanted, SiteHazard hazard)
    {
        if (wanted.Position is var (latitude, longitude))
        {
            var given = new GeoPoint(latitude, longitude);
            return wanted.Datum == Datum.Ed50 ? given : given.FromWgs84ToEd50();
        }

        if (wanted.OwnRows.Count > 0)
        {
            return null;
        }

        const string MunicipalityPath = $"{Path}.municipality";
        MunicipalityList list = tables.Municipalities
            ?? throw MissingTableException.For(HazardTableKind.Municipalities, MunicipalityPath);
        Municipality municipality = list.Find(wanted.Municipality, MunicipalityPath);
        hazard.Municipality = MunicipalityList.Label(municipality);
        hazard.Warnings.Add(
            Results.Warning(
                "position-from-municipality",
                Words.Of(
                    "hazard.hazard_centre_building_own",
                    $"The hazard is that of the centre of {hazard.Municipality}. The building's own "
                        + $"coordinates can give other values."
                )
            )
        );
        return new GeoPoint(municipality.LatitudeWgs84, municipality.LongitudeWgs84).FromWgs84ToEd50();
    }

    private double[] LookUp(GeoPoint point, SiteRequest wanted, SiteHazard hazard)
    {
        if (Islands.At(point.Latitude, point.Longitude) is { } island)
        {
            hazard.SourceWords = Words.Of(
                "hazard.source_islands",
                $"D.M. 14/01/2008, Allegato B, Tabella 2 ({island})"
            );
            IslandGroup group = tables.Islands?.FirstOrDefault(row =>
                row.Islands.Any(name => Spelling.Fold(name) == Spelling.Fold(island))
            )
                ?? throw MissingTableException.For(HazardTableKind.Islands, Path);
            return [.. group.Values];
        }

        NationalGrid grid = tables.Grid ?? throw MissingTableException.For(HazardTableKind.Grid, Path);
        IReadOnlyList<(GridNode Node, double Weight)> corners = grid.Weigh(point, wanted.Interpolation);
        if (corners.Count == 0)
        {
            GeoPoint given = wanted.Position is var (latitude, longitude) ? new GeoPoint(latitude, longitude) : point;
            bool swapped =
                Islands.At(given.Longitude, given.Latitude) is not null
                || grid.Weigh(given.Swapped, wanted.Interpolation).Count > 0;
            Words outside = Words.Of(
                "hazard.outside_grid",
                $"{given.InWords} is outside the national grid and the Italian islands."
            );
            Words hint = Words.Of(
                "hazard.coordinates_swapped",
                "Latitude and longitude look swapped: the other way round, the site is inside."
            );
            throw InvalidInputException.At(Path, swapped ? Words.Join(" ", outside, hint) : outside);
        }

        hazard.SourceWords = Words.Of("hazard.source_grid", "D.M. 14/01/2008, Allegato B, Tabella 1");
        hazard.Interpolation = wanted.Interpolation;
        hazard.GridCorners.Add(
            corners.Select(corner => new GridCorner
            {
                Id = corner.Node.Id,
                LatitudeEd50 = corner.Node.LatitudeEd50,
                LongitudeEd50 = corner.Node.LongitudeEd50,
                Weight = corner.Weight,
            })
        );
        return
        [
            .. Enumerable
                .Range(0, corners[0].Node.Values.Count)
                .Select(column => corners.Sum(corner => corner.Weight * corner.Node.Values[column])),
        ];
    }
}
