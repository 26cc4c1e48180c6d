using Seismic.Core.Messages;

namespace Seismic.Hazard;

/// <summary>
/// The imported tables. Each is fetched only when a site needs it, and is null when it has not been imported.
/// </summary>
internal interface IHazardTables
{
    NationalGrid? Grid { get; }

    IReadOnlyList<IslandGroup>? Islands { get; }

    MunicipalityList? Municipalities { get; }
}

/// <summary>A site needs a table that has not been imported.</summary>
internal sealed class MissingTableException(HazardTableKind kind, Problem problem) : Exception(problem.Message)
{
    public HazardTableKind Kind => kind;

    public Problem Problem => problem;

    public static MissingTableException For(HazardTableKind kind, string path) =>
        new(
            kind,
            new Problem
            {
                Path = path,
                MessageWords = kind switch
                {
                    HazardTableKind.Grid => Words.Of(
                        "hazard.grid_missing",
                        $"the national hazard grid has not been imported. Get Tabella 1 of the decree of 14 "
                            + $"January 2008 (D.M. 14/01/2008), Allegato B (the table \"Parametri spettrali\" of "
                            + $"the Ministry of Infrastructure, as text, xls or xlsx) and run `seismic hazard "
                            + $"import FILE`. Or give the site's own `hazard` rows."
                    ),
                    HazardTableKind.Islands => Words.Of(
                        "hazard.islands_missing",
                        $"this site is on an island, whose values have not been imported. Get Tabella 2 of "
                            + $"the decree of 14 January 2008 (D.M. 14/01/2008), Allegato B and run `seismic hazard "
                            + $"import FILE`. Or give the site's own `hazard` rows."
                    ),
                    _ => Words.Of(
                        "hazard.municipalities_missing",
                        "the list of municipalities has not been imported. Get ISTAT's list with coordinates "
                            + "(columns istat, name, province, lat, lon) and run `seismic hazard import FILE`. Or "
                            + "give latitude and longitude."
                    ),
                },
            }
        );
}
