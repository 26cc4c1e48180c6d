using Seismic.Core.Buildings;
using Seismic.Core.Gravity;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.Evaluation;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms;

/// <summary>The local mechanisms of a whole building.</summary>
internal static class MechanismAssessment
{
    /// <summary>With the static check, which takes the same walls and loads.</summary>
    public static LocalResults Run(Building building, SeismicSite site, CancellationToken cancellation)
    {
        LocalResults results = building.Walls.Count == 0 ? new LocalResults() : OfWalls(building, site, cancellation);
        results.StaticCheck = GravityCheck.Run(building);
        return results;
    }

    private static LocalResults OfWalls(Building building, SeismicSite site, CancellationToken cancellation)
    {
        IEnumerable<Facade> facades = building.Plan.Lines.SelectMany(line => FacadeFinder.Find(building, line));
        var check = new MechanismCheck(site, building.Height, building.StoreyCount);
        LocalResults results = FacadeResults.Of(
            facades,
            building.Settings.Local,
            check,
            illustratesAll: false,
            cancellation
        );
        if (building.Floors.Any(floor => floor is { TiedToWalls: true, HoldsWalls: false }))
        {
            results.Warnings.Add(
                Results.Warning(
                    "tied-without-diaphragm",
                    Words.Of(
                        "mechanism.tied_without_diaphragm",
                        "A floor with no diaphragm cannot take a wall's pull to the cross walls, so it holds "
                            + "none though it is tied. Make it flexible, or give its shear_capacity_kn_m."
                    )
                )
            );
        }

        return results;
    }
}
